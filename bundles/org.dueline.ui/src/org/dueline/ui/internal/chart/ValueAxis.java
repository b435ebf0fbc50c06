package org.dueline.ui.internal.chart;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.dueline.launch.internal.Figures;

/**
 * The vertical axis of a plot, widened to round numbers.
 *
 * @param marks the labelled values, at least two, rising
 * @param top the pixel row of the last mark
 * @param bottom the pixel row of the first mark
 */
record ValueAxis(List<BigDecimal> marks, int top, int bottom) {
  private static final int PIXELS_PER_MARK = 28;

  static ValueAxis covering(double low, double high, int top, int bottom) {
    double span = high > low ? high - low : Math.max(1, Math.abs(high) / 10);
    BigDecimal step = roundStep(span / Math.max(2, (bottom - top) / PIXELS_PER_MARK));
    List<BigDecimal> marks = new ArrayList<>();
    BigDecimal mark = BigDecimal.valueOf(low).divide(step, 0, RoundingMode.FLOOR).multiply(step);
    marks.add(mark);
    do {
      mark = mark.add(step);
      marks.add(mark);
    } while (mark.doubleValue() < high);
    return new ValueAxis(marks, top, bottom);
  }

  /** The least of 1, 2 and 5 times a power of ten that is at least the given positive step. */
  static BigDecimal roundStep(double least) {
    int exponent = (int) Math.floor(Math.log10(least));
    double digit = least / Math.pow(10, exponent);
    return BigDecimal.valueOf(digit <= 1 ? 1 : digit <= 2 ? 2 : digit <= 5 ? 5 : 10)
        .scaleByPowerOfTen(exponent)
        .stripTrailingZeros();
  }

  /** The pixel row of a value; at most one mark outside the plot. */
  int y(double value) {
    double low = marks.get(0).doubleValue();
    double share = (value - low) / (marks.get(marks.size() - 1).doubleValue() - low);
    return (int)
        Math.max(
            top - PIXELS_PER_MARK,
            Math.min(bottom + PIXELS_PER_MARK, Math.round(bottom - share * (bottom - top))));
  }

  /** Draws labels and grid lines, and returns the column at which the plot begins. */
  int paint(Pen pen, int right) {
    int left = 14 + marks.stream().map(Figures::number).mapToInt(pen::width).max().orElse(0);
    for (BigDecimal mark : marks) {
      int y = y(mark.doubleValue());
      String label = Figures.number(mark);
      pen.line(pen.palette().grid(), left, y, right, y);
      pen.text(pen.palette().faint(), label, left - 6 - pen.width(label), y - pen.lineHeight() / 2);
    }
    return left;
  }
}
