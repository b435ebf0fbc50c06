package org.dueline.dual.internal.batch;

import java.util.Arrays;

/**
 * The dynamic programme over batches, in O((jobs + families²) * slots). For each family and slot it
 * finds the best path that has the machine set up for that family by then.
 *
 * <p>Within a segment, a batch takes any of the family's jobs in their fixed order, and so each at
 * most once. Only the job that begins at or before the segment's border can be any. Slots go in
 * blocks that are too short for a changeover to lead back to an earlier family.
 */
final class BatchSweep {
  /** No path arrives. Prices of up to 2<sup>29</sup> can be added without overflow. */
  static final int UNREACHED = 1 << 30;

  /** Labels may fall to this before a run gives up. */
  private static final int LOWEST = -(1 << 29);

  /** Changeovers are relaxed so many at a time, which saves most of the stores. */
  private static final int SOURCES = 4;

  /** By family and slot, the best path before the first job of the fixed order. */
  final int[][] ready;

  /** By row and slot of the present segment, the best path once that job has had its turn. */
  final int[][] passed;

  private final BatchGrid grid;
  private final BatchPrices prices;
  private final int families;
  private final int block;

  /** At {@link #index}, the best path after the last job of the fixed order. */
  private final int[] done;

  private final int padding;

  /** By family, the others, filled up to a multiple of {@link #SOURCES}. */
  private final int[][] sources;

  /** With them, where their label is for a changeover that ends in slot 0. */
  private final int[][] offsets;

  // By family: the present segment, and the jobs that can gain in it.
  private final int[] segment;
  private final int[][] selected;
  private final int[] selectedCount;

  BatchSweep(BatchGrid grid, BatchPrices prices) {
    this.grid = grid;
    this.prices = prices;
    families = grid.setups.count;
    int longest = 0;
    int shortestBack = grid.period;
    for (int to = 0; to < families; to++) {
      for (int from = 0; from < families; from++) {
        longest = Math.max(longest, grid.setup(from, to));
        shortestBack = from > to ? Math.min(shortestBack, grid.setup(from, to)) : shortestBack;
      }
    }
    padding = longest;
    block = shortestBack;
    ready = new int[families][grid.horizon + 1];
    passed = new int[grid.rows][];
    Arrays.setAll(passed, row -> new int[grid.longestSegment(grid.familyOf[row])]);
    done = new int[families * (padding + grid.horizon + 1)];
    Arrays.fill(done, UNREACHED);
    sources = new int[families][(families + SOURCES - 2) / SOURCES * SOURCES];
    offsets = new int[families][sources[0].length];
    for (int to = 0; to < families; to++) {
      for (int at = 0; at < sources[to].length; at++) {
        int from = (to + 1 + at % (families - 1)) % families;
        sources[to][at] = from;
        offsets[to][at] = index(from, -grid.setup(from, to));
      }
    }
    segment = new int[families];
    selected = Arrays.stream(grid.byDueDate).map(int[]::clone).toArray(int[][]::new);
    selectedCount = new int[families];
  }

  /** The best path that has the machine set up for a family by a slot, which may be below 0. */
  int done(int family, int slot) {
    return done[index(family, slot)];
  }

  private int index(int family, int slot) {
    return family * (padding + grid.horizon + 1) + padding + slot;
  }

  /** Labels all nodes under the present prices; false if the labels left their range. */
  boolean run() {
    for (int family = 0; family < families; family++) {
      Arrays.fill(ready[family], UNREACHED);
      int slot = grid.setup(families, family);
      if (slot <= grid.horizon) {
        ready[family][slot] =
            prices.changeovers[slot / grid.period][family * (families + 1) + families];
      }
      done[index(family, 0)] = ready[family][0];
      segment[family] = -1;
    }
    int from = 1;
    while (from <= grid.horizon) {
      int period = from / grid.period;
      int to = Math.min(from + block, Math.min(grid.horizon + 1, (period + 1) * grid.period));
      for (int family = 0; family < families; family++) {
        changeOver(family, from, to, prices.changeovers[period]);
        if (!produce(family, from, to, period)) {
          return false;
        }
      }
      from = to;
    }
    return true;
  }

