package org.dueline.dual.internal.path;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * The arcs that are still open on a grid. For each pair of rows it keeps one interval: the slots in
 * which the second may complete directly after the first. That is small enough to copy for every
 * branch, and keeps the dynamic programme on contiguous ranges. Immutable.
 */
public final class Network {
  private static final int CLOSED = Integer.MAX_VALUE / 2;

  /** The grid that the slots and rows belong to. */
  public final PathGrid grid;

  /** The clusters that are priced; only where arcs {@link Preprocessing#hasArcCosts have costs}. */
  public final List<Cluster> clusters;

  private final int rows;
  private final int[] first;
  private final int[] last;
  private final int[] opens;
  private final int[] closes;

  /** Finds where an arc must stay open. */
  @FunctionalInterface
  interface Scan {
    /**
     * The first slot from {@code start} to {@code end} in which {@code to} may have to complete
     * directly after {@code from}; or the slot beyond.
     *
     * @param direction 1 upwards, -1 downwards
     */
    int firstKept(int from, int to, int start, int end, int direction);
  }

  /** Decides on one pair of rows. */
  @FunctionalInterface
  public interface PairTest {
    /** Whether {@code to} need never directly follow {@code from}. */
    boolean rulesOut(int from, int to);
  }

  private Network(PathGrid grid, List<Cluster> clusters, int[] first, int[] last) {
    this.grid = grid;
    this.clusters = clusters;
    this.rows = grid.size + 1;
    this.first = first;
    this.last = last;
    opens = new int[rows];
    closes = new int[rows];
    for (int pass = 0; pass < 2; pass++) {
      for (int row = 0; row < grid.size; row++) {
        tighten(row);
      }
    }
    closes[grid.size] = grid.horizon;
  }

  /** The network that holds the best schedule, if one costs {@code cutoff} or less. */
  public static Network of(PathGrid grid, long cutoff, BooleanSupplier stop) {
    int ends = grid.size;
    int[] first = new int[(ends + 1) * (ends + 1)];
    int[] last = new int[first.length];
    Arrays.fill(first, CLOSED);
    int makespan = LeastMakespan.of(grid);
    for (int to = 0; to < ends; to++) {
      int deadline = grid.lastSlot(to, cutoff);
      for (int from = 0; from <= ends; from++) {
        if (from != to) {
          int soonest = grid.next(from, 0, to);
          first[from * (ends + 1) + to] = Math.max(soonest, grid.firstSlot(from, to));
          last[from * (ends + 1) + to] = from == ends ? Math.min(soonest, deadline) : deadline;
        }
      }
      if (grid.mayEndWith(to)) {
        first[to * (ends + 1) + ends] = makespan;
        last[to * (ends + 1) + ends] = deadline;
      }
    }
    Network network = new Network(grid, List.of(), first, last);
    return grid.isExact() ? network.trimmed(new BetterOrder(grid), stop) : network;
  }

  /** The first slot of an arc; above {@link #last} if the arc is closed. */
  public int first(int from, int to) {
    return first[from * rows + to];
  }

  /** The last slot of an arc. */
  public int last(int from, int to) {
    return last[from * rows + to];
  }

  /** Whether an arc is open in any slot. */
  public boolean isOpen(int from, int to) {
    return first(from, to) <= last(from, to);
  }

  /** Whether {@code to} may complete in this slot directly after {@code from}. */
  public boolean allows(int from, int to, int slot) {
    return first(from, to) <= slot && slot <= last(from, to);
  }

  /** The first slot in which a row may complete; above {@link #closes} if there is none. */
  public int opens(int row) {
    return opens[row];
  }

  /** The last slot in which a row may complete. */
  public int closes(int row) {
    return closes[row];
  }

  /** Whether a forward sweep gives a node a label; with releases, labels wait beyond the window. */
  boolean hasLabel(int row, int slot) {
    return slot >= opens[row] && (slot <= closes[row] || grid.waits);
  }

