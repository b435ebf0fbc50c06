package org.dueline.dual.internal.paper.timeindexed;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The rows (3) that relax-and-cut has dualised, in the order of their multipliers. */
final class Cuts {

  /**
   * One row (3): if {@code job} starts in {@code period}, then {@code other} starts in none of the
   * periods {@code from} to {@code to}.
   */
  record Cut(int index, int job, int period, int other, int from, int to) {
    /** The left side less 1, for the given start periods. */
    int violation(int[] starts) {
      int first = starts[job] == period ? 1 : 0;
      int second = starts[other] >= from && starts[other] <= to ? 1 : 0;
      return first + second - 1;
    }
  }

  private final PeriodGrid grid;
  private final int capacity;
  private final List<Cut> all = new ArrayList<>();
  private final List<List<Cut>> byJob;
  private final Set<Long> known = new HashSet<>();

  Cuts(PeriodGrid grid, int capacity) {
    this.grid = grid;
    this.capacity = capacity;
    byJob = Stream.<List<Cut>>generate(ArrayList::new).limit(grid.jobs()).toList();
  }

  /** Every dualised row; not to be changed. */
  List<Cut> all() {
    return all;
  }

  /** The rows that the job appears in, on either side; not to be changed. */
  List<Cut> involving(int job) {
    return byJob.get(job);
  }

  /**
   * Dualises at most one new row that the job violates. Every violated row has 2 on its left, so
   * the "most violated" is taken to be that whose jobs are furthest from being apart.
   */
  void separate(int job, int[] starts) {
    if (all.size() >= capacity) {
      return;
    }
    int period = starts[job];
    int deepest = 0;
    int rival = -1;
    for (int other = 0; other < starts.length; other++) {
      int lead = period - starts[other];
      int overlap = Math.min(grid.distance(other, job) - lead, grid.distance(job, other) + lead);
      if (other != job && overlap > deepest && !known.contains(key(job, period, other))) {
        deepest = overlap;
        rival = other;
      }
    }
    if (rival >= 0) {
      add(job, period, rival);
    }
  }

  private void add(int job, int period, int other) {
    int from = Math.max(grid.first(other), period - grid.distance(other, job) + 1);
    int to = Math.min(grid.last(other), period + grid.distance(job, other) - 1);
    Cut cut = new Cut(all.size(), job, period, other, from, to);
    all.add(cut);
    byJob.get(job).add(cut);
    byJob.get(other).add(cut);
    known.add(key(job, period, other));
  }

  private long key(int job, int period, int other) {
    return ((long) period * grid.jobs() + job) * grid.jobs() + other;
  }
}
