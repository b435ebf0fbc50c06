package org.dueline.ui.internal.results;

import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.dueline.common.internal.planning.CostShift;
import org.dueline.common.internal.planning.EditedOrder;
import org.dueline.common.internal.planning.Pins;
import org.dueline.common.internal.planning.Results;
import org.dueline.common.internal.planning.WhatIf;
import org.dueline.launch.internal.history.FollowUp;
import org.dueline.launch.internal.history.JobIds;
import org.dueline.launch.internal.history.Run;
import org.dueline.launch.internal.history.RunHistory;
import org.dueline.launch.internal.settings.SolveSettings;
import org.dueline.launch.internal.solve.PresentFiles;
import org.dueline.model.Schedule;
import org.dueline.model.format.InputException;
import org.dueline.model.solver.Result;
import org.dueline.ui.internal.Background;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.util.Throttler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;

/**
 * The run that the result views show, with the user's what-if order and selection. It belongs to
 * the UI thread. It follows the history and the files, and falls back on the newest run.
 */
public final class ShownRun {
  private record Loaded(Result result, Optional<Schedule> earlierOrder) {}

  private static final Duration REFRESH = Duration.ofMillis(100);
  private static final ShownRun INSTANCE = new ShownRun();

  private final RunHistory history = RunHistory.get();
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();

  /** The changes to the runs that are not shown. */
  private final Map<Run, WhatIf> setAside = new HashMap<>();

  private Optional<Run> run = Optional.empty();
  private Optional<Result> result = Optional.empty();
  private Optional<WhatIf> whatIf = Optional.empty();
  private Set<String> selected = Set.of();
  private String failure = "";
  private boolean resultRequested;

  /** The settings whose files were last asked about; they change when a file is moved. */
  private Optional<SolveSettings> checked = Optional.empty();

  /** The order of the run that this one went on from, if both solved the same plan. */
  private Optional<Schedule> earlierOrder = Optional.empty();

  private Optional<Schedule> shifted = Optional.empty();
  private Optional<CostShift> shift = Optional.empty();

  private ShownRun() {
    Throttler throttler = new Throttler(Display.getCurrent(), REFRESH, this::refresh);
    history.addListener(throttler::throttledExec);
    throttler.throttledExec();

    Display display = Display.getCurrent();
    Throttler files = new Throttler(display, REFRESH.multipliedBy(3), this::checkFiles);
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(
            event -> files.throttledExec(), IResourceChangeEvent.POST_CHANGE);
    // Whoever comes back from a spreadsheet program may have saved there.
    display.addFilter(
        SWT.Activate,
        event -> {
          if (event.widget instanceof Shell) {
            files.throttledExec();
          }
        });
  }

  /** The one shown run of the workbench. */
  public static ShownRun get() {
    return INSTANCE;
  }

  /** Calls the listener now, and after each change here or in the history while the owner lives. */
  public void observe(Control owner, Runnable listener) {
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

  /** The order on screen, with the frozen jobs and the pins. */
  public Optional<EditedOrder> edited() {
    return whatIf
        .map(WhatIf::edited)
        .or(
            () ->
                result.map(
                    it -> new EditedOrder(it.schedule(), it.frozen(), Pins.of(it.instance()))));
  }

  /** What has become of the run's files. */
  public PresentFiles.State input() {
    return run.map(PresentFiles.get()::known).orElse(PresentFiles.State.SAME);
  }

  /** The result on screen, which must exist, with a warning if it is out of date. */
  public Result toHandOut() {
    Result shown = onScreen().orElseThrow();
    String warning = "The plan has changed since this order was made. These are the earlier jobs.";
    return input() == PresentFiles.State.CHANGED
        ? Results.on(shown.instance().toBuilder().warn(List.of(warning)).build(), shown)
        : shown;
  }

  /** The run that the shown one went on from, unless it has been deleted. */
  public Optional<Run> earlierRun() {
    return run.flatMap(this::before);
  }

  /** What a changed order costs against the solver's, or the solver's against the earlier run's. */
  public Optional<CostShift> shift() {
    Optional<Schedule> order = whatIf.map(WhatIf::schedule);
    if (!order.equals(shifted)) {
      shifted = order;
      Optional<Schedule> solved = result.map(Result::schedule);
      Optional<Schedule> other = order.equals(solved) ? earlierOrder : solved;
      shift = order.flatMap(after -> other.flatMap(before -> CostShift.between(before, after)));
    }
    return shift;
  }

  /** Whether the user has changed the order of a run, or its pins. */
  public boolean isEdited(Run any) {
    return setAside.containsKey(any)
        || run.equals(Optional.of(any)) && whatIf.filter(WhatIf::isChanged).isPresent();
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
    run.ifPresent(left -> whatIf.filter(WhatIf::isChanged).ifPresent(it -> setAside.put(left, it)));
    run = chosen;
    result = Optional.empty();
    whatIf = Optional.empty();
    earlierOrder = Optional.empty();
    selected = Set.of();
    failure = "";
    resultRequested = false;
    checked = Optional.empty();
  }

  private void refresh() {
    List<Run> runs = history.runs();
    if (run.filter(runs::contains).isEmpty()) {
      turnTo(runs.stream().findFirst());
    }
    setAside.keySet().retainAll(runs);
    run.ifPresent(this::follow);
    changed();
  }

  private void follow(Run shown) {
    switch (shown.state()) {
      case RUNNING -> result = shown.interimResult().or(() -> result);
      case FINISHED -> {
        requestResult(shown);
        if (!checked.equals(Optional.of(shown.settings()))) {
          checked = Optional.of(shown.settings());
          checkFiles();
        }
      }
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
    Optional<Result> edited = Optional.ofNullable(setAside.get(shown)).map(WhatIf::solved);
    Background.run(
        "Reading the run " + shown.title(),
        () -> {
          Result read = edited.isPresent() ? edited.get() : history.result(shown.id());
          return new Loaded(read, earlierOrder(shown, read));
        },
        loaded -> ifStillShown(shown, () -> take(shown, loaded)),
        refusal -> ifStillShown(shown, () -> failure = String.valueOf(refusal.getMessage())));
  }

  /** After a quick turn to another run and back, a run may be read twice. */
  private void take(Run shown, Loaded loaded) {
    if (whatIf.isEmpty()) {
      whatIf =
          Optional.ofNullable(setAside.remove(shown))
              .or(() -> Optional.of(new WhatIf(loaded.result(), this::changed)));
      result = whatIf.map(WhatIf::solved);
      earlierOrder = loaded.earlierOrder();
    }
  }

  private Optional<Run> before(Run later) {
    return history.find(FollowUp.of(later.settings()).earlier());
  }

  private Optional<Schedule> earlierOrder(Run later, Result read) {
    Optional<Run> earlier = before(later).filter(later::hasSameInputAs);
    try {
      return earlier.isEmpty()
          ? Optional.empty()
          : Optional.of(
              JobIds.schedule(
                  read.instance(), JobIds.of(history.result(earlier.get().id()).schedule())));
    } catch (InputException toldWhenThatRunIsShown) {
      return Optional.empty();
    }
  }

  private void checkFiles() {
    run.filter(it -> it.state() == Run.State.FINISHED && !PlatformUI.getWorkbench().isClosing())
        .ifPresent(
            shown ->
                Background.run(
                    "Checking the files of " + shown.title(),
                    () -> PresentFiles.get().check(shown),
                    state -> changed(),
                    toldWhenTheRunIsRead -> {}));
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
