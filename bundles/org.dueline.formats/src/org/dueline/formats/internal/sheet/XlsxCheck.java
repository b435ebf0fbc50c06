package org.dueline.formats.internal.sheet;

import java.io.IOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.dhatim.fastexcel.reader.CellAddress;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.dueline.formats.internal.sheet.Archive.Part;

/**
 * Goes through an xlsx workbook before the library does, to learn what that does not tell, and
 * because it has no limits of its own: a cell that refers to a missing text makes it fill the
 * memory.
 */
final class XlsxCheck {
  private static final Pattern ADDRESS = Pattern.compile("([A-Z]{1,2}|[A-X][A-Z]{2})\\d{1,7}");
  private static final Pattern ZERO = Pattern.compile("0?(\\.0*)?");

  /** The library goes through all array formulas for each cell, which is harmless for a few. */
  private static final int FEW_ARRAYS = 20;

  /** What is known of one sheet. */
  static final class Facts {
    final Merges merges = new Merges();

    /** The columns in which some formula has a stored value other than 0. */
    final BitSet calculated = new BitSet();

    private int arrays;
  }

  /** The parts that the library can read only after an {@link XlsxRewrite}. */
  final Set<String> awkward = new HashSet<>();

  /** Whether any cell has a format; a workbook without may lack the part that lists them. */
  boolean styled;

  /** Whether a formula has no stored value, which the library does not tell from an empty text. */
  boolean uncalculated;

  /** Whether the writer left the formulas to the next program, and may have stored 0 for each. */
  boolean calculatesOnLoad;

  boolean from1904;

  private final Map<String, Facts> factsByFile = new HashMap<>();
  private final Map<String, String> filesById = new HashMap<>();
  private long texts;
  private long lastTextUsed = -1;

  XlsxCheck(Archive archive) throws IOException, XMLStreamException {
    for (ZipArchiveEntry entry : archive.parts()) {
      archive.read(entry, part -> scan(entry.getName(), part));
    }
    if (lastTextUsed >= texts) {
      throw new IOException("A cell refers to a text that is missing.");
    }
  }

  /** The facts of the sheet that the workbook refers to by an id. */
  Facts of(String id) {
    return factsByFile.getOrDefault(filesById.getOrDefault(id, ""), new Facts());
  }

  private static String file(String path) {
    return path.substring(path.lastIndexOf('/') + 1).toLowerCase(Locale.ROOT);
  }

  private void scan(String name, Part part) throws XMLStreamException {
    if (part.is("worksheet")) {
      scanSheet(name, part);
      return;
    }
    if (part.is("workbook") && String.valueOf(part.xml.getNamespaceURI()).contains("purl.oclc")) {
      awkward.add(name);
    }
    boolean isRead = Archive.KEPT_IN_MEMORY.contains(part.name());
    while (isRead && part.nextWithin(1)) {
      switch (part.name()) {
        case "si" -> texts++;
        case "calcPr" -> calculatesOnLoad = part.get("fullCalcOnLoad").matches("1|true");
        case "workbookPr" -> from1904 |= part.get("date1904").matches("1|true");
        case "Relationship" -> {
          if (part.get("Type").endsWith("/worksheet")) {
            filesById.put(part.get("Id"), file(part.get("Target")));
          }
        }
        default -> {}
      }
    }
  }

  private void scanSheet(String name, Part part) throws XMLStreamException {
    Facts facts = new Facts();
    factsByFile.put(file(name), facts);
    int cells = 0;
    while (part.nextWithin(1)) {
      if (part.is("c")) {
        if (part.get("t").equals("d")) {
          awkward.add(name);
        }
        scanCell(part, cells++, facts);
      } else if (part.is("row")) {
        cells = 0;
      } else if (part.is("mergeCell")) {
        CellRangeAddress range = CellRangeAddress.valueOf(part.get("ref"));
        facts.merges.add(
            range.getFirstRow() + 1,
            range.getLastRow() + 1,
            range.getFirstColumn(),
            range.getLastColumn());
      }
    }
    if (facts.arrays > FEW_ARRAYS) {
      awkward.add(name);
    }
  }

  private void scanCell(Part part, int index, Facts facts) throws XMLStreamException {
    String address = part.get("r");
    if (index >= PastLimit.MAX_COLUMNS
        || !address.isEmpty() && !ADDRESS.matcher(address).matches()) {
      throw new PastLimit(PastLimit.MAX_COLUMNS + " columns, or has a malformed cell address");
    }
    String style = part.get("s");
    String type = part.get("t");
    styled |= !style.isEmpty() && !style.equals("0");
    boolean formula = false;
    String value = "";
    for (int level = part.depth(); part.nextWithin(level); ) {
      if (part.is("v")) {
        value = part.text();
      } else if (part.is("f")) {
        formula = true;
        facts.arrays += part.get("t").equals("array") ? 1 : 0;
      }
    }
    uncalculated |= formula && value.isEmpty() && !type.equals("str");
    if (formula && !ZERO.matcher(value).matches()) {
      facts.calculated.set(address.isEmpty() ? index : new CellAddress(address).getColumn());
    }
    if (type.equals("s") && !value.isEmpty()) {
      lastTextUsed = Math.max(lastTextUsed, Integer.parseInt(value));
    }
  }
}
