package org.dueline.launch.internal.solve;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.dueline.launch.internal.settings.SolveSettings;
import org.dueline.model.Schedule;
import org.dueline.model.solver.Progress;
import org.dueline.model.solver.Result;
import org.dueline.model.solver.Solve;
import org.dueline.model.solver.StopReason;

/** Runs a solve on a thread of its own, and polls it from the calling one. */
final class SolveThread {
  private static final long POLL_MILLIS = 100;

  /** How long a contributed solver may ignore Terminate before the run ends without it. */
  private static final Duration GRACE = Duration.ofSeconds(3);

  private final Solve solve;
  private final SolveSettings settings;
  private final String solver;
  private final Schedule baseline;
  private final boolean warmStarted;

  SolveThread(Solve solve, SolveSettings settings, Input input) {
    this.solve = solve;
    this.settings = settings;
    solver = settings.solver();
    baseline = input.baseline();
    warmStarted = input.start().isPresent();
  }

  /**
   * Waits for the result.
   *
   * @param observer receives, at each poll, the result that stopping then would give
   * @throws ExecutionException with what the solver threw
   */
  Result run(BooleanSupplier cancelled, Consumer<Result> observer, Consumer<String> warnings)
      throws ExecutionException, InterruptedException {
    FutureTask<Result> task = new FutureTask<>(solve::run);
    Thread thread = new Thread(task, "Dueline solver " + solver);
    thread.setDaemon(true);
    // The workbench must stay responsive while a solver keeps every core busy.
    thread.setPriority(Thread.MIN_PRIORITY);
    thread.start();
    try {
      while (!cancelled.getAsBoolean()) {
        Optional<Result> result = await(task, POLL_MILLIS);
        if (result.isPresent()) {
          return result.get();
        }
        solve.progress().map(this::interim).ifPresent(observer);
      }
    } finally {
      solve.cancel();
    }
    Optional<Result> result = await(task, GRACE.toMillis());
    if (result.isPresent()) {
      return result.get();
    }
    warnings.accept("The solver " + solver + " did not stop when asked, and is left behind.");
    thread.interrupt();
    return interim(solve.progress().orElse(new Progress(baseline, 0, 0, 0, List.of(), List.of())));
  }

  private Result interim(Progress progress) {
    return new Result(
        solver,
        settings.seed(),
        StopReason.CANCELLED,
        progress,
        baseline,
        warmStarted,
        settings.frozen(baseline.instance()));
  }

  private static Optional<Result> await(FutureTask<Result> task, long millis)
      throws ExecutionException, InterruptedException {
    try {
      return Optional.of(task.get(millis, TimeUnit.MILLISECONDS));
    } catch (TimeoutException stillRunning) {
      return Optional.empty();
    }
  }
}