  /** Whether the machine may stand idle on this arc, until the release of {@code to}. */
  boolean mayWait(int from, int to) {
    return grid.waits && first(from, to) <= grid.earliest[to];
  }

  /** Whether some required row has no slot left. */
  public boolean lacksRequiredRow() {
    for (int row = 0; row < grid.size; row++) {
      if (opens[row] > closes[row] && grid.isRequired(row)) {
        return true;
      }
    }
    return false;
  }

  /** The number of arcs, each slot counted. */
  public long arcs() {
    long count = 0;
    for (int arc = 0; arc < first.length; arc++) {
      count += Math.max(0, last[arc] - first[arc] + 1);
    }
    return count;
  }

  /**
   * This network with each interval cut from both ends as far as the scan allows. A stop leaves the
   * rest as it is.
   */
  Network trimmed(Scan scan, BooleanSupplier stop) {
    int[] newFirst = first.clone();
    int[] newLast = last.clone();
    for (int from = 0; from < rows && !stop.getAsBoolean(); from++) {
      for (int to = 0; to < rows; to++) {
        if (isOpen(from, to)) {
          int low = scan.firstKept(from, to, first(from, to), last(from, to), 1);
          newFirst[from * rows + to] = low;
          if (low < last(from, to)) {
            newLast[from * rows + to] = scan.firstKept(from, to, last(from, to), low + 1, -1);
          }
        }
      }
    }
    return new Network(grid, clusters, newFirst, newLast);
  }

  /** This network with a row's completion confined to the given slots. */
  public Network within(int row, int low, int high) {
    int[] lows = new int[grid.size];
    int[] highs = new int[grid.size];
    Arrays.setAll(lows, other -> other == row ? low : Integer.MIN_VALUE);
    Arrays.setAll(highs, other -> other == row ? high : Integer.MAX_VALUE);
    return within(lows, highs);
  }

  /** This network with each row's completion confined to the given slots. */
  public Network within(int[] low, int[] high) {
    int[] newFirst = first.clone();
    int[] newLast = last.clone();
    for (int arc = 0; arc < first.length; arc++) {
      int row = arc % rows;
      if (row < grid.size) {
        newFirst[arc] = Math.max(first[arc], low[row]);
        newLast[arc] = Math.min(last[arc], high[row]);
      }
    }
    return new Network(grid, clusters, newFirst, newLast);
  }

  /** This network with other clusters. */
  public Network with(List<Cluster> others) {
    return new Network(grid, List.copyOf(others), first.clone(), last.clone());
  }

  /** This network without some arcs. */
  public Network without(PairTest test) {
    int[] newFirst = first.clone();
    Arrays.setAll(newFirst, arc -> test.rulesOut(arc / rows, arc % rows) ? CLOSED : first[arc]);
    return new Network(grid, clusters, newFirst, last.clone());
  }

  /** Makes the window of a row and the arcs into and out of it agree. */
  private void tighten(int row) {
    int earliestIn = CLOSED;
    int latestIn = -1;
    int earliestOut = CLOSED;
    int latestOut = -1;
    for (int other = 0; other < rows; other++) {
      if (isOpen(other, row)) {
        earliestIn = Math.min(earliestIn, first(other, row));
        latestIn = Math.max(latestIn, last(other, row));
      }
      if (isOpen(row, other)) {
        int step = grid.step(row, other);
        earliestOut = Math.min(earliestOut, mayWait(row, other) ? 0 : first(row, other) - step);
        latestOut = Math.max(latestOut, last(row, other) - step);
      }
    }
    int low = Math.max(earliestIn, earliestOut);
    int high = Math.min(latestIn, latestOut);
    opens[row] = low <= high ? low : CLOSED;
    closes[row] = high;
    for (int other = 0; other < rows; other++) {
      narrow(other * rows + row, opens[row], high);
      narrow(row * rows + other, opens[row] + grid.step(row, other), grid.next(row, high, other));
    }
  }

  private void narrow(int arc, int low, int high) {
    first[arc] = Math.max(first[arc], low);
    last[arc] = Math.min(last[arc], high);
  }
}
