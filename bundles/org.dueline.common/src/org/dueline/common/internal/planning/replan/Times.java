package org.dueline.common.internal.planning.replan;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dueline.model.Instance;
import org.dueline.model.PlanCalendar;
import org.dueline.model.PlanCalendar.Unit;

/** Reads and converts the amounts of time that replanning deals in. */
final class Times {
  private static final Pattern AMOUNT = Pattern.compile("(\\d{1,15}(?:\\.\\d{1,6})?)\\h*(\\p{L}*)");
  private static final Pattern HOURS_AND_MINUTES =
      Pattern.compile("(\\d{1,6})\\h*h\\h*([0-5]\\d)(?:\\h*min)?");

  private Times() {}

  /** A number, perhaps with a unit, or a time like 1h30, in the plan's unit; else empty. */
  static Optional<BigDecimal> amount(String text, Instance plan) {
    Matcher mixed = HOURS_AND_MINUTES.matcher(text.strip());
    if (mixed.matches()) {
      return amount(
          60L * Integer.parseInt(mixed.group(1)) + Integer.parseInt(mixed.group(2)) + " min", plan);
    }
    Matcher parts = AMOUNT.matcher(text.strip());
    if (!parts.matches() || !parts.group(2).isEmpty() && !converts(parts.group(2), plan)) {
      return Optional.empty();
    }
    return Optional.of(convert(new BigDecimal(parts.group(1)), parts.group(2), plan));
  }

  static boolean converts(String unit, Instance plan) {
    return unit.equals(plan.unit())
        || Unit.named(unit).isPresent() && Unit.named(plan.unit()).isPresent();
  }

  /** An amount in the plan's unit. One that does not convert is taken to be in it. */
  static BigDecimal convert(BigDecimal amount, String unit, Instance plan) {
    Optional<Unit> from = Unit.named(unit);
    Optional<Unit> to = Unit.named(plan.unit());
    return from.isEmpty() || to.isEmpty() || from.equals(to)
        ? plain(amount)
        : to.get().fromSeconds(amount.multiply(from.get().seconds()));
  }

  /** Dates mean the wall clock. The offset only tells apart the hours that it repeats. */
  static ZonedDateTime onClock(OffsetDateTime moment, PlanCalendar calendar) {
    return ZonedDateTime.ofLocal(moment.toLocalDateTime(), calendar.zone(), moment.getOffset());
  }

  /** Without trailing zeros or an exponent. */
  static BigDecimal plain(BigDecimal amount) {
    BigDecimal stripped = amount.stripTrailingZeros();
    return stripped.setScale(Math.max(0, stripped.scale()));
  }

  static String text(BigDecimal amount, Instance plan) {
    return (plain(amount).toPlainString() + " " + plan.unit()).strip();
  }
}
