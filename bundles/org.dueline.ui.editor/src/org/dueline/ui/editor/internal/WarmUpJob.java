package org.dueline.ui.editor.internal;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.dueline.core.Catalog;
import org.dueline.launch.internal.JobProcess;
import org.dueline.launch.internal.LaunchPlugin;
import org.dueline.launch.internal.settings.SolveSettings;
import org.dueline.model.Instance;
import org.dueline.model.solver.Solve;
import org.dueline.model.solver.SolveRequest;
import org.dueline.study.internal.generate.Recipe;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Unseen solves of generated plans, on one thread, so that Java compiles the default solver while
 * the user still looks at the plan. Any launch ends them.
 */
public final class WarmUpJob extends Job {
  /** The large plan has the vector loop compiled, and the small ones get as far as a proof. */
  private static final int[] JOBS = {100, 50, 50};

  /** Compiled code lasts as long as the process. */
  private static final AtomicBoolean BEGUN = new AtomicBoolean();

  private final Supplier<String> solver;
  private final Duration turn;
  private volatile Optional<Solve> current = Optional.empty();

  /** A job that is not yet scheduled, and gives a solver so long for each plan. */
  public WarmUpJob(Supplier<String> solver, Duration turn) {
    super("Preparing the solver");
    this.solver = solver;
    this.turn = turn;
    setSystem(true);
    setPriority(DECORATE);
  }

  /** Starts the warm-up, unless this process has had one. */
  static void beginOnce() {
    if (!BEGUN.getAndSet(true)) {
      new WarmUpJob(SolveSettings.DEFAULTS::solver, Duration.ofSeconds(1)).schedule();
    }
  }

  @Override
  public boolean belongsTo(@Nullable Object family) {
    return LaunchPlugin.WARM_UPS.equals(family);
  }

  @Override
  protected void canceling() {
    current.ifPresent(Solve::cancel);
  }

  @Override
  @NonNullByDefault({})
  protected IStatus run(IProgressMonitor monitor) {
    try {
      for (int seed = 0; seed < JOBS.length; seed++) {
        Solve solve = prepare(JOBS[seed], seed);
        current = Optional.of(solve);
        if (monitor.isCanceled() || JobProcess.isAnyRunning()) {
          return Status.CANCEL_STATUS;
        }
        solve.run();
      }
    } catch (RuntimeException | LinkageError ignored) {
      // A contributed solver may refuse these plans. Any other failure recurs in a launch.
    }
    return monitor.isCanceled() ? Status.CANCEL_STATUS : Status.OK_STATUS;
  }

  private Solve prepare(int jobs, long seed) {
    Instance plan = Recipe.byId("cicirello").generate(Map.of("jobs", String.valueOf(jobs)), seed);
    SolveRequest request = new SolveRequest(plan).threads(1).timeLimit(turn);
    return Catalog.get().newSolve(solver.get(), request);
  }
}
