package org.dueline.dual.internal.proof;

import java.util.List;
import java.util.Optional;
import org.dueline.dual.internal.bundle.Bundle;
import org.dueline.dual.internal.path.Network;
import org.dueline.dual.internal.path.Path;
import org.dueline.dual.internal.path.ReducedCosts;
import org.dueline.dual.internal.path.ShortestPaths;

/** Raises the Lagrangean bound of one branch, and shrinks its network as the gap narrows. */
final class Ascent {
  private static final int ITERATIONS_PER_ROUND = 20;
  private static final int MOST_CUTS = 300;

  /** Rounds without gain after which the promises of the model are no longer believed. */
  private static final int PATIENCE = 5;

  /** The share of the gap that a round must close at the root, whose work all branches inherit. */
  private static final double ROOT_TOLERANCE = 0.004;

  private static final double TOLERANCE = 0.02;

  private final ShortestPaths paths;
  private final Bundle<Path> bundle;
  private final int depth;
  private final boolean windowless;
  private Network network;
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
    windowless = network.grid.scope.windows().isEmpty();
    int capacity = Math.min(MOST_CUTS, 3 * branch.multipliers().length + 20);
    bundle = new Bundle<>(branch.multipliers(), branch.reach(), capacity);
    branch.cuts().stream().filter(path -> path.liesIn(network)).forEach(bundle::add);
  }

  /** The branch as it stands now. */
  Branch branch() {
    return new Branch(
        network, depth, bound, bundle.value(), bundle.centre(), bundle.reach(), bundle.cuts());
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
   * A narrow labelling often ends the proof early. One is tried, or with windows ever more rarely.
   */
  boolean isWorthATry() {
    return depth == 0 && (windowless ? rounds == 3 : rounds >= 4 && Integer.bitCount(rounds) == 1);
  }

  /** Goes on after it had converged, as a narrower gap makes smaller gains worthwhile. */
  void resume() {
    idleRounds = 0;
    stalls = 0;
  }

  /** Runs a round of iterations; it ends early once the bound passes the cutoff, or on a stop. */
  void climb(long cutoff) {
    if (!network.grid.hasRequiredRows()) {
      return;
    }
    if (network.lacksRequiredRow()) {
      bound = Long.MAX_VALUE;
    }
    rounds++;
    double before = bundle.value();
    for (int iteration = 0; iteration < ITERATIONS_PER_ROUND && bound <= cutoff; iteration++) {
      Optional<ShortestPaths.Minimum> found = paths.minimise(network, bundle.trial(), cutoff);
      if (found.isEmpty()) {
        return;
      }
      blend = bundle.shares();
      ShortestPaths.Minimum minimum = found.get();
      bound = Math.max(bound, minimum.bound());
      minimum
          .path()
          .ifPresent(path -> bundle.observe(minimum.multipliers(), minimum.value(), path));
      before = iteration == 0 ? bundle.value() : before;
      if (bundle.promise() < worthwhileGain(cutoff) / 10) {
        bundle.widen(4);
        break;
      }
    }
    double worthwhile = worthwhileGain(cutoff);
    boolean stalled = bundle.value() - before < worthwhile;
    stalls = stalled ? stalls + 1 : 0;
    idleRounds =
        stalled && (bundle.promise() < 4 * worthwhile || stalls > PATIENCE) ? idleRounds + 1 : 0;
  }

  /** Closes the arcs that cost too much at the best multipliers; empty if it was stopped. */
  Optional<ReducedCosts> reduce(long cutoff) {
    Optional<ReducedCosts> costs = paths.reducedCosts(network, bundle.centre(), cutoff);
    if (costs.isPresent()) {
      network = costs.get().reduced(cutoff);
      bundle.retain(path -> path.liesIn(network));
    }
    return costs;
  }

  private double worthwhileGain(long cutoff) {
    return (depth == 0 && windowless ? ROOT_TOLERANCE : TOLERANCE)
        * Math.max(1, cutoff + 1 - bundle.value());
  }
}
