package org.dueline.dual.internal.path;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;

/** What the arcs of a grid add to a label: the changeover's cost, and the clusters' prices. */
final class ArcCosts {
  private final PathGrid grid;
  private final Labels labels;
  private final int rows;

  /** In fixed point, not shifted. */
  private final long[] costs;

  private final long[] arcCosts;
  private @Nullable FixedPoint costScale;

  ArcCosts(PathGrid grid, Labels labels) {
    this.grid = grid;
    this.labels = labels;
    rows = grid.size + 1;
    costs = new long[grid.preprocessing.hasArcCosts() ? rows * rows : 0];
    arcCosts = new long[costs.length];
  }

  /** The cost of an arc, shifted like the labels. Cutting it to fit can only weaken a bound. */
  int of(int from, int to) {
    return arcCosts.length == 0
        ? 0
        : (int) Math.min(labels.mostArcCost >> labels.rowBits, arcCosts[from * rows + to])
            << labels.rowBits;
  }

  /** Sets the arc costs for a sweep. */
  void update(Network network, Prices prices) {
    if (!prices.scale.equals(costScale)) {
      costScale = prices.scale;
      Arrays.setAll(costs, arc -> prices.scale.floor(grid.arcCost(arc / rows, arc % rows)));
    }
    System.arraycopy(costs, 0, arcCosts, 0, costs.length);
    for (int cluster = 0; cluster < network.clusters.size(); cluster++) {
      int price = prices.ofCluster(cluster);
      int[] members = price == 0 ? new int[0] : network.clusters.get(cluster).rows().toArray();
      for (int from : members) {
        for (int to : members) {
          arcCosts[from * rows + to] += price;
        }
      }
    }
  }
}
