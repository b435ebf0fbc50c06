package org.dueline.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.dueline.model.Instance;
import org.dueline.model.Job;
import org.dueline.model.Scale;
import org.dueline.model.Schedule;
import org.dueline.model.Schedule.Entry;

/** A schedule as aligned text, one job to a line, without the columns that would say nothing. */
final class ScheduleTable {
  private record Column(List<String> cells, boolean numeric, int width) {
    String cell(int row) {
      String padding = " ".repeat(width - Text.width(cells.get(row)));
      return numeric ? padding + cells.get(row) : cells.get(row) + padding;
    }
  }

  private final Schedule schedule;
  private final List<Column> columns = new ArrayList<>();

  ScheduleTable(Schedule schedule) {
    this.schedule = schedule;
    Instance instance = schedule.instance();
    Scale time = instance.timeScale();
    Scale weight = instance.weightScale();
    add("#", true, IntStream.rangeClosed(1, instance.size()).mapToObj(String::valueOf).toList());
    add("Job", false, cells(entry -> entry.job().id()));
    if (any(job -> !job.family().isEmpty())) {
      add("Family", false, cells(entry -> entry.job().family()));
    }
    if (schedule.totalSetup() > 0) {
      add("Setup", true, cells(entry -> time.format(entry.setup())));
    }
    if (any(job -> job.release() > 0)) {
      add("Release", true, cells(entry -> moment(entry.job().release())));
    }
    add("Start", true, cells(entry -> moment(entry.start())));
    add("End", true, cells(entry -> moment(entry.end())));
    add("Due", true, cells(entry -> due(entry.job())));
    add("Late", true, cells(entry -> ifLate(entry, time.format(entry.tardiness()))));
    if (any(job -> !weight.format(job.weight()).equals("1"))) {
      add("Weight", true, cells(entry -> weight.format(entry.job().weight())));
      add("Cost", true, cells(entry -> ifLate(entry, instance.costScale().format(entry.cost()))));
    }
  }

  /** The header, then the jobs from first to last. */
  List<String> lines() {
    return IntStream.rangeClosed(0, schedule.entries().size())
        .mapToObj(row -> String.join("  ", columns.stream().map(each -> each.cell(row)).toList()))
        .toList();
  }

  private String moment(long ticks) {
    return schedule.instance().timeScale().format(ticks);
  }

  private String due(Job job) {
    return job.due().isPresent() ? moment(job.due().getAsLong()) : "-";
  }

  private static String ifLate(Entry entry, String amount) {
    return entry.tardiness() > 0 ? amount : "-";
  }

  private boolean any(Predicate<Job> condition) {
    return schedule.instance().jobs().stream().anyMatch(condition);
  }

  private List<String> cells(Function<Entry, String> content) {
    return schedule.entries().stream().map(content).map(Text::harmless).toList();
  }

  private void add(String header, boolean numeric, List<String> body) {
    List<String> cells = new ArrayList<>(List.of(header));
    cells.addAll(body);
    columns.add(new Column(cells, numeric, cells.stream().mapToInt(Text::width).max().orElse(0)));
  }
}
