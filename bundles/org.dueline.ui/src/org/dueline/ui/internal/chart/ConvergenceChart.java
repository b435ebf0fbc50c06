package org.dueline.ui.internal.chart;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import org.dueline.common.internal.presentation.Texts;
import org.dueline.common.internal.presentation.chart.CostRange;
import org.dueline.common.internal.presentation.chart.Plot;
import org.dueline.model.Instance;
import org.dueline.model.solver.Progress;
import org.dueline.model.solver.TracePoint;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;

/** The best cost and the lower bound over time. Time is logarithmic: most happens early. */
public final class ConvergenceChart extends Chart {
  private static final double EARLIEST = 0.001;

  private static final int[] DOTTED = {2, 3};

  private Optional<Progress> progress = Optional.empty();
  private String whyEmpty = "";
  private Plot plot = Plot.NONE;
  private double firstPower;
  private double lastPower = 1;

  /** An empty chart. */
  public ConvergenceChart(Composite parent) {
    super(parent, SWT.NONE, "Cost and lower bound over time");
  }

  /** Shows the trace of a solve. */
  public void show(Optional<Progress> shown) {
    progress = shown.filter(it -> !it.trace().isEmpty());
    whyEmpty =
        shown.filter(it -> !it.schedule().isAllowed()).isPresent()
            ? "No allowed order has been found,\nso there is no cost to follow."
            : "The cost and the lower bound\nappear here as a run goes on.";
    redraw();
  }

  @Override
  void paint(ScreenPen pen, Rectangle area) {
    progress.ifPresentOrElse(it -> plot(pen, area, it), () -> pen.placeholder(whyEmpty, area));
  }

  @Override
  String explain(int x) {
    return plot.share(x)
        .map(share -> Math.pow(10, firstPower + share * (lastPower - firstPower)))
        .flatMap(seconds -> progress.flatMap(it -> describe(it, seconds)))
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
                        Texts.seconds(point.seconds()),
                        Texts.cost(instance, point.cost()),
                        Texts.cost(instance, point.lowerBound())));
  }

  private void plot(ScreenPen pen, Rectangle area, Progress shown) {
    Instance instance = shown.schedule().instance();
    double unit = Math.pow(10, instance.costScale().decimals());
    TracePoint first = shown.trace().get(0);
    long best = shown.schedule().cost();
    boolean bounded = shown.lowerBound() > 0;
    CostRange range = CostRange.of(shown.trace());
    plot = Plot.paint(pen, range.low() / unit, range.high() / unit, area.width, area.height);
    firstPower = Math.floor(Math.log10(Math.max(EARLIEST, first.seconds())));
    lastPower = Math.max(firstPower + 1, Math.log10(Math.max(EARLIEST, shown.seconds())));
    for (int power = (int) firstPower; power <= lastPower; power++) {
      String label = Texts.number(BigDecimal.ONE.scaleByPowerOfTen(power)) + " s";
      plot.mark(pen, x(Math.pow(10, power)), label);
    }

    pen.gc().setClipping(0, plot.top() - 4, area.width, plot.bottom() - plot.top() + 8);
    series(pen, pen.theme().accent(), ScreenPen.SOLID, steps(shown, unit, TracePoint::cost));
    if (bounded) {
      series(pen, pen.theme().text(), DOTTED, steps(shown, unit, TracePoint::lowerBound));
    }
    pen.gc().setClipping(area);
    int x =
        key(pen, pen.theme().accent(), ScreenPen.SOLID, "Cost " + Texts.cost(instance, best), 8);
    if (bounded) {
      x =
          key(
              pen,
              pen.theme().text(),
              DOTTED,
              "Bound " + Texts.cost(instance, shown.lowerBound()),
              x);
      String gap = "Gap " + Texts.percent(shown.gap());
      pen.text(pen.theme().faint(), x + pen.width(gap) <= area.width ? gap : "", x, 6);
    }
  }

  /** The corners of a line that holds each value until the next. */
  private int[] steps(Progress shown, double unit, ToLongFunction<TracePoint> ticks) {
    List<TracePoint> trace = shown.trace();
    int[] corners = new int[4 * trace.size()];
    for (int i = 0; i < trace.size(); i++) {
      corners[4 * i] = x(trace.get(i).seconds());
      corners[4 * i + 2] = i + 1 < trace.size() ? x(trace.get(i + 1).seconds()) : plot.right();
      corners[4 * i + 1] = plot.y(ticks.applyAsLong(trace.get(i)) / unit);
      corners[4 * i + 3] = corners[4 * i + 1];
    }
    return corners;
  }

  private static void series(ScreenPen pen, int color, int[] dashes, int[] corners) {
    pen.curve(color, dashes, corners);
    pen.dot(color, corners[corners.length - 2], corners[corners.length - 1], 3);
  }

  /** Draws the key to a line, and returns where the next may begin. */
  private static int key(ScreenPen pen, int color, int[] dashes, String label, int x) {
    int middle = 6 + pen.lineHeight() / 2;
    pen.curve(color, dashes, x, middle, x + 18, middle);
    pen.text(pen.theme().text(), label, x + 23, 6);
    return x + pen.width(label) + 35;
  }

  private int x(double seconds) {
    double power = Math.log10(Math.max(EARLIEST, seconds));
    return plot.x((power - firstPower) / (lastPower - firstPower));
  }
}
