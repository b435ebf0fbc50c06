package org.dueline.heuristics.internal.beam;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import org.dueline.heuristics.internal.rules.Rules;
import org.dueline.model.internal.FlatInstance;
import org.dueline.model.internal.Method;
import org.dueline.model.internal.SeededRandom;
import org.dueline.model.solver.SolveContext;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Ever wider {@link Beam} passes, paid for with a share of the work that the descents do. The share
 * falls while the passes find nothing better. A plain plan gets only the pass that seeks an on-time
 * order of whole ones. Thread-safe; one thread at a time works on a pass.
 */
public final class Beams {
  /** The most work in one turn: a few milliseconds. */
  private static final long SLICE = 3_000_000;

  private static final double LEAST_SHARE = 0.1;
  private static final double DECAY = 0.92;

  /** In a long plan narrow passes gain faster, so some go ahead of that for whole families. */
  private static final int JOBS_PER_EARLIER_PASS = 500;

  private final Passes passes;
  private final FlatInstance instance;
  private final SolveContext context;
  private final Consumer<int[]> receiver;
  private final Lock turn = new ReentrantLock();
  private final AtomicLong credit = new AtomicLong();
  private volatile double share = 1;
  private volatile boolean over;
  private @Nullable Beam beam;
  private int begun;

  /** Passes that hand their orders to a receiver. */
  public Beams(Rules rules, SolveContext context, int[] first, Consumer<int[]> receiver) {

    this.context = context;
    this.receiver = receiver;
    instance = rules.instance;
    passes = new Passes(rules, first, new SeededRandom(context.seed()));
    over = !instance.uses(Method.BEAM_SEARCH);
  }

  /** Takes a turn if the descents' latest work has earned one, and returns the turn's work. */
  public long keepUp(long work) {
    if (over || credit.addAndGet((long) (share * work)) <= 0 || !turn.tryLock()) {
      return 0;
    }
    try {
      long spent = 0;
      while (!over && credit.get() > 0 && !context.shouldStop()) {
        spent += advance();
      }
      return spent;
    } finally {
      turn.unlock();
    }
  }

  private long advance() {
    Beam present = beam;
    long before = present == null ? 0 : present.work();
    if (present == null) {
      present = begin();
      beam = present;
    }
    boolean ended = present.advance(before + SLICE);
    // What other threads earn meanwhile must not keep this one here for good.
    long spent = present.work() - before;
    credit.updateAndGet(left -> Math.min(left, 4 * SLICE) - spent);
    if (ended) {
      beam = null;
      finish(present.order());
    }
    return spent;
  }

  private Beam begin() {
    boolean whole =
        begun++ == (instance.profile.isPlain() ? 0 : instance.size / JOBS_PER_EARLIER_PASS);
    return whole ? passes.wholeFamilies() : passes.next(context.bestSequence());
  }

  private void finish(Optional<int[]> order) {
    long best = context.bestCost().orElse(Long.MAX_VALUE);
    long cost = order.map(instance::cost).orElse(best);
    if (cost != best) {
      order.ifPresent(context::offer);
      order.ifPresent(receiver);
    }
    share = cost < best ? 1 : Math.max(LEAST_SHARE, DECAY * share);
    over = instance.profile.isPlain();
  }
}
