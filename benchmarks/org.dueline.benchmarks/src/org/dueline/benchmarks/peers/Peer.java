package org.dueline.benchmarks.peers;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.dueline.heuristics.internal.dispatch.JobOrders;
import org.dueline.model.internal.FlatInstance;
import org.dueline.model.solver.SolveContext;
import org.dueline.model.solver.Solver;
import org.dueline.model.solver.StopReason;

/** What all peers share. Each is credited with the due date order, so none ends empty-handed. */
abstract class Peer implements Solver {
  private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(10);

  @Override
  public final StopReason solve(SolveContext context) {
    FlatInstance instance = new FlatInstance(context.instance());
    int[] first = JobOrders.byDueDate(instance);
    context.offer(first);
    if (!context.shouldStop()) {
      improve(instance, first, context);
    }
    return StopReason.COMPLETED;
  }

  /** Runs the peer until the context says stop. */
  abstract void improve(FlatInstance instance, int[] first, SolveContext context);

  /** Runs a blocking search on a thread of its own, and calls {@code stop} when its time is up. */
  static void supervise(Runnable search, Runnable stop, SolveContext context) {
    CompletableFuture<Void> running =
        CompletableFuture.runAsync(search, task -> new Thread(task).start());
    while (!running.isDone()) {
      if (context.shouldStop()) {
        stop.run();
      }
      pause();
    }
    running.join();
  }

  /** Offers an order, unless it comes too late to count. */
  static void offerInTime(int[] order, SolveContext context) {
    if (!context.shouldStop()) {
      context.offer(order);
    }
  }

  static void pause() {
    LockSupport.parkNanos(POLL_NANOS);
  }
}
