package org.dueline.ui.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import org.dueline.common.internal.input.options.Options;
import org.dueline.core.Catalog;
import org.dueline.launch.internal.MoveWatcher;
import org.dueline.launch.internal.history.Run;
import org.dueline.launch.internal.history.RunHistory;
import org.dueline.launch.internal.history.RunStore;
import org.dueline.launch.internal.settings.Configurations;
import org.dueline.launch.internal.settings.WorkspaceFiles;
import org.dueline.launch.internal.solve.PresentFiles;
import org.dueline.ui.driver.Screenshots;
import org.dueline.ui.driver.Ui;
import org.dueline.ui.driver.Widgets;
import org.dueline.ui.internal.Background;
import org.dueline.ui.internal.results.ShownRun;
import org.dueline.ui.internal.results.commands.ExportMenu;
import org.dueline.ui.internal.results.history.HistoryView;
import org.dueline.ui.internal.results.schedule.ScheduleView;
import org.eclipse.core.resources.IFile;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.ide.undo.WorkspaceUndoUtil;
import org.junit.jupiter.api.Test;

/** A result and the file that has gone on: changes, replanning, and applying the order. */
class PresentFileTest extends BoardCase {
  private static final String WITH_D =
      PLAN.replace("]}", ", {\"id\": \"D\", \"duration\": 1, \"due\": 1, \"weight\": 50}]}");

  private static final String TABLE = "Job,Duration,Due,Family\nA,3,4,x\nB,2,4,y\nC,1,1,x\n";

  @Test
  void aChangedPlanIsMarkedAndReplannedFromTheOrder() throws Exception {
    solvePlan();
    assertFalse(labels().stream().anyMatch(it -> it.contains("proved optimal")), "said once");
    file("plan.dueline", WITH_D);

    awaitLabel("Out of date");
    assertFalse(labels().contains("Proved optimal"));
    assertEquals(List.of("out of date"), Widgets.column(runs(), "Notes"));
    Screenshots.take(window(), "board-out-of-date");
    ExportMenu.export(project.getFile("out.json").getLocation().toPath());
    Ui.waitForJobs(Background.FAMILY);
    assertTrue(project.getFile("out.json").readString().contains("The plan has changed"));

    follow("Replan the Present File");
    assertEquals("CBAD", order(result(awaitRuns(2)).baseline()));
    assertEquals("DCBA", order());
    Ui.waitForJobs(Background.FAMILY);
    assertTrue(labels().contains("Proved optimal"), labels().toString());

    file("plan.dueline", PLAN);
    awaitLabel("Out of date");
    showRun(1);
    awaitLabel("Proved optimal");
  }

  @Test
  void solveFromHereSolvesThePresentJobsAndLetsNewOnesPassAPin() throws Exception {
    solvePlan();
    drag(2, 0);
    // Behind the workspace's back, as a spreadsheet program would.
    Files.writeString(project.getFile("plan.dueline").getLocation().toPath(), WITH_D);

    press(ScheduleView.ID, "Solve from Here");
    awaitRuns(2);

    assertEquals("DACB", order());
    assertShown("Proved optimal with 1 job pinned");
  }

  @Test
  void runAgainSaysThatItsJobsAreOld() throws Exception {
    solvePlan();
    file("plan.dueline", WITH_D);
    press(HistoryView.ID, "Run Again");
    awaitRuns(2);
    awaitLabel("Out of date");
    assertEquals("CBA", order());
  }

  @Test
  void theSetupsAndSettingsFilesCountToo() throws Exception {
    String setups = ",x,y\nx,0,1\ny,1,0\n";
    solve(
        settings(file("orders.csv", TABLE), "auto")
            .with(Options.SETUPS, WorkspaceFiles.pathOf(file("changes.csv", setups))));

    file("changes.csv", setups.replace("0,1", "0,9"));
    awaitLabel("Out of date");
    file("changes.csv", setups);
    awaitLabel("Proved optimal");
    file("orders.dueline-settings", "Dueline settings: 1\nCost of setup time: 3\n");
    awaitLabel("Out of date");
    project.getFile("orders.csv").delete(true, null);
    awaitLabel("orders.csv is no longer there. These are the jobs that it had.");
  }

  @Test
  void aRunFollowsItsRenamedFile() throws Exception {
    Run run = solvePlan();
    IFile renamed = project.getFile("week.dueline");
    project.getFile("plan.dueline").move(renamed.getFullPath(), true, null);

    Ui.waitForJobs(MoveWatcher.FAMILY);
    assertEquals(Optional.of(renamed), run.file());
    Ui.waitForJobs(RunHistory.FAMILY);
    assertEquals(Optional.of(renamed), new RunStore(historyFolder()).list().get(0).file());
    file("week.dueline", WITH_D);
    Ui.waitUntil("it is changed", () -> ShownRun.get().input() == PresentFiles.State.CHANGED);
  }

