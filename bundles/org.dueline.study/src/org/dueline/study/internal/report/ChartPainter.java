package org.dueline.study.internal.report;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dueline.common.internal.presentation.chart.ChartPen;
import org.dueline.common.internal.presentation.chart.ChartPen.Anchor;

/** Lays out a chart, the same way for the report and the workbench. */
public final class ChartPainter {
  /** Okabe and Ito's colours, which colour-blind readers can tell apart. */
  private static final int[] COLOURS = {
    0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x888888
  };

  /** Dashes keep curves apart that lie on each other, or are printed in grey. */
  private static final int[][] DASHES = {{}, {8, 4}, {3, 3}, {10, 3, 2, 3}};

  private static final int LINE = 20;
  private static final int SPACE = 8;
  private static final int KEY = 24;
  private static final int DOT = 4;

  private final ReportChart chart;
  private final ChartPen pen;
  private final int left;
  private final int right;
  private final int top = 2 * LINE;
  private final int bottom;

  /** Prepares to draw in an area of the given size, in pixels. */
  public ChartPainter(ReportChart chart, ChartPen pen, int width, int height) {
    this.chart = chart;
    this.pen = pen;
    left = widest(chart.vertical().ticks().stream().map(Axis.Tick::text)) + 2 * SPACE;
    int legend = widest(chart.series().stream().map(ReportChart.Series::label)) + KEY + 4 * SPACE;
    right = Math.max(left + 1, width - legend);
    bottom = Math.max(top + 1, height - 5 * LINE / 2);
  }

  /** The least height in which a chart's legend fits, in pixels. */
  static int legendHeight(ReportChart chart) {
    return (chart.series().size() + 2) * LINE;
  }

  /** Draws axes, series and legend. */
  public void paint() {
    paintAxes();
    for (int index = 0; index < chart.series().size(); index++) {
      ReportChart.Series series = chart.series().get(index);
      int key = right + 2 * SPACE;
      int height = top + index * LINE;
      int colour = COLOURS[index % COLOURS.length];
      if (chart.style() == ReportChart.Style.STEPS) {
        int[] dashes = DASHES[index % DASHES.length];
        pen.curve(colour, dashes, steps(series));
        pen.curve(colour, dashes, key, height, key + KEY, height);
      } else {
        series.points().forEach(point -> paintInterval(point, colour));
        pen.dot(colour, key + KEY / 2, height, DOT);
      }
      label(series.label(), key + KEY + SPACE, height, Anchor.START);
    }
  }

  private void paintAxes() {
    label(chart.vertical().label(), SPACE, LINE / 2 + 2, Anchor.START);
    for (Axis.Tick tick : chart.vertical().ticks()) {
      pen.line(pen.theme().grid(), left, y(tick.value()), right, y(tick.value()));
      label(tick.text(), left - SPACE, y(tick.value()), Anchor.END);
    }
    int freeFrom = Integer.MIN_VALUE;
    for (Axis.Tick tick : chart.horizontal().ticks()) {
      int x = x(tick.value());
      int half = pen.width(tick.text()) / 2;
      int from = chart.style() == ReportChart.Style.STEPS ? top : bottom;
      pen.line(pen.theme().grid(), x, from, x, bottom + DOT);
      if (x - half >= freeFrom) {
        label(tick.text(), x, bottom + 4 * LINE / 5, Anchor.MIDDLE);
        freeFrom = x + half + DOT;
      }
    }
    label(chart.horizontal().label(), (left + right) / 2, bottom + 9 * LINE / 5, Anchor.MIDDLE);
  }

  private int[] steps(ReportChart.Series series) {
    IntStream.Builder path = IntStream.builder().add(left).add(bottom);
    int height = bottom;
    for (ReportChart.Point point : series.points()) {
      path.add(x(point.x())).add(height);
      height = y(point.y());
      path.add(x(point.x())).add(height);
    }
    return path.add(right).add(height).build().toArray();
  }

  private void paintInterval(ReportChart.Point point, int colour) {
    int x = x(point.x());
    if (point.margin() > 0) {
      int low = y(point.y() - point.margin());
      int high = y(point.y() + point.margin());
      pen.curve(colour, DASHES[0], x, low, x, high);
      pen.curve(colour, DASHES[0], x - DOT, low, x + DOT, low);
      pen.curve(colour, DASHES[0], x - DOT, high, x + DOT, high);
    }
    pen.dot(colour, x, y(point.y()), DOT);
  }

  private void label(String text, int x, int y, Anchor anchor) {
    pen.text(pen.theme().text(), text, x, y, anchor);
  }

  private int widest(Stream<String> texts) {
    return texts.mapToInt(pen::width).max().orElse(0);
  }

  private int x(double value) {
    return left + (int) Math.round((right - left) * chart.horizontal().share(value));
  }

  private int y(double value) {
    return bottom - (int) Math.round((bottom - top) * chart.vertical().share(value));
  }
}
