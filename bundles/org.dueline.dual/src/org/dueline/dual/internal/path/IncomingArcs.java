package org.dueline.dual.internal.path;

import java.util.Arrays;

/**
 * A network as a sweep in one direction reads it: for each row, the arcs that bring labels to it.
 * Backward, time is mirrored, so that both directions run from slot 0 upward.
 */
final class IncomingArcs {
  /** Longer stretches select less often, and carry more arcs along that are closed. */
  private static final int STRETCHES_PER_ARC = 8;

  final Network network;

  /** By row, {@link MinPlus#ARC_INTS} ints per arc. */
  final int[][] arcs;

  final int[] arcInts;

  /** By row, the first and last slot to compute. */
  final int[] opens;

  final int[] closes;

  /** By row, how many slots can be computed at once without needing each other's results. */
  final int[] block;

  /** By row, the last slot whose label an arc reads. */
  final int[] lastRead;

  /** By row, the arcs that are open in its present stretch of slots, as in {@link #arcs}. */
  final int[][] selected;

  final int[] selectedInts;

  /** By row, the slots of a stretch, and the slot after the present one. */
  private final int[] stretch;

  private final int[] stretchEnd;

  private final boolean backward;

  /** By row, the source of each of its arcs. */
  private final int[][] sources;

  IncomingArcs(Network network, Labels labels, boolean backward) {
    this.network = network;
    this.backward = backward;
    PathGrid grid = network.grid;
    int rows = grid.size;
    arcs = new int[rows][(rows + 1) * MinPlus.ARC_INTS];
    arcInts = new int[rows];
    opens = new int[rows + 1];
    closes = new int[rows + 1];
    block = new int[rows];
    selected = new int[rows][(rows + 1) * MinPlus.ARC_INTS];
    selectedInts = new int[rows];
    stretch = new int[rows];
    stretchEnd = new int[rows];
    sources = new int[rows][rows + 1];
    lastRead = new int[rows + 1];
    for (int row = 0; row <= rows; row++) {
      opens[row] = backward ? grid.horizon - network.closes(row) : network.opens(row);
      closes[row] = backward ? grid.horizon - network.opens(row) : network.closes(row);
    }
    for (int row = 0; row < rows; row++) {
      int shortest = Labels.MAX_BLOCK;
      long slots = 0;
      for (int source = 0; source <= rows; source++) {
        int from = backward ? row : source;
        int to = backward ? source : row;
        if (network.isOpen(from, to) && opens[source] <= closes[source]) {
          int step = grid.step(from, to);
          int first = network.first(from, to);
          int last = network.last(from, to);
          if (backward) {
            int latestTail = last - step;
            last = network.mayWait(from, to) ? grid.horizon : grid.horizon - (first - step);
            first = grid.horizon - latestTail;
          }
          // The arc is cut to the slots for which its source will have labels.
          int low = Math.max(first, opens[source] + step);
          int high = grid.waits ? last : Math.min(last, closes[source] + step);
          if (low <= high) {
            add(row, source, labels.index(source, -step), low, high);
            slots += high - low + 1;
            lastRead[source] = Math.max(lastRead[source], Math.min(high, closes[row]) - step);
          }
          shortest = source == rows ? shortest : Math.min(shortest, step);
        }
      }
      block[row] = shortest < 16 ? shortest : shortest & ~15;
      long meanArc = slots * MinPlus.ARC_INTS / Math.max(1, arcInts[row]);
      stretch[row] = (int) Math.min(Labels.MAX_STRETCH, Math.max(16, meanArc / STRETCHES_PER_ARC));
    }
  }

  private void add(int row, int source, int offset, int first, int last) {
    sources[row][arcInts[row] / MinPlus.ARC_INTS] = source;
    arcs[row][arcInts[row]++] = offset;
    arcs[row][arcInts[row]++] = first;
    arcs[row][arcInts[row]++] = last;
    arcs[row][arcInts[row]++] = 0;
  }

  /** Gives each arc its cost. */
  void charge(ArcCosts arcCosts) {
    for (int row = 0; row < arcs.length; row++) {
      for (int arc = 0; arc < arcInts[row]; arc += MinPlus.ARC_INTS) {
        int source = sources[row][arc / MinPlus.ARC_INTS];
        arcs[row][arc + 3] = backward ? arcCosts.of(row, source) : arcCosts.of(source, row);
      }
    }
  }

  /** Forgets what was selected, ahead of a sweep. */
  void rewind() {
    Arrays.fill(stretchEnd, 0);
  }

  /** Makes {@link #selected} hold at least the arcs that are open in the given rising slots. */
  void select(int row, int slot, int after) {
    if (after <= stretchEnd[row]) {
      return;
    }
    int end = Math.max(after, slot + stretch[row]);
    stretchEnd[row] = end;
    int[] into = selected[row];
    int[] all = arcs[row];
    int count = 0;
    for (int arc = 0; arc < arcInts[row]; arc += MinPlus.ARC_INTS) {
      into[count] = all[arc];
      into[count + 1] = all[arc + 1];
      into[count + 2] = all[arc + 2];
      into[count + 3] = all[arc + 3];
      int outside = (end - 1 - all[arc + 1] | all[arc + 2] - slot) >> 31;
      count += MinPlus.ARC_INTS & ~outside;
    }
    selectedInts[row] = count;
  }
}
