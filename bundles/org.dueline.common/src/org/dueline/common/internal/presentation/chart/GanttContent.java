package org.dueline.common.internal.presentation.chart;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import org.dueline.common.internal.planning.Changeovers;
import org.dueline.common.internal.presentation.Medium;
import org.dueline.common.internal.presentation.Notation;
import org.dueline.common.internal.presentation.ScheduleColumns;
import org.dueline.model.Instance;
import org.dueline.model.PlanDate;
import org.dueline.model.Schedule;
import org.dueline.model.Schedule.Entry;

/**
 * What a Gantt chart draws.
 *
 * @param frozen how many jobs at the front cannot be moved
 * @param selected job ids
 */
public record GanttContent(
    Schedule schedule, FamilyColors colors, int frozen, Set<String> selected) {
  /** How far an axis may run on after the last job, in order to show due dates. */
  static final double OVERHANG = 1.1;

  /** A due date or hard deadline, at a column. */
  record Limit(int x, boolean missed) {}

  /** The position of the first job that ends at or after a time, or else of the last job. */
  public static int positionAt(Schedule schedule, double time) {
    List<Entry> entries = schedule.entries();
    return Bisection.count(entries.size() - 1, at -> entries.get(at).end() < time);
  }

  /** The indices of the jobs that break a rule. */
  public static BitSet offenders(Schedule schedule) {
    BitSet jobs = new BitSet();
    schedule.violations().forEach(violation -> jobs.set(violation.job()));
    return jobs;
  }

  public boolean isSelected(Entry entry) {
    return selected.contains(entry.job().id());
  }

  /** Where an axis ends that shows all jobs and the due dates soon after them. */
  public double extent() {
    Instance plan = schedule.instance();
    long lastDue =
        IntStream.range(0, plan.size())
            .mapToLong(job -> Math.max(plan.job(job).due().orElse(0), plan.deadline(job).orElse(0)))
            .max()
            .orElse(0);
    return Math.max(schedule.makespan(), Math.min(lastDue, OVERHANG * schedule.makespan()));
  }

  /** The tooltip for a column: its pause or else its job; empty for none. */
  public String explain(Viewport viewport, int x) {
    Notation notation = new Notation(schedule.instance(), Medium.SCREEN);
    for (Pause pause : viewport.pauses(x, x)) {
      if (viewport.gap(pause) >= Pause.THINNEST) {
        return "Pause\nFrom: %s\nUntil: %s"
            .formatted(
                notation.date(pause.from().toLocalDateTime()).text(),
                notation.date(pause.to().toLocalDateTime()).text());
      }
    }
    return x < viewport.x(0) || x > viewport.x(schedule.makespan())
        ? ""
        : new ScheduleColumns(schedule, Medium.SCREEN)
            .describe(positionAt(schedule, viewport.time(x)));
  }

  /** When the machine is free for the setup of the job in a position. */
  long ready(int position) {
    return Changeovers.start(schedule, position);
  }

  Optional<Limit> due(Entry entry, Viewport viewport) {
    return limit(entry, entry.job().due(), schedule.instance().dueDate(entry.index()), viewport);
  }

  Optional<Limit> deadline(Entry entry, Viewport viewport) {
    Instance plan = schedule.instance();
    return limit(entry, plan.deadline(entry.index()), plan.deadlineDate(entry.index()), viewport);
  }

  private static Optional<Limit> limit(
      Entry entry, OptionalLong ticks, Optional<PlanDate> stated, Viewport viewport) {
    if (ticks.isEmpty()) {
      return Optional.empty();
    }
    long time = ticks.getAsLong();
    int x = stated.isPresent() ? viewport.x(time, stated.get().latest()) : viewport.x(time);
    return Optional.of(new Limit(x, entry.end() > time));
  }

  /**
   * Draws what comes before the job in a position: its setup, and the wait for its release.
   *
   * @param right the last column of the chart
   */
  void paintLeadIn(ChartPen pen, int position, Viewport viewport, int right, int y, int height) {
    Entry entry = schedule.entries().get(position);
    long set = ready(position) + entry.setup();
    int from = Math.max(-ChartPen.HATCH_SPACING, viewport.startX(ready(position)));
    int to = Math.min(right + ChartPen.HATCH_SPACING, viewport.x(set));
    if (to > from) {
      pen.hatch(from, y, to - from, height);
    }
    if (viewport.x(entry.start()) > viewport.startX(set)) {
      pen.idle(viewport.startX(set), viewport.x(entry.start()), y + height / 2);
    }
  }

  /** What stands beside the bar of a late job. */
  String lateLabel(Entry entry, Medium medium) {
    return "+" + new Notation(schedule.instance(), medium).length(entry.tardiness()).text();
  }
}
