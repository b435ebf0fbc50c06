package org.dueline.model.internal;

/**
 * When a job ends on a line, and what it costs then. The search takes every exact price from here,
 * and relies only on this: a later start never gives an earlier end, nor a later end a lower cost.
 * Immutable; hot loops read the arrays, and must not change them.
 */
public final class Timing {
  /** p by job. */
  public final long[] duration;

  /** r by job. */
  public final long[] release;

  /** d by job. */
  public final long[] due;

  /** w by job. */
  public final long[] weight;

  /** The hard deadline by job. */
  public final long[] deadline;

  Timing(long[] duration, long[] release, long[] due, long[] weight, long[] deadline) {
    this.duration = duration;
    this.release = release;
    this.due = due;
    this.weight = weight;
    this.deadline = deadline;
  }

  /** That of some jobs, numbered from 0, and of one more that takes no time and costs nothing. */
  public Timing select(int[] jobs) {
    return new Timing(
        select(duration, jobs, 0),
        select(release, jobs, 0),
        select(due, jobs, 0),
        select(weight, jobs, 0),
        select(deadline, jobs, Long.MAX_VALUE));
  }

  /** When a job ends if its setup can begin at {@code previousEnd}. */
  public long end(int job, long previousEnd, long setup) {
    return Math.max(previousEnd + setup, release[job]) + duration[job];
  }

  /** w * max(0, end - d). */
  public long cost(int job, long end) {
    return weight[job] * positive(end - due[job]);
  }

  /** What one more tick costs a job that ends then. */
  public long slope(int job, long end) {
    return weight[job] & due[job] - end >> 63;
  }

  /** By how much a job that ends then misses its deadline. */
  public long overrun(int job, long end) {
    return positive(end - deadline[job]);
  }

  /** max(0, value) without a branch, which could not be predicted. */
  public static long positive(long value) {
    return value & ~(value >> 63);
  }

  private static long[] select(long[] values, int[] jobs, long last) {
    long[] selected = new long[jobs.length + 1];
    for (int at = 0; at < jobs.length; at++) {
      selected[at] = values[jobs[at]];
    }
    selected[jobs.length] = last;
    return selected;
  }
}
