package org.dueline.heuristics.internal.memetic;

import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.dueline.heuristics.internal.descent.Descent;
import org.dueline.heuristics.internal.descent.Successors;
import org.dueline.heuristics.internal.moves.Window;
import org.dueline.heuristics.internal.moves.WindowOrder;
import org.dueline.heuristics.internal.rules.Repair;
import org.dueline.heuristics.internal.rules.Rules;
import org.dueline.model.internal.FlatInstance;
import org.dueline.model.internal.Method;
import org.dueline.model.internal.SeededRandom;
import org.dueline.model.solver.SolveContext;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The search for large plans: one order, from a tuned dispatch rule, improved window by window, as
 * jobs need to travel both near and far.
 */
final class WindowSearch implements Strategy {
  private static final long INJECTED_WORK = 200_000_000;
  private static final int INJECTED_PASSES = 2;
  private static final long TRIAL_WORK_PER_JOB = 300;

  /** While windows are urgent, one step in so many is a trial. */
  private static final int RARELY = 8;

  private final Rules rules;
  private final Repair repair;
  private final FlatInstance instance;
  private final SolveContext context;
  private final boolean checked;
  private final boolean warm;

  private final AtcsTuning tuning;
  private final SharedOrder order;

  /** The last order from outside that was not the best as it came, and awaits a descent. */
  private final AtomicReference<int @Nullable []> injected = new AtomicReference<>();

  private final AtomicLong steps = new AtomicLong();
  private final AtomicLong trials = new AtomicLong();
  private final Cycles cycles;

  WindowSearch(Rules rules, Repair repair, SolveContext context, int[] first, boolean checked) {
    this.rules = rules;
    this.repair = repair;
    instance = rules.instance;
    this.context = context;
    this.checked = checked;
    warm = context.start().isPresent();
    tuning = new AtcsTuning(instance, repair, context);
    order = new SharedOrder(instance, context, first);
    boolean anneals = instance.uses(Method.WINDOW_ANNEALING);
    cycles =
        new Cycles(anneals ? AnnealedWindows.PACE : KickedWindows.PACE, instance.size, context);
  }

  @Override
  public void inject(int[] other) {
    int[] repaired = repair.repaired(other);
    if (!order.propose(repaired) && instance.profile.isPlain()) {
      injected.set(repaired);
    }
  }

  @Override
  public SearchWorker newWorker(SeededRandom random) {
    WindowSteps windows =
        instance.uses(Method.WINDOW_ANNEALING)
            ? new AnnealedWindows(rules, context, order, checked, random)
            : new KickedWindows(rules, context, order, checked, random);
    return () -> {
      int[] waiting = injected.getAndSet(null);
      if (waiting != null) {
        return descendWhole(waiting, random);
      }
      long trial = windowIsUrgent() ? AtcsTuning.TRIALS : trials.getAndIncrement();
      if (trial < AtcsTuning.TRIALS) {
        order.propose(tuning.trial((int) trial));
        return TRIAL_WORK_PER_JOB * instance.size;
      }
      return windows.step(cycles.next());
    };
  }

  private long descendWhole(int[] start, SeededRandom random) {
    Window window = new Window(rules, start, 0, start.length);
    WindowOrder sequence = new WindowOrder(window);
    Descent descent =
        new Descent(sequence, Successors.cheapest(window), checked, context::shouldStop);
    descent.varyTolerance(random);
    for (int pass = 0; pass < INJECTED_PASSES; pass++) {
      descent.wakeAll(random);
      descent.run(INJECTED_WORK);
    }
    order.propose(
        IntStream.rangeClosed(1, sequence.size).map(at -> start[sequence.jobAt(at)]).toArray());
    return sequence.work();
  }

  /**
   * Trials seldom repair an order or beat a start that keeps rules, so they then get fewer turns.
   */
  private boolean windowIsUrgent() {
    return !instance.profile.isPlain()
        && steps.getAndIncrement() % RARELY != RARELY - 1
        && (warm || !order.isAllowed());
  }
}
