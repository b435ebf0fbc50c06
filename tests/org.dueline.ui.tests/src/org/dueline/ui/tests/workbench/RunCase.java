package org.dueline.ui.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.dueline.common.internal.input.options.Options;
import org.dueline.launch.internal.LaunchPlugin;
import org.dueline.launch.internal.history.JobIds;
import org.dueline.launch.internal.history.Run;
import org.dueline.launch.internal.history.RunHistory;
import org.dueline.launch.internal.settings.Configurations;
import org.dueline.launch.internal.settings.SolveSettings;
import org.dueline.launch.internal.settings.WorkspaceFiles;
import org.dueline.launch.internal.solve.SolveJob;
import org.dueline.model.Schedule;
import org.dueline.model.format.InputException;
import org.dueline.model.solver.Result;
import org.dueline.ui.driver.Ui;
import org.dueline.ui.driver.Widgets;
import org.dueline.ui.internal.chart.GanttChart;
import org.dueline.ui.internal.perspective.DuelinePerspective;
import org.dueline.ui.internal.results.ShownRun;
import org.dueline.ui.internal.results.schedule.ScheduleView;
import org.dueline.ui.tests.support.WorkbenchCase;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.WorkbenchException;
import org.eclipse.ui.console.TextConsole;
import org.junit.jupiter.api.BeforeEach;

/** A test in the Dueline perspective, with an empty run history. */
abstract class RunCase extends WorkbenchCase {
  /** The six orders cost ABC 6, ACB 5, BAC 7, BCA 5, CAB 3 and CBA 3. */
  static final String THREE_JOBS =
      """
      {"format": 1, "name": "three", "unit": "h", "jobs": [
        {"id": "A", "duration": 3, "due": 3},
        {"id": "B", "duration": 2, "due": 4},
        {"id": "C", "duration": 1, "due": 1}]}
      """;

  @BeforeEach
  final void openPerspective() throws WorkbenchException {
    PlatformUI.getWorkbench()
        .showPerspective(DuelinePerspective.ID, Ui.page().getWorkbenchWindow());
    Ui.page().hideView(Ui.page().findView(ScheduleView.ID));
    Ui.page().resetPerspective();
    RunHistory history = RunHistory.get();
    Ui.waitForJobs(RunHistory.FAMILY);
    history.delete(history.runs());
    Ui.waitForJobs(RunHistory.FAMILY);
    Ui.waitUntil("no run is shown", () -> ShownRun.get().run().isEmpty());
  }

  static SolveSettings settings(IFile file, String solver) {
    return SolveSettings.DEFAULTS
        .with(Options.PLAN, WorkspaceFiles.pathOf(file))
        .with(Options.SOLVER, solver);
  }

  /** Settings for a run that has the order CBA and lasts until it is stopped. */
  SolveSettings endless() throws CoreException {
    return settings(file("three.dueline", THREE_JOBS), "example-endless")
        .with(Options.TIME_LIMIT, "3600");
  }

  static ILaunch launch(SolveSettings settings) throws CoreException {
    return Configurations.save("plan", settings).launch(ILaunchManager.RUN_MODE, null);
  }

  /** Launches, and waits until the views show the end of the run. */
  static Run solve(SolveSettings settings) throws CoreException {
    int before = RunHistory.get().runs().size();
    launch(settings);
    return awaitRuns(before + 1);
  }

  /** Waits until so many runs have ended and the views show the newest, which it returns. */
  static Run awaitRuns(int count) {
    Ui.waitUntil("there are " + count + " runs", () -> RunHistory.get().runs().size() == count);
    Ui.waitForJobs(SolveJob.FAMILY);
    Run run = RunHistory.get().runs().get(0);
    ShownRun shown = ShownRun.get();
    Ui.waitUntil(
        "the run is shown",
        () ->
            shown.run().equals(Optional.of(run))
                && (shown.whatIf().isPresent() || !shown.failure().isEmpty()));
    return run;
  }

  static void awaitLiveResult() {
    Ui.waitUntil("a schedule is shown", () -> ShownRun.get().result().isPresent());
  }

  static Result result(Run run) throws InputException {
    assertEquals("", run.failure());
    return RunHistory.get().result(run.id());
  }

  static String order(Schedule schedule) {
    return String.join("", JobIds.of(schedule));
  }

  static Path historyFolder() {
    return Platform.getStateLocation(Platform.getBundle(LaunchPlugin.ID)).append("runs").toPath();
  }

  static Shell window() {
    return Ui.page().getWorkbenchWindow().getShell();
  }

  static GanttChart gantt() {
    return Widgets.all(window(), GanttChart.class).get(0);
  }

  /** The figure under a caption of the summary. */
  static String figure(String caption) {
    return Widgets.after(window(), caption, Label.class).getText();
  }

  static List<String> labels() {
    return Widgets.all(window(), Label.class).stream()
        .filter(Label::isVisible)
        .map(Label::getText)
        .toList();
  }

  static String console(ILaunch launch) {
    IProcess process = launch.getProcesses()[0];
    Ui.waitUntil("the console exists", () -> DebugUITools.getConsole(process) != null);
    return ((TextConsole) DebugUITools.getConsole(process)).getDocument().get();
  }

  /** The action with the given text in a view's tool bar. */
  static IAction tool(String viewId, String text) {
    return Arrays.stream(
            Ui.page().findView(viewId).getViewSite().getActionBars().getToolBarManager().getItems())
        .filter(ActionContributionItem.class::isInstance)
        .map(item -> ((ActionContributionItem) item).getAction())
        .filter(action -> action.getText().equals(text))
        .findFirst()
        .orElseThrow();
  }

  static void press(String viewId, String text) {
    IAction action = tool(viewId, text);
    Ui.waitUntil(text + " is enabled", action::isEnabled);
    action.run();
  }
}
