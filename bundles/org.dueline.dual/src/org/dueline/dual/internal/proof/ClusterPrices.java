package org.dueline.dual.internal.proof;

import static org.dueline.dual.internal.proof.LabelPool.OWED;
import static org.dueline.dual.internal.proof.LabelPool.SET;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.dueline.dual.internal.path.Cluster;
import org.dueline.dual.internal.path.PathGrid;
import org.dueline.dual.internal.path.Prices;

/** What a partial schedule owes for clusters: the price of each that it has yet to enter again. */
final class ClusterPrices {
  private final Prices prices;
  private final long[][] jobs;

  /** By row, the clusters with a price that hold it. */
  private final int[][] clustersOf;

  private final long[] totalOf;

  ClusterPrices(Choices choices, Prices prices) {
    this.prices = prices;
    PathGrid grid = choices.network.grid;
    List<Cluster> clusters = choices.network.clusters;
    jobs = new long[clusters.size()][];
    Arrays.setAll(
        jobs,
        k ->
            choices.setOf(
                job ->
                    grid.rowOf[job] != PathGrid.NO_ROW && clusters.get(k).holds(grid.rowOf[job])));
    clustersOf = new int[grid.size][];
    Arrays.setAll(
        clustersOf,
        row ->
            IntStream.range(0, jobs.length)
                .filter(k -> prices.ofCluster(k) > 0 && clusters.get(k).holds(row))
                .toArray());
    totalOf = new long[grid.size];
    Arrays.setAll(totalOf, row -> IntStream.of(clustersOf[row]).mapToLong(prices::ofCluster).sum());
  }

  /** The prices of a row's clusters: each is complete with it, or could be without an entry. */
  long of(int row) {
    return totalOf[row];
  }

  /** Takes the clusters that a row has just completed off a label's debt. */
  void settle(long[] label, int row) {
    for (int cluster : clustersOf[row]) {
      if (Choices.covers(label, SET, jobs[cluster])) {
        label[OWED] -= prices.ofCluster(cluster);
      }
    }
  }
}
