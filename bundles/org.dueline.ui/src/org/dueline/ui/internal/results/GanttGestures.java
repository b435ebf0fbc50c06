package org.dueline.ui.internal.results;

import java.util.List;
import java.util.Optional;
import org.dueline.model.Schedule;
import org.dueline.ui.internal.chart.GanttChart;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;

/** Selecting and moving jobs in the Gantt chart, with the mouse and with the keyboard. */
final class GanttGestures {
  private static final int DRAG_THRESHOLD = 4;
  private static final int EDGE_SCROLL = 24;

  /** A press on a job. Goals are looked up in the order before it, which does not shift. */
  private record Grip(WhatIf whatIf, Schedule before, int position, int x) {}

  private final GanttChart chart;
  private final ScheduleActions actions;
  private final ShownRun shown = ShownRun.get();
  private Optional<Grip> grip = Optional.empty();
  private int goal = -1;

  GanttGestures(GanttChart chart, ScheduleActions actions) {
    this.chart = chart;
    this.actions = actions;
  }

  void install() {
    chart.addListener(
        SWT.MouseDown, event -> shown.onScreen().ifPresent(it -> press(it.schedule(), event)));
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
    shown.select(List.of(schedule.entries().get(position).job().id()));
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
    if (grip.isPresent()) {
      if (event.keyCode == SWT.ESC) {
        grip.ifPresent(held -> held.whatIf().preview(held.position(), held.position()));
        release();
      }
    } else if (event.keyCode == SWT.ARROW_LEFT || event.keyCode == SWT.ARROW_RIGHT) {
      int step = event.keyCode == SWT.ARROW_LEFT ? -1 : 1;
      if (event.stateMask == SWT.SHIFT) {
        actions.move(step);
      } else {
        actions.selectNeighbour(step);
      }
    } else if (event.character == '+' || event.character == '=') {
      chart.zoomIn();
    } else if (event.character == '-') {
      chart.zoomOut();
    } else if (event.character == '0') {
      chart.zoomToFit();
    } else {
      actions.moveOnKey(event);
    }
  }
}
