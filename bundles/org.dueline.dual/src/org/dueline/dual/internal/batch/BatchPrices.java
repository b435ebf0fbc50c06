package org.dueline.dual.internal.batch;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.dueline.dual.internal.path.FixedPoint;
import org.dueline.model.Instance;

/**
 * What jobs and changeovers cost under given multipliers, in fixed point and by period. A job earns
 * its own multiplier and pays those of its cuts, and a changeover earns those of the cuts to which
 * it adds a visit.
 */
final class BatchPrices {
  /** No job costs more steps than this, which only weakens the bound. */
  private static final int MOST_COST = 1 << 28;

  /** By row, the steps for each slot of tardiness. */
  final int[] slope;

  /** By period, at {@code to * (families + 1) + from}. */
  final int[][] changeovers;

  /** By row, what a run earns. */
  final int[] earned;

  private final BatchGrid grid;

  /** By period and row, what a run pays for its cuts. */
  private final int[][] paid;

  BatchPrices(BatchGrid grid) {
    this.grid = grid;
    slope = new int[grid.rows];
    earned = new int[grid.rows];
    paid = new int[grid.periods()][grid.rows];
    changeovers = new int[grid.periods()][grid.setups.count * (grid.setups.count + 1)];
  }

  /** Takes on multipliers: by row, and then by cut. A negative one of a cut counts as 0. */
  void set(double[] multipliers, List<VisitCut> cuts, FixedPoint scale) {
    for (int row = 0; row < grid.rows; row++) {
      earned[row] = scale.round(multipliers[row]);
      long perSlot = Math.min(grid.weight[row], Instance.MAX_COST / grid.unit) * grid.unit;
      slope[row] = (int) Math.min(scale.floor(perSlot), MOST_COST / (grid.horizon + 1));
    }
    for (int period = 0; period < grid.periods(); period++) {
      Arrays.fill(paid[period], 0);
      Arrays.fill(changeovers[period], 0);
    }
    for (int index = 0; index < cuts.size(); index++) {
      int price = scale.round(multipliers[grid.rows + index]);
      if (price > 0) {
        add(cuts.get(index), price);
      }
    }
    for (int period = grid.periods() - 2; period >= 0; period--) {
      for (int cell = 0; cell < changeovers[period].length; cell++) {
        changeovers[period][cell] += changeovers[period + 1][cell];
      }
    }
  }

  /** Notes the prices of changeovers in the last period for which they hold. */
  private void add(VisitCut cut, int price) {
    for (int period = cut.from(); period < cut.to(); period++) {
      paid[period][cut.row()] += price;
    }
    int count = grid.setups.count;
    BitSet cluster = cut.cluster();
    for (int inner = cluster.nextSetBit(0); inner >= 0; inner = cluster.nextSetBit(inner + 1)) {
      for (int outer = 0; outer <= count; outer++) {
        if (!cluster.get(outer)) {
          changeovers[cut.to() - 1][inner * (count + 1) + outer] -= price;
          if (cut.from() > 0 && outer < count) {
            changeovers[cut.from() - 1][outer * (count + 1) + inner] += price;
          }
        }
      }
    }
  }

  /** What a row costs if it ends in a slot, its cuts aside. */
  int reducedCost(int row, int slot) {
    return slope[row] * Math.max(0, slot - grid.due[row]) - earned[row];
  }

  /** The same with its cuts, for a slot in the given period. */
  int cost(int row, int slot, int period) {
    return reducedCost(row, slot) + paid[period][row];
  }

  /**
   * Lists the jobs of a family that can gain in the segment behind a border, in the order in which
   * a batch runs them there. A path may wait, and so needs no others.
   *
   * @return how many there are
   */
  int select(int family, int border, int[] into) {
    int count = 0;
    for (int row : grid.bySmithsRule[family]) {
      if (grid.due[row] <= border && canGain(row, border)) {
        into[count++] = row;
      }
    }
    for (int row : grid.byDueDate[family]) {
      if (grid.due[row] > border && canGain(row, border)) {
        into[count++] = row;
      }
    }
    return count;
  }

  private boolean canGain(int row, int border) {
    return grid.release[row] <= border && reducedCost(row, border + 1) < 0;
  }
}
