package org.dueline.dual.internal.path;

import java.util.Arrays;

/**
 * For every node, the value of the best path to it and of the best that arrives from another row.
 * Keeping both forbids the cycle i, j, i.
 *
 * <p>Values are fixed-point ints, offset by {@link #ZERO} so that they are positive, with the low
 * bits left free for a row. The minimum of two such ints then also says where it came from, and the
 * inner loop needs no branch. A value that is too high is cut to the {@link #ceiling}, which can
 * only weaken a bound.
 */
final class Labels {
  /** This or more: no path arrives. */
  static final int UNREACHED = 1 << 30;

  /** The packed value 0. Prices make most values negative, so most of the range lies below it. */
  static final int ZERO = UNREACHED / 8 * 5;

  /** The most slots of one row that are computed in one go. */
  static final int MAX_BLOCK = 128;

  /** The most slots of one row for which the open arcs are selected in one go. */
  static final int MAX_STRETCH = 512;

  /** Room around each row for the lanes of a stretch that lie outside it. */
  static final int PADDING = MAX_STRETCH + 16;

  /** How many low bits hold a row. */
  final int rowBits;

  final int rowMask;

  /** The most that an arc can add, shifted like the values; the ceiling leaves room for it. */
  final int mostArcCost;

  final int ceiling;

  /** The best value, with the node's own row in the low bits. */
  final int[] best;

  /** Second best less best, with the row from which the best arrives in the low bits. */
  final int[] margin;

  /** The node's cost, shifted like the values. */
  final int[] cost;

  private final int stride;

  Labels(int rows, int horizon, boolean hasArcCosts) {
    rowBits = Integer.SIZE - Integer.numberOfLeadingZeros(rows);
    rowMask = (1 << rowBits) - 1;
    mostArcCost = hasArcCosts ? UNREACHED / 8 : 0;
    ceiling = UNREACHED - mostArcCost - (1 << rowBits);
    stride = horizon + 1 + PADDING;
    int length = PADDING + (rows + 1) * stride;
    best = new int[length];
    margin = new int[length];
    cost = new int[length];
    Arrays.fill(best, index(rows, 0), length, ZERO | rows);
  }

  /** How many bits the highest cost of interest may take, in fixed point. */
  int valueBits() {
    return Integer.numberOfTrailingZeros(mostArcCost > 0 ? mostArcCost : UNREACHED / 4) - rowBits;
  }

  int index(int row, int slot) {
    return PADDING + row * stride + slot;
  }

  /** The packed best value at an index among the paths that do not arrive from {@code row}. */
  int avoiding(int index, int row) {
    int gap = margin[index];
    // All ones if the rows match, and else a number that has only row bits.
    int match = ((gap ^ row) & rowMask) - 1;
    return best[index] + (gap & match & ~rowMask);
  }

  /** Lets the paths at the index before wait one slot, and keeps the better ones. */
  void carryOver(int index) {
    boolean waitingWins = best[index - 1] <= best[index];
    int winner = waitingWins ? index - 1 : index;
    int loser = waitingWins ? index : index - 1;
    int source = margin[winner] & rowMask;
    int second = Math.min(avoiding(winner, source), avoiding(loser, source));
    best[index] = best[winner];
    margin[index] = second - best[index] | source;
  }
}
