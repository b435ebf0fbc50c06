package org.dueline.common.internal.planning.replan;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import org.dueline.common.internal.input.Numbers;
import org.dueline.model.Instance;
import org.dueline.model.PlanCalendar;
import org.dueline.model.PlanCalendar.Unit;

/** What the parts of replanning share about times and dates. */
final class Times {

  private Times() {}

  static boolean converts(String unit, Instance plan) {
    return unit.equals(plan.unit())
        || Unit.named(unit).isPresent() && Unit.named(plan.unit()).isPresent();
  }

  /** Dates mean the wall clock. The offset only tells apart the hours that it repeats. */
  static ZonedDateTime onClock(OffsetDateTime moment, PlanCalendar calendar) {
    return ZonedDateTime.ofLocal(moment.toLocalDateTime(), calendar.zone(), moment.getOffset());
  }

  static String text(BigDecimal amount, Instance plan) {
    return (Numbers.plain(amount).toPlainString() + " " + plan.unit()).strip();
  }
}
