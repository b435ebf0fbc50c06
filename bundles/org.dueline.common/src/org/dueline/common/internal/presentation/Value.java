package org.dueline.common.internal.presentation;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.Optional;
import org.dueline.model.PlanDate;

/**
 * What a cell of a column or a figure holds.
 *
 * @param text how it reads
 * @param number the amount in the plan's units; for a date, its working time
 * @param date what a spreadsheet stores in place of the number
 * @param unit what the number counts, if the text says so; else empty
 */
public record Value(
    String text, Optional<BigDecimal> number, Optional<PlanDate> date, String unit) {
  /** Nothing. */
  public static final Value NONE = words("");

  /** Numbers by size, then words by the alphabet. */
  public static final Comparator<Value> ORDER =
      Comparator.comparing((Value value) -> value.number.isEmpty())
          .thenComparing(value -> value.number.orElse(BigDecimal.ZERO))
          .thenComparing(Value::text, String.CASE_INSENSITIVE_ORDER);

  /** Whether the text leaves out the decimals that the number has. */
  public boolean isRounded() {
    return date.isEmpty() && number.filter(it -> it.scale() > 0).isPresent() && !text.contains(".");
  }

  /** Text that stands for no number. */
  public static Value words(String text) {
    return new Value(text, Optional.empty(), Optional.empty(), "");
  }

  /** The number is rounded up, so that it is 0 only if the fraction is. */
  static Value percent(double fraction) {
    BigDecimal number = BigDecimal.valueOf(fraction).movePointRight(2).setScale(2, RoundingMode.UP);
    return new Value(Texts.percent(fraction), Optional.of(number), Optional.empty(), "%");
  }

  Value reading(String other) {
    return new Value(other, number, date, unit);
  }

  Value in(String name) {
    return new Value((text + " " + name).strip(), number, date, name);
  }
}
