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
  private record Column(List<String> cells, boolean alignedRight, int width) {
    String cell(int row) {
      String padding = " ".repeat(width - Text.width(cells.get(row)));
      return alignedRight ? padding + cells.get(row) : cells.get(row) + padding;
    }
  }

  private final Schedule schedule;
  private final List<Column> columns = new ArrayList<>();

  ScheduleTable(Schedule schedule) {
    this.schedule = schedule;
    Instance instance = schedule.instance();
    Scale time = instance.timeScale();
    Scale weight = instance.weightScale();
    Moments moments = new Moments(instance);
    boolean numbers = instance.calendar().isEmpty();
    add("#", true, IntStream.rangeClosed(1, instance.size()).mapToObj(String::valueOf).toList());
    add("Job", false, cells(entry -> entry.job().id()));
    if (any(job -> !job.family().isEmpty())) {
      add("Family", false, cells(entry -> entry.job().family()));
    }
    if (schedule.totalSetup() > 0) {
      add("Setup", true, cells(entry -> time.format(entry.setup())));
    }
    if (any(job -> job.release() > 0)) {
      add("Release", numbers, cells(moments::release));
    }
    add("Start", numbers, cells(moments::start));
    add("End", numbers, cells(moments::end));
    add("Due", numbers, cells(moments::due));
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

  private static String ifLate(Entry entry, String amount) {
    return entry.tardiness() > 0 ? amount : Moments.NONE;
  }

  private boolean any(Predicate<Job> condition) {
    return schedule.instance().jobs().stream().anyMatch(condition);
  }

  private List<String> cells(Function<Entry, String> content) {
    return schedule.entries().stream().map(content).map(Text::harmless).toList();
  }

  private void add(String header, boolean alignedRight, List<String> body) {
    List<String> cells = new ArrayList<>(List.of(header));
    cells.addAll(body);
    columns.add(
        new Column(cells, alignedRight, cells.stream().mapToInt(Text::width).max().orElse(0)));
  }
}
