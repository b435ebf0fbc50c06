package org.dueline.heuristics.internal.descent;

import java.util.Arrays;

/** The few jobs of least rank among those added; of equal ones, the earlier. */
public final class Shortlist {
  private final int length;
  private final double[] ranks;
  private final int[] jobs;
  private int count;

  /** An empty list that keeps so many. */
  public Shortlist(int length) {
    this.length = length;
    ranks = new double[length + 1];
    jobs = new int[length + 1];
  }

  /** Whether a job of this rank would be kept. */
  public boolean hasRoomFor(double rank) {
    return count < length || rank < ranks[length - 1];
  }

  /** Adds a job, and drops the last if there are then too many. */
  public void add(int job, double rank) {
    int slot = count;
    for (; slot > 0 && ranks[slot - 1] > rank; slot--) {
      ranks[slot] = ranks[slot - 1];
      jobs[slot] = jobs[slot - 1];
    }
    ranks[slot] = rank;
    jobs[slot] = job;
    count = Math.min(length, count + 1);
  }

  /** The jobs by rising rank. */
  public int[] jobs() {
    return Arrays.copyOf(jobs, count);
  }
}
