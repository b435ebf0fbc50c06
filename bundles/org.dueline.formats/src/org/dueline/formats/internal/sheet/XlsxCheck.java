package org.dueline.formats.internal.sheet;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Goes through a workbook before the library does, which has no limits of its own: it checks no
 * checksum, and a cell that refers to a missing text makes it fill the memory.
 */
final class XlsxCheck {
  static final int MEGABYTE = 1 << 20;
  static final int MAX_PACKED = 64 * MEGABYTE;

  private static final int MAX_UNPACKED = 256 * MEGABYTE;

  /** The limit of a part whose root element is among {@link #KEPT_IN_MEMORY}. */
  private static final int MAX_OTHER_PART = 32 * MEGABYTE;

  private static final int MAX_DEPTH = 64;
  private static final int MAX_PARTS = 2000;
  private static final int MAX_COLUMNS = 16_384;
  private static final Pattern ADDRESS = Pattern.compile("([A-Z]{1,2}|[A-X][A-Z]{2})\\d{1,7}");
  private static final Set<String> KEPT_IN_MEMORY =
      Set.of("sst", "styleSheet", "workbook", "Types", "Relationships");

  /** Input is past a limit; the message is a sentence that says which. */
  static final class PastLimit extends RuntimeException {
    private static final long serialVersionUID = 1L;

    PastLimit(String what) {
      super("The workbook is past the limit of " + what + ".");
    }
  }

  /** Whether any cell has a format; a workbook without may lack the part that lists them. */
  boolean styled;

  /** Whether a formula has no stored value, which the library does not tell from an empty text. */
  boolean uncalculated;

  private final XMLInputFactory xml = new InputFactoryImpl();
  private long unpacked;
  private long partLimit;
  private long elementLimit;
  private long texts;
  private long lastTextUsed = -1;

  XlsxCheck(byte[] bytes) throws IOException, XMLStreamException {
    xml.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    try (SeekableInMemoryByteChannel channel = new SeekableInMemoryByteChannel(bytes);
        ZipFile zip = ZipFile.builder().setSeekableByteChannel(channel).get()) {
      List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
      if (parts.size() > MAX_PARTS) {
        throw new PastLimit(MAX_PARTS + " parts");
      }
      if (parts.stream().mapToDouble(ZipArchiveEntry::getSize).sum() > MAX_UNPACKED) {
        throw tooLarge();
      }
      for (ZipArchiveEntry part : parts) {
        check(zip, part);
      }
    }
    if (lastTextUsed >= texts) {
      throw new IOException("A cell refers to a text that is missing.");
    }
  }

  private void check(ZipFile zip, ZipArchiveEntry part) throws IOException, XMLStreamException {
    if (!part.getName().matches("(?i).*\\.(xml|rels)")
        || part.getSize() == 0 && part.getCrc() == 0) {
      return;
    }
    elementLimit = unpacked + MEGABYTE;
    partLimit = unpacked + MAX_OTHER_PART;
    try (Counted in = new Counted(zip.getInputStream(part))) {
      XMLStreamReader reader = xml.createXMLStreamReader(in);
      while (!reader.isStartElement()) {
        reader.next();
      }
      if (!KEPT_IN_MEMORY.contains(reader.getLocalName())) {
        partLimit = Long.MAX_VALUE;
      }
      if (partLimit < Long.MAX_VALUE || reader.getLocalName().equals("worksheet")) {
        scan(reader);
      }
      elementLimit = Long.MAX_VALUE;
      in.transferTo(OutputStream.nullOutputStream());
      if (in.getChecksum().getValue() != part.getCrc()) {
        throw new IOException("A checksum is wrong.");
      }
    }
  }

  private void scan(XMLStreamReader reader) throws XMLStreamException {
    boolean sharedTexts = reader.getLocalName().equals("sst");
    int cells = 0;
    for (int depth = 1; depth > 0; ) {
      reader.next();
      if (reader.isEndElement()) {
        depth--;
      } else if (reader.isStartElement()) {
        elementLimit = unpacked + MEGABYTE;
        String name = reader.getLocalName();
        cells = name.equals("row") ? 0 : cells;
        texts += sharedTexts && name.equals("si") ? 1 : 0;
        if (name.equals("c")) {
          scanCell(reader, ++cells);
        } else {
          checkDepth(++depth);
        }
      }
    }
  }

  private void scanCell(XMLStreamReader reader, int count) throws XMLStreamException {
    String address = reader.getAttributeValue(null, "r");
    if (count > MAX_COLUMNS || address != null && !ADDRESS.matcher(address).matches()) {
      throw new PastLimit(MAX_COLUMNS + " columns, or has a malformed cell address");
    }
    String style = reader.getAttributeValue(null, "s");
    String type = reader.getAttributeValue(null, "t");
    styled |= style != null && !style.equals("0");
    boolean formula = false;
    String value = "";
    for (int depth = 1; depth > 0; ) {
      reader.next();
      if (reader.isEndElement()) {
        depth--;
      } else if (reader.isStartElement() && reader.getLocalName().equals("v")) {
        value = reader.getElementText();
      } else if (reader.isStartElement()) {
        formula |= reader.getLocalName().equals("f");
        checkDepth(++depth);
      }
    }
    uncalculated |= formula && value.isEmpty() && !"str".equals(type);
    if ("s".equals(type) && !value.isEmpty()) {
      lastTextUsed = Math.max(lastTextUsed, Integer.parseInt(value));
    }
  }

  private static void checkDepth(int depth) {
    if (depth > MAX_DEPTH) {
      throw new PastLimit(MAX_DEPTH + " levels of nesting");
    }
  }

  private static PastLimit tooLarge() {
    return new PastLimit(MAX_UNPACKED / MEGABYTE + " MB unpacked");
  }

  /** Counts what is really unpacked, as the sizes that a zip file states may be wrong. */
  @NonNullByDefault({})
  private final class Counted extends CheckedInputStream {
    Counted(InputStream in) {
      super(in, new CRC32());
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int count = super.read(buffer, offset, length);
      unpacked += Math.max(0, count);
      if (unpacked > MAX_UNPACKED) {
        throw tooLarge();
      }
      if (unpacked > partLimit) {
        throw new PastLimit(MAX_OTHER_PART / MEGABYTE + " MB of texts or styles");
      }
      if (unpacked > elementLimit) {
        throw new PastLimit("1 MB in one cell or element");
      }
      return count;
    }
  }
}
