package org.dueline.ui.internal.chart;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BiFunction;
import org.dueline.launch.internal.Figures;
import org.dueline.model.Instance;
import org.dueline.model.PlanCalendar;
import org.dueline.model.Schedule;

/** Writes points in time: as dates if the instance has a calendar, otherwise in its unit. */
public final class Moments {
  private static final DateTimeFormatter DAY =
      DateTimeFormatter.ofPattern("EEE d MMM", Locale.ENGLISH);

  private Moments() {}

  /** When the job starts. */
  public static String start(Instance instance, Schedule.Entry entry) {
    return write(instance, entry.start(), PlanCalendar::startAt);
  }

  /** When the job ends. */
  public static String end(Instance instance, Schedule.Entry entry) {
    return entry.job().duration() == 0
        ? start(instance, entry)
        : write(instance, entry.end(), PlanCalendar::endAt);
  }

  /** The due date as the user stated it; empty if there is none. */
  public static String due(Instance instance, Schedule.Entry entry) {
    OptionalLong due = entry.job().due();
    return instance
        .dueDate(entry.index())
        .map(stated -> date(instance.calendar().orElseThrow(), stated.day(), stated.time()))
        .orElseGet(
            () -> due.isEmpty() ? "" : write(instance, due.getAsLong(), PlanCalendar::endAt));
  }

  /** The earliest time at which the job may start. */
  static String release(Instance instance, Schedule.Entry entry) {
    return write(instance, entry.job().release(), PlanCalendar::startAt);
  }

  /** The year is left out if it is that of the plan start. */
  private static String date(PlanCalendar calendar, LocalDate day, Optional<LocalTime> time) {
    return DAY.format(day)
        + (day.getYear() == calendar.start().getYear() ? "" : " " + day.getYear())
        + time.map(clock -> " " + clock).orElse("");
  }

  private static String write(
      Instance instance, long ticks, BiFunction<PlanCalendar, BigDecimal, ZonedDateTime> mapping) {
    BigDecimal amount = instance.timeScale().toDecimal(ticks);
    try {
      return instance
          .calendar()
          .map(
              calendar -> {
                ZonedDateTime moment = mapping.apply(calendar, amount);
                return date(calendar, moment.toLocalDate(), Optional.of(moment.toLocalTime()));
              })
          .orElseGet(() -> Figures.number(amount));
    } catch (IllegalArgumentException beyondTheCalendar) {
      return Figures.timeWithUnit(instance, ticks);
    }
  }
}
