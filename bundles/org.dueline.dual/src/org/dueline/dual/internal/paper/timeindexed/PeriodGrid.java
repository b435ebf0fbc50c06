package org.dueline.dual.internal.paper.timeindexed;

import org.dueline.model.Instance;
import org.dueline.model.Job;

/**
 * An instance in periods of equal length. A job that starts at time S starts in period floor(S /
 * length). Distances are rounded down, and a period costs what its earliest moment does. So every
 * schedule is a solution of the time-indexed model that costs no more, however coarse the grid.
 */
final class PeriodGrid {
  private final Detours detours;
  private final long periodLength;
  private final int periods;
  private final long[] duration;
  private final long[] weight;
  private final long[] earliestStart;

  /** The latest start at which the job is not late. */
  private final long[] dueStart;

  private final int[] last;
  private final int[] occupied;

  /** Takes the finest grid that has at most {@code maxPeriods}, which must be 1 or more. */
  PeriodGrid(Instance instance, Detours detours, int maxPeriods) {
    this.detours = detours;
    long horizon = instance.horizon();
    long divisor = detours.divisor();
    periodLength = divisor * (horizon / divisor / maxPeriods + 1);
    periods = periodOf(horizon) + 1;
    int size = instance.size();
    duration = new long[size];
    weight = new long[size];
    earliestStart = new long[size];
    dueStart = new long[size];
    last = new int[size];
    occupied = new int[size];
    for (int j = 0; j < size; j++) {
      Job job = instance.job(j);
      duration[j] = job.duration();
      weight[j] = job.weight();
      earliestStart[j] = Math.max(job.release(), detours.before(j));
      dueStart[j] = Math.min(horizon, job.due().orElse(horizon)) - duration[j];
      last[j] = periodOf(horizon - duration[j]);
      occupied[j] = periodOf(duration[j] + detours.after(j));
    }
  }

  int jobs() {
    return duration.length;
  }

  int periods() {
    return periods;
  }

  /** The period that a time lies in, which is also how many whole periods fit into it. */
  int periodOf(long time) {
    return (int) (time / periodLength);
  }

  /** Whether the grid is so coarse that no job fills a period. */
  boolean isUseless() {
    for (int length : occupied) {
      if (length > 0) {
        return false;
      }
    }
    return periodLength > detours.divisor();
  }

  /** The first period in which the job can start. */
  int first(int job) {
    return periodOf(earliestStart[job]);
  }

  /** The last period in which the job can start. */
  int last(int job) {
    return last[job];
  }

  /** The end, exclusive, of the periods that the job and its shortest setup fill: rows (4). */
  int endOfOccupation(int job, int start) {
    return Math.min(periods, start + occupied[job]);
  }

  /** The fewest periods from the start of one job to the start of a later one: rows (3). */
  int distance(int earlier, int later) {
    return periodOf(duration[earlier] + detours.between(earlier, later));
  }

  /** The least that the job costs if it starts in the period, in cost ticks. */
  long cost(int job, int period) {
    long start = Math.max(period * periodLength, earliestStart[job]);
    return weight[job] * Math.max(0, start - dueStart[job]);
  }
}
