package org.dueline.ui.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dueline.common.internal.input.options.Options;
import org.dueline.core.Catalog;
import org.dueline.launch.internal.history.Run;
import org.dueline.launch.internal.history.RunHistory;
import org.dueline.launch.internal.settings.Configurations;
import org.dueline.launch.internal.settings.SolveSettings;
import org.dueline.launch.internal.settings.WorkspaceFiles;
import org.dueline.launch.internal.solve.Reruns;
import org.dueline.launch.internal.solve.SolveJob;
import org.dueline.model.Instance;
import org.dueline.model.format.ReadOptions;
import org.dueline.model.format.ReadSettings;
import org.dueline.model.solver.Result;
import org.dueline.model.solver.SolveRequest;
import org.dueline.model.solver.StopReason;
import org.dueline.ui.driver.Screenshots;
import org.dueline.ui.driver.Ui;
import org.dueline.ui.driver.Widgets;
import org.dueline.ui.internal.launch.OptionHints;
import org.dueline.ui.internal.launch.SolveShortcut;
import org.dueline.ui.internal.results.ShownRun;
import org.dueline.ui.internal.results.history.HistoryView;
import org.dueline.ui.internal.results.schedule.ScheduleView;
import org.dueline.ui.internal.results.solver.ConvergenceView;
import org.dueline.ui.internal.results.solver.PricesView;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;

class LaunchTest extends BoardCase {
  /** No order is late. That of the file and of the due dates has three setups, the best one. */
  private static final String SLACK =
      """
      {"format": 1, "jobs": [
        {"id": "A", "duration": 1, "due": 91, "family": "p"},
        {"id": "B", "duration": 1, "due": 92, "family": "q"},
        {"id": "C", "duration": 1, "due": 93, "family": "p"},
        {"id": "D", "duration": 1, "due": 94, "family": "q"}],
       "setups": {"by": "family", "labels": ["p", "q"], "matrix": [[0, 10], [10, 0]]}}
      """;

  @Test
  void runAsSolvesTheFileAndReusesItsConfiguration() throws Exception {
    IFile file = file("three.dueline", THREE_JOBS);

    new SolveShortcut().launch(new StructuredSelection(file), "run");
    Run first = awaitRuns(1);
    file.touch(null);
    new SolveShortcut().launch(IDE.openEditor(Ui.page(), file), "run");
    awaitRuns(2);

    assertEquals("auto", result(first).solver());
    assertEquals(
        List.of("3", "3", "0%", "0 h", "3 (50.0%)"),
        Stream.of("Cost", "Lower bound", "Gap", "Total setup", "Saving on the file order")
            .map(RunCase::figure)
            .toList());
    assertTrue(labels().contains("Proved optimal"));
    assertEquals(1, Configurations.solving(file).size());
  }

  @Test
  void runAsAsksWhichInstanceOfAFileWithMany() throws Exception {
    StringBuilder numbers = new StringBuilder();
    for (int instance = 1; instance <= 125; instance++) {
      // Forty jobs of length 1 and weight "instance", all due at 39: exactly one is late by 1.
      numbers.append(
          "1 ".repeat(40) + "\n" + (instance + " ").repeat(40) + "\n" + "39 ".repeat(40) + "\n");
    }
    IFile file = file("wt40.txt", numbers.toString());

    Ui.withDialog(
        "Dueline Solve",
        () -> new SolveShortcut().launch(new StructuredSelection(file), "run"),
        dialog -> {
          Widgets.all(dialog, Text.class).get(0).setText("7");
          Screenshots.take(dialog, "which-instance");
          Widgets.click(dialog, "OK");
        });
    awaitLiveResult();
    RunHistory.get().runs().forEach(SolveJob::stop);

    assertEquals(7, result(awaitRuns(1)).objective());
  }

  @Test
  void unsavedEditsAreOfferedForSaving() throws Exception {
    IFile file = file("three.dueline", THREE_JOBS);
    ITextEditor editor =
        (ITextEditor) IDE.openEditor(Ui.page(), file, "org.eclipse.ui.DefaultTextEditor");
    editor
        .getDocumentProvider()
        .getDocument(editor.getEditorInput())
        .set(THREE_JOBS.replace("\"A\"", "\"Z\""));

    Ui.withDialog(
        "Save and Launch",
        () -> new SolveShortcut().launch(editor, "run"),
        dialog -> Widgets.click(dialog, "OK"));

    assertEquals("Z", result(awaitRuns(1)).instance().job(0).id());
  }

