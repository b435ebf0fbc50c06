package org.dueline.hybrid.internal.auto;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.dueline.dual.internal.changeover.ChangeoverBound;
import org.dueline.dual.internal.conflict.Conflicts;
import org.dueline.dual.internal.incumbent.Incumbent;
import org.dueline.dual.internal.pricedtime.PricedTimeBound;
import org.dueline.dual.internal.proof.ProofWorker;
import org.dueline.dual.internal.proof.Prover;
import org.dueline.model.Rule;
import org.dueline.model.internal.FlatInstance;
import org.dueline.model.internal.Method;
import org.dueline.model.internal.Method.Part;
import org.dueline.model.solver.SolveContext;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The bounds of one solve, one after another: on changeovers, by priced time, and by the path
 * relaxation. The first thread sets each up when its turn comes; only the last is shared by
 * several.
 */
final class Bounds {
  /** More workers would each have too little memory. */
  private static final int MOST_WORKERS = 8;

  private final FlatInstance flat;
  private final SolveContext context;
  private final TimeSharing sharing;
  private final long memoryBytes;
  private final Consumer<int[]> receiver;
  private final @Nullable ProofWorker[] workers;
  private @Nullable ChangeoverBound changeovers;
  private @Nullable PricedTimeBound pricedTime;
  private boolean proverHadIncumbent;
  private volatile @Nullable Prover prover;
  private volatile boolean boundsChangeovers;
  private volatile boolean pricesTime;
  private volatile boolean infeasible;

  /** Runs the quick tests for rules in conflict, unless an allowed order is known. */
  Bounds(
      FlatInstance flat,
      SolveContext context,
      TimeSharing sharing,
      long memoryBytes,
      Consumer<int[]> receiver) {
    this.flat = flat;
    this.context = context;
    this.sharing = sharing;
    this.memoryBytes = memoryBytes;
    this.receiver = receiver;
    workers = new @Nullable ProofWorker[Math.min(MOST_WORKERS, context.threads())];
    boundsChangeovers = flat.uses(Method.ASSIGNMENT);
    pricesTime = flat.uses(Method.PERIOD_MULTIPLIERS);
    if (context.bestCost().isEmpty()) {
      Conflicts.find(context.instance(), flat, context::shouldStop)
          .ifPresent(this::reportInfeasible);
    }
  }

  /** The bound whose turn it is on the thread with the given index; empty if there is none. */
  Optional<Part> next(int thread) {
    if (infeasible || thread >= workers.length) {
      return Optional.empty();
    }
    if (boundsChangeovers || pricesTime && context.bestCost().isPresent()) {
      return thread > 0
          ? Optional.empty()
          : Optional.of(boundsChangeovers ? Part.CHANGEOVER_BOUND : Part.PRICED_TIME);
    }
    return flat.uses(Method.BRANCH_AND_BOUND)
        ? Optional.of(Part.PATH_RELAXATION)
        : Optional.empty();
  }

  /** Does a step of the {@link #next} bound; returns false if it has none for this thread. */
  boolean step(Part part, int thread) {
    if (part == Part.PATH_RELAXATION) {
      return prove(thread);
    }
    ChangeoverBound counted = changeovers;
    PricedTimeBound priced = pricedTime;
    if (part == Part.CHANGEOVER_BOUND) {
      counted =
          counted != null
              ? counted
              : new ChangeoverBound(flat, new Reporter(part), memoryBytes, receiver);
      changeovers = counted;
      boundsChangeovers = counted.step();
    } else {
      long base = counted == null ? 0 : counted.value();
      priced =
          priced != null ? priced : new PricedTimeBound(flat, new Reporter(part), base, receiver);
      pricedTime = priced;
      pricesTime = priced.step();
    }
    return true;
  }

  private boolean prove(int thread) {
    // The first cost to beat narrows the time windows, and with them the grid.
    if (thread == 0 && (prover == null || !proverHadIncumbent && context.bestCost().isPresent())) {
      proverHadIncumbent = context.bestCost().isPresent();
      Prover.Limits limits = Prover.Limits.within(memoryBytes, workers.length, flat);
      prover = new Prover(flat, new Reporter(Part.PATH_RELAXATION), limits, receiver);
    }
    Prover ready = prover;
    if (ready == null) {
      return false;
    }
    ProofWorker worker = workers[thread];
    worker = worker != null && worker.serves(ready) ? worker : ready.newWorker();
    workers[thread] = worker;
    return worker.step();
  }

  private void reportInfeasible(List<Rule> conflict) {
    infeasible = true;
    context.reportInfeasible(conflict);
  }

  /** Passes on what one bound finds, and books it as that bound's gain. */
  private final class Reporter implements Incumbent {
    private final Part part;

    Reporter(Part part) {
      this.part = part;
    }

    @Override
    public boolean shouldStop() {
      return context.shouldStop();
    }

    @Override
    public boolean offer(int[] sequence) {
      sharing.reachedCost(part, flat.cost(sequence));
      return context.offer(sequence);
    }

    @Override
    public OptionalLong bestCost() {
      return context.bestCost();
    }

    @Override
    public Optional<int[]> bestSequence() {
      return context.bestSequence();
    }

    @Override
    public void raiseBound(long bound) {
      context.raiseBound(bound);
      sharing.reachedBound(part, bound);
    }

    @Override
    public void reportInfeasible() {
      Bounds.this.reportInfeasible(List.of());
    }

    @Override
    public void reportPrices(double[] prices) {
      context.reportPrices(prices);
    }
  }
}
