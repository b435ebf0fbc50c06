package org.dueline.dual.internal.batch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.dueline.dual.internal.batch.BatchPath.Changeover;
import org.dueline.dual.internal.batch.BatchPath.Run;

/** Follows the labels of a {@link BatchSweep} back along one best path. */
final class BatchTrace {
  private final BatchGrid grid;
  private final BatchPrices prices;
  private final BatchSweep sweep;

  private final List<Run> runs = new ArrayList<>();
  private final List<Changeover> changeovers = new ArrayList<>();
  private double cost;
  private int family;
  private int slot;

  /** For the path that ends at the horizon with a family. */
  BatchTrace(BatchGrid grid, BatchPrices prices, BatchSweep sweep, int lastFamily) {
    this.grid = grid;
    this.prices = prices;
    this.sweep = sweep;

    family = lastFamily;
    slot = grid.horizon;
  }

  /** The path, without violations, and with the jobs that gain by ending beyond the horizon. */
  BatchPath path() {
    boolean goesOn = true;
    while (goesOn && slot > 0) {
      int found = Arrays.binarySearch(grid.borders[family], slot);
      int border = grid.borders[family][found >= 0 ? found - 1 : -found - 2];
      int[] selected = sweep.replay(family, border, slot);
      passBack(border, selected);
      goesOn = crossBack(border, selected) || changeBack();
    }
    changeovers.add(new Changeover(grid.setups.count, family, slot / grid.period));
    for (int row = 0; row < grid.rows; row++) {
      if (prices.reducedCost(row, grid.horizon + 1) < 0) {
        runs.add(new Run(row, grid.periods()));
        cost += grid.cost(row, grid.horizon + 1);
      }
    }
    return new BatchPath(runs, changeovers, grid.overdue + cost, new double[0]);
  }

  /** Goes back through the fixed order of a segment, to where the machine became ready. */
  private void passBack(int border, int[] selected) {
    for (int at = selected.length - 1; at >= 0; at--) {
      int[] labels = sweep.passed[selected[at]];
      undoWaiting(labels, border, border + 1);
      int without =
          at == 0 ? sweep.ready[family][slot] : sweep.passed[selected[at - 1]][slot - border - 1];
      if (labels[slot - border - 1] != without) {
        undo(selected[at]);
      }
    }
    undoWaiting(sweep.ready[family], border, 0);
  }

  /** For labels that begin with the given slot. */
  private void undoWaiting(int[] labels, int border, int first) {
    while (slot > border + 1 && labels[slot - first - 1] == labels[slot - first]) {
      slot--;
    }
  }

  /** Goes back across the border, idle or with a job, if the path came that way. */
  private boolean crossBack(int border, int[] selected) {
    int label = sweep.ready[family][slot];
    if (slot == border + 1 && sweep.done(family, border) == label) {
      slot = border;
      return true;
    }
    for (int row : selected) {
      int start = slot - grid.duration[row];
      if (start <= border
          && start >= grid.release[row]
          && sweep.done(family, start) + prices.cost(row, slot, slot / grid.period) == label) {
        undo(row);
        return true;
      }
    }
    return false;
  }

  /** Goes back to the family before, unless the path begins here. */
  private boolean changeBack() {
    int count = grid.setups.count;
    int period = slot / grid.period;
    for (int from = 0; from < count; from++) {
      int start = slot - grid.setup(from, family);
      int price = prices.changeovers[period][family * (count + 1) + from];
      if (from != family
          && start >= 0
          && sweep.done(from, start) + price == sweep.ready[family][slot]) {
        changeovers.add(new Changeover(from, family, period));
        family = from;
        slot = start;
        return true;
      }
    }
    return false;
  }

  private void undo(int row) {
    runs.add(new Run(row, slot / grid.period));
    cost += grid.cost(row, slot);
    slot -= grid.duration[row];
  }
}
