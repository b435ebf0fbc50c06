package org.dueline.formats.internal.sheet;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dueline.formats.internal.TextFiles;
import org.dueline.model.format.InputException;
import org.dueline.model.format.Source;

/** A text table with tabs, semicolons, commas or bars between its cells. */
public final class CsvSheet extends Sheet {
  private static final String SEPARATORS = "\t;,|";
  private static final int MAX_ROW_CHARACTERS = 1_000_000;
  private static final Pattern HINT = Pattern.compile("\"?sep=([\t;,|])");

  /** What a spreadsheet would run as a formula, after any apostrophes that say it is text. */
  private static final Pattern FORMULA = Pattern.compile("'*\\s*[-=+@]");

  private final Source source;
  private final Charset charset;
  private final char separator;

  CsvSheet(Source source, Charset charset) throws IOException {
    super(source.name(), "", false);
    this.source = source;
    this.charset = charset;
    this.separator = separatorOf(source).orElse(',');
  }

  /** The text with an apostrophe before it if a spreadsheet would run it. Reading takes it off. */
  public static String guard(String text) {
    return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
  }

  /** The separator that cuts the most cells into rows of equal length, if any cuts at all. */
  public static Optional<Character> separatorOf(Source source) throws IOException {
    String head = TextFiles.head(source);
    Matcher hint = HINT.matcher(head);
    if (hint.lookingAt()) {
      return Optional.of(hint.group(1).charAt(0));
    }
    Optional<Character> best = Optional.empty();
    long most = 0;
    for (char candidate : SEPARATORS.toCharArray()) {
      long cells = cellsInEqualRows(head, candidate);
      if (cells > most) {
        most = cells;
        best = Optional.of(candidate);
      }
    }
    return best;
  }

  @Override
  public Optional<Character> separator() {
    return Optional.of(separator);
  }

  @Override
  public void rows(Visitor visitor) throws IOException, InputException {
    int line = 0;
    try (Reader text = TextFiles.open(source, charset);
        CsvReader<CsvRecord> records =
            reader(separator)
                .allowUnclosedQuote(false)
                .maxBufferSize(MAX_ROW_CHARACTERS)
                .build(
                    CsvRecordHandler.builder()
                        .maxFieldSize(MAX_ROW_CHARACTERS)
                        .maxRecordSize(MAX_ROW_CHARACTERS)
                        .build(),
                    text)) {
      for (CsvRecord record : records) {
        line = (int) record.getStartingLineNumber();
        Row row = new Row(line, record.getFields().stream().map(CsvSheet::cell).toList(), false);
        if (!row.cells().stream().allMatch(Cell::isEmpty) && !visitor.visit(row)) {
          return;
        }
      }
    } catch (UncheckedIOException e) {
      throw new IOException(e.getMessage(), e);
    } catch (CsvParseException e) {
      throw place(line + 1)
          .refusal(
              "A quote is misplaced or not closed, or a row is past the limit of 16384 cells or %d characters."
                  .formatted(MAX_ROW_CHARACTERS),
              "Check the quotes from this line on.");
    }
  }

  private static long cellsInEqualRows(String text, char separator) throws IOException {
    Map<Integer, Long> cellsByLength = new HashMap<>();
    long most = 0;
    try (CsvReader<CsvRecord> records = reader(separator).ofCsvRecord(text)) {
      for (CsvRecord record : records) {
        int length = record.getFieldCount();
        long cells = cellsByLength.merge(length, (long) length, Long::sum);
        most = length > 1 ? Math.max(most, cells) : most;
      }
      return most;
    } catch (CsvParseException e) {
      // Quotes make no sense with this separator from here on; the rows before them still count.
      return most;
    }
  }

  /** Exports write ="00123" so that a spreadsheet keeps the zeros. */
  private static Cell cell(String text) {
    if (text.startsWith("=\"") && text.indexOf('"', 2) == text.length() - 1) {
      return Cell.of(text.substring(2, text.length() - 1));
    }
    boolean guarded = text.startsWith("'") && FORMULA.matcher(text).lookingAt();
    return Cell.of(guarded ? text.substring(1) : text);
  }

  private static CsvReader.CsvReaderBuilder reader(char separator) {
    return CsvReader.builder()
        .fieldSeparator(separator)
        .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
        .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
        .trimWhitespacesAroundQuotes(true);
  }
}
