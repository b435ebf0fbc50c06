package org.dueline.dual.internal.path;

import static org.dueline.model.internal.Divisors.gcd;

import java.util.stream.IntStream;
import org.dueline.model.internal.FlatInstance;

/**
 * The jobs and the span of time that matter to schedules of at most a given cost. A job without
 * weight is set aside, to run last, unless it can bridge a setup that is longer than the detour.
 */
public final class Scope {
  /** Beyond this many jobs no grid is both fine enough to help and quick enough to sweep. */
  public static final int MAX_JOBS = 400;

  /** A sweep of this many arcs takes a few milliseconds. */
  private static final long QUICK_ARCS = 100_000_000;

  private static final long MOST_ARCS = 4_000_000_000L;

  /** With this many slots to a job, rounding hides about half a percent of the time. */
  private static final int MOST_SLOTS_PER_JOB = 100;

  /** With fewer slots to a job the vectors run half empty, so a sweep gets no quicker. */
  private static final int LEAST_SLOTS_PER_JOB = 24;

  private final FlatInstance flat;
  private final int[] jobs;
  private final long[] shortestStep;
  private final long horizon;
  private final long divisor;

  /** The scope of the schedules that cost {@code cutoff} or less; O(n³) at worst. */
  public Scope(FlatInstance flat, long cutoff) {
    this.flat = flat;
    jobs = IntStream.range(0, flat.size).filter(j -> flat.weight[j] > 0 || isBridge(j)).toArray();
    shortestStep = new long[flat.size];
    long work = 0;
    long latestRelease = 0;
    long latestEnd = 0;
    long common = 0;
    for (int job : jobs) {
      long shortest = Long.MAX_VALUE;
      long longest = flat.setup(flat.size, job);
      common = gcd(gcd(gcd(common, flat.duration[job]), flat.release[job]), longest);
      for (int before : jobs) {
        if (before != job) {
          long setup = flat.setup(before, job);
          shortest = Math.min(shortest, setup + flat.duration[job]);
          longest = Math.max(longest, setup);
          common = gcd(common, setup);
        }
      }
      shortestStep[job] = shortest;
      work += longest + flat.duration[job];
      latestRelease = Math.max(latestRelease, flat.release[job]);
      if (flat.weight[job] > 0) {
        latestEnd = Math.max(latestEnd, flat.due[job] + cutoff / flat.weight[job]);
      }
    }
    horizon = Math.min(latestEnd, latestRelease + work);
    divisor = Math.max(1, common);
  }

  /** The instance. */
  public FlatInstance flat() {
    return flat;
  }

  /** The jobs that are not set aside, in rising order. */
  public int[] jobs() {
    return jobs;
  }

  /** A time by which the last job with a weight has ended. */
  public long horizon() {
    return horizon;
  }

  /** The greatest common divisor of the durations, setups and releases. */
  long divisor() {
    return divisor;
  }

  /** The least setup plus duration of a job after another. */
  long shortestStep(int job) {
    return shortestStep[job];
  }

  /**
   * The shortest slot, a multiple of the divisor, at which a sweep has at most the given number of
   * arcs and fits the given memory.
   */
  private long unitFor(long arcs, long memoryBytes) {
    long rows = jobs.length + 1L;
    long slots = Math.min(arcs / (rows * rows), ShortestPaths.slotsWithin(memoryBytes, rows));
    return (horizon / divisor / Math.max(1, slots) + 1) * divisor;
  }

  /**
   * The exact slot if that is quick to sweep; else one that gives a job a useful number of slots.
   */
  public long quickUnit(long memoryBytes) {
    long quick = unitFor(QUICK_ARCS, memoryBytes);
    if (quick == divisor) {
      return quick;
    }
    long step =
        IntStream.of(jobs).mapToLong(job -> Math.min(horizon, shortestStep[job])).sum()
            / jobs.length;
    long useful = Math.max(step / MOST_SLOTS_PER_JOB, Math.min(quick, step / LEAST_SLOTS_PER_JOB));
    return Math.max(multipleBelow(Math.max(useful, quick / 4)), finestUnit(memoryBytes));
  }

  /** The shortest slot that fits the memory, and at which a sweep still takes under a second. */
  public long finestUnit(long memoryBytes) {
    return unitFor(MOST_ARCS, memoryBytes);
  }

  /** The largest multiple of the divisor that is not above the given ticks. */
  public long multipleBelow(long ticks) {
    return ticks / divisor * divisor;
  }

  private boolean isBridge(int via) {
    for (int from = 0; from <= flat.size; from++) {
      long lead = flat.setup(from, via) + flat.duration[via];
      for (int to = 0; to < flat.size; to++) {
        if (from != via
            && to != via
            && from != to
            && lead + flat.setup(via, to) < flat.setup(from, to)) {
          return true;
        }
      }
    }
    return false;
  }
}
