package org.dueline.common.internal.planning.replan;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.Locale;
import java.util.Optional;
import org.dueline.common.internal.input.Numbers;
import org.dueline.model.Instance;
import org.dueline.model.PlanCalendar;
import org.dueline.model.Schedule;

/**
 * What has become of a job since the earlier plan.
 *
 * @param by how much later it starts, in the plan's unit; with dates, on the clock
 */
public record Move(Kind kind, BigDecimal by) {
  /** The sorts of moves. */
  public enum Kind {
    /** It has begun, and runs on. */
    IN_PROGRESS,
    /** It starts when it was to. */
    UNCHANGED,
    /** It starts before it was to. */
    EARLIER,
    /** It starts after it was to. */
    LATER,
    /** The earlier plan did not have it. */
    NEW,
    /** It was to have ended by now, but is still listed. */
    PLANNED_AGAIN;

    /** Its name for users. */
    public String words() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }

  /** The move of a job, if its plan has an earlier one to compare with. */
  public static Optional<Move> of(Instance plan, Schedule.Entry entry) {
    return Replan.of(plan).filter(Replan::compares).map(replan -> of(plan, entry, replan));
  }

  private static Move of(Instance plan, Schedule.Entry entry, Replan replan) {
    Replan.Before before = replan.earlier().get(entry.job().id());
    if (entry.job().id().equals(replan.machine().running())) {
      return new Move(Kind.IN_PROGRESS, BigDecimal.ZERO);
    }
    if (before == null || before.finished()) {
      return new Move(before == null ? Kind.NEW : Kind.PLANNED_AGAIN, BigDecimal.ZERO);
    }
    BigDecimal by = Numbers.plain(Replan.time(plan, entry.start()).subtract(before.start()));
    if (plan.calendar().isPresent() && !before.startsAt().isEmpty()) {
      PlanCalendar calendar = plan.calendar().get();
      Duration delay =
          Duration.between(
              Times.onClock(OffsetDateTime.parse(before.startsAt()), calendar),
              calendar.startAt(plan.timeScale().toDecimal(entry.start())));
      by = calendar.unit().fromSeconds(BigDecimal.valueOf(delay.toSeconds()));
    }
    return new Move(
        by.signum() == 0 ? Kind.UNCHANGED : by.signum() < 0 ? Kind.EARLIER : Kind.LATER, by);
  }
}
