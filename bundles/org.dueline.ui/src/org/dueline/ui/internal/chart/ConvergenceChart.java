package org.dueline.ui.internal.chart;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.dueline.launch.internal.Figures;
import org.dueline.model.Instance;
import org.dueline.model.solver.Progress;
import org.dueline.model.solver.TracePoint;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;

/** The best cost and the lower bound over time. Time is logarithmic: most happens early. */
public final class ConvergenceChart extends Chart {
  private static final double EARLIEST = 0.001;

  /**
   * Costs above this multiple of the best are cut off, lest a poor first order flatten the rest.
   */
  private static final double CEILING = 3;

  private Optional<Progress> progress = Optional.empty();
  private int left;
  private int right = 1;
  private double firstPower;
  private double lastPower = 1;

  /** An empty chart. */
  public ConvergenceChart(Composite parent) {
    super(parent, SWT.NONE, "Cost and lower bound over time");
  }

  /** Shows the trace of a solve. */
  public void show(Optional<Progress> shown) {
    progress = shown.filter(it -> !it.trace().isEmpty());
    redraw();
  }

  @Override
  void paint(Pen pen, Rectangle area) {
    progress.ifPresentOrElse(
        it -> plot(pen, area, it),
        () -> pen.placeholder("The cost and the lower bound\nappear here as a run goes on.", area));
  }

  @Override
  String explain(int x) {
    double seconds =
        Math.pow(10, firstPower + (lastPower - firstPower) * (x - left) / (right - left));
    return progress
        .filter(it -> x >= left && x <= right)
        .flatMap(it -> describe(it, seconds))
        .orElse("");
  }

  private static Optional<String> describe(Progress progress, double seconds) {
    Instance instance = progress.schedule().instance();
    return progress.trace().stream()
        .filter(point -> point.seconds() <= seconds)
        .reduce((earlier, later) -> later)
        .map(
            point ->
                "From %s\nCost: %s\nLower bound: %s"
                    .formatted(
                        Figures.seconds(point.seconds()),
                        Figures.cost(instance, point.cost()),
                        Figures.cost(instance, point.lowerBound())));
  }

  private void plot(Pen pen, Rectangle area, Progress shown) {
    Instance instance = shown.schedule().instance();
    double unit = Math.pow(10, instance.costScale().decimals());
    TracePoint first = shown.trace().get(0);
    long best = shown.schedule().cost();
    boolean bounded = shown.lowerBound() > 0;
    double high = best == 0 ? first.cost() : Math.min(first.cost(), CEILING * best);
    int line = pen.lineHeight();
    ValueAxis axis =
        ValueAxis.covering(
            bounded ? 0 : best / unit, high / unit, 2 * line + 4, area.height - line - 10);
    right = area.width - 16;
    left = axis.paint(pen, right);
    firstPower = Math.floor(Math.log10(Math.max(EARLIEST, first.seconds())));
    lastPower = Math.max(firstPower + 1, Math.log10(Math.max(EARLIEST, shown.seconds())));
    for (int power = (int) firstPower; power <= lastPower; power++) {
      int x = x(Math.pow(10, power));
      String label = Figures.number(BigDecimal.ONE.scaleByPowerOfTen(power)) + " s";
      int width = pen.width(label);
      pen.line(pen.palette().grid(), x, axis.top(), x, axis.bottom() + 3);
      pen.text(
          pen.palette().faint(),
          label,
          Math.min(x - width / 2, area.width - width - 2),
          axis.bottom() + 6);
    }

    pen.gc().setAntialias(SWT.ON);
    String costLabel = "Cost " + Figures.cost(instance, best);
    pen.gc().setClipping(0, axis.top() - 4, area.width, area.height);
    series(
        pen,
        pen.palette().accent(),
        SWT.LINE_SOLID,
        steps(shown, point -> axis.y(point.cost() / unit)));
    pen.gc().setClipping(area);
    key(pen, pen.palette().accent(), SWT.LINE_SOLID, costLabel, left);
    if (bounded) {
      String boundLabel = "Bound " + Figures.cost(instance, shown.lowerBound());
      series(
          pen,
          pen.palette().text(),
          SWT.LINE_DOT,
          steps(shown, point -> axis.y(point.lowerBound() / unit)));
      key(pen, pen.palette().text(), SWT.LINE_DOT, boundLabel, left + pen.width(costLabel) + 38);
    }
  }

  /** The corners of a line that holds each value until the next. */
  private int[] steps(Progress shown, ToIntFunction<TracePoint> row) {
    List<TracePoint> trace = shown.trace();
    int[] corners = new int[4 * trace.size()];
    for (int i = 0; i < trace.size(); i++) {
      corners[4 * i] = x(trace.get(i).seconds());
      corners[4 * i + 2] = i + 1 < trace.size() ? x(trace.get(i + 1).seconds()) : right;
      corners[4 * i + 1] = row.applyAsInt(trace.get(i));
      corners[4 * i + 3] = corners[4 * i + 1];
    }
    return corners;
  }

  private static void series(Pen pen, Color color, int style, int[] corners) {
    pen.gc().setForeground(color);
    pen.stroke(2, style, () -> pen.gc().drawPolyline(corners));
    pen.gc().setBackground(color);
    pen.gc().fillOval(corners[corners.length - 2] - 3, corners[corners.length - 1] - 3, 7, 7);
  }

  private static void key(Pen pen, Color color, int style, String label, int x) {
    int middle = 6 + pen.lineHeight() / 2;
    pen.stroke(2, style, () -> pen.line(color, x, middle, x + 18, middle));
    pen.text(pen.palette().text(), label, x + 23, 6);
  }

  private int x(double seconds) {
    double power = Math.log10(Math.max(EARLIEST, seconds));
    return left
        + (int) Math.round((right - left) * (power - firstPower) / (lastPower - firstPower));
  }
}
