package org.dueline.dual.internal.proof;

import static org.dueline.dual.internal.proof.AscentSettings.ASCENT;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.dueline.dual.internal.bundle.Bundle;
import org.dueline.dual.internal.path.Network;
import org.dueline.dual.internal.path.Path;
import org.dueline.dual.internal.path.ReducedCosts;
import org.dueline.dual.internal.path.ShortestPaths;
import org.dueline.model.internal.Method;
import org.eclipse.jdt.annotation.Nullable;

/** Raises the Lagrangean bound of one branch, and shrinks its network as the gap narrows. */
final class Ascent {

  private final ShortestPaths paths;
  private final Bundle<Path> bundle;
  private final int depth;
  private final boolean timeWindows;
  private Network network;
  private boolean usesCore;

  /** The arcs whose best paths come close to the bound: nearly all that a round will take. */
  private @Nullable Network core;

  private double valueAtReduction = Double.NEGATIVE_INFINITY;
  private List<Bundle.Share<Path>> blend = List.of();
  private long bound;
  private int stalls;
  private int idleRounds;
  private int rounds;

  Ascent(Branch branch, ShortestPaths paths) {
    this.paths = paths;
    network = branch.network();
    bound = branch.bound();
    depth = branch.depth();
    timeWindows = network.grid.flat.uses(Method.TIME_WINDOWS);
    usesCore = depth == 0 && network.grid.flat.uses(Method.CORE);
    int capacity = Math.min(ASCENT.mostCuts(), 3 * branch.multipliers().length + 20);
    bundle = new Bundle<>(branch.multipliers(), branch.stepSize(), capacity);
    if (depth > 0) {
      bundle.shapeBy(branch.cuts());
    }
    branch.cuts().stream().filter(path -> path.liesIn(network)).forEach(bundle::add);
  }

  /** The branch as it stands now. */
  Branch branch() {
    return new Branch(
        network, depth, bound, bundle.value(), bundle.centre(), bundle.stepSize(), bundle.cuts());
  }

  /** The paths whose weighted sum comes closest to holding each job once. */
  List<Bundle.Share<Path>> blend() {
    return blend;
  }

  /** Whether further rounds would close too little of the gap to be worth their time. */
  boolean hasConverged() {
    return !network.grid.hasRequiredRows() || idleRounds >= (depth > 0 ? 1 : 2);
  }

  /** Goes on after it had converged, as a narrower gap makes smaller gains worthwhile. */
  void resume() {
    idleRounds = 0;
    stalls = 0;
  }

  /** Runs a round of iterations; it ends early once the bound passes the cutoff, or on a stop. */
  void runRound(long cutoff) {
    if (!network.grid.hasRequiredRows()) {
      return;
    }
    if (network.lacksRequiredRow()) {
      bound = Long.MAX_VALUE;
    }
    rounds++;
    Network inner = core;
    OptionalDouble start = inner == null ? iterate(network, cutoff) : iterateInside(inner, cutoff);
    if (start.isEmpty()) {
      return;
    }
    double before = start.getAsDouble();
    double worthwhile = worthwhileGain(cutoff);
    boolean stalled = bundle.value() - before < worthwhile;
    stalls = stalled ? stalls + 1 : 0;
    idleRounds =
        stalled && (bundle.predictedGain() < 4 * worthwhile || stalls > ASCENT.patience())
            ? idleRounds + 1
            : 0;
  }

  /** Returns the value that it started from, unless it was stopped. */
  private OptionalDouble iterate(Network swept, long cutoff) {
    double before = bundle.value();
    long reached = bound;
    for (int iteration = 0;
        iteration < ASCENT.iterationsPerRound() && reached <= cutoff;
        iteration++) {
      Optional<ShortestPaths.Minimum> found = paths.minimise(swept, bundle.trial(), cutoff);
      if (found.isEmpty()) {
        return OptionalDouble.empty();
      }
      blend = bundle.shares();
      ShortestPaths.Minimum minimum = found.get();
      reached = Math.max(reached, minimum.bound());
      bound = swept == network ? reached : bound;
      minimum
          .path()
          .ifPresent(path -> bundle.observe(minimum.multipliers(), minimum.value(), path));
      before = iteration == 0 ? bundle.value() : before;
      if (bundle.predictedGain() < worthwhileGain(cutoff) / 10) {
        bundle.widen(4);
        break;
      }
    }
    return OptionalDouble.of(before);
  }

  /**
   * Iterates on a part of the network, which bounds nothing, and then tries the multipliers on all
   * of it. If they fail there, it goes back, and does without a core from then on.
   */
  private OptionalDouble iterateInside(Network inner, long cutoff) {
    double[] centre = bundle.centre();
    double before = valueAtReduction;
    Optional<ShortestPaths.Minimum> found =
        iterate(inner, cutoff).isEmpty()
            ? Optional.empty()
            : paths.minimise(network, bundle.centre(), cutoff);
    bundle.moveTo(centre, before);
    if (found.isEmpty()) {
      return OptionalDouble.empty();
    }
    ShortestPaths.Minimum minimum = found.get();
    bound = Math.max(bound, minimum.bound());
    minimum.path().ifPresent(bundle::add);
    if (minimum.value() < before) {
      usesCore = false;
      core = null;
      return iterate(network, cutoff);
    }
    if (minimum.path().isPresent()) {
      bundle.moveTo(minimum.multipliers(), minimum.value());
    }
    return OptionalDouble.of(before);
  }

  /** Whether closing arcs would now save more time than it takes. */
  boolean isWorthReducing(long cutoff) {
    return depth == 0
        || cutoff - bundle.value() < ASCENT.worthReducing() * (cutoff - valueAtReduction);
  }

  /** Closes the arcs that cost too much at the best multipliers; empty if it was stopped. */
  Optional<ReducedCosts> reduce(long cutoff) {
    Optional<ReducedCosts> costs = paths.reducedCosts(network, bundle.centre(), cutoff);
    if (costs.isPresent()) {
      network = costs.get().reduced(cutoff);
      valueAtReduction = costs.get().value();
      double gap = cutoff - valueAtReduction;
      long near = (long) Math.ceil(valueAtReduction + ASCENT.coreWidth() * gap);
      core = usesCore && !hasConverged() && gap > 0 ? costs.get().reduced(network, near) : null;
      if (depth == 0 && rounds >= ASCENT.firstShapedRound()) {
        bundle.shapeBy(bundle.cuts());
        bundle.widen(rounds == ASCENT.firstShapedRound() ? ASCENT.shapedStepSize() : 1);
      }
      bundle.retain(path -> path.liesIn(network));
    }
    return costs;
  }

  private double worthwhileGain(long cutoff) {
    double share =
        timeWindows
            ? ASCENT.windowTolerance()
            : depth > 0 ? ASCENT.branchTolerance() : ASCENT.rootTolerance();
    return share * Math.max(1, cutoff + 1 - bundle.value());
  }
}
