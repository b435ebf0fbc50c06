package org.dueline.ui.internal.chart;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.dueline.common.internal.presentation.Medium;
import org.dueline.common.internal.presentation.ScheduleColumns;
import org.dueline.common.internal.presentation.Texts;
import org.dueline.common.internal.presentation.TradeoffColumns;
import org.dueline.common.internal.presentation.chart.Plot;
import org.dueline.common.internal.presentation.chart.Theme;
import org.dueline.common.internal.presentation.chart.Ticks;
import org.dueline.model.PlanCalendar;
import org.dueline.model.Schedule;
import org.dueline.model.solver.Result;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;

/** The points of a trade-off, with the price of each step between them. */
public final class TradeoffChart extends Chart {
  private static final int REACH = 16;
  private static final int PIXELS_PER_MARK = 70;

  private final Runnable onSelection;
  private List<Result> points = List.of();
  private List<Point> places = List.of();
  private int selected;

  /** An empty chart. The arrow keys select a point; a click or Enter opens it, by its index. */
  public TradeoffChart(Composite parent, Runnable onSelection, IntConsumer onOpen) {
    super(parent, SWT.NONE, "Lateness against changeover time");
    this.onSelection = onSelection;
    addListener(
        SWT.MouseDown,
        event -> {
          setFocus();
          nearest(place -> Math.hypot(place.x - event.x, place.y - event.y))
              .ifPresent(index -> onOpen.accept(select(index)));
        });
    addListener(
        SWT.KeyDown,
        event -> {
          if (points.isEmpty()) {
            return;
          }
          switch (event.keyCode) {
            case SWT.ARROW_LEFT -> select(selected + 1);
            case SWT.ARROW_RIGHT -> select(selected - 1);
            case SWT.CR, SWT.KEYPAD_CR, SWT.SPACE -> onOpen.accept(selected);
            default -> {}
          }
        });
  }

  /** Shows allowed orders, from least lateness on. */
  public void show(List<Result> shown) {
    if (!shown.equals(points)) {
      points = shown;
      places = List.of();
      selected = 0;
      redraw();
    }
  }

  /** The index of the selected point. */
  public int selected() {
    return selected;
  }

  /** Where the points were last drawn. */
  public List<Point> places() {
    return places;
  }

  /** A point, and what the step to it costs. */
  public static String describe(List<Result> points, int index) {
    return ScheduleColumns.describe(new TradeoffColumns(points, Medium.SCREEN).list(), index);
  }

  @Override
  void paint(ScreenPen pen, Rectangle area) {
    if (points.isEmpty()) {
      pen.placeholder("What each hour of changeover saved\ncosts in lateness appears here.", area);
      return;
    }
    Theme theme = pen.theme();
    int last = points.size() - 1;
    Plot plot = Plot.paint(pen, lateness(0), lateness(last), area.width, area.height);
    List<BigDecimal> marks =
        Ticks.covering(
            setup(last), setup(0), Math.max(2, (plot.right() - plot.left()) / PIXELS_PER_MARK));
    double from = marks.get(0).doubleValue();
    double span = marks.get(marks.size() - 1).doubleValue() - from;
    marks.forEach(
        mark -> plot.mark(pen, plot.x((mark.doubleValue() - from) / span), Texts.number(mark)));
    String unit = points.get(0).instance().unit();
    String title = "Tardiness cost against total setup" + (unit.isEmpty() ? "" : " in " + unit);
    pen.text(theme.text(), pen.shortened(title, area.width - 12), 8, 6);

    places =
        IntStream.rangeClosed(0, last)
            .mapToObj(at -> new Point(plot.x((setup(at) - from) / span), plot.y(lateness(at))))
            .toList();
    for (int at = 1; at <= last; at++) {
      paintStep(pen, at, area.width);
    }
    places.forEach(place -> pen.dot(theme.accent(), place.x, place.y, 4));
    Point chosen = places.get(selected);
    pen.dot(theme.text(), chosen.x, chosen.y, 8);
    pen.dot(theme.background(), chosen.x, chosen.y, 6);
    pen.dot(theme.accent(), chosen.x, chosen.y, 4);
  }

  @Override
  String explain(int x) {
    return nearest(place -> Math.abs(place.x - x)).map(at -> describe(points, at)).orElse("");
  }

  /** The step to the selected point is bold. A price stands where no other point can be. */
  private void paintStep(ScreenPen pen, int at, int width) {
    Point from = places.get(at - 1);
    Point to = places.get(at);
    pen.stroke(
        pen.theme().accent(), at == selected ? 3 : 1, ScreenPen.SOLID, from.x, from.y, to.x, to.y);
    boolean hours = PlanCalendar.Unit.named(points.get(0).instance().unit()).isPresent();
    String price =
        new TradeoffColumns(points, Medium.SCREEN).price(at).text() + (hours ? "/h" : "/unit");
    boolean steep = from.y - to.y > pen.lineHeight();
    int x = (from.x + to.x) / 2 + (steep ? 6 : -pen.width(price) / 2);
    if ((steep || from.x - to.x > pen.width(price)) && x + pen.width(price) <= width) {
      pen.text(pen.theme().faint(), price, x, (from.y + to.y) / 2 - pen.lineHeight() - 2);
    }
  }

  private Optional<Integer> nearest(ToDoubleFunction<Point> distance) {
    return IntStream.range(0, places.size())
        .boxed()
        .filter(at -> distance.applyAsDouble(places.get(at)) <= REACH)
        .min(Comparator.comparingDouble(at -> distance.applyAsDouble(places.get(at))));
  }

  private int select(int index) {
    selected = Math.max(0, Math.min(points.size() - 1, index));
    redraw();
    onSelection.run();
    return selected;
  }

  private double lateness(int index) {
    Schedule schedule = points.get(index).schedule();
    return schedule.instance().costScale().toDecimal(schedule.tardinessCost()).doubleValue();
  }

  private double setup(int index) {
    Schedule schedule = points.get(index).schedule();
    return schedule.instance().timeScale().toDecimal(schedule.totalSetup()).doubleValue();
  }
}
