package org.dueline.heuristics.internal.anneal;

import org.dueline.model.internal.FlatInstance;

/**
 * The scales of a good order, by which temperatures and widths are chosen.
 *
 * @param setup the mean setup between batches; above 0 even in a plan without setups
 * @param changeoverCost what such a changeover costs apart from its time
 * @param jobsPerBatch the mean length of a run of one setup class
 */
public record OrderScales(double setup, double changeoverCost, double jobsPerBatch) {
  /** In mean durations. */
  private static final double LEAST_SETUP = 0.01;

  /** Measures an order of all jobs. */
  public static OrderScales of(FlatInstance instance, int[] order) {
    int batches = 0;
    double setups = 0;
    double costs = 0;
    double durations = 0;
    int previous = instance.size;
    for (int job : order) {
      long setup = instance.setup(previous, job);
      batches += instance.classOf[previous] == instance.classOf[job] ? 0 : 1;
      setups += setup;
      costs += instance.arcCost(previous, job) - instance.timeCost * setup;
      durations += instance.duration[job];
      previous = job;
    }
    return new OrderScales(
        Math.max(setups / batches, LEAST_SETUP * durations / order.length),
        costs / batches,
        (double) order.length / batches);
  }
}
