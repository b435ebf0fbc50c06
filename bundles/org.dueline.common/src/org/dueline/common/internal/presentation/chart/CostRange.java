package org.dueline.common.internal.presentation.chart;

import java.util.List;
import org.dueline.model.solver.TracePoint;

/**
 * The costs that a chart of a run's convergence shows, in cost ticks. It closes in on the last cost
 * and bound, so that their gap stays visible however poor the first ones were.
 */
public record CostRange(double low, double high) {
  /** The least room above the cost and below the bound, as a share of the cost. */
  private static final double ROOM = 0.03;

  /** The room above the cost where there is no bound, as a share of the cost. */
  private static final double ROOM_WITHOUT_BOUND = 0.15;

  /** The range for a trace that is not empty. */
  public static CostRange of(List<TracePoint> trace) {
    TracePoint first = trace.get(0);
    TracePoint last = trace.get(trace.size() - 1);
    double cost = last.cost();
    if (cost == 0) {
      return new CostRange(0, first.cost());
    }
    if (last.lowerBound() == 0) {
      return new CostRange(cost, Math.min(first.cost(), cost + ROOM_WITHOUT_BOUND * cost));
    }
    double room = Math.max(ROOM * cost, cost - last.lowerBound());
    return new CostRange(
        Math.max(first.lowerBound(), last.lowerBound() - room),
        Math.min(first.cost(), cost + room));
  }
}
