package org.dueline.common.internal.presentation.chart;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.dueline.common.internal.presentation.Texts;

/**
 * The frame of a plot, with a line of text above and below it. Its vertical axis is widened to
 * round numbers.
 *
 * @param low the value at the bottom row
 * @param high the value at the top row
 */
public record Plot(double low, double high, int left, int top, int right, int bottom) {
  /** No plot yet, so that no column lies in it. */
  public static final Plot NONE = new Plot(0, 1, 0, 0, 0, 0);

  private static final int PIXELS_PER_MARK = 28;

  /** Draws the labels and grid lines of a plot that covers two values and fills an area. */
  public static Plot paint(ChartPen pen, double low, double high, int width, int height) {
    int top = 2 * pen.lineHeight() + 4;
    int bottom = height - pen.lineHeight() - 10;
    List<BigDecimal> marks =
        Ticks.covering(low, high, Math.max(2, (bottom - top) / PIXELS_PER_MARK));
    int left = 14 + marks.stream().map(Texts::number).mapToInt(pen::width).max().orElse(0);
    double highest = marks.get(marks.size() - 1).doubleValue();
    Plot plot = new Plot(marks.get(0).doubleValue(), highest, left, top, width - 16, bottom);
    for (BigDecimal mark : marks) {
      int y = plot.y(mark.doubleValue());
      String label = Texts.number(mark);
      pen.line(pen.theme().grid(), left, y, plot.right, y);
      pen.text(pen.theme().faint(), label, left - 6 - pen.width(label), y - pen.lineHeight() / 2);
    }
    return plot;
  }

  /** Draws an upright grid line with a label below it. */
  public void mark(ChartPen pen, int x, String label) {
    int width = pen.width(label);
    pen.line(pen.theme().grid(), x, top, x, bottom + 3);
    pen.text(pen.theme().faint(), label, Math.min(x - width / 2, right + 14 - width), bottom + 6);
  }

  /** The column at a share of the width. */
  public int x(double share) {
    return left + (int) Math.round(share * (right - left));
  }

  /** The share of the width, from 0 to below 1, at a column within the plot. */
  public Optional<Double> share(int x) {
    return x >= left && x < right
        ? Optional.of((double) (x - left) / (right - left))
        : Optional.empty();
  }

  /** The pixel row of a value; at most one mark outside the plot. */
  public int y(double value) {
    long y = Math.round(bottom - (value - low) / (high - low) * (bottom - top));
    return (int) Math.max(top - PIXELS_PER_MARK, Math.min(bottom + PIXELS_PER_MARK, y));
  }
}
