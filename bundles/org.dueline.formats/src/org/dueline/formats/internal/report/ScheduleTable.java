package org.dueline.formats.internal.report;

import java.math.BigDecimal;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.dueline.formats.internal.sheet.Cell;
import org.dueline.model.Instance;
import org.dueline.model.PlanCalendar;
import org.dueline.model.PlanDate;
import org.dueline.model.Schedule;
import org.dueline.model.Schedule.Entry;

/** The columns of a schedule that is handed out. Times are dates if the plan has a calendar. */
final class ScheduleTable {
  /** A header, and how a job's cell below it is found. */
  private record Column(String header, Function<Entry, Cell> cell) {}

  private final Schedule schedule;
  private final Instance instance;
  private final List<Column> columns = new ArrayList<>();

  ScheduleTable(Schedule schedule) {
    this.schedule = schedule;
    instance = schedule.instance();
    String unit = instance.unit().isEmpty() ? "" : " (" + instance.unit() + ")";
    String clock = instance.calendar().isPresent() ? "" : unit;
    add("Job", entry -> new Cell.Words(entry.job().id()));
    if (instance.jobs().stream().anyMatch(job -> !job.family().isEmpty())) {
      add("Family", entry -> new Cell.Words(entry.job().family()));
    }
    add("Setup" + unit, entry -> length(entry.setup()));
    add("Start" + clock, entry -> start(entry.start()));
    add("Duration" + unit, entry -> length(entry.job().duration()));
    add(
        "End" + clock,
        entry -> entry.end() == entry.start() ? start(entry.end()) : end(entry.end()));
    add("Due" + clock, this::due);
    add("Tardiness" + unit, entry -> length(entry.tardiness()));
    add("Weight", entry -> new Cell.Amount(instance.weightScale().toDecimal(entry.job().weight())));
    add("Cost", entry -> new Cell.Amount(instance.costScale().toDecimal(entry.cost())));
  }

  /** The number of rows with the header. */
  int size() {
    return instance.size() + 1;
  }

  /** The header for 0, and else the job at that position. */
  List<Cell> row(int position) {
    List<Cell> cells = new ArrayList<>();
    cells.add(
        position == 0 ? new Cell.Words("Position") : new Cell.Amount(BigDecimal.valueOf(position)));
    for (Column column : columns) {
      cells.add(
          position == 0
              ? new Cell.Words(column.header())
              : column.cell().apply(schedule.entries().get(position - 1)));
    }
    return cells;
  }

  Cell length(long ticks) {
    return new Cell.Amount(instance.timeScale().toDecimal(ticks));
  }

  Cell start(long ticks) {
    return moment(ticks, PlanCalendar::startAt);
  }

  Cell end(long ticks) {
    return moment(ticks, PlanCalendar::endAt);
  }

  Cell due(Entry entry) {
    Optional<PlanDate> stated = instance.dueDate(entry.index());
    if (stated.isPresent()) {
      return new Cell.Date(stated.get());
    }
    return entry.job().due().isPresent() ? end(entry.job().due().getAsLong()) : Cell.EMPTY;
  }

  private Cell moment(long ticks, BiFunction<PlanCalendar, BigDecimal, ZonedDateTime> date) {
    BigDecimal time = instance.timeScale().toDecimal(ticks);
    return instance
        .calendar()
        .map(calendar -> Cell.Date.of(date.apply(calendar, time).toLocalDateTime()))
        .orElse(new Cell.Amount(time));
  }

  private void add(String header, Function<Entry, Cell> cell) {
    columns.add(new Column(header, cell));
  }
}
