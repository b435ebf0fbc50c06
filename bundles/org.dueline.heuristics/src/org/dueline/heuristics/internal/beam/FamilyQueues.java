package org.dueline.heuristics.internal.beam;

import java.util.Arrays;
import org.dueline.heuristics.internal.rules.Rules;
import org.dueline.model.internal.FlatInstance;

/**
 * The problem that a {@link Beam} solves: to interleave one queue of jobs for each setup class so
 * that every job ends in time, with the shortest changeovers. Immutable.
 */
final class FamilyQueues {
  final Rules rules;

  /** The number of queues; as the source of a changeover, the machine's start. */
  final int count;

  /** By queue, its jobs from first to last. */
  final int[][] jobs;

  /** By queue and k, a time before which its first k jobs cannot have ended. */
  final long[][] earliestEnd;

  /** By queue, the shortest setup into it from elsewhere. */
  final long[] leastSetup;

  // By job.
  final int[] queueOf;
  final int[] rank;
  final long[] latestEnd;

  /**
   * The changeovers, at {@code to * (count + 1) + from}. As a target, {@link #count} is the end of
   * the order. A forbidden one has an infinite length.
   */
  final double[] lengths;

  final long[] setups;

  /**
   * Forms the queues.
   *
   * @param order keeps the precedences, and gives the order within each queue
   */
  FamilyQueues(Rules rules, int[] order, long[] latestEnd) {
    this.rules = rules;
    this.latestEnd = latestEnd;
    FlatInstance instance = rules.instance;
    int[] sizes = new int[instance.classes];
    rank = new int[instance.size];
    for (int job : order) {
      rank[job] = sizes[instance.classOf[job]]++;
    }
    int[] queueOfClass = new int[instance.classes];
    int found = 0;
    for (int setupClass = 0; setupClass < sizes.length; setupClass++) {
      queueOfClass[setupClass] = found;
      found += sizes[setupClass] > 0 ? 1 : 0;
    }
    count = found;
    jobs = Arrays.stream(sizes).filter(size -> size > 0).mapToObj(int[]::new).toArray(int[][]::new);
    earliestEnd = new long[count][];
    Arrays.setAll(earliestEnd, queue -> new long[jobs[queue].length + 1]);
    queueOf = new int[instance.size];
    for (int job : order) {
      queueOf[job] = queueOfClass[instance.classOf[job]];
      jobs[queueOf[job]][rank[job]] = job;
      long[] ends = earliestEnd[queueOf[job]];
      ends[rank[job] + 1] =
          Math.max(ends[rank[job]], instance.release[job]) + instance.duration[job];
    }
    lengths = new double[(count + 1) * (count + 1)];
    setups = new long[lengths.length];
    leastSetup = new long[count];
    Arrays.fill(leastSetup, Long.MAX_VALUE);
    for (int to = 0; to < count; to++) {
      for (int from = 0; from <= count; from++) {
        int source = from == count ? instance.size : jobs[from][0];
        int target = jobs[to][0];
        setups[cell(from, to)] = instance.setup(source, target);
        if (from != to) {
          leastSetup[to] = Math.min(leastSetup[to], setups[cell(from, to)]);
        }
        lengths[cell(from, to)] =
            instance.isForbidden(source, target)
                ? Double.POSITIVE_INFINITY
                : rules.length(source, target);
      }
    }
  }

  int cell(int from, int to) {
    return to * (count + 1) + from;
  }

  /**
   * By job, an equal share of a length. The first job of a queue, which is placed last, also gets
   * the shortest way into the queue.
   */
  double[] credits(double shared) {
    double[] credits = new double[rank.length];
    Arrays.fill(credits, shared / credits.length);
    for (int queue = 0; queue < count; queue++) {
      double least = Double.POSITIVE_INFINITY;
      for (int from = 0; from <= count; from++) {
        least = from == queue ? least : Math.min(least, lengths[cell(from, queue)]);
      }
      credits[jobs[queue][0]] += Double.isFinite(least) ? least : 0;
    }
    return credits;
  }

  /** Whether all jobs that wait for one are placed, when each queue has so many jobs left. */
  boolean isFree(int job, int[] left) {
    for (int later : rules.successors[job]) {
      if (rank[later] < left[queueOf[later]] && queueOf[later] != queueOf[job]) {
        return false;
      }
    }
    return true;
  }
}
