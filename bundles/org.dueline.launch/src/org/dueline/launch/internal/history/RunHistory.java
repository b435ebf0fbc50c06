package org.dueline.launch.internal.history;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.dueline.launch.internal.FamilyJob;
import org.dueline.launch.internal.Moves;
import org.dueline.launch.internal.settings.SolveSettings;
import org.dueline.model.format.InputException;
import org.dueline.model.solver.Result;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.osgi.framework.FrameworkUtil;

/**
 * The runs of this workspace. Finished runs are kept until they are deleted; failed ones are not.
 */
public final class RunHistory {
  /** The family of the jobs that read and delete stored runs. */
  public static final Object FAMILY = "org.dueline.launch.history";

  private static final RunHistory INSTANCE = new RunHistory();

  private final RunStore store =
      new RunStore(
          Platform.getStateLocation(FrameworkUtil.getBundle(RunHistory.class))
              .append("runs")
              .toPath());
  private final Map<String, Run> runs = new ConcurrentHashMap<>();
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();

  private RunHistory() {
    inBackground(
        "Reading the run history",
        () -> store.list().forEach(run -> runs.putIfAbsent(run.id(), run)));
  }

  /** The history. Earlier sessions' runs arrive shortly after the first call. */
  public static RunHistory get() {
    return INSTANCE;
  }

  /** The runs, newest first. */
  public List<Run> runs() {
    return runs.values().stream()
        .sorted(Comparator.comparing(Run::started).thenComparing(Run::id).reversed())
        .toList();
  }

  /** The run with an id, unless it has been deleted. */
  public Optional<Run> find(String id) {
    return Optional.ofNullable(runs.get(id));
  }

  /** Calls the listener, on any thread, when a run comes, changes or goes. */
  public void addListener(Runnable listener) {
    listeners.add(listener);
  }

  /** The result of the finished run with this id. It may be read from disk. */
  public Result result(String id) throws InputException {
    Optional<Result> inMemory =
        find(id).flatMap(run -> run.unstored.or(() -> Optional.ofNullable(run.cached.get())));
    return inMemory.isPresent() ? inMemory.get() : store.read(id);
  }

  /** Adds a running run. */
  public Run start(String name, SolveSettings settings) {
    Run run = new Run(UUID.randomUUID().toString(), name, Instant.now(), settings);
    runs.put(run.id(), run);
    changed();
    return run;
  }

  /** Adds a notice on how a run's input was read. */
  public void note(Run run, String notice) {
    run.notices.add(notice);
  }

  /** Records what a run's files held. */
  public void note(Run run, Origin origin) {
    run.origin = origin;
  }

  /** Gives a run a title; a blank one restores its name. */
  public void rename(Run run, String title) {
    run.label = title.strip();
    amend(run);
  }

  /** Lets the runs follow their files. This waits for the stored runs to be listed. */
  public void follow(Moves moves) {
    try {
      Job.getJobManager().join(FAMILY, null);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    for (Run run : runs.values()) {
      SolveSettings moved = run.settings.following(moves);
      if (!moved.equals(run.settings)) {
        run.settings = moved;
        amend(run);
      }
    }
  }

  /** Publishes the best result so far. */
  public void update(Run run, Result result) {
    run.unstored = Optional.of(result);
    run.summary = Optional.of(RunSummary.of(result));
    changed();
  }

  /** Stores the final result. If that fails, the run still has it until Eclipse exits. */
  public void finish(Run run, Result result) throws IOException, InputException {
    update(run, result);
    try {
      run.snapshot = store.write(run, result);
      run.cached = new SoftReference<>(result);
      run.unstored = Optional.empty();
    } finally {
      run.state = Run.State.FINISHED;
      changed();
    }
  }

  /** Ends a run without a result. */
  public void fail(Run run, String reason) {
    run.unstored = Optional.empty();
    run.summary = Optional.empty();
    run.failure = reason;
    run.state = Run.State.FAILED;
    changed();
  }

  /** Deletes those of the runs that have ended. */
  public void delete(List<Run> chosen) {
    List<Run> ended = chosen.stream().filter(run -> run.state != Run.State.RUNNING).toList();
    ended.forEach(run -> runs.remove(run.id()));
    changed();
    inBackground("Deleting runs", () -> store.delete(ended));
  }

  private void amend(Run run) {
    changed();
    inBackground("Storing the run " + run.title(), () -> store.amend(run));
  }

  private void changed() {
    listeners.forEach(Runnable::run);
  }

  private interface Work {
    void perform() throws IOException, InputException;
  }

  private void inBackground(String name, Work work) {
    new FamilyJob(
            name,
            FAMILY,
            monitor -> {
              try {
                work.perform();
                changed();
                return Status.OK_STATUS;
              } catch (IOException | InputException e) {
                return Status.error(name + " failed: " + e.getMessage(), e);
              }
            })
        .schedule();
  }
}
