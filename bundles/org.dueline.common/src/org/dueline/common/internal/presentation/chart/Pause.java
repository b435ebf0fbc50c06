package org.dueline.common.internal.presentation.chart;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.dueline.model.Instance;
import org.dueline.model.PlanCalendar;

/**
 * A night, weekend, holiday or stop. It takes no working time, but a chart leaves a gap for it.
 *
 * @param time where it lies in working time, in ticks
 */
public record Pause(double time, ZonedDateTime from, ZonedDateTime to) {
  /** A gap of fewer pixels is not marked. */
  static final int THINNEST = 2;

  /** A plan that runs for longer has too many pauses to look up, and none is marked. */
  private static final int MOST_YEARS = 10;

  /** The pauses from the start of a plan up to a time in ticks, in order. */
  public static List<Pause> of(Instance plan, double until) {
    int decimals = plan.timeScale().decimals();
    BigDecimal last = BigDecimal.valueOf(until).movePointLeft(decimals);
    List<Pause> pauses = new ArrayList<>();
    if (plan.calendar().filter(PlanCalendar::hasPauses).isPresent()) {
      PlanCalendar calendar = plan.calendar().get();
      for (BigDecimal time : candidates(calendar, last)) {
        ZonedDateTime from = calendar.endAt(time);
        ZonedDateTime to = calendar.startAt(time);
        if (from.isBefore(to)) {
          pauses.add(new Pause(time.movePointRight(decimals).doubleValue(), from, to));
        }
      }
    }
    return pauses;
  }

  /** Work can only pause at the start, at a stop, at midnight, or where a shift ends. */
  private static SortedSet<BigDecimal> candidates(PlanCalendar calendar, BigDecimal last) {
    SortedSet<BigDecimal> times = new TreeSet<>();
    LocalDateTime limit = calendar.start().plusYears(MOST_YEARS);
    if (calendar.timeOf(limit).compareTo(last) <= 0) {
      return times;
    }
    LocalDateTime end = calendar.startAt(last).toLocalDateTime();
    List<LocalDateTime> moments = new ArrayList<>(List.of(calendar.start()));
    calendar.stops().forEach(stop -> moments.add(stop.from()));
    LocalDate firstDay = calendar.start().toLocalDate();
    for (LocalDate day : firstDay.datesUntil(end.toLocalDate().plusDays(1)).toList()) {
      moments.add(day.atStartOfDay());
      calendar.shifts().forEach(shift -> moments.add(day.atTime(shift.to())));
    }
    moments.stream()
        .filter(moment -> !moment.isBefore(calendar.start()) && !moment.isAfter(end))
        .forEach(moment -> times.add(calendar.timeOf(moment)));
    return times;
  }

  /** The pixels that it takes where there is room: a break is narrower than a night or a day. */
  int width() {
    long hours = Duration.between(from, to).toHours();
    return hours < 4 ? 4 : hours < 24 ? 10 : 24;
  }

  /** How much of it has passed at a moment on the wall clock, from 0 to 1. */
  double shareBefore(LocalDateTime moment) {
    double passed = Duration.between(from, moment.atZone(from.getZone())).toSeconds();
    return Math.max(0, Math.min(1, passed / Duration.between(from, to).toSeconds()));
  }
}
