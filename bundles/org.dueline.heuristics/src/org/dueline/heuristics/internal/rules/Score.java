package org.dueline.heuristics.internal.rules;

import org.dueline.model.internal.FlatInstance;

/**
 * How good an order is that keeps the precedences. Scores compare as the solve ranks orders: by
 * their components in turn, the lower the better.
 *
 * @param forbidden the number of forbidden changeovers
 * @param overrun the total time by which deadlines are missed
 * @param cost the objective
 */
public record Score(long forbidden, long overrun, long cost) implements Comparable<Score> {
  /** Evaluates an order of all jobs. */
  public static Score of(FlatInstance instance, int[] order) {
    long forbidden = 0;
    long overrun = 0;
    if (instance.hasRules) {
      long time = 0;
      int previous = instance.size;
      for (int job : order) {
        time = instance.end(previous, time, job);
        forbidden += instance.isForbidden(previous, job) ? 1 : 0;
        overrun += Math.max(0, time - instance.deadline[job]);
        previous = job;
      }
    }
    return new Score(forbidden, overrun, instance.cost(order));
  }

  /** Whether no rule is broken. */
  public boolean isAllowed() {
    return forbidden == 0 && overrun == 0;
  }

  /** Whether this is strictly the better. */
  public boolean beats(Score other) {
    return compareTo(other) < 0;
  }

  /** Whether this is strictly the better, whatever the costs. */
  public boolean breaksLessThan(Score other) {
    return forbidden == other.forbidden ? overrun < other.overrun : forbidden < other.forbidden;
  }

  @Override
  public int compareTo(Score other) {
    if (forbidden == other.forbidden && overrun == other.overrun) {
      return Long.compare(cost, other.cost);
    }
    return breaksLessThan(other) ? -1 : 1;
  }
}
