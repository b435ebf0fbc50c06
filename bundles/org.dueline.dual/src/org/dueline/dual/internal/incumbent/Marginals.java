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
    lateWeight = new double[size + 1];
    byJob = new double[size];
    double delayed = 0;
    for (int place = size - 1; place >= 0; place--) {
      int job = sequence[place];
      byJob[job] = flat.cost(job, ends[place]) + busy[place] * delayed;
      delayed += ends[place] > flat.due[job] ? flat.weight[job] : 0;
      lateWeight[place] = delayed;
      delayed = ends[place] > endBefore(place) + busy[place] ? 0 : delayed;
    }
    if (flat.hasArcCosts) {
      addChangeovers(flat, sequence);
    }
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
   * A job's own cost and its share of the changeovers, plus its setup and duration times the weight
   * of the late jobs it delays.
   */
  public double ofJob(int job) {
    return byJob[job];
  }

  /** What it would cost to lose one tick of the machine at the given time. */
  public double ofTime(long time) {
    int found = Arrays.binarySearch(ends, time);
    return lateWeight[found >= 0 ? found : -found - 1];
  }

  private long endBefore(int place) {
    return place == 0 ? 0 : ends[place - 1];
  }
}
