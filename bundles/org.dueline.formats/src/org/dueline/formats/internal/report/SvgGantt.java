package org.dueline.formats.internal.report;

import org.dueline.common.internal.presentation.Medium;
import org.dueline.common.internal.presentation.ScheduleColumns;
import org.dueline.common.internal.presentation.chart.GanttRows;
import org.dueline.common.internal.presentation.chart.SvgPen;
import org.dueline.model.Schedule;

/** Draws {@link GanttRows} in SVG. */
final class SvgGantt {
  static final String FONT = "system-ui, 'Segoe UI', Helvetica, Arial, sans-serif";

  private final SvgPen pen = new SvgPen(11, 6.3);
  private final ScheduleColumns columns;
  private final GanttRows rows;

  SvgGantt(Schedule schedule) {
    columns = new ScheduleColumns(schedule, Medium.PAGE);
    rows = new GanttRows(schedule, pen);
  }

  GanttRows rows() {
    return rows;
  }

  /** The elements of a panel. Each job's row has a tooltip. */
  String panel(int panel) {
    rows.paint(
        panel,
        (position, drawing) -> {
          pen.add("<g><title>%s</title>", columns.describe(position));
          drawing.run();
          pen.add("</g>");
        });
    return pen.take();
  }
}
