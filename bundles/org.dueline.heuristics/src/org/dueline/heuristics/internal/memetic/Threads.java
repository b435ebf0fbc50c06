package org.dueline.heuristics.internal.memetic;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.eclipse.jdt.annotation.Nullable;

/** Runs a task on several threads, to their end. */
public final class Threads {
  /** The work of one thread. */
  @FunctionalInterface
  public interface Task {
    /**
     * Does the work.
     *
     * @param index the thread's number, from 0
     * @param abandoned whether another thread has failed, so that this one should return
     */
    void run(int index, BooleanSupplier abandoned);
  }

  private Threads() {}

  /**
   * Runs task 0 on the calling thread and the others on threads of their own, waits for all, and
   * throws what the first to fail threw. An interrupt is kept for the caller.
   */
  public static void run(int count, Task task) {
    AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    List<Thread> helpers = new ArrayList<>();
    try {
      for (int index = 1; index < count; index++) {
        int number = index;
        Thread helper = new Thread(() -> task.run(number, () -> failure.get() != null));
        helper.setName("dueline-solver-" + index);
        helper.setDaemon(true);
        helper.setUncaughtExceptionHandler((thread, thrown) -> failure.compareAndSet(null, thrown));
        helper.start();
        helpers.add(helper);
      }
      task.run(0, () -> failure.get() != null);
    } catch (RuntimeException | Error thrown) {
      failure.compareAndSet(null, thrown);
    }
    helpers.forEach(Threads::join);
    Throwable thrown = failure.get();
    if (thrown instanceof Error error) {
      throw error;
    } else if (thrown != null) {
      throw thrown instanceof RuntimeException unchecked
          ? unchecked
          : new IllegalStateException(thrown);
    }
  }

  private static void join(Thread thread) {
    boolean interrupted = false;
    while (thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException interrupt) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
