package org.dueline.common.internal.planning;

import java.util.stream.IntStream;
import org.dueline.model.Feature;
import org.dueline.model.Instance;
import org.dueline.model.Schedule;
import org.dueline.model.Setups;

/** What the changeovers of a schedule come to, beyond their time. */
public final class Changeovers {
  private Changeovers() {}

  /** Whether the plan puts a price on changeovers. */
  public static boolean areCosted(Instance plan) {
    return plan.features().contains(Feature.SETUP_COSTS);
  }

  /** What the changeover to the job in a position costs, in cost ticks. */
  public static long cost(Schedule schedule, int position) {
    int previous = position == 0 ? Setups.START : schedule.entries().get(position - 1).index();
    return schedule.instance().changeoverCost(previous, schedule.entries().get(position).index());
  }

  /** When the machine is free for the changeover to the job in a position, in time ticks. */
  public static long start(Schedule schedule, int position) {
    return position == 0 ? 0 : schedule.entries().get(position - 1).end();
  }

  /** How many take time or cost something. */
  public static long count(Schedule schedule) {
    return IntStream.range(0, schedule.entries().size())
        .filter(at -> schedule.entries().get(at).setup() > 0 || cost(schedule, at) > 0)
        .count();
  }
}
