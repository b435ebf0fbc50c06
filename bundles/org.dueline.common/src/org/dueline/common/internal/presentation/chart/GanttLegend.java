package org.dueline.common.internal.presentation.chart;

import java.util.ArrayList;
import java.util.List;
import org.dueline.model.Feature;

/** The key to a Gantt chart: its marks, and as many families as fit. On paper, all families. */
final class GanttLegend {
  private static final int SAMPLE = 16;
  private static final int MARGIN = 12;
  private static final int HEIGHT = 10;

  private final ChartPen pen;
  private final int y;
  private final int width;
  private int x = MARGIN;

  GanttLegend(ChartPen pen, int y, int width) {
    this.pen = pen;
    this.y = y;
    this.width = width;
  }

  /** Some families, broken into the lines that they take in a chart of a width. */
  static List<List<String>> lines(List<String> families, ChartPen pen, int width) {
    List<List<String>> lines = new ArrayList<>();
    int used = width;
    for (String family : families) {
      int room = room(pen.shortened(family, width / 2), pen);
      if (used + room > width) {
        lines.add(new ArrayList<>());
        used = MARGIN;
      }
      lines.get(lines.size() - 1).add(family);
      used += room;
    }
    return lines;
  }

  /** Draws one of the {@link #lines}. */
  void paintFamilies(FamilyColors colors, List<String> families) {
    families.forEach(family -> family(pen.shortened(family, width / 2), colors.of(family)));
  }

  /**
   * Draws all on one line.
   *
   * @param paused whether the chart shows a pause
   * @param mixed whether it shows a bar of several families
   */
  void paint(GanttContent content, boolean paused, boolean mixed) {
    paintMarks(content, paused);
    x += SAMPLE;
    if (mixed) {
      family("Several families", pen.theme().mixed());
    }
    FamilyColors colors = content.colors();
    int left = colors.families().size();
    for (String family : colors.families()) {
      String rest = "+" + left + " more";
      if (x + 2 * SAMPLE + pen.width(family) + (left > 1 ? pen.width(rest) : 0) > width) {
        pen.text(pen.theme().faint(), rest, x, y);
        return;
      }
      family(family, colors.of(family));
      left--;
    }
  }

  void paintMarks(GanttContent content, boolean paused) {
    Theme theme = pen.theme();
    int middle = y + pen.lineHeight() / 2;
    int top = middle - HEIGHT / 2;
    if (!content.schedule().isAllowed()) {
      item("Breaks a rule", () -> pen.brokenMark(x + SAMPLE / 2, middle));
    }
    if (content.schedule().instance().features().contains(Feature.DEADLINES)) {
      item("Hard deadline", () -> pen.deadlineMark(x + SAMPLE - 5, middle, false));
    }
    item("Setup", () -> pen.hatch(x, top, SAMPLE, HEIGHT));
    item("Idle", () -> pen.idle(x, x + SAMPLE, middle));
    if (paused) {
      item("Pause", () -> pen.pause(x + 4, top - 2, SAMPLE - 4, HEIGHT + 5));
    }
    item("Due, met", () -> pen.dueMark(x + SAMPLE - 4, middle, false));
    item("Due, missed", () -> pen.dueMark(x + SAMPLE - 4, middle, true));
    item("Tardiness", () -> pen.fill(theme.late(), x, middle - 2, SAMPLE, 5));
  }

  private void family(String label, int color) {
    int top = y + pen.lineHeight() / 2 - HEIGHT / 2;
    item(
        label,
        () -> {
          pen.fill(color, x, top, SAMPLE, HEIGHT);
          pen.frame(pen.theme().faint(), x, top, SAMPLE, HEIGHT);
        });
  }

  private static int room(String label, ChartPen pen) {
    return SAMPLE + 5 + pen.width(label) + 11;
  }

  private void item(String label, Runnable sample) {
    sample.run();
    pen.text(pen.theme().faint(), label, x + SAMPLE + 5, y);
    x += room(label, pen);
  }
}
