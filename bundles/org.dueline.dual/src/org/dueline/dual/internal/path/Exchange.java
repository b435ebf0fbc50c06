package org.dueline.dual.internal.path;

import org.dueline.model.internal.FlatInstance;

/**
 * The rule that two neighbours of one setup class run in their better order.
 *
 * <p>All dominance rules must agree on one optimal schedule that none of them removes. It is the
 * least in this order: by cost; then by the number of jobs up to the last one with a weight; then
 * place by place from the back, first by the earlier end and then by the job that {@link
 * #goesLater}. Each rule removes a schedule only in favour of one that is less in this order.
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
    long kept = flat.cost(first, firstEnd) + flat.cost(second, end);
    long swapped = flat.cost(second, start + flat.duration[second]) + flat.cost(first, end);
    return swapped < kept || swapped == kept && goesLater(flat, first, second);
  }

  /** Breaks ties between jobs: by due date, then by index. */
  public static boolean goesLater(FlatInstance flat, int job, int other) {
    return flat.due[job] != flat.due[other] ? flat.due[job] > flat.due[other] : job > other;
  }
}
