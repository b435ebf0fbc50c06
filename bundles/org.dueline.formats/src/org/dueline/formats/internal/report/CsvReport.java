package org.dueline.formats.internal.report;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import org.dueline.common.internal.presentation.Medium;
import org.dueline.common.internal.presentation.ScheduleColumns;
import org.dueline.common.internal.presentation.Value;
import org.dueline.formats.internal.sheet.CsvSheet;
import org.dueline.model.format.ResultWriter;
import org.dueline.model.solver.Result;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The schedule as a table with commas. */
public final class CsvReport implements ResultWriter {
  /** A spreadsheet may split at another separator than the file's, and run what follows it. */
  private static final QuoteStrategy QUOTING =
      new QuoteStrategy() {
        @Override
        @NonNullByDefault({})
        public boolean quoteValue(int line, int column, String value) {
          return value.chars().anyMatch(c -> c == ',' || c == ';' || c == '\t');
        }
      };

  @Override
  public void write(Result result, OutputStream out) throws IOException {
    write(result, ',', out);
  }

  /** A byte-order mark is written only where Excel would garble a name without it. */
  static void write(Result result, char separator, OutputStream out) throws IOException {
    ScheduleColumns table = ScheduleColumns.ofSheet(result, Medium.SHEET);
    StringWriter text = new StringWriter();
    try (CsvWriter csv =
        CsvWriter.builder().fieldSeparator(separator).quoteStrategy(QUOTING).build(text)) {
      csv.writeRecord(table.list().stream().map(it -> CsvSheet.guard(it.header())).toList());
      for (int row = 0; row < result.instance().size(); row++) {
        csv.writeRecord(table.row(row).stream().map(CsvReport::text).toList());
      }
    }
    String mark = text.getBuffer().chars().allMatch(c -> c < 128) ? "" : "\uFEFF";
    out.write((mark + text).getBytes(StandardCharsets.UTF_8));
    out.flush();
  }

  private static String text(Value cell) {
    return cell.number().isEmpty() ? CsvSheet.guard(cell.text()) : cell.text();
  }
}
