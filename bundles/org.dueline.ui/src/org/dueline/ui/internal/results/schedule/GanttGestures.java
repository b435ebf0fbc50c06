package org.dueline.ui.internal.results.schedule;

import java.util.List;
import java.util.Optional;
import org.dueline.common.internal.planning.WhatIf;
import org.dueline.model.Schedule;
import org.dueline.ui.internal.chart.GanttChart;
import org.dueline.ui.internal.results.ShownRun;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;

/** Selecting and moving jobs in the Gantt chart with the mouse. Esc ends a drag. */
final class GanttGestures {
  private static final int DRAG_THRESHOLD = 4;
  private static final int EDGE_SCROLL = 24;

  /** A press on a job. Goals are looked up in the order before it, which does not shift. */
  private record Grip(WhatIf whatIf, Schedule before, int position, int x) {}

  private final GanttChart chart;
  private final ShownRun shown = ShownRun.get();
  private Optional<Grip> grip = Optional.empty();
  private int goal = -1;

  GanttGestures(GanttChart chart) {
    this.chart = chart;
  }

  void install() {
    chart.addListener(
        SWT.MouseDown, event -> shown.edited().ifPresent(it -> press(it.order(), event)));
    chart.addListener(SWT.MouseMove, event -> grip.ifPresent(it -> drag(it, event.x)));
    chart.addListener(SWT.MouseUp, event -> release());
    chart.addListener(SWT.KeyDown, this::key);
    chart.addTraverseListener(
        event ->
            event.doit =
                event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
  }

  private void press(Schedule schedule, Event event) {
    release();
    chart.setFocus();
    int position = chart.positionAt(schedule, event.x);
    String id = schedule.entries().get(position).job().id();
    // The context menu of a selected job is for the whole selection.
    if (event.button == 1 || !shown.selected().contains(id)) {
      shown.select(List.of(id));
    }
    if (event.button == 1 && event.count <= 1) {
      grip =
          shown
              .whatIf()
              .filter(it -> it.canMove(position))
              .map(it -> new Grip(it, schedule, position, event.x));
    }
  }

  private void drag(Grip held, int x) {
    if (goal < 0 && Math.abs(x - held.x()) < DRAG_THRESHOLD) {
      return;
    }
    chart.setCursor(chart.getDisplay().getSystemCursor(SWT.CURSOR_SIZEWE));
    if (x < 0 || x > chart.getClientArea().width) {
      chart.scrollBy(x < 0 ? -EDGE_SCROLL : EDGE_SCROLL);
    }
    int position = chart.positionAt(held.before(), x);
    if (position != goal) {
      goal = position;
      held.whatIf().preview(held.position(), position);
    }
  }

  private void release() {
    grip.ifPresent(held -> held.whatIf().settle());
    grip = Optional.empty();
    goal = -1;
    chart.setCursor(null);
  }

  private void key(Event event) {
    if (event.keyCode == SWT.ESC) {
      grip.ifPresent(held -> held.whatIf().preview(held.position(), held.position()));
      release();
    }
  }
}
