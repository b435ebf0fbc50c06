package org.dueline.heuristics.internal.dispatch;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.dueline.model.internal.FlatInstance;
import org.dueline.model.internal.graph.Precedences;

/**
 * Apparent tardiness cost with setups (Lee, Bhaskaran and Pinedo 1997). At time t the next job is
 * the one with the highest (w / p) * exp(-max(0, d - p - t) / (k1 * mean p)) * exp(-s / (k2 * mean
 * s)). Only released jobs compete, so the machine never waits while there is work. Jobs that cannot
 * cost anything come last. Immutable.
 */
public final class Atcs {
  private static final int SAMPLED_JOBS = 200;
  private static final double LEAST_SCALE = 0.05;

  final FlatInstance instance;

  /** By job, those that wait for it. */
  final int[][] successors;

  /** log(w / p) by job. */
  final double[] logRatio;

  /** By job, the last start at which it is on time. */
  final long[] latestStart;

  /** How many jobs can cost something. They come first in the two orders below. */
  final int costlyJobs;

  final int[] byLatestStart;
  final int[] byRelease;
  final double meanDuration;
  final double meanSetup;

  /** Measures the instance, and ignores its rules. */
  public Atcs(FlatInstance instance) {
    this(instance, instance.weight, instance.due, new int[instance.size][0]);
  }

  /**
   * The same, but a job also waits for its predecessors. A deadline counts as a due date with one
   * more mean weight, and a job is as urgent as those that wait for it. In a long plan, an order
   * that is sorted afterwards has lost its batches.
   */
  public static Atcs underRules(FlatInstance instance) {
    long[] due = new long[instance.size];
    Arrays.setAll(due, job -> Math.min(instance.due[job], instance.deadline[job]));
    Precedences.tighten(due, instance.successors, instance.duration, instance.horizon);
    return new Atcs(instance, weights(instance), due, instance.successors);
  }

  private Atcs(FlatInstance instance, long[] weight, long[] due, int[][] successors) {
    this.successors = successors;
    this.instance = instance;
    int size = instance.size;
    latestStart = due.clone();
    logRatio = new double[size];
    for (int job = 0; job < size; job++) {
      latestStart[job] -= instance.duration[job];
      logRatio[job] = StrictMath.log(weight[job] / Math.max(0.5, instance.duration[job]));
    }
    byLatestStart = JobOrders.by(size, job -> weight[job] == 0 ? Long.MAX_VALUE : latestStart[job]);
    byRelease =
        JobOrders.by(size, job -> weight[job] == 0 ? Long.MAX_VALUE : instance.release[job]);
    costlyJobs = (int) Arrays.stream(weight).filter(value -> value > 0).count();
    meanDuration = Math.max(1, (double) Arrays.stream(instance.duration).sum() / Math.max(1, size));
    int stride = 1 + size / SAMPLED_JOBS;
    double sum = 0;
    long pairs = 0;
    for (int from = 0; from < size; from += stride) {
      for (int to = 0; to < size; to++) {
        sum += instance.setup(from, to);
      }
      pairs += size - 1;
    }
    meanSetup = sum > 0 ? sum / Math.max(1, pairs) : meanDuration;
  }

  /** The authors' k1: 4.5 + R up to a due date range R of 0.5, and 6 - 2R beyond. */
  public double slackScale() {
    long[] dues = dueDates();
    double range = dues.length == 0 ? 0 : (dues[dues.length - 1] - dues[0]) / makespan();
    return Math.max(1, range <= 0.5 ? 4.5 + range : 6 - 2 * range);
  }

  /** The authors' k2: the due date tightness over twice the root of mean s / mean p. */
  public double setupScale() {
    double meanDue = Arrays.stream(dueDates()).asDoubleStream().average().orElse(0);
    double tightness = Math.min(1, 1 - meanDue / makespan());
    return Math.max(LEAST_SCALE, tightness / (2 * Math.sqrt(meanSetup / meanDuration)));
  }

  /**
   * Applies the rule, in O(n log n + n * setup classes). After a stop, the jobs that are left
   * follow by their latest start.
   */
  public int[] order(double slackScale, double setupScale, BooleanSupplier stop) {
    return new AtcsPass(this, slackScale * meanDuration, setupScale * meanSetup).run(stop);
  }

  private static long[] weights(FlatInstance instance) {
    long[] weight = instance.weight.clone();
    long mean = 1 + (long) Arrays.stream(weight).average().orElse(0);
    Arrays.setAll(
        weight, job -> weight[job] + (instance.deadline[job] < instance.horizon ? mean : 0));
    if (instance.hasPrecedences) {
      for (int job : Precedences.sorted(instance.successors, Comparator.naturalOrder())) {
        for (int later : instance.successors[job]) {
          weight[job] = Math.max(weight[job], weight[later]);
        }
      }
    }
    return weight;
  }

  /** An estimate, as a good order needs only a part of the mean setup. */
  private double makespan() {
    return Math.max(1, instance.size) * (meanDuration + 0.3 * meanSetup);
  }

  private long[] dueDates() {
    return IntStream.range(0, instance.size)
        .filter(job -> instance.weight[job] > 0)
        .mapToLong(job -> instance.due[job])
        .sorted()
        .toArray();
  }
}
