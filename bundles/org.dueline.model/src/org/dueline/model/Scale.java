package org.dueline.model;

import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * Converts between a file's decimal amounts and the whole ticks that solvers count in.
 *
 * @param decimals one tick is 10<sup>-decimals</sup> of the file's unit
 */
public record Scale(int decimals) {
  /** One tick is one unit. */
  public static final Scale WHOLE = new Scale(0);

  /** Refuses a negative number of decimals. */
  public Scale {
    if (decimals < 0) {
      throw new IllegalArgumentException("A scale cannot have " + decimals + " decimals.");
    }
  }

  /** The amount in the file's unit, without trailing zeros. */
  public BigDecimal toDecimal(long ticks) {
    BigDecimal value = BigDecimal.valueOf(ticks, decimals).stripTrailingZeros();
    return value.scale() < 0 ? value.setScale(0) : value;
  }

  /** The amount in the file's unit, as plain digits with a decimal point if it needs one. */
  public String format(long ticks) {
    return toDecimal(ticks).toPlainString();
  }

  /**
   * The amount in ticks.
   *
   * @throws ArithmeticException if it is no whole number of ticks, or too large
   */
  public long toTicks(BigDecimal amount) {
    return amount.scaleByPowerOfTen(decimals).longValueExact();
  }

  /** The most ticks that do not exceed the amount, limited to the range of a long. */
  public long floorTicks(BigDecimal amount) {
    BigDecimal ticks =
        amount
            .scaleByPowerOfTen(decimals)
            .min(BigDecimal.valueOf(Long.MAX_VALUE))
            .max(BigDecimal.valueOf(Long.MIN_VALUE));
    if (ticks.abs().compareTo(BigDecimal.ONE) < 0) {
      return ticks.signum() < 0 ? -1 : 0;
    }
    return ticks.setScale(0, RoundingMode.FLOOR).longValueExact();
  }
}
