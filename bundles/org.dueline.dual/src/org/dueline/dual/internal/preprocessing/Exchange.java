package org.dueline.dual.internal.preprocessing;

import org.dueline.model.internal.FlatInstance;

/**
 * The rule that two neighbours of one setup class run in their better order.
 *
 * <p>All dominance rules must agree on one optimal schedule that none of them removes. It is the
 * least in this order: by cost; then by the number of jobs up to the last one that is required;
 * then place by place from the back, first by the earlier end and then by the job that {@link
 * #goesLater}. Each rule removes a schedule only in favour of one that is less in this order.
 *
 * <p>A plan with {@link TimeWindows} and without releases has another order, which also lets
 * batches grow: by cost; then by the end of the last job; then place by place from the back, first
 * by whether the job has the class of the next and then by the job that goes later.
 */
public final class Exchange {
  private Exchange() {}

  /** Whether {@code second} should go before {@code first}, which ends at {@code firstEnd}. */
  public static boolean improves(FlatInstance flat, int first, long firstEnd, int second) {
    long start = firstEnd - flat.duration[first];
    if (flat.classOf[first] != flat.classOf[second] || flat.release[second] > start) {
      return false;
    }
    long end = firstEnd + flat.setup(first, second) + flat.duration[second];
    if (flat.hasRules && (end > flat.deadline[first] || mustPrecede(flat, first, second))) {
      return false;
    }
    long kept = flat.cost(first, firstEnd) + flat.cost(second, end);
    long swapped = flat.cost(second, start + flat.duration[second]) + flat.cost(first, end);
    return swapped < kept || swapped == kept && goesLater(flat, first, second);
  }

  /**
   * The ends of {@code second}, right after {@code first}, at which a swap's gain changes slope.
   */
  public static long[] bends(FlatInstance flat, int first, int second) {
    long setup = flat.setup(first, second);
    return new long[] {
      flat.due[first],
      flat.due[second],
      flat.due[first] + setup + flat.duration[second],
      flat.due[second] + setup + flat.duration[first]
    };
  }

  /** Breaks ties between jobs: by due date, then by deadline, then by index. */
  public static boolean goesLater(FlatInstance flat, int job, int other) {
    if (flat.due[job] != flat.due[other]) {
      return flat.due[job] > flat.due[other];
    }
    long deadline = flat.deadline[job];
    return deadline != flat.deadline[other] ? deadline > flat.deadline[other] : job > other;
  }

  private static boolean mustPrecede(FlatInstance flat, int first, int second) {
    for (int earlier : flat.predecessors[second]) {
      if (earlier == first) {
        return true;
      }
    }
    return false;
  }
}
