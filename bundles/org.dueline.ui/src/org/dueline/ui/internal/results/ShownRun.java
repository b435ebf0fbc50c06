package org.dueline.ui.internal.results;

import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.dueline.launch.internal.history.Run;
import org.dueline.launch.internal.history.RunHistory;
import org.dueline.model.solver.Result;
import org.dueline.ui.internal.Background;
import org.eclipse.jface.util.Throttler;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/**
 * The run that the result views show, with the user's what-if order and selection. It belongs to
 * the UI thread. It follows the history, and falls back on the newest run.
 */
public final class ShownRun {
  private static final Duration REFRESH = Duration.ofMillis(100);
  private static final ShownRun INSTANCE = new ShownRun();

  private final RunHistory history = RunHistory.get();
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private Optional<Run> run = Optional.empty();
  private Optional<Result> result = Optional.empty();
  private Optional<WhatIf> whatIf = Optional.empty();
  private Set<String> selected = Set.of();
  private String failure = "";
  private boolean resultRequested;

  private ShownRun() {
    Throttler throttler = new Throttler(Display.getCurrent(), REFRESH, this::refresh);
    history.addListener(throttler::throttledExec);
    throttler.throttledExec();
  }

  /** The one shown run of the workbench. */
  public static ShownRun get() {
    return INSTANCE;
  }

  /** Calls the listener now, and after each change here or in the history while the owner lives. */
  void observe(Control owner, Runnable listener) {
    listeners.add(listener);
    owner.addDisposeListener(event -> listeners.remove(listener));
    listener.run();
  }

  /** Turns to a run. */
  public void show(Run chosen) {
    if (!run.equals(Optional.of(chosen))) {
      turnTo(Optional.of(chosen));
      refresh();
    }
  }

  /** The run; empty if there has been none. */
  public Optional<Run> run() {
    return run;
  }

  /** The solver's result, final or not; empty while there is none or it is being read. */
  public Optional<Result> result() {
    return result;
  }

  /** The user's changes to the order; empty until the result is final. */
  public Optional<WhatIf> whatIf() {
    return whatIf;
  }

  /** The result with the order that is on screen. */
  public Optional<Result> onScreen() {
    return whatIf.map(WhatIf::result).or(() -> result);
  }

  /** Why there is no result; empty unless the run failed or cannot be read back. */
  public String failure() {
    return failure;
  }

  /** The ids of the selected jobs. */
  public Set<String> selected() {
    return selected;
  }

  /** Selects the jobs with these ids in every result view. */
  public void select(Collection<String> ids) {
    selected = Set.copyOf(ids);
    changed();
  }

  private void turnTo(Optional<Run> chosen) {
    run = chosen;
    result = Optional.empty();
    whatIf = Optional.empty();
    selected = Set.of();
    failure = "";
    resultRequested = false;
  }

  private void refresh() {
    List<Run> runs = history.runs();
    if (run.filter(runs::contains).isEmpty()) {
      turnTo(runs.stream().findFirst());
    }
    run.ifPresent(this::follow);
    changed();
  }

  private void follow(Run shown) {
    switch (shown.state()) {
      case RUNNING -> result = shown.interimResult().or(() -> result);
      case FINISHED -> requestResult(shown);
      case FAILED -> {
        result = Optional.empty();
        failure = shown.failure();
      }
    }
  }

  private void requestResult(Run shown) {
    if (resultRequested) {
      return;
    }
    resultRequested = true;
    Background.run(
        "Reading the run " + shown.name(),
        () -> history.result(shown.id()),
        read ->
            ifStillShown(
                shown,
                () -> {
                  result = Optional.of(read);
                  whatIf = Optional.of(new WhatIf(read, this::changed));
                }),
        refusal -> ifStillShown(shown, () -> failure = String.valueOf(refusal.getMessage())));
  }

  private void ifStillShown(Run shown, Runnable change) {
    if (run.equals(Optional.of(shown))) {
      change.run();
      changed();
    }
  }

  private void changed() {
    listeners.forEach(Runnable::run);
  }
}
