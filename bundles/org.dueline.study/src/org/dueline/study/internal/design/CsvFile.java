package org.dueline.study.internal.design;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dueline.common.internal.input.WholeFile;
import org.dueline.model.format.InputException;
import org.dueline.model.format.Problem;

/**
 * A table that the user gives a study.
 *
 * @param path where it is
 * @param usual the header that messages suggest
 * @param header the names of the columns
 * @param rows those below the header
 */
record CsvFile(Path path, String usual, List<String> header, List<CsvRecord> rows) {
  /**
   * Reads a table whole.
   *
   * @param content what it holds, in the plural, for the message if it cannot be read
   */
  static CsvFile read(Path path, String content, String usual) throws InputException {
    try (CsvReader<CsvRecord> reader =
        CsvReader.builder()
            .detectBomHeader(true)
            .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
            .ofCsvRecord(path)) {
      List<CsvRecord> all = reader.stream().toList();
      List<String> header =
          all.stream()
              .limit(1)
              .flatMap(row -> row.getFields().stream())
              .map(String::strip)
              .toList();
      return new CsvFile(path, usual, header, all.stream().skip(1).toList());
    } catch (IOException | UncheckedIOException | CsvParseException e) {
      throw WholeFile.refusal(
          path,
          "The " + content + " cannot be read: " + Reason.of(e) + ".",
          "Name a CSV file with the columns " + usual + ".");
    }
  }

  /** The index of the first of the names that heads a column, in any case; -1 if none does. */
  int column(String... names) {
    return Stream.of(names)
        .flatMapToInt(
            name ->
                IntStream.range(0, header.size()).filter(i -> header.get(i).equalsIgnoreCase(name)))
        .findFirst()
        .orElse(-1);
  }

  /** Empty if the row or the table lacks the column. */
  static String cell(CsvRecord row, int column) {
    return column >= 0 && column < row.getFieldCount() ? row.getField(column).strip() : "";
  }

  /** The objective in a cell. */
  BigDecimal objective(CsvRecord row, int column) throws InputException {
    String text = cell(row, column);
    if (!text.matches("\\d+(\\.\\d+)?")) {
      throw problem(
          row,
          "The value \"" + text + "\" is no objective.",
          "Use a number of 0 or more, such as 12.5.");
    }
    return new BigDecimal(text);
  }

  InputException missingColumn() {
    return problem(1, "A column is missing.", "Start with the line " + usual + ".");
  }

  InputException problem(CsvRecord row, String cause, String remedy) {
    return problem(row.getStartingLineNumber(), cause, remedy);
  }

  InputException problem(long line, String cause, String remedy) {
    return new InputException(new Problem(path.toString(), (int) line, "", cause, remedy));
  }
}
