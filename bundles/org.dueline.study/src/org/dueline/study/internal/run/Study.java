package org.dueline.study.internal.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dueline.model.format.InputException;
import org.dueline.model.solver.Result;
import org.dueline.model.solver.Solve;
import org.dueline.study.internal.design.DuelineVersion;
import org.dueline.study.internal.design.Engine;
import org.dueline.study.internal.design.RunKey;
import org.dueline.study.internal.design.Shard;
import org.dueline.study.internal.design.StudyDesign;
import org.dueline.study.internal.store.Journal;
import org.dueline.study.internal.store.Machine;
import org.dueline.study.internal.store.StudyData;
import org.dueline.study.internal.store.StudyFolder;
import org.dueline.study.internal.store.StudyRun;

/**
 * One pass over a study. One thread calls {@link #run}, once; any other may {@link #cancel()} it.
 */
public final class Study {
  private final StudyDesign design;
  private final StudyFolder folder;
  private final Execution execution;
  private final Consumer<StudyProgress> listener;
  private final Solves solves;
  private final Machine machine;
  private final Journal journal;
  private final Queue<RunKey> waiting = new ConcurrentLinkedQueue<>();
  private final Set<Solve> running = ConcurrentHashMap.newKeySet();
  private volatile boolean cancelled;
  private Forecast forecast = new Forecast(List.of(), OptionalDouble.empty(), 1);
  private int total;
  private int done;

  /**
   * Claims the folder and prepares a pass.
   *
   * @param notices hears of what is taken over from a stored study
   * @param listener hears of the start and of each finished run, from one thread at a time
   * @throws InputException if the folder holds other settings or cannot be written
   */
  public Study(
      Engine engine,
      StudyDesign design,
      StudyFolder folder,
      Execution execution,
      Consumer<String> notices,
      Consumer<StudyProgress> listener)
      throws InputException {
    this.design = folder.claim(design, notices);
    this.folder = folder;
    this.execution = execution;
    this.listener = listener;
    solves = new Solves(engine, this.design);
    machine = Machine.current(execution.runsAtOnce());
    journal = folder.newJournal(machine);
  }

  /**
   * Makes the runs that the folder lacks, and writes the tables of all that it then holds.
   *
   * @throws InputException if the folder cannot be read or written
   */
  public StudyData run() throws InputException {
    StudyData before = folder.read();
    if (isWhole()) {
      folder.writeRuns(before);
      folder.writeMachines(Stream.concat(before.machines().stream(), Stream.of(machine)).toList());
    }
    Set<RunKey> finished =
        before.runs().stream()
            .filter(run -> !(run.failed() && execution.retryFailed()))
            .map(StudyRun::key)
            .collect(Collectors.toSet());
    List<RunKey> keys = design.settings().runs(execution.shard());
    keys.stream().filter(key -> !finished.contains(key)).forEach(waiting::add);
    total = keys.size();
    done = total - waiting.size();
    forecast = new Forecast(waiting, design.settings().limits().seconds(), execution.runsAtOnce());
    before.runs().stream()
        .filter(run -> !run.failed())
        .forEach(run -> forecast.learn(run.key(), run.seconds()));
    WarmUp warmUp = new WarmUp(design.settings(), solves, waiting);
    Optional<Duration> left = forecast.left().map(warmUp.longest()::plus);
    listener.accept(new StudyProgress(done, total, left, Optional.empty()));
    warmUp.run(this::solve, () -> cancelled);
    workInParallel();
    StudyData after = folder.read();
    folder.writeRuns(after);
    folder.writeMachines(after.machines());
    if (isWhole()) {
      folder.writeTraces(after);
    }
    return after;
  }

  /** Stops the study. Runs under way are dropped, as they had less time than the others. */
  public void cancel() {
    cancelled = true;
    running.forEach(Solve::cancel);
  }

  private boolean isWhole() {
    return execution.shard().equals(Shard.WHOLE);
  }

  private void workInParallel() throws InputException {
    CompletableFuture<?>[] workers = new CompletableFuture<?>[execution.runsAtOnce()];
    Arrays.setAll(
        workers,
        index ->
            CompletableFuture.runAsync(
                this::work, task -> new Thread(task, "Dueline study " + index).start()));
    try {
      CompletableFuture.allOf(workers).join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof UncheckedIOException failure) {
        throw folder.unwritable(failure.getCause());
      }
      throw e;
    }
  }

  private void work() {
    try {
      for (RunKey key = waiting.poll(); Objects.nonNull(key) && !cancelled; key = waiting.poll()) {
        make(key);
      }
    } catch (IOException e) {
      cancel();
      throw new UncheckedIOException(e);
    }
  }

  private void make(RunKey key) throws IOException {
    long start = System.nanoTime();
    Result result;
    try {
      result = solve(solves.prepare(key));
    } catch (InputException | RuntimeException | Error failure) {
      // Also a contributed solver that runs out of memory or stack must not end the study.
      if (!cancelled) {
        record(
            StudyRun.failure(key, DuelineVersion.release(), describe(failure)), List.of(), start);
      }
      return;
    }
    if (!cancelled) {
      List<String> ids = result.schedule().entries().stream().map(it -> it.job().id()).toList();
      record(StudyRun.of(key, result), ids, start);
    }
  }

  private static String describe(Throwable failure) {
    String text = failure instanceof InputException ? failure.getMessage() : failure.toString();
    return String.valueOf(text).replaceAll("\\s+", " ");
  }

  private Result solve(Solve solve) {
    running.add(solve);
    try {
      if (cancelled) {
        solve.cancel();
      }
      return solve.run();
    } finally {
      running.remove(solve);
    }
  }

  private synchronized void record(StudyRun run, List<String> sequence, long startNanos)
      throws IOException {
    journal.append(run, sequence);
    if (isWhole()) {
      folder.appendRow(design, run);
    }
    forecast.finished(run.key(), (System.nanoTime() - startNanos) / 1e9);
    listener.accept(new StudyProgress(++done, total, forecast.left(), Optional.of(run)));
  }
}
