package org.dueline.ui.editor.internal;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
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
import org.eclipse.jdt.annotation.Nullable;

/**
 * Unseen solves of generated plans, on one thread, so that Java compiles the default solver while
 * the user still looks at the plan. Any launch ends them.
 */
public final class Rehearsal extends Job {
  /** The large plan has the vector loop compiled, and the small ones get as far as a proof. */
  private static final int[] JOBS = {100, 50, 50};

  private static final Duration TURN = Duration.ofSeconds(1);

  /** Compiled code lasts as long as the process. */
  private static final AtomicBoolean BEGUN = new AtomicBoolean();

  private volatile boolean cancelled;
  private volatile @Nullable Solve current;

  /** A job that is not yet scheduled. */
  public Rehearsal() {
    super("Preparing the solver");
    setSystem(true);
    setPriority(DECORATE);
  }

  /** Starts the rehearsal, unless this process has had one. */
  static void beginOnce() {
    if (!BEGUN.getAndSet(true)) {
      new Rehearsal().schedule();
    }
  }

  @Override
  public boolean belongsTo(@Nullable Object family) {
    return LaunchPlugin.REHEARSALS.equals(family);
  }

  @Override
  protected void canceling() {
    cancelled = true;
    Solve solve = current;
    if (solve != null) {
      solve.cancel();
    }
  }

  @Override
  protected IStatus run(@Nullable IProgressMonitor monitor) {
    try {
      for (int turn = 0; turn < JOBS.length; turn++) {
        Solve solve = prepare(JOBS[turn], turn);
        current = solve;
        if (cancelled || JobProcess.isAnyRunning()) {
          return Status.CANCEL_STATUS;
        }
        solve.run();
      }
    } catch (RuntimeException | LinkageError ignored) {
      // A contributed solver may refuse these plans. Any other failure recurs in a launch.
    }
    return cancelled ? Status.CANCEL_STATUS : Status.OK_STATUS;
  }

  private static Solve prepare(int jobs, long seed) {
    Instance plan = Recipe.byId("cicirello").generate(Map.of("jobs", String.valueOf(jobs)), seed);
    SolveRequest request = new SolveRequest(plan).threads(1).timeLimit(TURN);
    return Catalog.get().newSolve(SolveSettings.DEFAULTS.solver(), request);
  }
}
