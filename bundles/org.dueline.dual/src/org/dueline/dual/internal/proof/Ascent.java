package org.dueline.dual.internal.proof;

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
  private static final int ITERATIONS_PER_ROUND = 20;
  private static final int MOST_CUTS = 300;

  /** Rounds without gain after which the promises of the model are no longer believed. */
  private static final int PATIENCE = 5;

  // The share of the gap that a round must close: at the root, whose work all branches inherit, in
  // a branch, and anywhere in a plan with time windows.
  private static final double ROOT_TOLERANCE = 0.01;
  private static final double TOLERANCE = 0.08;
  private static final double WINDOWED_TOLERANCE = 0.02;

  /** From this round on, the root has enough cuts to shape its steps by. */
  private static final int FIRST_SHAPED_ROUND = 3;

  /** Shaped steps go further, so their step size starts at this share. */
  private static final double SHAPED_STEP_SIZE = 0.15;

  /** Reducing a branch's network again pays once its gap has shrunk to this share. */
  private static final double WORTH_REDUCING = 0.75;

  /** The share of the gap within which the best path through an arc of the core lies. */
  private static final double CORE = 0.25;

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
    int capacity = Math.min(MOST_CUTS, 3 * branch.multipliers().length + 20);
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

  /**
   * A narrow labelling often ends the proof early. It is tried twice, or with time windows ever
   * more rarely.
   */
  boolean isWorthATry() {
    return depth == 0
        && (timeWindows
            ? rounds >= 4 && Integer.bitCount(rounds) == 1
            : rounds == 3 || rounds == 6);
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
        stalled && (bundle.predictedGain() < 4 * worthwhile || stalls > PATIENCE)
            ? idleRounds + 1
            : 0;
  }

  /** Returns the value that it started from, unless it was stopped. */
  private OptionalDouble iterate(Network swept, long cutoff) {
    double before = bundle.value();
    long reached = bound;
    for (int iteration = 0; iteration < ITERATIONS_PER_ROUND && reached <= cutoff; iteration++) {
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
    return depth == 0 || cutoff - bundle.value() < WORTH_REDUCING * (cutoff - valueAtReduction);
  }

  /** Closes the arcs that cost too much at the best multipliers; empty if it was stopped. */
  Optional<ReducedCosts> reduce(long cutoff) {
    Optional<ReducedCosts> costs = paths.reducedCosts(network, bundle.centre(), cutoff);
    if (costs.isPresent()) {
      network = costs.get().reduced(cutoff);
      valueAtReduction = costs.get().value();
      double gap = cutoff - valueAtReduction;
      long near = (long) Math.ceil(valueAtReduction + CORE * gap);
      core = usesCore && !hasConverged() && gap > 0 ? costs.get().reduced(network, near) : null;
      if (depth == 0 && rounds >= FIRST_SHAPED_ROUND) {
        bundle.shapeBy(bundle.cuts());
        bundle.widen(rounds == FIRST_SHAPED_ROUND ? SHAPED_STEP_SIZE : 1);
      }
      bundle.retain(path -> path.liesIn(network));
    }
    return costs;
  }

  private double worthwhileGain(long cutoff) {
    double share = timeWindows ? WINDOWED_TOLERANCE : depth > 0 ? TOLERANCE : ROOT_TOLERANCE;
    return share * Math.max(1, cutoff + 1 - bundle.value());
  }
}
