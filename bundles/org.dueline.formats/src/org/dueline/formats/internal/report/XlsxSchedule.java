package org.dueline.formats.internal.report;

import java.io.IOException;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.BorderSide;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Worksheet;
import org.dueline.common.internal.presentation.ScheduleColumns.Column;
import org.dueline.common.internal.presentation.Texts;
import org.dueline.common.internal.presentation.Value;
import org.dueline.formats.internal.sheet.XlsxWriter;
import org.dueline.model.Schedule;

/**
 * The schedule as a sheet to print. It is scaled to the width of the page, so the narrower its
 * columns, the larger its type.
 */
final class XlsxSchedule {
  private static final int TITLE_SIZE = 16;
  private static final int TYPE_SIZE = 11;
  private static final int LINE_POINTS = 15;
  private static final int MOST_LINES = 20;
  private static final int PADDING = 2;
  private static final int WIDEST = 16;
  private static final int BUFFERED_ROWS = 200;
  private static final int MEASURED_ROWS = 1000;
  private static final float MARGIN_INCHES = 0.4f;

  private final Worksheet sheet;
  private final Schedule schedule;
  private final List<Column> columns;

  /** In characters. */
  private final int[] widths;

  XlsxSchedule(Worksheet sheet, Schedule schedule, List<Column> columns) {
    this.sheet = sheet;
    this.schedule = schedule;
    this.columns = columns;
    widths = columns.stream().mapToInt(this::width).toArray();
  }

  /** Writes the lines of a heading, of which the first is the title, and below them the table. */
  void write(List<String> heading) throws IOException {
    setUpPage();
    for (int line = 0; line < heading.size(); line++) {
      XlsxWriter.put(sheet, line, 0, XlsxReport.words(heading.get(line)));
    }
    sheet.style(0, 0).bold().fontSize(TITLE_SIZE).set();
    int top = heading.size() + 1;
    sheet.freezePane(0, top + 1);
    sheet.repeatRows(top);
    for (int at = 0; at < columns.size(); at++) {
      sheet.width(at, widths[at] + PADDING);
      XlsxWriter.put(sheet, top, at, XlsxReport.words(columns.get(at).header()));
      style(top, at).wrapText(true).bold().fillColor("E3E8EF").set();
    }
    fitHeight(top, at -> columns.get(at).header());
    for (int position = 0; position < schedule.entries().size(); position++) {
      job(position, top + 1 + position);
      if (position % BUFFERED_ROWS == BUFFERED_ROWS - 1) {
        sheet.flush();
      }
    }
    sheet.finish();
  }

  private void setUpPage() {
    sheet.leftMargin(MARGIN_INCHES);
    sheet.rightMargin(MARGIN_INCHES);
    sheet.topMargin(MARGIN_INCHES);
    sheet.bottomMargin(MARGIN_INCHES);
  }

  /** A number whose text is rounded shows no decimals, and keeps them. */
  private void job(int position, int row) {
    for (int at = 0; at < columns.size(); at++) {
      Value value = columns.get(at).cell().apply(position);
      XlsxWriter.put(sheet, row, at, XlsxReport.cell(value));
      StyleSetter style = style(row, at);
      if (value.date().isPresent()) {
        style.format(
            "ddd d mmm"
                + value
                    .date()
                    .get()
                    .time()
                    .map(it -> it.getSecond() == 0 ? " hh:mm" : " hh:mm:ss")
                    .orElse(""));
      } else if (value.isRounded()) {
        style.format("0");
      }
      if (schedule.entries().get(position).tardiness() > 0) {
        style.bold().fillColor("FFE3CC");
      }
      style.set();
    }
    fitHeight(row, at -> columns.get(at).cell().apply(position).text());
  }

  /** Not every spreadsheet makes room for wrapped text when it opens a file. */
  private void fitHeight(int row, IntFunction<String> text) {
    int lines =
        IntStream.range(0, columns.size())
            .map(
                at ->
                    text.apply(at)
                        .lines()
                        .mapToInt(line -> Texts.wrap(line, widths[at]).size())
                        .sum())
            .reduce(1, Math::max);
    sheet.rowHeight(row, Math.min(lines, MOST_LINES) * LINE_POINTS + PADDING);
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
