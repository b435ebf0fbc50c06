package org.dueline.common.internal.planning.replan;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.time.zone.ZoneOffsetTransition;
import java.util.Optional;
import java.util.function.Consumer;
import org.dueline.common.internal.input.DurationText;
import org.dueline.common.internal.input.options.Options;
import org.dueline.common.internal.input.options.Wording;
import org.dueline.model.Instance;
import org.dueline.model.PlanCalendar;
import org.dueline.model.PlanDate;

/**
 * The moment from which a plan is made anew.
 *
 * @param time since the plan start, in the plan's unit; negative before it
 * @param date on the wall clock, if the plan has a calendar
 */
record Moment(BigDecimal time, Optional<LocalDateTime> date) {
  /**
   * Reads a date, or a time since the plan start.
   *
   * @throws IllegalArgumentException with a cause and remedy fit for users
   */
  static Moment parse(String text, Instance plan, Wording wording, Consumer<String> warnings) {
    // 15:00 may be a time of day, as it may in a column of due dates.
    Optional<BigDecimal> number =
        DurationText.amount(text, plan.unit()).filter(it -> DurationText.clock(text).isEmpty());
    String refusal =
        "\"%.60s\" is no moment of this plan (%s). ".formatted(text, wording.name(Options.NOW));
    if (plan.calendar().isEmpty()) {
      String remedy = "It has no dates, so give the time since its start, such as 540.";
      return new Moment(
          number.orElseThrow(() -> new IllegalArgumentException(refusal + remedy)),
          Optional.empty());
    }
    PlanCalendar calendar = plan.calendar().get();
    Optional<ZonedDateTime> exact =
        number
            .map(calendar::startAt)
            .or(() -> withOffset(text).map(at -> at.atZoneSameInstant(calendar.zone())));
    String remedy = "Write it like " + Options.NOW.example() + ".";
    LocalDateTime date =
        exact
            .map(ZonedDateTime::toLocalDateTime)
            .or(() -> wallClock(text))
            .orElseThrow(() -> new IllegalArgumentException(refusal + remedy));
    // A calendar cannot begin in the second pass of a repeated hour, and the first is over then.
    ZoneOffsetTransition change = calendar.zone().getRules().getTransition(date);
    if (change != null
        && change.isOverlap()
        && exact.filter(at -> at.getOffset().equals(change.getOffsetBefore())).isEmpty()) {
      warnings.accept(
          "The clock shows %s twice that night, so the replan starts at %s. For the first time, give %s."
              .formatted(
                  date.toLocalTime(),
                  change.getDateTimeBefore().toLocalTime(),
                  date.atOffset(change.getOffsetBefore())));
      date = change.getDateTimeBefore();
    }
    return new Moment(calendar.timeOf(date), Optional.of(date));
  }

  /** What a date says on its own clock; empty for any other text. */
  static Optional<LocalDateTime> wallClock(String text) {
    try {
      return Optional.of(PlanDate.parse(text).earliest());
    } catch (IllegalArgumentException noPlainDate) {
      return withOffset(text).map(OffsetDateTime::toLocalDateTime);
    }
  }

  private static Optional<OffsetDateTime> withOffset(String text) {
    try {
      return Optional.of(OffsetDateTime.parse(text.replace(' ', 'T')))
          .map(at -> at.truncatedTo(ChronoUnit.SECONDS));
    } catch (DateTimeException noDate) {
      return Optional.empty();
    }
  }
}
