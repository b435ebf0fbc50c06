package org.dueline.dual.internal.proof;

import static org.dueline.dual.internal.proof.AscentSettings.ASCENT;

import java.util.List;
import java.util.Optional;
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

  // The round in hand.
  private int iteration;
  private double[] centreBefore = {};
  private double valueBefore;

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

  /** The Lagrangean function on the whole network, when that was last reduced. */
  double valueAtReduction() {
    return valueAtReduction;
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

  /** Runs a whole round of iterations. */
  void runRound(long cutoff) {
    boolean over = false;
    while (!over) {
      over = advance(cutoff);
    }
  }

  /**
   * Goes on with a round, and returns whether it is over. It pauses on a large network, so that
   * other work gets its turn; it ends early once the bound passes the cutoff, or on a stop.
   */
  boolean advance(long cutoff) {
    if (!network.grid.hasRequiredRows()) {
      return true;
    }
    if (network.lacksRequiredRow()) {
      bound = Long.MAX_VALUE;
    }
    Network swept = Optional.ofNullable(core).orElse(network);
    if (iteration == 0) {
      centreBefore = bundle.centre();
      valueBefore = bundle.value();
    }
    long pause = iteration + 1 + ASCENT.arcsPerStep() / (swept.arcs() + 1);
    boolean goesOn = bound <= cutoff;
    while (goesOn && iteration < pause) {
      goesOn = iterate(swept, cutoff) && ++iteration < ASCENT.iterationsPerRound();
    }
    if (goesOn) {
      return false;
    }
    iteration = 0;
    if (swept != network && !holdsOutsideCore(cutoff)) {
      return false;
    }
    rounds++;
    double worthwhile = worthwhileGain(cutoff);
    boolean stalled = bundle.value() - valueBefore < worthwhile;
    stalls = stalled ? stalls + 1 : 0;
    idleRounds =
        stalled && (bundle.predictedGain() < 4 * worthwhile || stalls > ASCENT.patience())
            ? idleRounds + 1
            : 0;
    return true;
  }

  /** Sweeps once, and returns whether the round may go on. */
  private boolean iterate(Network swept, long cutoff) {
    Optional<ShortestPaths.Minimum> found = paths.minimise(swept, bundle.trial(), cutoff);
    if (found.isEmpty()) {
      return false;
    }
    blend = bundle.shares();
    ShortestPaths.Minimum minimum = found.get();
    bound = swept == network ? Math.max(bound, minimum.bound()) : bound;
    minimum.path().ifPresent(path -> bundle.observe(minimum.multipliers(), minimum.value(), path));
    valueBefore = iteration == 0 ? bundle.value() : valueBefore;
    if (bundle.predictedGain() < worthwhileGain(cutoff) / 10) {
      bundle.widen(4);
      return false;
    }
    return minimum.bound() <= cutoff;
  }

  /**
   * A round on the core bounds nothing, so its multipliers are tried on the whole network. If they
   * fail there, the ascent goes back, and does without a core from then on.
   */
  private boolean holdsOutsideCore(long cutoff) {
    Optional<ShortestPaths.Minimum> found = paths.minimise(network, bundle.centre(), cutoff);
    valueBefore = valueAtReduction;
    bundle.moveTo(centreBefore, valueBefore);
    found.ifPresent(minimum -> bound = Math.max(bound, minimum.bound()));
    found.flatMap(ShortestPaths.Minimum::path).ifPresent(bundle::add);
    if (found.isEmpty() || found.get().value() < valueBefore) {
      usesCore = false;
      core = null;
      return false;
    }
    if (found.get().path().isPresent()) {
      bundle.moveTo(found.get().multipliers(), found.get().value());
    }
    return true;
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
