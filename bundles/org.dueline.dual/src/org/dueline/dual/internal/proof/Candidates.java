package org.dueline.dual.internal.proof;

import static org.dueline.dual.internal.proof.BranchSettings.BRANCHING;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.dueline.dual.internal.bundle.Bundle;
import org.dueline.dual.internal.path.Network;
import org.dueline.dual.internal.path.Path;
import org.dueline.dual.internal.path.PathGrid;

/** Finds the questions that the relaxation's blend of paths leaves most undecided. */
final class Candidates {

  private final Network network;
  private final PathGrid grid;
  private final List<List<Visit>> visits = new ArrayList<>();
  private final double[][] flow;

  private record Visit(int slot, double weight) {}

  private record Scored(Split split, double score) {}

  Candidates(Network network, List<Bundle.Share<Path>> blend) {
    this.network = network;
    grid = network.grid;
    flow = new double[grid.size + 1][grid.size + 1];
    for (int row = 0; row < grid.size; row++) {
      visits.add(new ArrayList<>());
    }
    for (Bundle.Share<Path> share : blend) {
      Path path = share.cut();
      int previous = grid.size;
      for (int place = 0; place < path.rows().length; place++) {
        int row = path.rows()[place];
        visits.get(row).add(new Visit(path.slots()[place], share.weight()));
        flow[previous][row] += share.weight();
        previous = row;
      }
      flow[previous][grid.size] += share.weight();
    }
  }

  /** By row and row, the share of the paths that take the arc. */
  double[][] flow() {
    return flow;
  }

  /** A few splits of each kind, the most undecided first; empty if the network cannot be split. */
  List<Split> best() {
    List<List<Split>> kinds = List.of(byCost(), byArc(), byTime());
    Set<Split> splits = new LinkedHashSet<>();
    for (int rank = 0; rank < BRANCHING.splitsPerKind(); rank++) {
      for (List<Split> kind : kinds) {
        kind.stream().skip(rank).findFirst().ifPresent(splits::add);
      }
    }
    return splits.isEmpty() ? byWindow().stream().limit(1).toList() : List.copyOf(splits);
  }

  private List<Split> byCost() {
    List<Scored> scored = new ArrayList<>();
    IntStream.range(0, grid.size)
        .forEach(row -> addSpread(scored, row, slot -> grid.cost(row, slot)));
    return ranked(scored);
  }

  private List<Split> byTime() {
    List<Scored> scored = new ArrayList<>();
    for (int row = 0; row < grid.size; row++) {
      addSpread(scored, row, slot -> slot);
    }
    return ranked(scored);
  }

  private List<Split> byArc() {
    List<Scored> scored = new ArrayList<>();
    for (int from = 0; from <= grid.size; from++) {
      for (int to = 0; to <= grid.size; to++) {
        double share = flow[from][to];
        if (share > BRANCHING.decidedFlow()
            && share < 1 - BRANCHING.decidedFlow()
            && hasRival(from, to)) {
          scored.add(new Scored(new Split.OnArc(from, to), share * (1 - share)));
        }
      }
    }
    return ranked(scored);
  }

  /** Halves the widest window, for when the blend is undecided on nothing. */
  private List<Split> byWindow() {
    List<Scored> scored = new ArrayList<>();
    for (int row = 0; row < grid.size; row++) {
      int width = network.closes(row) - network.opens(row);
      if (width > 0) {
        scored.add(new Scored(new Split.AtSlot(row, network.opens(row) + width / 2), width));
      }
    }
    return ranked(scored);
  }

  /** Whether an arc is open and forcing it would close another, so that both parts shrink. */
  private boolean hasRival(int from, int to) {
    return network.isOpen(from, to)
        && IntStream.rangeClosed(0, grid.size)
            .anyMatch(
                row ->
                    row != to && network.isOpen(from, row)
                        || row != from && network.isOpen(row, to));
  }

  /** Splits a row's visits where a rising measure passes its mean; scores the mean deviation. */
  private void addSpread(List<Scored> scored, int row, IntToDoubleFunction measure) {
    double total = 0;
    double sum = 0;
    for (Visit visit : visits.get(row)) {
      total += visit.weight();
      sum += visit.weight() * measure.applyAsDouble(visit.slot());
    }
    int below = -1;
    int above = grid.horizon + 1;
    double deviation = 0;
    for (Visit visit : visits.get(row)) {
      double excess = measure.applyAsDouble(visit.slot()) - sum / total;
      below = excess <= 0 ? Math.max(below, visit.slot()) : below;
      above = excess > 0 ? Math.min(above, visit.slot()) : above;
      deviation += visit.weight() * Math.abs(excess);
    }
    int slot = (below + above) / 2;
    if (below >= 0
        && above <= grid.horizon
        && slot >= network.opens(row)
        && slot < network.closes(row)) {
      scored.add(new Scored(new Split.AtSlot(row, slot), deviation));
    }
  }

  private static List<Split> ranked(List<Scored> scored) {
    return scored.stream()
        .sorted(Comparator.comparingDouble(Scored::score).reversed())
        .map(Scored::split)
        .toList();
  }
}
