package org.dueline.hybrid.internal.auto;

import java.util.Arrays;
import java.util.function.Consumer;
import org.dueline.dual.internal.changeover.ChangeoverBound;
import org.dueline.dual.internal.conflict.Conflicts;
import org.dueline.dual.internal.pricedtime.PricedTimeBound;
import org.dueline.dual.internal.proof.Incumbent;
import org.dueline.dual.internal.proof.ProofWorker;
import org.dueline.dual.internal.proof.Prover;
import org.dueline.model.internal.FlatInstance;
import org.dueline.model.solver.SolveContext;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The bounds of one solve, in the order in which they pay: the one on changeovers, for larger plans
 * the one that prices time, then, up to a few hundred jobs, the prover. The first thread sets each
 * up when it is due.
 */
final class Bounds {
  /** More workers would each have too little memory. */
  private static final int MOST_EXPLORERS = 8;

  /** Up to this many jobs a proof is within reach, and the path relaxation is quick. */
  private static final int SMALL = 100;

  /** Up to this many it still is, if there are {@link #LEAN_BATCH} jobs to a family. */
  private static final int MEDIUM = 200;

  private static final int LEAN_BATCH = 5;

  /** A proof is also within reach of a bound that has this share of the cost. */
  private static final double NEARLY = 0.99;

  private static final double HEAD_START_SECONDS_PER_JOB = 0.002;
  private static final double LONGEST_HEAD_START_SECONDS = 0.2;

  private final FlatInstance flat;
  private final SolveContext context;
  private final Incumbent incumbent;
  private final long memoryBytes;
  private final Consumer<int[]> receiver;
  private final Effort effort;
  private final int workers;
  private final boolean hasWeights;
  private final boolean annealed;
  private final @Nullable ProofWorker[] explorerOfThread;
  private @Nullable ChangeoverBound changeovers;
  private @Nullable PricedTimeBound capacity;
  private boolean countingChangeovers;
  private boolean pricingTime;

  /** Whether the prover was set up before there was an allowed order. */
  private boolean blind;

  private volatile @Nullable Prover prover;
  private volatile boolean infeasible;

  Bounds(
      FlatInstance flat,
      SolveContext context,
      long memoryBytes,
      Consumer<int[]> receiver,
      Effort effort,
      boolean annealed) {
    this.annealed = annealed;
    this.effort = effort;
    this.flat = flat;
    this.context = context;
    this.memoryBytes = memoryBytes;
    this.receiver = receiver;
    incumbent = Incumbent.of(context, () -> infeasible = true);
    workers = Math.min(MOST_EXPLORERS, context.threads());
    explorerOfThread = new @Nullable ProofWorker[workers];
    hasWeights = Arrays.stream(flat.weight).anyMatch(weight -> weight > 0);
    countingChangeovers = (flat.hasArcCosts || flat.hasForbidden) && flat.size > Prover.FEW_JOBS;
    pricingTime = flat.size > SMALL && hasWeights;
  }

  /** How long the search runs alone: a good schedule makes every bound cheaper, and may cost 0. */
  static double headStartSeconds(FlatInstance flat) {
    return !Prover.isPlain(flat) && flat.size <= Prover.FEW_JOBS
        ? 0
        : Math.min(LONGEST_HEAD_START_SECONDS, flat.size * HEAD_START_SECONDS_PER_JOB);
  }

  /** Runs the quick tests for rules in conflict, unless an allowed order is known. */
  void testRules() {
    if (context.bestCost().isEmpty()) {
      Conflicts.find(context.instance(), flat, context::shouldStop)
          .ifPresent(
              rules -> {
                infeasible = true;
                context.reportInfeasible(rules);
              });
    }
  }

  /** Does one step on the thread with the given index; returns false if it has none to do. */
  boolean step(int thread) {
    if (infeasible || thread >= workers) {
      return false;
    }
    if (thread == 0 && blind && context.bestCost().isPresent()) {
      // A cost to beat narrows the time windows, and with them the grid.
      blind = false;
      prover = null;
    }
    Prover ready = prover;
    if (ready == null) {
      explorerOfThread[thread] = null;
      return thread == 0 && prepare();
    }
    ProofWorker worker = explorerOfThread[thread];
    if (worker == null || !worker.serves(ready)) {
      worker = ready.newWorker();
      explorerOfThread[thread] = worker;
    }
    return worker.step();
  }

  /** The share of the time that the bounds deserve now: more where a proof is within reach. */
  double share() {
    Prover ready = prover;
    boolean branching = ready != null && ready.isBranching();
    if (branching && !Prover.isPlain(flat) && effort.boundsHaveStalled()) {
      return 0.2;
    }
    if (annealed && !isNearlyProved()) {
      return shareBesideAnnealing(ready != null);
    }
    if (flat.size <= SMALL || ready != null && (!hasWeights || isNearlyProved() || isLean())) {
      return shareNearProof();
    }
    if (effort.searchGainsMuch() || effort.boundsHaveStalled()) {
      return 0.01;
    }
    if (effort.searchHasStalled()) {
      return 0.6;
    }
    return ready != null ? 0.1 : 0.3;
  }

  /** Whether a proof is under way and within reach, while the search has little more to give. */
  boolean proofIsNear() {
    return prover != null
        && (flat.size <= SMALL || isLean() && !annealed)
        && context.bestCost().isPresent()
        && effort.searchHasStalled();
  }

  private double shareNearProof() {
    if (effort.searchHasStalled()) {
      return isNearlyProved() || effort.searchIsSpent() ? 0.97 : 0.85;
    }
    return isNearlyProved() ? 0.9 : 0.6;
  }

  private double shareBesideAnnealing(boolean proving) {
    if (effort.boundsHaveStalled()) {
      return 0.01;
    }
    if (proving && isLean()) {
      return 0.4;
    }
    return effort.searchGainsMuch() ? 0.02 : 0.15;
  }

  private boolean isNearlyProved() {
    return context.lowerBound() >= NEARLY * context.bestCost().orElse(Long.MAX_VALUE);
  }

  /** Whether the paths have so few setups to avoid that they stay close to the schedules. */
  private boolean isLean() {
    return flat.classes == 1 || flat.size <= MEDIUM && flat.classes * LEAN_BATCH <= flat.size;
  }

  private boolean prepare() {
    if (countingChangeovers) {
      ChangeoverBound bound = changeovers;
      if (bound == null) {
        bound = new ChangeoverBound(flat, incumbent, memoryBytes, receiver);
        changeovers = bound;
      }
      countingChangeovers = bound.step();
      return true;
    }
    boolean hasSchedule = context.bestCost().isPresent();
    if (pricingTime && hasSchedule) {
      PricedTimeBound bound = capacity;
      if (bound == null) {
        ChangeoverBound counted = changeovers;
        bound = new PricedTimeBound(flat, context, counted == null ? 0 : counted.value(), receiver);
        capacity = bound;
      }
      pricingTime = bound.step();
      return true;
    }
    if (flat.size > Prover.MAX_JOBS || effort.searchedSeconds() < proverDelaySeconds()) {
      return false;
    }
    blind = !hasSchedule;
    prover =
        new Prover(flat, incumbent, Prover.Limits.within(memoryBytes, workers, flat), receiver);
    return true;
  }

  /**
   * A sweep takes time in n³, and a few sweeps gain nothing, so short runs go without. Where no job
   * can be late, the time windows or the places make a far smaller grid.
   */
  private double proverDelaySeconds() {
    double size = flat.size / (!hasWeights ? 400.0 : flat.classes == 1 ? 300.0 : 150.0);
    return flat.size <= SMALL ? 0 : size * size * size;
  }
}