  @Test
  void theOrderIsAppliedInTheEditorAndUndone() throws Exception {
    Run run = solvePlan();
    IFile file = project.getFile("plan.dueline");

    press(ScheduleView.ID, "Apply Order to Plan");
    IEditorPart editor = Ui.page().getActiveEditor();
    assertEquals(PLAN, file.readString());
    editor.doSave(null);
    assertEquals(
        List.of("C", "B", "A"), Catalog.get().formats().readSequence(WorkspaceFiles.source(file)));
    assertEquals(PresentFiles.State.SAME, PresentFiles.get().check(run));

    editor.getEditorSite().getActionBars().getGlobalActionHandler("undo").run();
    editor.doSave(null);
    assertEquals(PLAN, file.readString());
  }

  @Test
  void aTableIsNotRewrittenButStartsFromTheOrder() throws Exception {
    IFile table = file("orders.csv", TABLE);
    solve(settings(table, "example-spt"));
    IFile saved = project.getFile("plan-order.json");

    Ui.withDialog(
        "Apply Order to Plan",
        () -> press(ScheduleView.ID, "Apply Order to Plan"),
        dialog -> {
          Screenshots.take(dialog, "board-apply-table");
          Widgets.click(dialog, "Save Order");
        });
    Ui.waitForJobs(Background.FAMILY);

    assertEquals(TABLE, table.readString());
    Configurations.solving(table).get(0).launch(ILaunchManager.RUN_MODE, null);
    assertEquals("CBA", order(result(awaitRuns(2)).baseline()));

    PlatformUI.getWorkbench()
        .getOperationSupport()
        .getOperationHistory()
        .undo(WorkspaceUndoUtil.getWorkspaceUndoContext(), null, null);
    assertFalse(saved.exists());
    assertEquals("", Configurations.read(Configurations.solving(table).get(0)).text(Options.START));
  }

  @Test
  void replanFromNowLeavesOutWhatIsDoneAndLetsTheRunningJobEnd() throws Exception {
    solvePlan();
    file("plan.dueline", WITH_D);

    replan("2");
    awaitRuns(2);

    assertEquals("BDA", order());
    assertEquals(List.of("3", "4", "7"), column("End"));
    assertShown("Warning: Left out as finished, but still in the file: \"C\".");
    Screenshots.take(window(), "board-replanned");
    assertEquals(PresentFiles.State.SAME, PresentFiles.get().check(RunHistory.get().runs().get(0)));

    replan("4");
    awaitRuns(3);
    assertEquals("A", order());
    assertEquals(List.of("7"), column("End"));
  }

  @Test
  void aDatedPlanIsReplannedFromTheSelectedJobAndABadMomentIsRefusedInPlace() throws Exception {
    solve(settings(example("bottling-week.dueline"), "edd"));
    List<String> before = column("Job");
    select(3);

    Ui.withDialog(
        "Replan from Now",
        () -> press(ScheduleView.ID, "Replan from Now..."),
        dialog -> {
          Text now = Widgets.all(dialog, Text.class).get(0);
          String suggested = now.getText();
          now.setText("teatime");
          Widgets.click(dialog, "Replan");
          Ui.waitForJobs(Background.FAMILY);
          assertTrue(
              Widgets.all(dialog, Label.class).stream()
                  .anyMatch(
                      it -> it.getText().startsWith("\"teatime\" is no moment of this plan.")));
          Screenshots.take(dialog, "board-replan");
          now.setText(suggested);
          Widgets.click(dialog, "Replan");
          Ui.waitUntil("the dialog closes", dialog::isDisposed);
        });
    awaitRuns(2);

    assertTrue(column("Job").size() < before.size());
    assertFalse(column("Job").contains(before.get(0)));
    Screenshots.take(window(), "board-replanned-dates");
  }

  @Test
  void theEditorsSolverAndLimitAreThoseOfTheNextSolve() throws Exception {
    IFile file = file("plan.dueline", PLAN);
    IDE.openEditor(Ui.page(), file);
    Composite header = Widgets.button(window(), "Solve").getParent();
    Combo solver = Widgets.all(header, Combo.class).get(0);
    solver.setText("edd");
    solver.notifyListeners(SWT.Selection, new Event());
    Text limit = Widgets.after(header, "up to", Text.class);
    limit.setText("3");

    Widgets.click(header, "Solve");
    Run run = awaitRuns(1);

    assertEquals("edd", result(run).solver());
    assertEquals("3", run.settings().text(Options.TIME_LIMIT));
    ILaunchConfigurationWorkingCopy copy = Configurations.solving(file).get(0).getWorkingCopy();
    Configurations.write(run.settings().with(Options.TIME_LIMIT, "44"), copy);
    copy.doSave();
    Ui.waitUntil("the field follows the configuration", () -> limit.getText().equals("44"));
  }

  private static void replan(String now) {
    Ui.withDialog(
        "Replan from Now",
        () -> key(gantt(), SWT.MOD1, 'r'),
        dialog -> {
          Widgets.all(dialog, Text.class).get(0).setText(now);
          Widgets.click(dialog, "Replan");
          Ui.waitUntil("the dialog closes", dialog::isDisposed);
        });
  }
}
