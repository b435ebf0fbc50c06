package org.dueline.hybrid.internal.auto;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.dueline.model.solver.SolveContext;

/**
 * Leaves one processor to Java's compiler early in the life of a process. While the solver's
 * threads take them all, the prover runs longer in slow code, and a short proof is mostly that.
 */
final class Rest {
  private static final long NANOS = 2_000_000;

  /** Together about as long as the prover takes to compile. */
  private static final AtomicInteger LEFT = new AtomicInteger(1000);

  private final AtomicBoolean taken = new AtomicBoolean();
  private final boolean helps;

  /** Under an iteration limit nobody rests, since that would use up turns. */
  Rest(SolveContext context) {
    helps =
        context.iterationLimit().isEmpty()
            && context.threads() >= Math.max(2, Runtime.getRuntime().availableProcessors());
  }

  /** Pauses briefly; returns false instead if that would not help, or another thread does. */
  boolean take() {
    if (!helps || LEFT.get() <= 0 || taken.getAndSet(true)) {
      return false;
    }
    LEFT.decrementAndGet();
    LockSupport.parkNanos(NANOS);
    taken.set(false);
    return true;
  }
}
