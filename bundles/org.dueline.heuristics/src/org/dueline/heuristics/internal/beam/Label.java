package org.dueline.heuristics.internal.beam;

import org.eclipse.jdt.annotation.Nullable;

/**
 * The last jobs of an order.
 *
 * @param batch the first of their batches
 * @param leftBefore by queue, how many jobs were left before that batch was placed; shared
 * @param key a hash of the set of jobs
 * @param start the latest time at which they can start
 * @param workLeft the duration of all other jobs
 * @param placed the number of jobs
 * @param length that of their changeovers, less their {@link FamilyQueues#credits credits}
 * @param anchored whether the known order ends with the same jobs, from the same one on
 * @param promise by which labels are chosen, the lower the better
 */
record Label(
    Batch batch,
    int[] leftBefore,
    long key,
    long start,
    long workLeft,
    int placed,
    double length,
    boolean anchored,
    double promise) {
  /** The jobs of a queue from rank {@code from} up to {@code to}, exclusive, and what follows. */
  record Batch(int queue, int from, int to, @Nullable Batch next) {}
}
