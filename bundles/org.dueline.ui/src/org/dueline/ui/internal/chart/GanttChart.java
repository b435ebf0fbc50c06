package org.dueline.ui.internal.chart;

import java.util.Optional;
import java.util.Set;
import org.dueline.common.internal.planning.Pins;
import org.dueline.common.internal.presentation.chart.FamilyColors;
import org.dueline.common.internal.presentation.chart.GanttContent;
import org.dueline.common.internal.presentation.chart.GanttPainter;
import org.dueline.common.internal.presentation.chart.Pause;
import org.dueline.common.internal.presentation.chart.Viewport;
import org.dueline.model.Schedule;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ScrollBar;

/** A schedule on a time axis that can be zoomed and scrolled. */
public final class GanttChart extends Chart {
  private static final double ZOOM_STEP = 1.6;

  private final Viewport viewport = new Viewport();
  private Optional<GanttContent> content = Optional.empty();
  private double extent;
  private Pins pins = Pins.NONE;

  /** The tardiness, in ticks, that fills the room below the jobs unless one of them is later. */
  private double deepest;

  /** An empty chart. The wheel scrolls it, and zooms it with Ctrl. */
  public GanttChart(Composite parent) {
    super(parent, SWT.H_SCROLL, "Gantt chart");
    ScrollBar bar = getHorizontalBar();
    bar.addListener(SWT.Selection, event -> scrollBy(bar.getSelection() - viewport.scrolled()));
    addListener(SWT.Resize, event -> refresh());
    addListener(
        SWT.MouseVerticalWheel,
        event -> {
          event.doit = false;
          if ((event.stateMask & SWT.MOD1) != 0) {
            zoom(event.x, Math.pow(ZOOM_STEP, Integer.signum(event.count) / 2.0));
          } else {
            scrollBy(-event.count * getClientArea().width / 30.0);
          }
        });
  }

  /** Shows a schedule. The zoom is kept while the plan stays the same. */
  public void show(Schedule schedule, int frozen, Set<String> selected) {
    Optional<GanttContent> before =
        content.filter(it -> it.schedule().instance() == schedule.instance());
    FamilyColors colors =
        before.map(GanttContent::colors).orElseGet(() -> new FamilyColors(schedule.instance()));
    GanttContent next = new GanttContent(schedule, colors, frozen, selected);
    if (content.filter(next::equals).isPresent()) {
      return;
    }
    content = Optional.of(next);
    if (before.isEmpty()) {
      viewport.zoomAround(0, 0);
    }
    // An axis that followed every small change would shift under a job that is being dragged.
    if (before.isEmpty() || extent < schedule.makespan() || extent > 1.3 * schedule.makespan()) {
      cover(next.extent());
    }
    refresh();
  }

  /** Marks the jobs that are pinned, or must be on time. */
  public void mark(Pins asked) {
    if (!pins.equals(asked)) {
      pins = asked;
      redraw();
    }
  }

  /** Gives two charts of one time unit the same axis, and the same scale of tardiness. */
  public void alignWith(GanttChart other) {
    stretchTo(other);
    other.stretchTo(this);
  }

  /** Zooms in, on the selection if it is on screen. */
  public void zoomIn() {
    zoom(focusColumn(), ZOOM_STEP);
  }

  /** Zooms out. */
  public void zoomOut() {
    zoom(focusColumn(), 1 / ZOOM_STEP);
  }

  /** Shows the whole schedule. */
  public void zoomToFit() {
    zoom(0, 0);
  }

  /** Scrolls to the first selected job. */
  public void revealSelection() {
    firstSelected().ifPresent(entry -> viewport.reveal(entry.start(), entry.end()));
    refresh();
  }

  /** Scrolls to the right. */
  public void scrollBy(double pixels) {
    viewport.scrollBy(pixels);
    refresh();
  }

  /** The position, in a schedule on this axis, of the job at or nearest to a column of pixels. */
  public int positionAt(Schedule schedule, int x) {
    return GanttContent.positionAt(schedule, viewport.time(x));
  }

  /** The column of pixels in the middle of a job. */
  public int columnOf(Schedule.Entry entry) {
    return viewport.x((entry.start() + entry.end()) / 2.0);
  }

  @Override
  void paint(ScreenPen pen, Rectangle area) {
    content.ifPresent(
        it ->
            new GanttPainter(pen, area.width, area.height, it, viewport)
                .reaching(deepest)
                .marking(pins)
                .paint());
  }

  @Override
  String explain(int x) {
    return content.map(it -> it.explain(viewport, x)).orElse("");
  }

  private Optional<Schedule.Entry> firstSelected() {
    return content.flatMap(
        it -> it.schedule().entries().stream().filter(it::isSelected).findFirst());
  }

  private int focusColumn() {
    int width = getClientArea().width;
    return firstSelected().map(this::columnOf).filter(x -> x >= 0 && x <= width).orElse(width / 2);
  }

  private void zoom(int x, double factor) {
    viewport.zoomAround(x, factor);
    refresh();
  }

  private void stretchTo(GanttChart other) {
    Schedule theirs = other.content.orElseThrow().schedule();
    int finer =
        content.orElseThrow().schedule().instance().timeScale().decimals()
            - theirs.instance().timeScale().decimals();
    double factor = Math.pow(10, finer);
    deepest =
        factor * theirs.entries().stream().mapToLong(Schedule.Entry::tardiness).max().orElse(0);
    cover(Math.max(extent, factor * other.extent));
    refresh();
  }

  private void cover(double end) {
    extent = end;
    content.ifPresent(it -> viewport.cover(end, Pause.of(it.schedule().instance(), end)));
  }

  private void refresh() {
    viewport.resize(getClientArea().width);
    int page = viewport.width();
    getHorizontalBar()
        .setValues(viewport.scrolled(), 0, viewport.length(), page, page / 20 + 1, page);
    redraw();
  }
}