  @Test
  void terminateKeepsTheBestScheduleAndWritesIt() throws Exception {
    IFile output = project.getFile("best.json");
    ILaunch launch = launch(endless().withOutputs(List.of(WorkspaceFiles.pathOf(output))));
    awaitLiveResult();
    assertTrue(labels().contains("Solving…"));
    assertFalse(launch.isTerminated());

    launch.terminate();
    Result result = result(awaitRuns(1));

    assertEquals(StopReason.CANCELLED, result.stopReason());
    assertEquals("CBA", order(result.schedule()));
    assertTrue(output.readString().contains("\"cancelled\""));
    Ui.waitUntil(
        "the console has the end", () -> console(launch).contains("Wrote " + output.getFullPath()));
    assertTrue(console(launch).startsWith("Solving 3 jobs with example-endless"), console(launch));
    Ui.waitUntil("the launch ends", launch::isTerminated);
  }

  @Test
  void aSolverThatIgnoresStopIsLeftBehind() throws Exception {
    launch(endless().withParameters(Map.of("deaf", "true")));
    awaitLiveResult();

    press(ScheduleView.ID, "Stop");

    assertEquals("CBA", order(result(awaitRuns(1)).schedule()));
  }

  @Test
  void severalRunsGoAtOnceAndStopOneByOne() throws Exception {
    ILaunch first = launch(endless());
    ILaunch second = launch(endless());
    Ui.waitUntil(
        "both have a schedule",
        () ->
            RunHistory.get().runs().stream().filter(run -> run.summary().isPresent()).count() == 2);

    first.terminate();
    Ui.waitUntil("the first ends", first::isTerminated);

    assertFalse(second.isTerminated());
    assertEquals(
        Set.of(Run.State.FINISHED, Run.State.RUNNING),
        RunHistory.get().runs().stream().map(Run::state).collect(Collectors.toSet()));
  }

  @Test
  void rapidRelaunchLeavesNothingRunning() throws Exception {
    ILaunchConfiguration configuration = Configurations.save("plan", endless());
    List<ILaunch> launches = new ArrayList<>();
    for (int i = 0; i < 12; i++) {
      launches.add(configuration.launch(ILaunchManager.RUN_MODE, null));
      if (i % 2 == 0) {
        Ui.flush();
      }
      launches.get(i).terminate();
    }
    Ui.waitUntil("all launches end", () -> launches.stream().allMatch(ILaunch::isTerminated));

    assertTrue(RunHistory.get().runs().stream().allMatch(run -> run.state() == Run.State.FINISHED));
    solve(settings(project.getFile("three.dueline"), "example-spt"));
    assertEquals("3", figure("Cost"));
  }

  @Test
  void viewsMayCloseAndReopenInTheMiddleOfARun() throws Exception {
    ILaunch launch = launch(endless());
    awaitLiveResult();
    List<String> views =
        List.of(ScheduleView.ID, ConvergenceView.ID, PricesView.ID, HistoryView.ID);

    for (String id : views) {
      Ui.page().hideView(Ui.page().showView(id));
    }
    Result atClosing = ShownRun.get().result().orElseThrow();
    Ui.waitUntil("the run goes on", () -> ShownRun.get().result().orElseThrow() != atClosing);
    for (String id : views) {
      Ui.page().showView(id);
    }
    launch.terminate();
    awaitRuns(1);

    assertEquals("3", figure("Cost"));
  }

  @Test
  void aSolverFromAnotherBundleRunsWithItsParameter() throws Exception {
    SolveSettings settings = settings(file("three.dueline", THREE_JOBS), "example-spt");

    assertEquals("CBA", order(result(solve(settings)).schedule()));
    assertEquals(
        "ABC", order(result(solve(settings.withParameters(Map.of("reverse", "true")))).schedule()));
  }

  @Test
  void theManualShowsThatSolverAsItIs() throws IOException {
    String source =
        Files.readString(
            repository(
                "tests",
                "com.example.solvers",
                "src/com/example/solvers/ShortestFirstSolver.java"));

    assertTrue(
        Files.readString(repository("docs", "extending.md"))
            .contains(source.substring(source.indexOf("/**"))));
  }

