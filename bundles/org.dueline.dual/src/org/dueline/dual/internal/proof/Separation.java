package org.dueline.dual.internal.proof;

import static org.dueline.dual.internal.proof.AscentSettings.ASCENT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dueline.dual.internal.path.Cluster;
import org.dueline.dual.internal.path.Network;
import org.dueline.dual.internal.path.Path;

/** Finds the clusters that the relaxation's blend of paths enters less than once. */
final class Separation {

  private final int size;
  private final double[][] flow;
  private final double[] inflow;
  private final Map<Cluster, Double> entries = new LinkedHashMap<>();

  private Separation(double[][] flow) {
    this.flow = flow;
    size = flow.length - 1;
    inflow = new double[size];
    Arrays.setAll(inflow, to -> Arrays.stream(flow).mapToDouble(row -> row[to]).sum());
  }

  /**
   * The branch with new clusters in place of those that have no price; empty if none is found.
   *
   * @param flow by row and row, the share of the paths that take the arc
   */
  static Optional<Branch> strengthen(Branch branch, double[][] flow) {
    Network network = branch.network();
    int rows = network.grid.size;
    List<Cluster> found = new Separation(flow).find(network.clusters, rows / 2);
    if (found.isEmpty()) {
      return Optional.empty();
    }
    double[] old = branch.multipliers();
    int[] kept = IntStream.range(0, old.length).filter(k -> k < rows || old[k] > 0).toArray();
    List<Cluster> clusters = new ArrayList<>();
    Arrays.stream(kept).skip(rows).forEach(k -> clusters.add(network.clusters.get(k - rows)));
    clusters.addAll(found);
    double[] multipliers = new double[rows + clusters.size()];
    Arrays.setAll(multipliers, k -> k < kept.length ? old[kept[k]] : 0);
    List<Path> cuts = branch.cuts().stream().map(path -> path.over(rows, clusters)).toList();
    double stepSize = Math.max(branch.stepSize(), Branch.firstStepSize(multipliers));
    return Optional.of(
        new Branch(
            network.with(clusters),
            branch.depth(),
            branch.bound(),
            branch.value(),
            multipliers,
            stepSize,
            cuts));
  }

  private List<Cluster> find(List<Cluster> known, int most) {
    IntStream.range(0, size).forEach(this::growFrom);
    known.forEach(entries::remove);
    return entries.entrySet().stream()
        .sorted(Comparator.comparingDouble(Map.Entry::getValue))
        .map(Map.Entry::getKey)
        .limit(most)
        .toList();
  }

  /**
   * Adds the most closely tied row again and again, and notes the sets where entries are fewest.
   */
  private void growFrom(int seed) {
    BitSet members = new BitSet();
    double[] ties = new double[size];
    double entered = 0;
    double record = ASCENT.mostEntries();
    int next = seed;
    for (int count = 0; count < Math.min(ASCENT.largestCluster(), size - 1); count++) {
      int row = next;
      members.set(row);
      entered += inflow[row] - ties[row];
      next = members.nextClearBit(0);
      for (int other = 0; other < size; other++) {
        ties[other] += flow[row][other] + flow[other][row];
        next = !members.get(other) && ties[other] > ties[next] ? other : next;
      }
      if (count > 0 && entered < record && ties[next] <= inflow[next]) {
        record = ASCENT.mostEntries() * entered - 0.01;
        entries.put(new Cluster((BitSet) members.clone()), entered);
      }
    }
  }
}