  private void changeOver(int family, int from, int to, int[] costs) {
    int[] labels = ready[family];
    int[] own = sources[family];
    int[] offset = offsets[family];
    int[] ends = done;
    int base = family * (families + 1);
    for (int at = 0; at < own.length; at += SOURCES) {
      int costA = costs[base + own[at]];
      int costB = costs[base + own[at + 1]];
      int costC = costs[base + own[at + 2]];
      int costD = costs[base + own[at + 3]];
      int a = offset[at];
      int b = offset[at + 1];
      int c = offset[at + 2];
      int d = offset[at + 3];
      for (int slot = from; slot < to; slot++) {
        int first = Math.min(ends[a + slot] + costA, ends[b + slot] + costB);
        int second = Math.min(ends[c + slot] + costC, ends[d + slot] + costD);
        labels[slot] = Math.min(labels[slot], Math.min(first, second));
      }
    }
  }

  /** Runs the jobs of a family that end in some slots, segment by segment. */
  private boolean produce(int family, int first, int behind, int period) {
    int[] borders = grid.borders[family];
    int from = first;
    while (from < behind) {
      if (from > borders[segment[family] + 1]) {
        selectedCount[family] = prices.select(family, borders[++segment[family]], selected[family]);
      }
      int border = borders[segment[family]];
      int to = Math.min(behind, borders[segment[family] + 1] + 1);
      cross(family, border, from, to, period);
      int[] labels = ready[family];
      int least = from == border + 1 ? done(family, border) : labels[from - 1];
      for (int slot = from; slot < to; slot++) {
        least = Math.min(least, labels[slot]);
        labels[slot] = least;
      }
      int[] last = passAll(family, border, from, to, period);
      int shift = last == labels ? 0 : border + 1;
      System.arraycopy(last, from - shift, done, index(family, from), to - from);
      if (done(family, to - 1) < LOWEST) {
        return false;
      }
      from = to;
    }
    return true;
  }

  /** Tries each job as the one that runs across a border, or begins at it. */
  private void cross(int family, int border, int from, int to, int period) {
    for (int at = 0; at < selectedCount[family]; at++) {
      int row = selected[family][at];
      int duration = grid.duration[row];
      int last = Math.min(to - 1, border + duration);
      for (int slot = Math.max(from, grid.release[row] + duration); slot <= last; slot++) {
        int label = done(family, slot - duration) + prices.cost(row, slot, period);
        ready[family][slot] = Math.min(ready[family][slot], label);
      }
    }
  }

  /** Gives each selected job its turn, and returns the last labels. */
  private int[] passAll(int family, int border, int from, int to, int period) {
    int[] before = ready[family];
    int shift = border + 1;
    for (int at = 0; at < selectedCount[family]; at++) {
      int row = selected[family][at];
      int first = Math.max(from, Math.min(to, border + 1 + grid.duration[row]));
      int slope = grid.due[row] <= border ? prices.slope[row] : 0;
      System.arraycopy(
          before, from - border - 1 + shift, passed[row], from - border - 1, first - from);
      pass(
          row,
          before,
          shift,
          first - border - 1,
          to - border - 1,
          prices.cost(row, first, period),
          slope);
      before = passed[row];
      shift = 0;
    }
    return before;
  }

  /**
   * Lets the paths take a job, leave it or wait. The labels {@code before} lie further by a shift.
   */
  private void pass(int row, int[] before, int shift, int from, int to, int firstCost, int slope) {
    int[] after = passed[row];
    int back = shift - grid.duration[row];
    int cost = firstCost;
    int least = after[from - 1];
    for (int slot = from; slot < to; slot++) {
      least = Math.min(least, Math.min(before[slot + shift], before[slot + back] + cost));
      after[slot] = least;
      cost += slope;
    }
  }

  /**
   * Computes {@link #passed} anew for a segment, up to a slot.
   *
   * @return the jobs that can gain there, in their order
   */
  int[] replay(int family, int border, int last) {
    selectedCount[family] = prices.select(family, border, selected[family]);
    for (int period = (border + 1) / grid.period; period <= last / grid.period; period++) {
      int from = Math.max(border + 1, period * grid.period);
      passAll(family, border, from, Math.min(last + 1, (period + 1) * grid.period), period);
    }
    return Arrays.copyOf(selected[family], selectedCount[family]);
  }
}
