package org.dueline.dual.internal.paper.timeindexed;

import static org.dueline.model.internal.Divisors.gcd;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.dueline.model.Instance;
import org.dueline.model.Setups;

/**
 * The least time between two jobs that need not be neighbours. That is not s(i,j) where a detour
 * s(i,k) + p(k) + s(k,j) is shorter.
 *
 * <p>It works on groups of jobs that share a setup label, and lets a detour take a group's shortest
 * job. Beyond {@link #MAX_EXACT_GROUPS}, shortest paths take too long; a detour then counts as the
 * shortest setup out of i, the shortest job, and the shortest setup into j.
 */
final class Detours {
  static final int MAX_EXACT_GROUPS = 256;

  private final Setups setups;
  private final int[] labels;
  private final int[] groupOf;
  private final int[] members;
  private final long[] shortestJob;
  private final long shortestOfAll;

  /** By group, and last for the start. */
  private final long[] shortestOut;

  private final long[] shortestIn;

  /** By group and group, with the start's row last; no rows if there are too many groups. */
  private final long[][] paths;

  private long divisor;

  private Detours(Instance instance) {
    setups = instance.setups();
    int size = instance.size();
    labels = IntStream.range(0, size).map(instance::setupLabel).sorted().distinct().toArray();
    int groups = labels.length;
    groupOf = new int[size];
    members = new int[groups];
    shortestJob = filled(groups, instance.horizon());
    for (int job = 0; job < size; job++) {
      int group = Arrays.binarySearch(labels, instance.setupLabel(job));
      groupOf[job] = group;
      members[group]++;
      shortestJob[group] = Math.min(shortestJob[group], instance.job(job).duration());
      divisor = gcd(gcd(divisor, instance.job(job).duration()), instance.job(job).release());
    }
    shortestOfAll = Arrays.stream(shortestJob).min().orElseThrow();
    shortestOut = filled(groups + 1, instance.horizon());
    shortestIn = filled(groups, instance.horizon());
    paths = new long[groups <= MAX_EXACT_GROUPS ? groups + 1 : 0][groups];
  }

  /** Empty if it was stopped. */
  static Optional<Detours> of(Instance instance, BooleanSupplier stop) {
    Detours detours = new Detours(instance);
    for (int group = 0; group <= detours.labels.length; group++) {
      if (stop.getAsBoolean()) {
        return Optional.empty();
      }
      detours.readRow(group);
    }
    for (int via = 0; via < detours.paths.length - 1; via++) {
      if (stop.getAsBoolean()) {
        return Optional.empty();
      }
      detours.shortenPaths(via);
    }
    return Optional.of(detours);
  }

  /** No schedule has less time from the end of one job to the start of a later one. */
  long between(int earlier, int later) {
    return betweenGroups(groupOf[earlier], groupOf[later]);
  }

  /** No schedule starts the job sooner, whatever its release. */
  long before(int job) {
    return betweenGroups(labels.length, groupOf[job]);
  }

  /** The shortest setup from the job to another (SMin); the horizon if there is no other. */
  long after(int job) {
    return shortestOut[groupOf[job]];
  }

  /** A divisor of every start time of every schedule, at least 1. */
  long divisor() {
    return Math.max(1, divisor);
  }

  private long betweenGroups(int from, int to) {
    return paths.length > 0
        ? paths[from][to]
        : Math.min(setup(from, to), shortestOut[from] + shortestOfAll + shortestIn[to]);
  }

  private long setup(int from, int to) {
    return setups.time(from == labels.length ? Setups.START : labels[from], labels[to]);
  }

  private void readRow(int from) {
    for (int to = 0; to < labels.length; to++) {
      if (from != to || members[to] > 1) {
        long time = setup(from, to);
        shortestOut[from] = Math.min(shortestOut[from], time);
        if (from < labels.length) {
          shortestIn[to] = Math.min(shortestIn[to], time);
        }
        divisor = divisor == 1 ? 1 : gcd(time, divisor);
        if (paths.length > 0) {
          paths[from][to] = time;
        }
      }
    }
  }

  /** One round of Floyd and Warshall's algorithm. */
  private void shortenPaths(int via) {
    long[] onward = paths[via];
    for (long[] row : paths) {
      long leaving = row[via] + shortestJob[via];
      for (int to = 0; to < row.length; to++) {
        row[to] = Math.min(row[to], leaving + onward[to]);
      }
    }
  }

  private static long[] filled(int length, long value) {
    long[] values = new long[length];
    Arrays.fill(values, value);
    return values;
  }
}
