package org.dueline.dual.internal.proof;

import static org.dueline.dual.internal.path.GridSettings.GRID;
import static org.dueline.dual.internal.proof.AscentSettings.ASCENT;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.dueline.dual.internal.incumbent.Incumbent;
import org.dueline.dual.internal.incumbent.Marginals;
import org.dueline.dual.internal.path.Network;
import org.dueline.dual.internal.path.PathGrid;
import org.dueline.dual.internal.path.Preprocessing;
import org.dueline.model.internal.FlatInstance;
import org.dueline.model.internal.Method;

/**
 * Chooses the grid of the root: the exact one if that is quick to sweep, else a coarse one that is
 * refined for as long as rounding explains much of the gap and memory allows. Where arcs have arc
 * costs, it also gives the root its clusters.
 */
final class Grids {

  final Preprocessing preprocessing;

  private final Incumbent incumbent;
  private final LongSupplier cutoff;
  private final long memoryBytes;

  private final FlatInstance flat;

  // One worker at a time holds the root, and passes it on under the lock of the open branches.
  private double valueAtSeparation = Double.NEGATIVE_INFINITY;
  private int separations;

  Grids(FlatInstance flat, Incumbent incumbent, Prover.Limits limits, LongSupplier cutoff) {
    this.incumbent = incumbent;
    this.cutoff = cutoff;
    memoryBytes = limits.gridBytes();
    preprocessing = new Preprocessing(flat, cutoff(), incumbent::shouldStop);
    this.flat = flat;
  }

  /** The whole problem, with the multipliers that the best schedule suggests. */
  Branch root() {
    PathGrid grid =
        flat.uses(Method.WHOLE_LABELLING)
            ? new PathGrid(preprocessing, PathGrid.PLACES)
            : preprocessing.firstGrid(memoryBytes);
    return rootOn(grid, marginals(), 0);
  }

  /** The root with more clusters, for as long as the last ones closed enough of the gap. */
  Optional<Branch> strengthen(Branch root, double[][] flow) {
    if (root.depth() > 0 || !flat.uses(Method.CLUSTER_CUTS)) {
      return Optional.empty();
    }
    boolean gained =
        root.value() - valueAtSeparation
            > ASCENT.clusterTolerance() * (cutoff() + 1 - root.value());
    valueAtSeparation = root.value();
    return gained && ++separations <= ASCENT.mostSeparations()
        ? Separation.strengthen(root, flow)
        : Optional.empty();
  }

  /** The whole problem on a finer grid, if that is worth it and fits. */
  Optional<Branch> refine(Branch root) {
    PathGrid coarse = root.network().grid;
    if (coarse.unit == PathGrid.PLACES || incumbent.bestCost().isEmpty()) {
      return Optional.empty();
    }
    int[] best = incumbent.bestSequence().orElseThrow();
    long cost = flat.cost(best);
    long unit =
        Math.max(
            preprocessing.multipleBelow(coarse.unit / GRID.refinement()),
            preprocessing.finestUnit(memoryBytes));
    boolean blurred =
        flat.profile.hasTardiness()
            ? cost - coarse.pathCost(best) >= GRID.blurred() * (cost - root.bound())
            : preprocessing.isQuick(unit) && coarse.horizon < GRID.leastSlotsPerJob() * coarse.size;
    if (2 * unit > coarse.unit || !blurred) {
      return Optional.empty();
    }
    valueAtSeparation = Double.NEGATIVE_INFINITY;
    separations = 0;
    // Multipliers fit a grid's rounding errors, so they carry over only from one with small errors.
    IntToDoubleFunction marginals = marginals();
    boolean close = root.bound() > 0.9 * cost || !flat.profile.hasTardiness();
    IntToDoubleFunction start =
        job ->
            close && coarse.rowOf[job] != PathGrid.NO_ROW
                ? root.multipliers()[coarse.rowOf[job]]
                : marginals.applyAsDouble(job);
    PathGrid fine = new PathGrid(preprocessing, unit);
    Branch finer = rootOn(fine, start, root.bound());
    if (!close || root.network().clusters.isEmpty() || !Arrays.equals(fine.jobOf, coarse.jobOf)) {
      return Optional.of(finer);
    }
    Network network = finer.network().with(root.network().clusters);
    return Optional.of(
        new Branch(
            network,
            0,
            root.bound(),
            root.bound(),
            root.multipliers(),
            finer.stepSize(),
            List.of()));
  }

  private Branch rootOn(PathGrid grid, IntToDoubleFunction multiplierOfJob, long bound) {
    double[] multipliers = IntStream.of(grid.jobOf).mapToDouble(multiplierOfJob).toArray();

    Network network = Network.of(grid, cutoff(), incumbent::shouldStop);
    return new Branch(
        network, 0, bound, bound, multipliers, Branch.firstStepSize(multipliers), List.of());
  }

  /** What each job adds to the best schedule, or else to one in the order of the latest ends. */
  private IntToDoubleFunction marginals() {
    int[] order =
        incumbent
            .bestSequence()
            .or(
                () ->
                    preprocessing
                        .timeWindows()
                        .map(timeWindows -> timeWindows.sorted(job -> timeWindows.latest[job])))
            .orElseThrow();
    return new Marginals(flat, order)::ofJob;
  }

  private long cutoff() {
    return Math.max(0, cutoff.getAsLong());
  }
}
