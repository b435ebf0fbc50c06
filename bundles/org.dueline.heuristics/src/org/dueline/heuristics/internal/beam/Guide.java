package org.dueline.heuristics.internal.beam;

import java.util.Arrays;
import org.dueline.heuristics.internal.rules.Rules;

/**
 * How a {@link Beam} compares labels that hold different jobs.
 *
 * @param credits by job, the length of changeovers that it is expected to cause
 * @param entries by job, the part of that which a label that begins with it has yet to pay
 * @param slackValue the length that a tick of time in hand is worth
 */
record Guide(double[] credits, double[] entries, double slackValue) {
  /**
   * For batches: the first job of a queue, which is placed last, is credited with the shortest way
   * into the queue, and all jobs share a given length evenly.
   */
  static Guide forBatches(FamilyQueues queues, double shared, double slackValue) {
    double[] credits = new double[queues.rank.length];
    Arrays.fill(credits, shared / credits.length);
    for (int queue = 0; queue < queues.count; queue++) {
      double least = Double.POSITIVE_INFINITY;
      for (int from = 0; from <= queues.count; from++) {
        least = from == queue ? least : Math.min(least, queues.lengths[queues.cell(from, queue)]);
      }
      credits[queues.jobs[queue][0]] += Double.isFinite(least) ? least : 0;
    }
    return new Guide(credits, new double[credits.length], slackValue);
  }

  /**
   * For single jobs: the dual values of giving each a successor, and two leanings to a known order.
   *
   * @param trust the share that is credited of what its changeovers exceed the dual values by
   * @param pull what each position by which a job strays from it costs, in the mean of that excess
   */
  static Guide forJobs(
      Rules rules, Assignment duals, int[] known, double trust, double pull, double slackValue) {
    double[] credits = new double[known.length];
    Arrays.setAll(credits, job -> duals.ofRow[job] + duals.ofColumn[job]);
    double[] entries = duals.ofColumn.clone();
    double excess = 0;
    for (int at = 1; at < known.length; at++) {
      int from = known[at - 1];
      int to = known[at];
      double reduced = rules.length(from, to) - duals.ofRow[from] - duals.ofColumn[to];
      excess += Math.abs(reduced) / known.length;
      double half = trust * reduced / 2;
      credits[from] += half;
      credits[to] += half;
      entries[to] += half;
    }
    for (int at = 0; at < known.length; at++) {
      credits[known[at]] += pull * excess * at;
    }
    return new Guide(credits, entries, slackValue);
  }
}
