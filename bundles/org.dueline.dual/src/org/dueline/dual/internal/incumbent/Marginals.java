package org.dueline.dual.internal.incumbent;

import java.util.Arrays;
import org.dueline.model.internal.FlatInstance;

/** What time and jobs cost in a good schedule. The best multipliers lie close to these values. */
public final class Marginals {
  private final long[] ends;

  /** By place, the weight of the late jobs from there up to the next idle time. */
  private final double[] lateWeight;

  private final double[] byJob;

  /** Reads the values off an order of all jobs. */
  public Marginals(FlatInstance flat, int[] sequence) {
    int size = sequence.length;
    ends = new long[size];
    long[] busy = new long[size];
    for (int place = 0; place < size; place++) {
      int previous = place == 0 ? flat.size : sequence[place - 1];
      ends[place] = flat.end(previous, endBefore(place), sequence[place]);
      busy[place] = flat.setup(previous, sequence[place]) + flat.duration[sequence[place]];
    }
    double[] shares = shares(flat, sequence, busy);
    lateWeight = new double[size + 1];
    byJob = new double[size];
    double delayed = 0;
    for (int place = size - 1; place >= 0; place--) {
      int job = sequence[place];
      byJob[job] = flat.cost(job, ends[place]) + shares[place] * delayed;
      delayed += ends[place] > flat.due[job] ? flat.weight[job] : 0;
      lateWeight[place] = delayed;
      delayed = ends[place] > endBefore(place) + busy[place] ? 0 : delayed;
    }
    if (flat.hasArcCosts) {
      addChangeovers(flat, sequence);
    }
  }

  /** By place, the job's duration and an equal share of the setups of its batch. */
  private static double[] shares(FlatInstance flat, int[] sequence, long[] busy) {
    double[] shares = new double[sequence.length];
    int first = 0;
    double setups = 0;
    for (int place = 0; place < sequence.length; place++) {
      setups += busy[place] - flat.duration[sequence[place]];
      if (place + 1 == sequence.length
          || flat.classOf[sequence[place + 1]] != flat.classOf[sequence[place]]) {
        for (int member = first; member <= place; member++) {
          shares[member] = flat.duration[sequence[member]] + setups / (place + 1 - first);
        }
        first = place + 1;
        setups = 0;
      }
    }
    return shares;
  }

  /** The jobs of a class share what the changeovers into it cost. */
  private void addChangeovers(FlatInstance flat, int[] sequence) {
    double[] costs = new double[flat.classes];
    int[] members = new int[flat.classes];
    int previous = flat.size;
    for (int job : sequence) {
      costs[flat.classOf[job]] += flat.arcCost(previous, job);
      members[flat.classOf[job]]++;
      previous = job;
    }
    for (int job : sequence) {
      byJob[job] += costs[flat.classOf[job]] / members[flat.classOf[job]];
    }
  }

  /**
   * A job's own cost and its share of the changeovers, plus its duration and its share of the setup
   * times the weight of the late jobs it delays.
   */
  public double ofJob(int job) {
    return byJob[job];
  }

  /** What it would cost to lose one tick of the machine at the given time. */
  public double ofTime(long time) {
    int found = Arrays.binarySearch(ends, time);
    return lateWeight[found >= 0 ? found : -found - 1];
  }

  /** When the schedule ends. */
  public long makespan() {
    return ends[ends.length - 1];
  }

  private long endBefore(int place) {
    return place == 0 ? 0 : ends[place - 1];
  }
}
