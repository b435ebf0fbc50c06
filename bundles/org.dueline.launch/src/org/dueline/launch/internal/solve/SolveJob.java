package org.dueline.launch.internal.solve;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import org.dueline.common.internal.planning.Pins;
import org.dueline.common.internal.presentation.OrderVerdict;
import org.dueline.common.internal.presentation.Texts;
import org.dueline.core.Catalog;
import org.dueline.launch.internal.JobProcess;
import org.dueline.launch.internal.LaunchPlugin;
import org.dueline.launch.internal.history.Run;
import org.dueline.launch.internal.history.RunHistory;
import org.dueline.launch.internal.settings.SolveSettings;
import org.dueline.launch.internal.settings.WorkspaceFiles;
import org.dueline.model.format.InputException;
import org.dueline.model.solver.Result;
import org.dueline.model.solver.Solve;
import org.dueline.model.solver.SolveRequest;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.IStatusHandler;
import org.eclipse.jdt.annotation.Nullable;

/**
 * One run, from reading to writing. Cancelling the job keeps the best schedule so far. Refused
 * input and a solver that throws end as a failed run, not in the error log. Besides {@link
 * #FAMILY}, the job belongs to the family of its {@link Run}.
 */
public final class SolveJob extends Job {
  /** The family of all runs. */
  public static final Object FAMILY = LaunchPlugin.SOLVES;

  /** Sent, with the run, to the status handler by which the workbench shows it. */
  private static final IStatus STARTED =
      new Status(IStatus.INFO, LaunchPlugin.ID, 1, "A run has started.", null);

  private static final int WORK = 1000;

  private final RunHistory history = RunHistory.get();
  private final String name;
  private final RunLog log;
  private volatile @Nullable Run current;
  private volatile boolean cancelled;
  private SolveSettings settings;
  private int worked;

  SolveJob(String name, SolveSettings settings, JobProcess process) {
    super("Solving " + name);
    this.name = name;
    this.settings = settings;
    log = new RunLog(process);
  }

  /** Asks a run to end with its best schedule so far. */
  public static void stop(Run run) {
    Job.getJobManager().cancel(run);
  }

  @Override
  public boolean belongsTo(@Nullable Object family) {
    return FAMILY.equals(family) || family != null && family == current;
  }

  /** Whether it was asked to stop, or its run has been deleted. */
  boolean isStopped() {
    Run run = current;
    return cancelled || (run == null ? getState() == NONE : !history.runs().contains(run));
  }

  /** Asks the workbench, if there is one, to show the run. One that has not begun will do so. */
  void show() {
    IStatusHandler workbench = DebugPlugin.getDefault().getStatusHandler(STARTED);
    Run run = current;
    try {
      if (workbench != null && run != null) {
        workbench.handleStatus(STARTED, run);
      }
    } catch (CoreException e) {
      ILog.of(SolveJob.class).log(e.getStatus());
    }
  }

  @Override
  protected void canceling() {
    cancelled = true;
  }

  @Override
  protected IStatus run(@Nullable IProgressMonitor monitor) {
    settings = Input.withTieBreak(settings);
    Run run = history.start(name, settings);
    current = run;
    try {
      show();
      deliver(run, solve(run, Objects.requireNonNull(monitor)));
    } catch (InputException | IllegalArgumentException refused) {
      fail(run, String.valueOf(refused.getMessage()));
    } catch (ExecutionException e) {
      crash(run, "The solver \"" + settings.solver() + "\"", e.getCause());
    } catch (InterruptedException | RuntimeException | LinkageError | OutOfMemoryError e) {
      crash(run, "The run", e);
    }
    return Status.OK_STATUS;
  }

  private Result solve(Run run, IProgressMonitor monitor)
      throws InputException, ExecutionException, InterruptedException {
    settings.outputs().forEach(path -> WorkspaceFiles.output(settings, path));
    Input read =
        Input.read(
            settings,
            notice -> {
              log.notice(notice);
              history.note(run, notice);
            });
    history.note(run, read.origin());
    Input input = read.underPins();
    SolveRequest request = input.request(settings, input.instance());
    Solve solve = Catalog.get().newSolve(settings.solver(), request);

    Optional<Duration> limit = solve.timeLimit();
    monitor.beginTask("", limit.isPresent() ? WORK : IProgressMonitor.UNKNOWN);
    log.started(input.instance(), settings.solver(), settings.seed());
    Result result =
        new SolveThread(solve, settings, input)
            .run(
                monitor::isCanceled,
                interim -> {
                  history.update(run, read.restate(interim));
                  log.progress(interim);
                  monitor.subTask(Texts.standing(interim));
                  limit.ifPresent(time -> advance(monitor, interim.progress().seconds(), time));
                },
                log::error);
    if (!result.schedule().isAllowed() && !Pins.of(result.instance()).areNone()) {
      throw new IllegalArgumentException(OrderVerdict.refusalOfPins(result));
    }
    return read.restate(result);
  }

  private void advance(IProgressMonitor monitor, double seconds, Duration limit) {
    int now = (int) Math.min(WORK, WORK * seconds * 1000 / Math.max(1, limit.toMillis()));
    monitor.worked(now - worked);
    worked = now;
  }

  /** A file that cannot be written costs neither the result nor the other files. */
  private void deliver(Run run, Result result) {
    log.finished(result);
    try {
      history.finish(run, result);
    } catch (IOException | InputException | RuntimeException e) {
      log.error("The run will not be in the history after a restart: " + e.getMessage());
    }
    for (String path : settings.outputs()) {
      try {
        Path location = WorkspaceFiles.output(settings, path);
        ResultFiles.write(result, location);
        log.notice("Wrote " + path);
      } catch (InputException | CoreException | RuntimeException e) {
        log.error("Did not write " + path + ": " + e.getMessage());
      }
    }
  }

  private void fail(Run run, String reason) {
    log.error(reason);
    history.fail(run, reason);
  }

  private void crash(Run run, String culprit, Throwable thrown) {
    log.error(culprit + " failed:");
    log.trace(thrown);
    String remedy =
        thrown instanceof OutOfMemoryError
            ? "Give Eclipse more memory with -Xmx, or run fewer solves at once."
            : "No file was changed. The Console view has the details for a bug report.";
    history.fail(run, culprit + " failed: " + thrown + "\n" + remedy);
  }
}
