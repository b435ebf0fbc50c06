package org.dueline.formats.internal.preview;

import java.io.IOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.dueline.formats.internal.TextFiles;
import org.dueline.formats.internal.draft.InputPlace;
import org.dueline.formats.internal.draft.PlanDraft;
import org.dueline.formats.internal.sheet.Book;
import org.dueline.formats.internal.sheet.Row;
import org.dueline.formats.internal.sheet.Sheet;
import org.dueline.formats.internal.table.TableFormat;
import org.dueline.formats.internal.table.header.Columns;
import org.dueline.model.format.InputException;
import org.dueline.model.format.ReadOptions;
import org.dueline.model.format.ReadSettings;
import org.dueline.model.format.Source;

/**
 * The top of a table of jobs, and what its columns are taken for.
 *
 * @param sheets the names of a workbook's sheets; none for a text table
 * @param sheet the one that is shown; empty for a text table
 * @param headers the name of each column, fit to be the value of a {@link ReadSettings#COLUMN}
 * @param rows the first rows below the header, each as long as the headers
 * @param mapping the header of each field that has a column, by id, duration, due and so on
 */
public record TablePreview(
    List<String> sheets,
    String sheet,
    List<String> headers,
    List<List<String>> rows,
    Map<String, String> mapping) {
  private static final int ROWS = 50;
  private static final int COLUMNS = 200;

  /**
   * Looks at a table as reading it with these {@link ReadSettings} would, but takes any mapping.
   *
   * @throws InputException if the source is no table, or has no sheet of the given name
   */
  public static TablePreview of(Source source, Map<String, String> given) throws InputException {
    try {
      if (!Book.isWorkbook(source) && !TextFiles.isText(source)) {
        throw InputPlace.of(source)
            .refusal("This is not a table.", "Choose an xlsx, ods, xls, CSV or TSV file.");
      }
      PlanDraft draft =
          new PlanDraft(
              source,
              new ReadOptions(
                  Optional.empty(), OptionalInt.empty(), Optional.empty(), given, notice -> {}));
      try (Book book = TableFormat.open(source, draft)) {
        return of(book, TableFormat.findJobs(book, draft.settings()));
      }
    } catch (IOException e) {
      throw InputPlace.of(source)
          .refusal("The file cannot be read.", "Check the name and the folder.");
    }
  }

  private static TablePreview of(Book book, Columns columns) throws IOException, InputException {
    int width = Math.min(COLUMNS, columns.header().cells().size());
    List<Row> rows =
        columns.sheet().head().stream()
            .filter(row -> row.line() > columns.lastLineBeforeJobs())
            .limit(ROWS)
            .toList();
    Map<String, String> mapping = new LinkedHashMap<>();
    columns.mapped().forEach(role -> mapping.put(role.key(), columns.title(role)));
    return new TablePreview(
        book.sheets().stream().map(Sheet::name).filter(name -> !name.isEmpty()).toList(),
        columns.sheet().name(),
        IntStream.range(0, width).mapToObj(columns::title).toList(),
        rows.stream()
            .map(row -> IntStream.range(0, width).mapToObj(c -> row.cell(c).text()).toList())
            .toList(),
        Collections.unmodifiableMap(mapping));
  }
}
