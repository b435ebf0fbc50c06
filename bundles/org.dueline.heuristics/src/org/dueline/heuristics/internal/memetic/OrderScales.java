package org.dueline.heuristics.internal.memetic;

import org.dueline.model.internal.FlatInstance;

/**
 * The scales of an order, by which temperature and widths are chosen.
 *
 * @param typicalSetup the mean setup between batches; above 0 even in a plan without setups
 * @param jobsPerBatch the mean length of a run of one setup class
 */
record OrderScales(double typicalSetup, double jobsPerBatch) {
  /** In mean durations. */
  private static final double LEAST_SETUP = 0.01;

  /** That of {@code order[from..to)}. */
  static OrderScales of(FlatInstance instance, int[] order, int from, int to) {
    int batches = 0;
    double setups = 0;
    double durations = 0;
    for (int at = from; at < to; at++) {
      int previous = at == 0 ? instance.size : order[at - 1];
      batches += at > from && instance.classOf[previous] == instance.classOf[order[at]] ? 0 : 1;
      setups += instance.setup(previous, order[at]);
      durations += instance.duration[order[at]];
    }
    int jobs = to - from;
    return new OrderScales(
        Math.max(setups / batches, LEAST_SETUP * durations / jobs), (double) jobs / batches);
  }
}
