package org.dueline.cli.internal;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BiFunction;
import org.dueline.model.Instance;
import org.dueline.model.PlanCalendar;
import org.dueline.model.PlanDate;
import org.dueline.model.Schedule.Entry;

/** A job's points in time as text: dates where the plan has a calendar, and otherwise numbers. */
record Moments(Instance instance) {
  /** Stands for a value that a job does not have. */
  static final String NONE = "-";

  /** A date and time, with seconds only if there are any. */
  static String format(LocalDateTime moment) {
    return moment.toString().replace('T', ' ');
  }

  String release(Entry entry) {
    long release = entry.job().release();
    return stated(instance.releaseDate(entry.index()))
        .orElseGet(() -> release == 0 ? NONE : at(release, PlanCalendar::startAt));
  }

  String start(Entry entry) {
    return at(entry.start(), PlanCalendar::startAt);
  }

  /** A job without duration that falls on a pause must not end before it starts. */
  String end(Entry entry) {
    return entry.end() == entry.start() ? start(entry) : at(entry.end(), PlanCalendar::endAt);
  }

  String due(Entry entry) {
    OptionalLong due = entry.job().due();
    return stated(instance.dueDate(entry.index()))
        .orElseGet(() -> due.isPresent() ? at(due.getAsLong(), PlanCalendar::endAt) : NONE);
  }

  private static Optional<String> stated(Optional<PlanDate> date) {
    return date.map(given -> given.toString().replace('T', ' '));
  }

  private String at(long ticks, BiFunction<PlanCalendar, BigDecimal, ZonedDateTime> mapping) {
    BigDecimal time = instance.timeScale().toDecimal(ticks);
    if (instance.calendar().isEmpty()) {
      return time.toPlainString();
    }
    try {
      ZonedDateTime moment = mapping.apply(instance.calendar().get(), time);
      // When daylight saving ends, an hour comes twice, and only the offset tells which is meant.
      boolean twice =
          !moment.withEarlierOffsetAtOverlap().equals(moment.withLaterOffsetAtOverlap());
      return format(moment.toLocalDateTime()) + (twice ? moment.getOffset() : "");
    } catch (IllegalArgumentException beyondTheCalendar) {
      return time.toPlainString() + " " + instance.unit();
    }
  }
}
