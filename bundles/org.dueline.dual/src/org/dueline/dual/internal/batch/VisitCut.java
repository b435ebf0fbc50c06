package org.dueline.dual.internal.batch;

import java.util.BitSet;

/**
 * A job can end within a span of periods only if the machine visits its cluster then. Every
 * schedule keeps this. A blend of paths need not: one path runs the job again and again in a single
 * visit, and spares the others the changeovers into the cluster.
 *
 * <p>The visits that touch the span are those entered before its end, less those left before its
 * start. A changeover counts in the period in which it ends.
 *
 * @param cluster families, among them the job's; not to be changed
 * @param row the job
 * @param from the first period
 * @param to the period behind the last
 */
record VisitCut(BitSet cluster, int row, int from, int to) {
  /** What a changeover between two families in a period adds to the visits that touch the span. */
  int visits(int source, int target, int period) {
    boolean enters = cluster.get(target);
    if (enters == cluster.get(source)) {
      return 0;
    }
    return enters ? period < to ? 1 : 0 : period < from ? -1 : 0;
  }

  /** Whether a job that ends in a period counts. */
  boolean counts(int job, int period) {
    return job == row && from <= period && period < to;
  }
}
