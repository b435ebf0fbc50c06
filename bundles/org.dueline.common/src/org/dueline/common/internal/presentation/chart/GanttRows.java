package org.dueline.common.internal.presentation.chart;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.dueline.common.internal.presentation.Medium;
import org.dueline.common.internal.presentation.chart.GanttContent.Limit;
import org.dueline.model.Schedule;
import org.dueline.model.Schedule.Entry;

/**
 * A Gantt chart for paper, one job to a row. A long one is cut into panels that each fit a page and
 * show their own stretch of time.
 */
public final class GanttRows {
  /** In pixels. */
  public static final int WIDTH = 1000;

  private static final int MOST_ROWS = 20;
  private static final int ROW_HEIGHT = 20;
  private static final int KEY_HEIGHT = 17;
  private static final int BAR_HEIGHT = 12;
  private static final int LEFT = 190;
  private static final int RIGHT = 925;
  private static final int STRIPE = 0xf6f7f9;

  private final GanttContent content;
  private final List<Entry> entries;
  private final BitSet offenders;
  private final List<Pause> pauses;
  private final ChartPen pen;
  private final int axisHeight;

  /** The chart of a schedule. */
  public GanttRows(Schedule schedule, ChartPen pen) {
    this.pen = pen;
    content = new GanttContent(schedule, new FamilyColors(schedule.instance()), 0, Set.of());
    entries = schedule.entries();
    offenders = GanttContent.offenders(schedule);
    pauses = Pause.of(schedule.instance(), GanttContent.OVERHANG * schedule.makespan());
    axisHeight = TimeAxis.height(schedule.instance(), pen);
  }

  /** How many panels there are. */
  public int panels() {
    return (entries.size() + MOST_ROWS - 1) / MOST_ROWS;
  }

  /** Each panel has its own key, as it may be printed on a page of its own. */
  public int height(int panel) {
    return top(panel, first(panel + 1)) + 8 + (1 + key(panel).size()) * KEY_HEIGHT;
  }

  /**
   * Draws a panel, from the top.
   *
   * @param rows is given the position of each job, and runs the drawing of its row
   */
  public void paint(int panel, BiConsumer<Integer, Runnable> rows) {
    int first = first(panel);
    int end = first(panel + 1);
    Viewport viewport =
        Viewport.fixed(content.ready(first), content.ready(end), pauses, LEFT, RIGHT);
    for (int position = first; position < end; position += 2) {
      pen.fill(STRIPE, 0, top(panel, position), WIDTH, ROW_HEIGHT);
    }
    TimeAxis axis = new TimeAxis(content.schedule().instance(), viewport, pen, LEFT, WIDTH - 1);
    axis.paint(top(panel, end));
    boolean paused = axis.paintPauses(top(panel, end));
    IntStream.range(first, end)
        .forEach(at -> rows.accept(at, () -> row(at, top(panel, at) + 3, viewport)));
    int y = top(panel, end) + 8;
    new GanttLegend(pen, y, WIDTH).paintMarks(content, paused);
    for (List<String> families : key(panel)) {
      y += KEY_HEIGHT;
      new GanttLegend(pen, y, WIDTH).paintFamilies(content.colors(), families);
    }
  }

  private List<List<String>> key(int panel) {
    List<String> families =
        entries.subList(first(panel), first(panel + 1)).stream()
            .map(entry -> entry.job().family())
            .filter(name -> !name.isEmpty())
            .distinct()
            .toList();
    return GanttLegend.lines(families, pen, WIDTH);
  }

  /** The panels are equally long, so that the last is not left with a job or two. */
  private int first(int panel) {
    return (panel * entries.size() + panels() - 1) / panels();
  }

  private int top(int panel, int position) {
    return axisHeight + (position - first(panel)) * ROW_HEIGHT;
  }

  private void row(int position, int top, Viewport viewport) {
    Theme theme = pen.theme();
    Entry entry = entries.get(position);
    boolean late = entry.tardiness() > 0;
    int start = viewport.startX(entry.start());
    int end = Math.max(start + 1, viewport.x(entry.end()));
    int middle = top + BAR_HEIGHT / 2;
    int bottom = top + BAR_HEIGHT;
    pen.text(
        late ? theme.late() : theme.text(), pen.shortened(entry.job().id(), LEFT - 30), 6, top);
    content.paintLeadIn(pen, position, viewport, WIDTH, top + 2, BAR_HEIGHT - 4);
    int fill = content.colors().of(entry.job().family());
    pen.polygon(
        fill,
        offenders.get(entry.index()) ? theme.broken() : theme.faint(),
        start,
        top,
        end,
        top,
        end,
        bottom,
        start,
        bottom);
    for (Pause pause : viewport.pauses(viewport.startX(content.ready(position)), end - 1)) {
      int from = viewport.x(pause.time());
      pen.fill(theme.grid(), from, top - 1, viewport.startX(pause.time()) - from, BAR_HEIGHT + 2);
    }
    Optional<Limit> due = content.due(entry, viewport);
    if (late) {
      int from = Math.max(LEFT, due.orElseThrow().x());
      pen.fill(theme.late(), from, bottom + 1, end - from, 2);
      pen.text(theme.late(), content.lateLabel(entry, Medium.PAGE), end + 7, top);
    }
    due.filter(GanttRows::isInside).ifPresent(it -> pen.dueMark(it.x(), middle, it.missed()));
    content
        .deadline(entry, viewport)
        .filter(GanttRows::isInside)
        .ifPresent(it -> pen.deadlineMark(it.x(), middle, it.missed()));
    if (offenders.get(entry.index())) {
      pen.brokenMark(LEFT - 14, middle);
    }
  }

  private static boolean isInside(Limit limit) {
    return limit.x() >= LEFT && limit.x() <= WIDTH - BAR_HEIGHT;
  }
}