  @Test
  void aSolverThatThrowsFailsClearlyAndHarmsNothing() throws Exception {
    IFile output = file("best.json", "precious");
    SolveSettings settings = settings(file("three.dueline", THREE_JOBS), "example-faulty");

    ILaunch launch = launch(settings.withOutputs(List.of(WorkspaceFiles.pathOf(output))));
    Run run = awaitRuns(1);

    assertTrue(
        run.failure().matches("(?s)The solver \"example-faulty\" failed.*The gears are jammed.*"),
        run.failure());
    assertTrue(
        Widgets.all(window(), Text.class).stream()
            .anyMatch(text -> text.isVisible() && text.getText().contains("jammed")));
    Ui.waitUntil("the console has the trace", () -> console(launch).contains("FaultySolver.java"));
    Screenshots.take(window(), "failed");
    assertEquals("precious", output.readString());
    assertEquals(3, result(solve(settings.with(Options.SOLVER, "example-spt"))).objective());
  }

  @Test
  void badInputIsRefusedWithItsPlace() throws Exception {
    IFile broken =
        file("broken.dueline", THREE_JOBS.replace("\"duration\": 2", "\"duration\": -2"));
    SolveSettings good = settings(file("three.dueline", THREE_JOBS), "edd");

    assertRefused("broken.dueline:3: jobs[1].duration", settings(broken, "edd"));
    assertRefused("is not in the workspace", settings(project.getFile("gone.dueline"), "edd"));
    assertRefused("There is no solver \"nope\"", good.with(Options.SOLVER, "nope"));
    assertRefused("time limit cannot be \"2,5\"", good.with(Options.TIME_LIMIT, "2,5"));
    assertRefused("Cannot freeze 4 jobs", good.with(Options.FREEZE, "4"));
    assertRefused(
        "End the name in", good.withOutputs(List.of(project.getFullPath() + "/plan.doc")));
  }

  @Test
  void aStartOrderIsKeptInFrontAndComparedWith() throws Exception {
    IFile start = file("start.txt", "B\nGone\nA\nC\n");

    Run run =
        solve(
            settings(file("three.dueline", THREE_JOBS), "auto")
                .with(Options.START, WorkspaceFiles.pathOf(start))
                .with(Options.FREEZE, "1"));

    assertEquals("BCA", order(result(run).schedule()));
    assertEquals("2 (28.6%)", figure("Saving on the start order"));
    assertTrue(labels().contains("Proved optimal with 1 job frozen"));
  }

  @Test
  void aSpreadsheetRunsWithMappingSetupsAndCalendar() throws Exception {
    IFile orders =
        file(
            "orders.csv",
            "Ticket;Takes (h);Due;Family\nA;6;2027-03-08 10:00;x\nB;4;2027-03-05 12:00;y\n");
    IFile setups = file("setups.csv", "from,to,time\nx,y,3\ny,x,1\n");
    SolveSettings settings =
        settings(orders, "edd")
            .with(Options.SETUPS, WorkspaceFiles.pathOf(setups))
            .withReading("column.id", Optional.of("Ticket"))
            .withReading("column.duration", Optional.of("B"))
            .withReading(ReadSettings.PLAN_START, Optional.of("2027-03-05T08:00"))
            .withReading(ReadSettings.SHIFTS, Optional.of("Mon-Fri 08:00-16:00"));

    result(solve(settings));

    // B fills Friday morning; after the setup A has three hours then, and three on Monday.
    Table table = Widgets.table(window(), "Tardiness");
    assertEquals(List.of("Fri 5 Mar 08:00", "Fri 5 Mar 13:00"), Widgets.column(table, "Start"));
    assertEquals(List.of("Fri 5 Mar 12:00", "Mon 8 Mar 11:00"), Widgets.column(table, "End"));
    assertEquals(List.of("", "1"), Widgets.column(table, "Tardiness"));
    Screenshots.take(window(), "calendar");
    assertRefused(
        "would replace the plan file",
        settings.withOutputs(List.of(WorkspaceFiles.pathOf(orders))));
  }

