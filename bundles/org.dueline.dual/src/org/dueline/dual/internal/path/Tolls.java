package org.dueline.dual.internal.path;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;

/** What the arcs of a grid add to a label: the changeover's cost, and the clusters' prices. */
final class Tolls {
  private final PathGrid grid;
  private final Labels labels;
  private final int rows;

  /** In fixed point, not shifted. */
  private final long[] costs;

  private final long[] tolls;
  private @Nullable FixedPoint costScale;

  Tolls(PathGrid grid, Labels labels) {
    this.grid = grid;
    this.labels = labels;
    rows = grid.size + 1;
    costs = new long[grid.scope.hasTolls() ? rows * rows : 0];
    tolls = new long[costs.length];
  }

  /** The toll of an arc, shifted like the labels. Cutting it to fit can only weaken a bound. */
  int of(int from, int to) {
    return tolls.length == 0
        ? 0
        : (int) Math.min(labels.mostToll >> labels.rowBits, tolls[from * rows + to])
            << labels.rowBits;
  }

  /** Sets the tolls for a sweep. */
  void update(Network network, Prices prices) {
    if (!prices.scale.equals(costScale)) {
      costScale = prices.scale;
      Arrays.setAll(costs, arc -> prices.scale.floor(grid.toll(arc / rows, arc % rows)));
    }
    System.arraycopy(costs, 0, tolls, 0, costs.length);
    for (int cluster = 0; cluster < network.clusters.size(); cluster++) {
      int price = prices.ofCluster(cluster);
      int[] members = price == 0 ? new int[0] : network.clusters.get(cluster).rows().toArray();
      for (int from : members) {
        for (int to : members) {
          tolls[from * rows + to] += price;
        }
      }
    }
  }
}
