package org.dueline.dual.internal.batch;

import static org.dueline.dual.internal.batch.BatchSettings.BATCHES;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dueline.dual.internal.batch.BatchPath.Changeover;
import org.dueline.dual.internal.batch.BatchPath.Run;
import org.dueline.dual.internal.bundle.Bundle.Share;

/** Finds the {@link VisitCut cuts} that a blend of paths violates most. */
final class VisitSeparation {
  /** Of two spans that are violated alike, the shorter wins by this for each period. */
  private static final double PER_PERIOD = 1e-5;

  private record Violated(VisitCut cut, double amount) {}

  private final BatchGrid grid;
  private final List<Share<BatchPath>> blend;
  private final int periods;

  /** By row and period, how much of the job the blend ends then. */
  private final double[][] ends;

  VisitSeparation(BatchGrid grid, List<Share<BatchPath>> blend) {
    this.grid = grid;
    this.blend = blend;
    periods = grid.periods();
    ends = new double[grid.rows][periods + 1];
    for (Share<BatchPath> share : blend) {
      for (Run run : share.cut().runs()) {
        ends[run.row()][run.period()] += share.weight();
      }
    }
  }

  /** The cuts, the most violated first. Those of one cluster lie mostly apart. */
  Stream<VisitCut> find(List<BitSet> clusters) {
    return clusters.stream()
        .flatMap(cluster -> find(cluster).stream())
        .sorted(Comparator.comparingDouble(Violated::amount).reversed())
        .map(Violated::cut);
  }

  private List<Violated> find(BitSet cluster) {
    double[] entries = new double[periods];
    double[] exits = new double[periods];
    for (Share<BatchPath> share : blend) {
      for (Changeover changeover : share.cut().changeovers()) {
        boolean enters = cluster.get(changeover.to());
        if (enters != cluster.get(changeover.from())) {
          (enters ? entries : exits)[changeover.period()] += share.weight();
        }
      }
    }
    List<Violated> found = new ArrayList<>();
    for (int row = 0; row < grid.rows; row++) {
      if (cluster.get(grid.familyOf[row])) {
        worstSpan(cluster, row, entries, exits).ifPresent(found::add);
      }
    }
    found.sort(Comparator.comparingDouble(Violated::amount).reversed());
    BitSet covered = new BitSet();
    List<Violated> apart = new ArrayList<>();
    for (Violated each : found) {
      if (!covered.get((each.cut.from() + each.cut.to()) / 2)) {
        covered.set(each.cut.from(), each.cut.to());
        apart.add(each);
      }
    }
    return apart;
  }

  /** Kadane's scan: a span begins anew where that is better than going on. */
  private Optional<Violated> worstSpan(BitSet cluster, int row, double[] entries, double[] exits) {
    Optional<Violated> worst = Optional.empty();
    double most = BATCHES.leastViolation();
    double inside = 0;
    double amount = 0;
    int from = 0;
    for (int period = 0; period < periods; period++) {
      if (amount <= -inside) {
        amount = -inside;
        from = period;
      }
      amount += ends[row][period] - entries[period] - PER_PERIOD;
      inside += entries[period] - exits[period];
      if (amount > most) {
        most = amount;
        worst = Optional.of(new Violated(new VisitCut(cluster, row, from, period + 1), amount));
      }
    }
    return worst;
  }
}
