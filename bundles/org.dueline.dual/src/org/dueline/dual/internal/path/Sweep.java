package org.dueline.dual.internal.path;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The dynamic programme in one direction: the best path from the start to each node, or from each
 * node to the end, the node's own cost and price included.
 *
 * <p>With releases, a path may wait after any job, and a label covers all earlier slots of its row.
 */
final class Sweep {
  private static final int NONE = -1;

  /** Few, because vectors are a thousand times slower until the JIT has compiled them. */
  private static final int ARCS_PER_STOP_CHECK = 16_384;

  /** How a sweep ended. */
  enum Outcome {
    DONE,
    OUT_OF_RANGE,
    STOPPED
  }

  final Labels labels;

  /** Those of the last run. */
  final ArcCosts arcCosts;

  private final PathGrid grid;
  private final boolean backward;
  private final MinPlus minPlus;

  /** The rows whose next block begins in a slot, as linked lists. */
  private final int[] firstDue;

  private final int[] nextDue;
  private @Nullable IncomingArcs incoming;
  private @Nullable FixedPoint costScale;

  Sweep(PathGrid grid, boolean backward, Kernel kernel) {
    this.grid = grid;
    this.backward = backward;
    labels = new Labels(grid.size, grid.horizon, grid.preprocessing.hasArcCosts());
    minPlus = kernel.create();
    arcCosts = new ArcCosts(grid, labels);
    firstDue = new int[grid.horizon + 1];
    nextDue = new int[grid.size];
  }

  /** Where the labels of a node are. */
  int index(int row, int slot) {
    return labels.index(row, backward ? grid.horizon - slot : slot);
  }

  /** The packed label of a node for a path that goes on to a neighbour, so cannot come from it. */
  int beside(int neighbour, int row, int slot) {
    int index = index(row, slot);
    return neighbour == grid.size ? labels.best[index] : labels.avoiding(index, neighbour);
  }

  /**
   * Labels every node of the network. The row that lags most always goes next, so each can advance
   * by its own shortest step, and one short job does not slow the others.
   */
  Outcome run(Network network, Prices prices, BooleanSupplier stop) {
    tabulateCosts(prices.scale);
    IncomingArcs open = fansOf(network);
    if (grid.preprocessing.hasArcCosts()) {
      arcCosts.update(network, prices);
      open.charge(arcCosts);
    }
    open.rewind();
    Arrays.fill(firstDue, NONE);
    for (int row = 0; row < grid.size; row++) {
      if (open.opens[row] <= open.closes[row]) {
        schedule(row, open.opens[row]);
      }
    }
    int unchecked = ARCS_PER_STOP_CHECK;
    for (int slot = 0; slot <= grid.horizon; slot++) {
      while (firstDue[slot] != NONE) {
        int row = firstDue[slot];
        firstDue[slot] = nextDue[row];
        if (unchecked >= ARCS_PER_STOP_CHECK) {
          if (stop.getAsBoolean()) {
            return Outcome.STOPPED;
          }
          unchecked = 0;
        }
        unchecked += open.block[row] * (1 + open.arcInts[row] / MinPlus.ARC_INTS);
        if (!advance(open, row, slot, prices.earned[row] << labels.rowBits)) {
          return Outcome.OUT_OF_RANGE;
        }
      }
    }
    return Outcome.DONE;
  }

  private boolean advance(IncomingArcs open, int row, int slot, int price) {
    int end = Math.min(slot + open.block[row], open.closes[row] + 1);
    open.select(row, slot, end);
    boolean inRange =
        minPlus.relax(labels, row, slot, end, price, open.selected[row], open.selectedInts[row]);
    if (end <= open.closes[row]) {
      schedule(row, end);
    }
    if (grid.waits) {
      allowWaiting(open, row, Math.max(slot, open.opens[row] + 1), end);
    }
    return inRange;
  }

  private void allowWaiting(IncomingArcs open, int row, int slot, int end) {
    int after = labels.index(row, end);
    for (int index = labels.index(row, slot); index < after; index++) {
      labels.carryOver(index);
    }
    if (end > open.closes[row] && end <= open.lastRead[row]) {
      int rowEnd = labels.index(row, open.lastRead[row] + 1);
      Arrays.fill(labels.best, after, rowEnd, labels.best[after - 1]);
      Arrays.fill(labels.margin, after, rowEnd, labels.margin[after - 1]);
    }
  }

  private void schedule(int row, int slot) {
    nextDue[row] = firstDue[slot];
    firstDue[slot] = row;
  }

  private IncomingArcs fansOf(Network network) {
    IncomingArcs known = incoming;
    if (known == null || known.network != network) {
      known = new IncomingArcs(network, labels, backward);
      incoming = known;
    }
    return known;
  }

  private void tabulateCosts(FixedPoint scale) {
    if (scale.equals(costScale)) {
      return;
    }
    costScale = scale;
    long most = Labels.UNREACHED / 2 >> labels.rowBits;
    for (int row = 0; row < grid.size; row++) {
      boolean free = grid.cost(row, grid.horizon) == 0;
      for (int slot = 0; !free && slot <= grid.horizon; slot++) {
        int steps = (int) Math.min(most, scale.floor(grid.cost(row, slot)));
        labels.cost[index(row, slot)] = steps << labels.rowBits;
      }
    }
  }
}
