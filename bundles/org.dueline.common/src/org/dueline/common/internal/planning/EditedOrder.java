package org.dueline.common.internal.planning;

import org.dueline.common.internal.planning.replan.Replan;
import org.dueline.model.Schedule;

/**
 * An order as the planner has left it, and what the next run is to keep of it.
 *
 * @param frozen how many jobs at the front stay in place
 */
public record EditedOrder(Schedule order, int frozen, Pins pins) {
  /** The frozen jobs that the planner asked for; the job in progress stays unasked. */
  public int frozenOnRequest() {
    return frozen > Replan.frozen(order.instance(), 0) ? frozen : 0;
  }
}
