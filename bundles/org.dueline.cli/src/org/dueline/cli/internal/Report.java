package org.dueline.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dueline.common.internal.presentation.Figure;
import org.dueline.common.internal.presentation.Figures;
import org.dueline.common.internal.presentation.Medium;
import org.dueline.common.internal.presentation.Notation;
import org.dueline.common.internal.presentation.OrderVerdict;
import org.dueline.common.internal.presentation.ScheduleColumns;
import org.dueline.common.internal.presentation.ScheduleColumns.Column;
import org.dueline.common.internal.presentation.Texts;
import org.dueline.common.internal.presentation.Value;
import org.dueline.model.Instance;
import org.dueline.model.PlanCalendar;
import org.dueline.model.Schedule;
import org.dueline.model.solver.Result;

/** A result for people to read. The summary comes last, where a long table leaves it in view. */
final class Report {
  private final Schedule schedule;
  private final List<Figure> figures;

  /** Why the order is no plan, if it is none. */
  private final Optional<OrderVerdict> refusal;

  /** An order, what it costs and, if it was searched for, how good that is. */
  Report(Result result) {
    schedule = result.schedule();
    figures = Figures.of(result, Medium.TERMINAL);
    refusal =
        Optional.of(OrderVerdict.of(result, Medium.TERMINAL)).filter(it -> !schedule.isAllowed());
  }

  /** The title, the table and the summary. */
  List<String> lines() {
    Instance plan = schedule.instance();
    List<String> lines = new ArrayList<>();
    lines.add(title(plan));
    refusal.ifPresent(verdict -> lines.add(verdict.headline() + "."));
    plan.calendar().map(this::describe).ifPresent(lines::add);
    lines.add("");
    lines.addAll(table(new ScheduleColumns(schedule, Medium.TERMINAL).list(), plan.size()));
    lines.add("");
    lines.addAll(Figures.lines(figures));
    if (refusal.isPresent()) {
      lines.add("");
      lines.addAll(refusal.get().lines());
    }
    lines.addAll(warnings(plan));
    return lines.stream().map(Text::harmless).toList();
  }

  /** The plan's warnings after an empty line, if it has any. */
  static List<String> warnings(Instance plan) {
    List<String> warnings = Texts.warnings(plan).stream().map(Text::harmless).toList();
    return warnings.isEmpty() ? warnings : Stream.concat(Stream.of(""), warnings.stream()).toList();
  }

  /** The plan's name, size and unit. */
  static String title(Instance plan) {
    String name = plan.name().isEmpty() ? "" : plan.name() + ": ";
    String unit = new Notation(plan, Medium.TERMINAL).unit();
    return name + Texts.jobs(plan.size()) + (unit.isEmpty() ? "" : ", times in " + unit);
  }

  /** The titles and so many rows, aligned. */
  static List<String> table(List<Column> columns, int rows) {
    List<List<String>> cells = columns.stream().map(column -> aligned(column, rows)).toList();
    return IntStream.rangeClosed(0, rows)
        .mapToObj(row -> String.join("  ", cells.stream().map(it -> it.get(row)).toList()))
        .map(String::stripTrailing)
        .toList();
  }

  private static List<String> aligned(Column column, int rows) {
    List<Value> body = IntStream.range(0, rows).mapToObj(column.cell()).toList();
    boolean left = column.words() || body.stream().anyMatch(cell -> cell.date().isPresent());
    List<String> cells =
        Stream.concat(Stream.of(column.title()), body.stream().map(Value::text))
            .map(text -> text.isEmpty() && !column.words() ? "-" : Text.harmless(text))
            .toList();
    int width = cells.stream().mapToInt(Text::width).max().orElse(0);
    return cells.stream()
        .map(
            text -> {
              String padding = " ".repeat(width - Text.width(text));
              return left ? text + padding : padding + text;
            })
        .toList();
  }

  private String describe(PlanCalendar calendar) {
    return "The plan starts %s (%s)%s."
        .formatted(
            new Notation(schedule.instance(), Medium.TERMINAL).date(calendar.start()).text(),
            calendar.zone(),
            calendar.hasPauses() ? "; lateness counts working time only" : "");
  }
}
