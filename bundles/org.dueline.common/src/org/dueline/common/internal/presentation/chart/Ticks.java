package org.dueline.common.internal.presentation.chart;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** Round numbers for the marks of an axis. */
public final class Ticks {
  private Ticks() {}

  /** The least of 1, 2 and 5 times a power of ten that is at least the given positive step. */
  public static BigDecimal roundStep(double least) {
    int exponent = (int) Math.floor(Math.log10(least));
    double digit = least / Math.pow(10, exponent);
    return BigDecimal.valueOf(digit <= 1 ? 1 : digit <= 2 ? 2 : digit <= 5 ? 5 : 10)
        .scaleByPowerOfTen(exponent)
        .stripTrailingZeros();
  }

  /** At least two rising marks, about so many steps apart, that enclose both values. */
  public static List<BigDecimal> covering(double low, double high, int steps) {
    double span = high > low ? high - low : Math.max(1, Math.abs(high) / 10);
    BigDecimal step = roundStep(span / steps);
    BigDecimal mark = BigDecimal.valueOf(low).divide(step, 0, RoundingMode.FLOOR).multiply(step);
    List<BigDecimal> marks = new ArrayList<>(List.of(mark));
    do {
      mark = mark.add(step);
      marks.add(mark);
    } while (mark.doubleValue() < high);
    return marks;
  }
}
