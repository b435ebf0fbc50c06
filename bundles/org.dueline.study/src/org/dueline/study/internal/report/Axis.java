package org.dueline.study.internal.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.dueline.common.internal.presentation.Texts;
import org.dueline.common.internal.presentation.chart.Ticks;

/**
 * An axis of a chart.
 *
 * @param label what it measures, with the unit
 * @param min the value at its start
 * @param max the value at its end, above min
 * @param ticks the values that are written on it
 */
public record Axis(String label, double min, double max, List<Tick> ticks) {
  private static final int MOST_STEPS = 6;

  /**
   * A labelled place on an axis.
   *
   * @param value where it is
   * @param text what is written there
   */
  public record Tick(double value, String text) {}

  /** Names at the places 0, 1, 2 and so on. */
  static Axis categories(String label, List<String> names) {
    List<Tick> ticks =
        IntStream.range(0, names.size()).mapToObj(i -> new Tick(i, names.get(i))).toList();
    return new Axis(label, -0.5, names.size() - 0.5, ticks);
  }

  /** Covers two values in steps of 1, 2 or 5 times a power of ten. */
  static Axis linear(String label, double low, double high) {
    List<Tick> ticks =
        Ticks.covering(low, high, MOST_STEPS).stream()
            .map(value -> new Tick(value.doubleValue(), Texts.number(value)))
            .toList();
    return new Axis(label, ticks.get(0).value(), ticks.get(ticks.size() - 1).value(), ticks);
  }

  /** The powers of ten between two exponents. Values on this axis are logarithms. */
  static Axis logarithmic(String label, int first, int last) {
    List<Tick> ticks = new ArrayList<>();
    for (int exponent = first; exponent <= last; exponent++) {
      ticks.add(new Tick(exponent, BigDecimal.ONE.scaleByPowerOfTen(exponent).toPlainString()));
    }
    return new Axis(label, first, last, ticks);
  }

  /** Where a value lies, from 0 at the start to 1 at the end. */
  double share(double value) {
    return (value - min) / (max - min);
  }
}
