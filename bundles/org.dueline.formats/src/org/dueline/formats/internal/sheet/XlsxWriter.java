package org.dueline.formats.internal.sheet;

import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.dueline.common.internal.presentation.Texts;
import org.dueline.model.PlanDate;

/** Writes rows of cells as a workbook. Text is stored as text, so none of it runs as a formula. */
public final class XlsxWriter {
  private static final int NARROWEST = 9;
  private static final int WIDEST = 50;
  private static final int LINE_POINTS = 15;
  private static final int MOST_LINES = 26;
  private static final int MEASURED_ROWS = 200;

  /** Spreadsheets disagree about the dates before this one. */
  private static final LocalDate FIRST_DATE = LocalDate.of(1900, 3, 1);

  private final Workbook workbook;

  /** Starts a workbook. */
  public XlsxWriter(OutputStream out) {
    workbook = new Workbook(out, "Dueline", "1.0");
  }

  /** Adds a sheet whose first row is a header. */
  public void table(String name, int count, IntFunction<List<Cell>> rows) throws IOException {
    Worksheet sheet = start(name, count, rows);
    List<Cell> first = rows.apply(1);
    header(sheet, rows.apply(0));
    for (int column = 0; column < first.size(); column++) {
      boolean words = first.get(column) instanceof Cell.Words && !first.get(column).isEmpty();
      sheet.style(0, column).horizontalAlignment(column == 0 || words ? "left" : "right").set();
    }
    for (int row = 1; row < count; row++) {
      List<Cell> cells = rows.apply(row);
      for (int column = 0; column < cells.size(); column++) {
        put(sheet, row, column, cells.get(column));
      }
      sheet.style(row, 0).horizontalAlignment("left").set();
      if (row % MEASURED_ROWS == 0) {
        sheet.flush();
      }
    }
    sheet.finish();
  }

  /** Adds a sheet with a label, a value and perhaps a note in each row, and hidden rows below. */
  public void list(String name, List<List<Cell>> shown, List<List<Cell>> hidden)
      throws IOException {
    Worksheet sheet = start(name, shown.size(), shown::get);
    for (int row = 0; row < shown.size() + hidden.size(); row++) {
      List<Cell> cells = row < shown.size() ? shown.get(row) : hidden.get(row - shown.size());
      for (int column = 0; column < cells.size(); column++) {
        put(sheet, row, column, cells.get(column));
        StyleSetter style = sheet.style(row, column).wrapText(true);
        style.horizontalAlignment("left").verticalAlignment("top").set();
      }
      fitHeight(sheet, row, cells.stream().map(Cell::text).toList(), column -> WIDEST);
      sheet.style(row, 0).bold().set();
      if (row >= shown.size()) {
        sheet.hideRow(row);
      }
    }
    sheet.finish();
  }

  /** Adds an empty sheet that is printed as wide as the page. The caller finishes it. */
  public Worksheet sheet(String name) {
    Worksheet sheet = workbook.newWorksheet(name);
    sheet.pageOrientation("landscape");
    sheet.setFitToPage(true);
    sheet.fitToHeight((short) 0);
    return sheet;
  }

  /** Ends the workbook, and leaves the stream open. */
  public void finish() throws IOException {
    workbook.finish();
  }

  private Worksheet start(String name, int count, IntFunction<List<Cell>> rows) {
    Worksheet sheet = sheet(name);
    Map<Integer, Integer> widths = new HashMap<>();
    for (int row = 0; row < Math.min(count, MEASURED_ROWS); row++) {
      List<Cell> cells = rows.apply(row);
      for (int column = 0; column < cells.size(); column++) {
        widths.merge(column, cells.get(column).text().length() + 3, Math::max);
      }
    }
    widths.forEach((at, width) -> sheet.width(at, Math.max(NARROWEST, Math.min(WIDEST, width))));
    return sheet;
  }

  /** Writes row 1, which stays in view and is printed on each page. */
  public static void header(Worksheet sheet, List<Cell> cells) {
    sheet.freezePane(0, 1);
    sheet.repeatRows(0);
    for (int column = 0; column < cells.size(); column++) {
      put(sheet, 0, column, cells.get(column));
      sheet.style(0, column).bold().fillColor("E3E8EF").set();
    }
  }

  /** Not every spreadsheet makes room for wrapped text when it opens a file. */
  public static void fitHeight(
      Worksheet sheet, int row, List<String> texts, IntUnaryOperator widths) {
    int most = 1;
    for (int at = 0; at < texts.size(); at++) {
      int width = widths.applyAsInt(at);
      most =
          Math.max(most, texts.get(at).lines().mapToInt(it -> Texts.wrap(it, width).size()).sum());
    }
    sheet.rowHeight(row, Math.min(most, MOST_LINES) * LINE_POINTS + 2);
  }

  /** The number format of a date's time of day, if it has one. */
  public static String clock(PlanDate date) {
    return date.time().map(at -> at.getSecond() == 0 ? " hh:mm" : " hh:mm:ss").orElse("");
  }

  /** Writes one cell. */
  public static void put(Worksheet sheet, int row, int column, Cell cell) {
    if (cell instanceof Cell.Amount amount) {
      sheet.value(row, column, amount.value());
    } else if (cell instanceof Cell.Date date && !date.value().day().isBefore(FIRST_DATE)) {
      sheet.value(row, column, date.value().earliest());
      sheet.style(row, column).format("yyyy-mm-dd" + clock(date.value())).set();
    } else if (!cell.isEmpty()) {
      sheet.value(row, column, XlsxCells.escape(cell.text()));
    }
  }
}
