package org.dueline.formats.internal.sheet;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.dueline.common.internal.input.options.Options;
import org.dueline.formats.internal.TextFiles;
import org.dueline.formats.internal.draft.DraftSettings;
import org.dueline.formats.internal.draft.InputPlace;
import org.dueline.formats.internal.draft.Problems;
import org.dueline.formats.internal.draft.SettingValue;
import org.dueline.model.format.InputException;
import org.dueline.model.format.Source;

/**
 * The sheets of a workbook, or the one of a text table.
 *
 * @param source where it came from
 * @param sheets at least one
 * @param resource what the sheets read from
 */
public record Book(Source source, List<Sheet> sheets, Closeable resource) implements Closeable {
  private static final Pattern MARKUP =
      Pattern.compile(
          "(?is)\\s*(<(\\?xml|!doctype html|html|table|head|meta|style)\\b|MIME-Version:).*");

  /** Whether a source is what some programs export as "Excel", and {@link #open} refuses. */
  public static boolean isMarkup(Source source) throws IOException {
    return MARKUP.matcher(TextFiles.head(source)).matches();
  }

  /** Whether a source begins like a workbook, also of a kind that {@link #open} refuses. */
  public static boolean isWorkbook(Source source) throws IOException {
    try (InputStream in = source.open()) {
      String magic = new String(in.readNBytes(4), StandardCharsets.ISO_8859_1);
      return magic.equals("PK\3\4") || magic.equals("\u00D0\u00CF\u0011\u00E0");
    }
  }

  /**
   * Opens a workbook or a text table.
   *
   * @param settings may name the encoding of a text table
   * @param notices hears of an encoding that had to be assumed
   */
  public static Book open(Source source, DraftSettings settings, Consumer<String> notices)
      throws IOException, InputException {
    if (isWorkbook(source)) {
      return Workbooks.open(source);
    }
    if (isMarkup(source)) {
      throw InputPlace.of(source)
          .refusal(
              "This table is a web page or XML, whatever the file is called.",
              "Open it in a spreadsheet program and save it as .xlsx or CSV.");
    }
    Charset charset = TextFiles.encoding(source);
    Optional<SettingValue> encoding = settings.get(Options.ENCODING);
    if (encoding.isPresent()) {
      charset = named(encoding.get());
    } else if (charset.equals(TextFiles.LEGACY)) {
      notices.accept(
          source.name()
              + " is not Unicode and is read as Windows-1252. If names look wrong, give its"
              + " encoding ("
              + settings.wording().name(Options.ENCODING)
              + ").");
    }
    return new Book(source, List.of(new CsvSheet(source, charset)), () -> {});
  }

  /** The sheet that a setting names. */
  public Sheet sheet(SettingValue name) throws InputException {
    List<String> names = sheets.stream().map(Sheet::name).toList();
    for (Sheet sheet : sheets) {
      if (sheet.name().equalsIgnoreCase(name.value())) {
        return sheet;
      }
    }
    throw InputPlace.of(source)
        .refusal(
            "There is no sheet " + Problems.quote(name.value()) + ".",
            names.contains("")
                ? "Name no sheet of a text file."
                : "Use one of " + Problems.quote(names) + ".");
  }

  @Override
  public void close() throws IOException {
    resource.close();
  }

  private static Charset named(SettingValue encoding) throws InputException {
    try {
      return Charset.forName(encoding.value());
    } catch (IllegalArgumentException e) {
      throw encoding
          .place()
          .refusal(
              "The encoding " + Problems.quote(encoding.value()) + " is unknown.",
              "Use a name such as UTF-8, windows-1250 or Shift_JIS.");
    }
  }
}
