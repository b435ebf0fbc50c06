package org.dueline.formats.internal.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.BorderSide;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.Position;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Worksheet;
import org.dueline.common.internal.presentation.Figures;
import org.dueline.common.internal.presentation.Markup;
import org.dueline.common.internal.presentation.Medium;
import org.dueline.common.internal.presentation.OrderVerdict;
import org.dueline.common.internal.presentation.ScheduleColumns;
import org.dueline.common.internal.presentation.ScheduleColumns.Column;
import org.dueline.common.internal.presentation.Texts;
import org.dueline.common.internal.presentation.Value;
import org.dueline.formats.internal.sheet.XlsxWriter;
import org.dueline.model.Schedule;
import org.dueline.model.solver.Result;

/**
 * The schedule as a sheet for scripts and for print. Its header is row 1, so the title and the
 * warnings stand in the margins of the page. It is scaled to the width of that, so the narrower its
 * columns, the larger its type.
 */
final class XlsxSchedule {
  private static final int TITLE_SIZE = 14;
  private static final int LONGEST_TITLE = 70;

  /** Excel refuses a margin's text of over 255 characters, with the codes for its font. */
  private static final int MARGIN_TEXT = 215;

  private static final int TYPE_SIZE = 11;
  private static final int PADDING = 2;
  private static final int WIDEST = 16;
  private static final int BUFFERED_ROWS = 200;
  private static final int MEASURED_ROWS = 1000;
  private static final float MARGIN_INCHES = 0.4f;

  private final Worksheet sheet;
  private final Result result;
  private final Schedule schedule;
  private final List<Column> columns;

  /** In characters. */
  private final int[] widths;

  /** The columns from this one on are hidden. */
  private final int shown;

  XlsxSchedule(Worksheet sheet, Result result) {
    this.sheet = sheet;
    this.result = result;
    schedule = result.schedule();
    columns = new ArrayList<>(ScheduleColumns.ofSheet(result, Medium.WORKBOOK).list());
    shown = columns.size();
    // Where lengths are shown in minutes, scripts for 0.1.0 still find the plan's own unit.
    List<String> headers = columns.stream().map(Column::header).toList();
    new ScheduleColumns(schedule, Medium.SHEET)
        .list().stream().filter(it -> !headers.contains(it.header())).forEach(columns::add);
    widths = columns.stream().mapToInt(this::width).toArray();
  }

  void write() throws IOException {
    setUpPage();
    IntStream.range(shown, columns.size()).forEach(sheet::hideColumn);
    XlsxWriter.header(sheet, columns.stream().map(it -> XlsxReport.words(it.header())).toList());
    for (int at = 0; at < columns.size(); at++) {
      sheet.width(at, widths[at] + PADDING);
      style(0, at).wrapText(true).set();
    }
    fitHeight(0, Column::header);
    for (int position = 0; position < schedule.entries().size(); position++) {
      job(position, position + 1);
      if (position % BUFFERED_ROWS == BUFFERED_ROWS - 1) {
        sheet.flush();
      }
    }
    sheet.finish();
  }

  private void setUpPage() {
    sheet.leftMargin(MARGIN_INCHES);
    sheet.rightMargin(MARGIN_INCHES);
    sheet.topMargin(2.5f * MARGIN_INCHES);
    String title = literal(OrderVerdict.heading(schedule), LONGEST_TITLE);
    String notes =
        literal(Figures.forTheShopFloor(result, Medium.WORKBOOK), MARGIN_TEXT - title.length());
    // &B turns bold on and off, and &10 is a size.
    sheet.header("&B" + title + "&B\n&10" + notes, Position.LEFT, "Calibri", TITLE_SIZE);
    String warnings = String.join(" ", Texts.warnings(schedule.instance()));
    if (!warnings.isEmpty()) {
      String rest = warnings.length() > MARGIN_TEXT ? "The sheet Summary has this in full. " : "";
      sheet.footer(literal(rest + warnings, MARGIN_TEXT), Position.LEFT, "Calibri", TYPE_SIZE);
    }
  }

  /** As much of a text as has room in a margin, where a single ampersand would begin a code. */
  private static String literal(String text, int room) {
    String fitted = Markup.shorten(text, room).replaceAll("\\p{Cc}", " ");
    while (fitted.replace("&", "&&").length() > room) {
      fitted = Markup.shorten(fitted, fitted.codePointCount(0, fitted.length()) - 1);
    }
    return fitted.replace("&", "&&");
  }

  /** A number whose text is rounded shows no decimals, and keeps them. */
  private void job(int position, int row) {
    for (int at = 0; at < columns.size(); at++) {
      Value value = columns.get(at).cell().apply(position);
      XlsxWriter.put(sheet, row, at, XlsxReport.cell(value));
      StyleSetter style = style(row, at);
      if (value.date().isPresent()) {
        style.format("ddd d mmm" + XlsxWriter.clock(value.date().get()));
      } else if (value.isRounded()) {
        style.format("0");
      }
      if (schedule.entries().get(position).tardiness() > 0) {
        style.bold().fillColor("FFE3CC");
      }
      style.set();
    }
    fitHeight(row, column -> column.cell().apply(position).text());
  }

  private void fitHeight(int row, Function<Column, String> text) {
    XlsxWriter.fitHeight(
        sheet, row, columns.stream().limit(shown).map(text).toList(), at -> widths[at]);
  }

  private StyleSetter style(int row, int at) {
    boolean words = columns.get(at).words();
    return sheet
        .style(row, at)
        .fontSize(TYPE_SIZE)
        .horizontalAlignment(words ? "left" : "center")
        .verticalAlignment("center")
        .wrapText(words)
        .borderStyle(BorderSide.BOTTOM, BorderStyle.THIN)
        .borderColor(BorderSide.BOTTOM, "C4CAD2");
  }

  /** Text may be broken between words, and a number or date must fit whole. */
  private int width(Column column) {
    int jobs = schedule.entries().size();
    // A date as the sheet shows it is as long as its text.
    List<String> texts =
        IntStream.iterate(jobs - 1, at -> at >= 0, at -> at - 1 - jobs / MEASURED_ROWS)
            .mapToObj(position -> column.cell().apply(position).text())
            .toList();
    int longest = texts.stream().mapToInt(String::length).max().orElse(0);
    int longestWord =
        Stream.concat(Stream.of(column.header()), texts.stream())
            .flatMap(text -> Stream.of(text.split("\\s")))
            .mapToInt(word -> Math.min(word.length(), 2 * WIDEST))
            .max()
            .orElse(0);
    return Math.max(longestWord, column.words() ? Math.min(longest, WIDEST) : longest);
  }
}
