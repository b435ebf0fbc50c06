package org.dueline.model.solver;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.jdt.annotation.Nullable;

/** The clock and the stop criteria of one solve. The first to fire is the reason for stopping. */
final class StopCriteria {
  private static final Duration LONGEST = Duration.ofNanos(Long.MAX_VALUE);

  private final long limitNanos;
  private final OptionalLong target;
  private final double gap;
  private final AtomicReference<@Nullable StopReason> fired = new AtomicReference<>();
  private volatile boolean closeEnough;
  private volatile long startNanos;
  private volatile boolean started;

  StopCriteria(SolveRequest request) {
    Duration limit =
        request.timeLimit.orElse(
            request.iterations.isPresent() ? LONGEST : SolveRequest.DEFAULT_TIME_LIMIT);
    limitNanos = limit.compareTo(LONGEST) < 0 ? limit.toNanos() : Long.MAX_VALUE;
    target = request.target;
    gap = request.gap;
  }

  void startClock() {
    if (started) {
      throw new IllegalStateException("A solve runs only once.");
    }
    startNanos = System.nanoTime();
    started = true;
  }

  double seconds() {
    return started ? (System.nanoTime() - startNanos) / 1e9 : 0;
  }

  Optional<Duration> timeLimit() {
    return limitNanos == Long.MAX_VALUE
        ? Optional.empty()
        : Optional.of(Duration.ofNanos(limitNanos));
  }

  void fire(StopReason reason) {
    fired.compareAndSet(null, reason);
  }

  void observe(long cost, long bound) {
    if (cost <= target.orElse(-1)) {
      fire(StopReason.TARGET);
    } else if (cost == bound || Result.gap(cost, bound) <= gap) {
      closeEnough = true;
    }
  }

  /** Whether the cost needs no more work. That ends the first stage, but not the solve. */
  boolean isCloseEnough() {
    return closeEnough;
  }

  /** The share of the time limit that has passed. */
  double elapsedShare() {
    return (double) (System.nanoTime() - startNanos) / Math.max(1, limitNanos);
  }

  boolean shouldStop() {
    if (fired.get() == null && System.nanoTime() - startNanos >= limitNanos) {
      fire(StopReason.TIME_LIMIT);
    }
    return fired.get() != null;
  }

  StopReason reasonOr(StopReason otherwise) {
    StopReason reason = fired.get();
    if (closeEnough && reason != StopReason.TARGET) {
      return StopReason.GAP;
    }
    return reason == null ? otherwise : reason;
  }
}
