package org.dueline.hybrid.internal.auto;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.dueline.dual.internal.batch.BatchBound;
import org.dueline.dual.internal.changeover.ChangeoverBound;
import org.dueline.dual.internal.conflict.Conflicts;
import org.dueline.dual.internal.incumbent.Incumbent;
import org.dueline.dual.internal.pricedtime.EarliestEnds;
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
 * The bounds of one solve, one after another: on changeovers, by priced time, by the batch
 * relaxation and by the path relaxation. In a small plan the last two compete, since either can be
 * far the stronger. Only the last is shared by several threads; the first thread does the others.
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

  /** The bounds ahead of the path relaxation that are not yet done. */
  private final Queue<Part> waiting = new ConcurrentLinkedQueue<>();

  // Only the first thread uses these: the steps of the first waiting bound, once it is set up.
  private @Nullable BooleanSupplier steps;
  private @Nullable ChangeoverBound changeovers;
  private final Lock settingUp = new ReentrantLock();
  private volatile boolean proverHadIncumbent;
  private volatile @Nullable Prover prover;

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
    Stream.of(Method.ASSIGNMENT, Method.PERIOD_MULTIPLIERS, Method.BATCH_PATHS)
        .filter(flat::uses)
        .forEach(method -> waiting.add(method.part));
    context.raiseBound(EarliestEnds.cost(flat));
    if (context.bestCost().isEmpty()) {
      Conflicts.find(context.instance(), flat, context::shouldStop)
          .ifPresent(this::reportInfeasible);
    }
  }

  /** The bounds that the thread with the given index could work on now. */
  List<Part> next(int thread) {
    List<Part> parts = new ArrayList<>();
    if (infeasible || thread >= workers.length) {
      return parts;
    }
    Part first = waiting.peek();
    // The others start from the prices of an allowed order.
    boolean ready =
        first == Part.CHANGEOVER_BOUND || first != null && context.bestCost().isPresent();
    if (first != null && ready && thread == 0) {
      parts.add(first);
    }
    boolean competes = first == Part.BATCH_RELAXATION && flat.size <= Method.SMALL;
    if (flat.uses(Method.BRANCH_AND_BOUND) && (!ready || competes)) {
      parts.add(Part.PATH_RELAXATION);
    }
    return parts;
  }

  /** Does a step of a {@link #next} bound; returns false if it has none for this thread. */
  boolean step(Part part, int thread) {
    if (part == Part.PATH_RELAXATION) {
      return prove(thread);
    }
    BooleanSupplier known = steps;
    BooleanSupplier present = known != null ? known : begin(part);
    steps = present;
    if (!present.getAsBoolean()) {
      steps = null;
      waiting.remove(part);
    }
    return true;
  }

  /** Sets a bound up. Each call of the result does a step, and tells whether more are worth it. */
  private BooleanSupplier begin(Part part) {
    Reporter reporter = new Reporter(part);
    if (part == Part.CHANGEOVER_BOUND) {
      ChangeoverBound bound = new ChangeoverBound(flat, reporter, memoryBytes, receiver);
      changeovers = bound;
      return bound::step;
    }
    long base = Optional.ofNullable(changeovers).map(ChangeoverBound::value).orElse(0L);
    return part == Part.PRICED_TIME
        ? new PricedTimeBound(flat, reporter, base, receiver)::step
        : new BatchBound(flat, reporter, base, sharing::bound, memoryBytes / 4)::step;
  }

  private boolean prove(int thread) {
    if (needsProver() && settingUp.tryLock()) {
      try {
        if (needsProver()) {
          proverHadIncumbent = context.bestCost().isPresent();
          Prover.Limits limits = Prover.Limits.within(memoryBytes, workers.length, flat);
          prover = new Prover(flat, new Reporter(Part.PATH_RELAXATION), limits, receiver);
        }
      } finally {
        settingUp.unlock();
      }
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

  /** The first cost to beat narrows the time windows, and with them the grid. */
  private boolean needsProver() {
    return prover == null || !proverHadIncumbent && context.bestCost().isPresent();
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
