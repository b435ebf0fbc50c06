package org.dueline.ui.internal.results;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.dueline.launch.internal.Figures;
import org.dueline.model.Instance;
import org.dueline.model.Job;
import org.dueline.model.Schedule;
import org.dueline.ui.internal.chart.Moments;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;

/** The jobs of a schedule, one to a row. */
final class ScheduleTable {
  private record Row(Schedule schedule, int position) {
    Schedule.Entry entry() {
      return schedule.entries().get(position);
    }

    Job job() {
      return entry().job();
    }

    Instance instance() {
      return schedule.instance();
    }
  }

  private final SortedTable<Row> table;
  private Optional<Schedule> shown = Optional.empty();

  ScheduleTable(Composite parent) {
    table = new SortedTable<>(parent, SWT.NONE);
    number("#", row -> Figures.number(row.position() + 1), Row::position);
    words("Job", row -> row.job().id());
    words("Family", row -> row.job().family());
    number(
        "Setup",
        row -> Figures.time(row.instance(), row.entry().setup()),
        row -> row.entry().setup());
    number("Start", row -> Moments.start(row.instance(), row.entry()), row -> row.entry().start());
    number("End", row -> Moments.end(row.instance(), row.entry()), row -> row.entry().end());
    number(
        "Due",
        row -> Moments.due(row.instance(), row.entry()),
        row -> row.job().due().orElse(Long.MAX_VALUE));
    number(
        "Tardiness",
        ifLate(row -> Figures.time(row.instance(), row.entry().tardiness())),
        row -> row.entry().tardiness());
    number(
        "Cost",
        ifLate(row -> Figures.cost(row.instance(), row.entry().cost())),
        row -> row.entry().cost());
    number(
        "Share",
        ifLate(
            row ->
                Figures.percent((double) row.entry().cost() / Math.max(1, row.schedule().cost()))),
        row -> row.entry().cost());
    number(
        "Weight",
        row -> Figures.number(row.instance().weightScale().toDecimal(row.job().weight())),
        row -> row.job().weight());
  }

  Table control() {
    return table.control();
  }

  /** Shows a schedule, and says whether other rows are selected now. */
  boolean show(Schedule schedule, Set<String> selected) {
    if (!shown.equals(Optional.of(schedule))) {
      boolean sameInstance = shown.filter(it -> it.instance() == schedule.instance()).isPresent();
      shown = Optional.of(schedule);
      table.setRows(
          IntStream.range(0, schedule.entries().size())
              .mapToObj(i -> new Row(schedule, i))
              .toList());
      table.fitColumns(!sameInstance);
    }
    return table.select(row -> selected.contains(row.job().id()));
  }

  void revealSelection() {
    table.revealSelection();
  }

  List<String> selectedIds() {
    return table.selection().stream().map(row -> row.job().id()).toList();
  }

  private void words(String title, Function<Row, String> text) {
    table.column(title, SWT.LEFT, text, Comparator.comparing(text, String.CASE_INSENSITIVE_ORDER));
  }

  private void number(String title, Function<Row, String> text, ToLongFunction<Row> value) {
    table.column(title, SWT.RIGHT, text, Comparator.comparingLong(value));
  }

  /** Blank for jobs that are on time, so that the late ones stand out. */
  private static Function<Row, String> ifLate(Function<Row, String> text) {
    return row -> row.entry().tardiness() > 0 ? text.apply(row) : "";
  }
}
