package org.dueline.dual.internal.path;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.eclipse.jdt.annotation.Nullable;

/** Solves the Lagrangean subproblem on the networks of one grid. It serves one thread. */
public final class ShortestPaths {
  /** Three ints per node and direction. */
  private static final int BYTES_PER_NODE = 24;

  /** More nodes could not be allocated between two checks for a stop. */
  private static final int MAX_NODES = 1 << 23;

  private final PathGrid grid;
  private final Kernel kernel;
  private final BooleanSupplier stop;
  private final Sweep forward;
  private @Nullable Sweep backward;

  /**
   * The subproblem's minimum.
   *
   * @param multipliers those that it holds for: the given ones, rounded
   * @param value the Lagrangean function, in cost ticks
   * @param bound no schedule in the network costs less; {@code Long.MAX_VALUE} if there is none
   * @param path a shortest path, if there is any
   */
  public record Minimum(double[] multipliers, double value, long bound, Optional<Path> path) {}

  /** Allocates the labels for a grid. */
  public ShortestPaths(PathGrid grid, Kernel kernel, BooleanSupplier stop) {
    this.grid = grid;
    this.kernel = kernel;
    this.stop = stop;
    forward = new Sweep(grid, false, kernel);
  }

  /** How many slots the labels of so many rows can have within the given memory. */
  static long slotsWithin(long memoryBytes, long rows) {
    return Math.min(MAX_NODES, memoryBytes / BYTES_PER_NODE) / rows - Labels.PADDING;
  }

  /** The grid whose networks it solves. */
  public PathGrid grid() {
    return grid;
  }

  /**
   * Minimises; empty if it was stopped.
   *
   * @param magnitude about the highest cost of interest, which the fixed-point scale must cover
   */
  public Optional<Minimum> minimise(Network network, double[] multipliers, long magnitude) {
    return sweep(network, multipliers, magnitude, forward).map(prices -> minimum(network, prices));
  }

  /** The best paths to and from every node, valid until the next call; empty if it was stopped. */
  public Optional<ReducedCosts> reducedCosts(
      Network network, double[] multipliers, long magnitude) {
    Sweep known = backward;
    Sweep back = known == null ? new Sweep(grid, true, kernel) : known;
    backward = back;
    return sweep(network, multipliers, magnitude, forward, back)
        .map(
            prices ->
                new ReducedCosts(
                    network, prices, forward, back, minimum(network, prices).value(), stop));
  }

  /** Runs the sweeps on the finest scale on which no label leaves the range. */
  private Optional<Prices> sweep(
      Network network, double[] multipliers, long magnitude, Sweep... sweeps) {
    double total = 0;
    for (int index = 0; index < grid.size + network.clusters.size(); index++) {
      total += Math.abs(multipliers[index]);
    }
    int bits = forward.labels.valueBits();
    FixedPoint scale = FixedPoint.fitting(Math.max(total, magnitude), bits);
    while (true) {
      Prices prices = new Prices(network, multipliers, scale);
      Sweep.Outcome outcome = Sweep.Outcome.DONE;
      for (int next = 0; next < sweeps.length && outcome == Sweep.Outcome.DONE; next++) {
        outcome = sweeps[next].run(network, prices, stop);
      }
      if (outcome != Sweep.Outcome.OUT_OF_RANGE) {
        return outcome == Sweep.Outcome.DONE ? Optional.of(prices) : Optional.empty();
      }
      scale = new FixedPoint(scale.exponent() - 1);
    }
  }

  private Minimum minimum(Network network, Prices prices) {
    Labels labels = forward.labels;
    int least = Labels.UNREACHED;
    int lastSlot = 0;
    for (int row = 0; row < grid.size; row++) {
      int end = Math.min(network.last(row, grid.size), network.closes(row));
      for (int slot = Math.max(network.first(row, grid.size), network.opens(row));
          slot <= end;
          slot++) {
        int label = labels.best[labels.index(row, slot)];
        if (label < least) {
          least = label;
          lastSlot = slot;
        }
      }
    }
    if (least == Labels.UNREACHED) {
      return new Minimum(
          prices.toMultipliers(), Double.MAX_VALUE, Long.MAX_VALUE, Optional.empty());
    }
    long steps = (least - Labels.ZERO >> labels.rowBits) + prices.totalOwed();
    return new Minimum(
        prices.toMultipliers(),
        prices.scale.toTicks(steps + prices.outOfRange()),
        prices.scale.ceilTicks(steps),
        Optional.of(traceBack(network, prices, least & labels.rowMask, lastSlot)));
  }

  private Path traceBack(Network network, Prices prices, int lastRow, int lastSlot) {
    int[] rows = new int[2 * grid.size];
    int[] slots = new int[rows.length];
    int length = 0;
    int after = grid.size;
    int row = lastRow;
    int slot = lastSlot;
    while (row != grid.size) {
      slot = completion(network, row, slot, after);
      if (length == rows.length) {
        rows = Arrays.copyOf(rows, 2 * length);
        slots = Arrays.copyOf(slots, 2 * length);
      }
      rows[length] = row;
      slots[length++] = slot;
      int before = bestBefore(network, row, slot, after);
      slot -= grid.step(before, row);
      after = row;
      row = before;
    }
    return path(network, prices, reversed(rows, length), reversed(slots, length));
  }

  /** The slot in which a row really completed, if its label at the given slot has waited. */
  private int completion(Network network, int row, int slot, int after) {
    if (!grid.waits) {
      return slot;
    }
    int label = forward.beside(after, row, slot);
    int earliest = Math.min(slot, network.closes(row));
    while (earliest > network.opens(row) && forward.beside(after, row, earliest - 1) == label) {
      earliest--;
    }
    return earliest;
  }

  private int bestBefore(Network network, int row, int slot, int after) {
    int noted = forward.labels.margin[forward.index(row, slot)] & forward.labels.rowMask;
    if (!grid.waits && (noted != after || after == grid.size)) {
      return noted;
    }
    int least = Labels.UNREACHED;
    for (int before = 0; before <= grid.size; before++) {
      int tail = slot - grid.step(before, row);
      if ((before != after || after == grid.size)
          && network.allows(before, row, slot)
          && network.hasLabel(before, tail)) {
        least =
            Math.min(least, forward.beside(row, before, tail) + forward.arcCosts.of(before, row));
      }
    }
    if (least == Labels.UNREACHED) {
      throw new IllegalStateException("No arc explains the label of row " + row + " at " + slot);
    }
    return least & forward.labels.rowMask;
  }

  private Path path(Network network, Prices prices, int[] rows, int[] slots) {
    double[] violations = new double[grid.size + network.clusters.size()];
    for (int row = 0; row < grid.size; row++) {
      violations[row] = grid.isRequired(row) || prices.isNegative(row) ? 1 : 0;
    }
    for (int index = grid.size; index < violations.length; index++) {
      Cluster cluster = network.clusters.get(index - grid.size);
      violations[index] = prices.isNegative(index) ? 1 : cluster.violation(rows);
    }
    double cost = 0;
    for (int place = 0; place < rows.length; place++) {
      violations[rows[place]]--;
      cost += grid.cost(rows[place], slots[place]);
      cost += grid.arcCost(place == 0 ? grid.size : rows[place - 1], rows[place]);
    }
    return new Path(rows, slots, cost, violations);
  }

  private static int[] reversed(int[] values, int length) {
    int[] result = new int[length];
    Arrays.setAll(result, place -> values[length - 1 - place]);
    return result;
  }
}