  @Test
  void theSameSeedAndIterationsGiveTheEnginesOwnSchedule() throws Exception {
    IFile file = example("paint-line.dueline");
    Instance instance =
        Catalog.get().formats().read(WorkspaceFiles.source(file), ReadOptions.DEFAULTS);
    Result direct =
        Catalog.get()
            .newSolve("ils", new SolveRequest(instance).seed(42).threads(1).iterations(2))
            .run();

    Result launched =
        result(
            solve(
                settings(file, "ils")
                    .with(Options.SEED, "42")
                    .with(Options.THREADS, "1")
                    .with(Options.ITERATIONS, "2")));

    assertEquals(42, launched.seed());
    assertEquals(direct.stopReason(), launched.stopReason());
    assertArrayEquals(direct.schedule().sequence(), launched.schedule().sequence());
  }

  @Test
  void whatWasIgnoredInASpreadsheetIsOneClickAway() throws Exception {
    solve(settings(file("orders.csv", "id,duration,due,Customer\nA,3,1,x\nB,4,2,y\n"), "edd"));

    Ui.withDialog(
        "Notes on the Input",
        () -> follow("Notes on the Input"),
        dialog -> {
          Screenshots.take(dialog, "notes");
          assertTrue(
              Widgets.all(dialog, Label.class).stream()
                  .anyMatch(it -> it.getText().contains("\"Customer\"")));
        });
  }

  @Test
  void aRemedyThatNamesAnOptionLeadsToItsTab() throws Exception {
    solve(settings(file("orders.csv", "id,takes\nA,3\nB,4\n"), "edd").with(Options.FORMAT, "csv"));

    assertTrue(
        Widgets.all(window(), Text.class).stream()
            .anyMatch(
                text -> text.getText().contains("\"Duration column\" on the Spreadsheet tab")));
  }

  @Test
  void noRefusalOrNoteNamesAFlag() throws Exception {
    for (String table :
        List.of(
            "id,takes\nA,3\n",
            "id,duration,due\nA,3,2027-03-04\n",
            "id,duration,due\nA,3 h,03/04/2027\n",
            "id;duration;due\nA;1.375;2\n",
            "id,duration,due,priority\nA,3,1,2\n",
            "id,duration,due\nA,3,1\n")) {
      ILaunch launch =
          launch(settings(file("orders.csv", table), "edd").with(Options.FORMAT, "csv"));
      Ui.waitUntil("the launch ends", launch::isTerminated);
      Run run = RunHistory.get().runs().get(0);
      String said = run.failure() + run.notices() + console(launch);
      assertTrue(said.contains(" tab") && !said.contains("--"), said);
    }
  }

  @Test
  void aNoteThatAnOlderRunStoredNamesNoFlagEither() {
    assertEquals(
        "No setups are given (\"Setups file\" on the Plan tab, or a second sheet).",
        OptionHints.addTo("No setups are given (--setups, or a second sheet)."));
  }

  @Test
  void theTieBreakFollowsTheFormatAndARerunKeepsIt() throws Exception {
    SolveSettings planner = settings(file("slack.dueline", SLACK), "auto");
    IFile benchmark = file("wt40.txt", ("1 ".repeat(40) + "\n").repeat(3 * 125));
    Run run = solve(planner);
    Run without = solve(planner.with(Options.TIE_BREAK, "none"));
    Run measured = solve(settings(benchmark, "edd").with(Options.INDEX, "1"));

    assertEquals(List.of(10L, 30L), List.of(setupOfRerun(run), setupOfRerun(without)));
    assertEquals(10, result(run).schedule().totalSetup());
    assertEquals(
        "none", solve(Reruns.again(measured, result(measured))).settings().text(Options.TIE_BREAK));
  }

  @Test
  void theCostOfSetupTimeCountsAlsoInARerun() throws Exception {
    Run run = solve(settings(file("slack.dueline", SLACK), "auto").with(Options.SETUP_COST, "2"));

    assertEquals(20, result(run).objective());
    assertEquals(20, result(solve(Reruns.again(run, result(run)))).objective());
  }

  private static long setupOfRerun(Run run) throws Exception {
    return result(solve(Reruns.again(run, result(run)))).schedule().totalSetup();
  }

  private static void assertRefused(String expected, SolveSettings settings) throws CoreException {
    String failure = solve(settings).failure();
    assertTrue(failure.contains(expected), failure);
  }
}
