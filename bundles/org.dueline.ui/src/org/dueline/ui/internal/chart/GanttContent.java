package org.dueline.ui.internal.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.dueline.launch.internal.Figures;
import org.dueline.model.Instance;
import org.dueline.model.Job;
import org.dueline.model.Schedule;

/**
 * What a Gantt chart draws.
 *
 * @param frozen how many jobs at the front cannot be moved
 * @param selected job ids
 */
record GanttContent(Schedule schedule, FamilyColors colors, int frozen, Set<String> selected) {
  /** The position of the first job that ends at or after a time, or else of the last job. */
  static int positionAt(Schedule schedule, double time) {
    List<Schedule.Entry> entries = schedule.entries();
    int low = 0;
    int high = entries.size() - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (entries.get(middle).end() < time) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  boolean isSelected(Schedule.Entry entry) {
    return selected.contains(entry.job().id());
  }

  /** Everything about the job in one position, for a tooltip. */
  String describe(int position) {
    Instance instance = schedule.instance();
    Schedule.Entry entry = schedule.entries().get(position);
    Job job = entry.job();
    List<String> lines = new ArrayList<>();
    lines.add(job.id() + (job.family().isEmpty() ? "" : " (" + job.family() + ")"));
    lines.add("Position: " + Figures.number(position + 1) + (position < frozen ? ", frozen" : ""));
    lines.add("Setup: " + Figures.timeWithUnit(instance, entry.setup()));
    if (job.release() > 0) {
      lines.add("Released: " + Moments.release(instance, entry));
    }
    lines.add("Runs: " + Moments.start(instance, entry) + " to " + Moments.end(instance, entry));
    lines.add(job.due().isPresent() ? "Due: " + Moments.due(instance, entry) : "No due date");
    if (entry.tardiness() > 0) {
      lines.add(
          "Late by %s, which costs %s"
              .formatted(
                  Figures.timeWithUnit(instance, entry.tardiness()),
                  Figures.cost(instance, entry.cost())));
    }
    return String.join("\n", lines);
  }
}
