package org.dueline.formats.internal.report;

import java.io.IOException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dueline.common.internal.input.fields.Field;
import org.dueline.common.internal.presentation.Markup;
import org.dueline.common.internal.presentation.Medium;
import org.dueline.common.internal.presentation.ScheduleColumns;
import org.dueline.common.internal.presentation.ScheduleColumns.Column;
import org.dueline.common.internal.presentation.Texts;
import org.dueline.common.internal.presentation.Value;
import org.dueline.common.internal.presentation.chart.FamilyColors;
import org.dueline.common.internal.presentation.chart.GanttContent;
import org.dueline.common.internal.presentation.chart.Theme;
import org.dueline.model.PlanDate;
import org.dueline.model.Schedule;
import org.dueline.model.Schedule.Entry;

/** The table of a page, laid out to hang beside the machine. */
final class HtmlSchedule {
  /** A table with up to this many rows is printed on one page. */
  private static final int SHORT_TABLE = 24;

  /** With more columns than this, the type is smaller and the paper has no costs. */
  private static final int NARROW_TABLE = 12;

  /** Wider than so many characters, the planner's own columns go into a line below each job. */
  private static final int WIDEST_OWN = 40;

  /** Only a word as long as this may be broken. */
  private static final Pattern LONG_WORD = Pattern.compile("\\S{22}");

  private static final DateTimeFormatter DAY = Texts.datePattern("EEE d MMM");

  private final Schedule schedule;
  private final Markup out;
  private final ScheduleColumns table;
  private final List<Column> columns;
  private final List<Column> below;
  private final FamilyColors colors;
  private final Column start;

  HtmlSchedule(Schedule schedule, Markup out) {
    this.schedule = schedule;
    this.out = out;
    table = new ScheduleColumns(schedule, Medium.PAGE);
    below = table.own().stream().mapToInt(this::width).sum() > WIDEST_OWN ? table.own() : List.of();
    columns = new ArrayList<>(table.list());
    columns.removeAll(table.own());
    if (below.isEmpty()) {
      columns.addAll(
          (int) columns.stream().skip(1).takeWhile(Column::words).count() + 1, table.own());
    }
    colors = new FamilyColors(schedule.instance());
    start = table.start();
  }

  /** The heading is printed on each page. */
  void write(String heading) throws IOException {
    int jobs = schedule.entries().size();
    out.line(
        "<div class=\"table %s%s\"><table>\n<thead>",
        jobs < SHORT_TABLE ? "short" : "long", table.list().size() > NARROW_TABLE ? " wide" : "");
    out.line(
        "<tr><td class=\"heading\" colspan=\"%s\">%s</td></tr>\n<tr>", columns.size(), heading);
    for (Column column : columns) {
      out.line("<th class=\"%s\" scope=\"col\">%s</th>", style(column), column.header());
    }
    out.line("</tr></thead>");
    BitSet offenders = GanttContent.offenders(schedule);
    for (int position = 0; position < jobs; position++) {
      Entry entry = schedule.entries().get(position);
      boolean newDay = position > 0 && !day(position).equals(day(position - 1));
      String late = entry.tardiness() > 0 ? "late" : "";
      job(position, offenders.get(entry.index()) ? "broken" : late, newDay);
    }
    out.line("</table></div>");
  }

  private void job(int position, String mark, boolean newDay) throws IOException {
    out.line(newDay ? "<tbody class=\"day\">" : "<tbody>");
    out.line("<tr class=\"%s\">", mark);
    for (Column column : columns) {
      cell(column, position);
    }
    out.line("</tr>");
    if (!below.isEmpty()) {
      out.line(
          "<tr class=\"%s\"><td></td><td class=\"own\" colspan=\"%s\">%s</td></tr>",
          mark, columns.size() - 1, ScheduleColumns.describe(below, position).replace("\n", " · "));
    }
    out.line("</tbody>");
  }

  private void cell(Column column, int position) throws IOException {
    Value cell = column.cell().apply(position);
    String text = cell.text();
    String style = style(column) + (LONG_WORD.matcher(text).find() ? " unbroken" : "");
    if (cell.date().isPresent()) {
      date(cell, position, table.isBesideStart(column));
    } else if (column.title().equals(Field.FAMILY.title()) && !text.isEmpty()) {
      out.line(
          "<td class=\"%s family\"><span class=\"swatch\" style=\"background: %s\"></span>%s</td>",
          style, Theme.css(colors.of(text)), text);
    } else {
      out.line("<td class=\"%s\">%s</td>", style, text);
    }
  }

  /** A time that goes with the job's start needs no day of its own if it falls on the same. */
  private void date(Value cell, int position, boolean besideStart) throws IOException {
    LocalDate day = cell.date().orElseThrow().day();
    String clock = cell.text().substring(day.toString().length()).strip();
    int year = schedule.instance().calendar().orElseThrow().start().getYear();
    String name =
        besideStart && day(position).equals(Optional.of(day))
            ? ""
            : DAY.format(day) + (day.getYear() == year ? "" : " " + day.getYear());
    out.line(
        "<td class=\"date\" title=\"%s\"><span>%s</span> <span>%s</span></td>",
        cell.text(), name, clock);
  }

  private int width(Column column) {
    return IntStream.range(0, schedule.entries().size())
        .map(position -> column.cell().apply(position).text().length())
        .reduce(column.header().length(), Math::max);
  }

  private Optional<LocalDate> day(int position) {
    return start.cell().apply(position).date().map(PlanDate::day);
  }

  private String style(Column column) {
    return (column.words() ? "text" : "value") + (table.isCosting(column) ? " costing" : "");
  }
}
