package org.dueline.launch.internal.history;

import java.util.List;
import org.dueline.model.Instance;
import org.dueline.model.Schedule;

/** Orders as lists of job ids, which is how they are stored. */
public final class JobIds {
  private JobIds() {}

  /** The ids from first to last. */
  public static List<String> of(Schedule schedule) {
    return schedule.entries().stream().map(entry -> entry.job().id()).toList();
  }

  /**
   * Evaluates an order.
   *
   * @throws IllegalArgumentException unless it names every job exactly once
   */
  public static Schedule schedule(Instance instance, List<String> ids) {
    return Schedule.of(
        instance, ids.stream().mapToInt(id -> instance.indexOf(id).orElse(-1)).toArray());
  }
}
