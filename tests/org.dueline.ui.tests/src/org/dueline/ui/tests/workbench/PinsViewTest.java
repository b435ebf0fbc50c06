package org.dueline.ui.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.dueline.common.internal.input.options.Options;
import org.dueline.common.internal.planning.Pins;
import org.dueline.common.internal.presentation.Medium;
import org.dueline.common.internal.presentation.OrderVerdict;
import org.dueline.launch.internal.history.Run;
import org.dueline.launch.internal.history.RunStore;
import org.dueline.launch.internal.settings.SolveSettings;
import org.dueline.model.solver.Result;
import org.dueline.ui.driver.Screenshots;
import org.dueline.ui.driver.Ui;
import org.dueline.ui.driver.Widgets;
import org.dueline.ui.internal.Background;
import org.dueline.ui.internal.chart.TradeoffChart;
import org.dueline.ui.internal.results.ShownRun;
import org.dueline.ui.internal.results.commands.ExportMenu;
import org.dueline.ui.internal.results.history.HistoryView;
import org.dueline.ui.internal.results.schedule.ScheduleView;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;

/** Pins, frozen jobs and jobs that must be on time. */
class PinsViewTest extends BoardCase {
  @Test
  void aDraggedJobStaysAndTheViewSaysWhoPaid() throws Exception {
    solvePlan();
    drag(2, 0);
    assertEquals(List.of("pinned", "", ""), column("Pin"));
    assertShown("Costs 8 more than the solver's order.");

    Widgets.click(window(), "Solve from Here");
    Run run = awaitRuns(2);

    assertEquals("ACB", order());
    assertShown("Proved optimal with 1 job pinned");
    assertShown("Costs 8 more than before. Paid by C (+6), B (+4). Saved on A (-2).");
    assertEquals(List.of("-2", "+6", "+4"), column("Cost change"));
    assertEquals("1 job pinned", Widgets.column(runs(), "Notes").get(0));

    Result stored = new RunStore(historyFolder()).read(run.id());
    assertEquals(
        "Proved optimal with 1 job pinned", OrderVerdict.of(stored, Medium.SCREEN).headline());
    assertFalse(stored.instance().hasRules(), "a pin is no rule of the plan");
    ExportMenu.export(project.getFile("out.json").getLocation().toPath());
    Ui.waitForJobs(Background.FAMILY);
    assertTrue(project.getFile("out.json").readString().contains("\"pinned\": [\"A\"]"));

    press(HistoryView.ID, "Run Again");
    assertEquals("ACB", order(result(awaitRuns(3)).schedule()));

    menu(gantt(), "Take Out All Pins");
    key(gantt(), SWT.MOD1, SWT.CR);
    awaitRuns(4);
    assertEquals("CBA", order());
    assertTrue(labels().contains("Proved optimal"), labels().toString());
  }

  @Test
  void aJobIsHeldOnTimeFromTheTable() throws Exception {
    solvePlan();
    select(2);
    menu(table(), "Must Be on Time");
    assertTrue(item(gantt(), "Must Be on Time").getSelection());
    press(ScheduleView.ID, "Solve from Here");
    awaitRuns(2);

    assertEquals("CAB", order());
    assertEquals("4 (+2)", figure("Cost"));
    assertShown("Proved optimal with 1 job held on time");
  }

  @Test
  void frozenJobsStayAndCanBeThawed() throws Exception {
    solve(
        settings(file("plan.dueline", PLAN), "example-spt")
            .withParameters(Map.of("reverse", "true")));
    select(0);
    key(table(), SWT.NONE, 'f');
    assertEquals(List.of("frozen", "", ""), column("Pin"));
    assertFalse(item(table(), "Move Later").isEnabled());
    Combo solver = Widgets.all(window(), Combo.class).get(0);
    solver.setText("auto");
    solver.notifyListeners(SWT.Selection, new Event());
    Widgets.after(window(), "up to", Text.class).setText("7");

    press(ScheduleView.ID, "Solve from Here");
    Run run = awaitRuns(2);

    assertEquals("ACB", order());
    assertShown("Proved optimal with 1 job frozen");
    assertEquals("7", run.settings().text(Options.TIME_LIMIT));

    select(0);
    key(gantt(), SWT.NONE, 'f');
    press(ScheduleView.ID, "Solve from Here");
    awaitRuns(3);
    assertEquals("CBA", order());
  }

  @Test
  void pinsThatCannotBeKeptAreNamedAndNotLost() throws Exception {
    solvePlan();
    Widgets.select(table(), 1, 2);
    key(table(), SWT.NONE, 't');
    press(ScheduleView.ID, "Solve from Here");
    awaitRuns(2);

    assertShown("No allowed order exists with 2 jobs held on time. That is proved.");
    assertShown("\"A\" must end by 4 h.");
    Screenshots.take(window(), "board-impossible");

    follow("Back to the schedule");
    awaitLabel("What-if with 2 jobs held on time");
  }

  @Test
  void anOrderThatLeavesThePinsHasNoProof() throws Exception {
    solvePlan();
    drag(1, 0);
    press(ScheduleView.ID, "Solve from Here");
    assertEquals(6, result(awaitRuns(2)).lowerBound());

    drag(2, 1);
    assertEquals("BAC", order());
    assertEquals("6", figure("Lower bound"));

    drag(0, 2);
    assertEquals("ACB", order());
    assertEquals("0", figure("Lower bound"));
    assertEquals(Pins.NONE, Pins.of(ShownRun.get().onScreen().orElseThrow().instance()));
  }

  @Test
  void theTradeoffKeepsThePinsAndSaysSo() throws Exception {
    solvePlan();
    drag(2, 0);
    press(ScheduleView.ID, "Solve from Here");
    awaitRuns(2);

    press(ScheduleView.ID, "Find the Trade-off");
    Ui.waitUntil(
        "the points are there",
        () ->
            Widgets.all(window(), Text.class).stream()
                .anyMatch(
                    it -> it.getText().contains("tardiness cost with 1 job pinned is proved")));
    Event enter = new Event();
    enter.keyCode = SWT.CR;
    enter.character = SWT.CR;
    Widgets.all(window(), TradeoffChart.class).get(0).notifyListeners(SWT.KeyDown, enter);

    assertEquals("ACB", order(result(awaitRuns(3)).schedule()));
    assertShown("optimal with 1 job pinned");
  }

  @Test
  void editsSurviveAClickInTheHistory() throws Exception {
    SolveSettings settings = settings(file("plan.dueline", PLAN), "auto");
    solve(settings);
    solve(settings.with(Options.SEED, "2"));
    drag(2, 0);

    showRun(1);
    assertEquals("CBA", order());
    assertEquals(List.of("has a what-if", ""), Widgets.column(runs(), "Notes"));
    showRun(0);
    assertEquals("ACB", order());

    key(gantt(), SWT.MOD1, 'z');
    assertEquals("CBA", order());
    menu(gantt(), "Redo");
    assertEquals(List.of("pinned", "", ""), column("Pin"));
  }

  @Test
  void theExampleShowsEveryKindOfPin() throws Exception {
    IFile file = example("paint-line.dueline");
    IDE.openEditor(Ui.page(), file);
    solve(settings(file, "auto"));
    Screenshots.take(window(), "board-solved");
    select(1);
    key(table(), SWT.NONE, 'f');
    String late = column("Job").get(6);
    select(6);
    key(table(), SWT.NONE, 't');
    drag(10, 8);
    Screenshots.take(window(), "board-what-if");

    press(ScheduleView.ID, "Solve from Here");
    awaitRuns(2);

    assertShown("Proved optimal with 2 jobs frozen, 1 pinned and 1 held on time");
    assertEquals("pinned", column("Pin").get(8));
    assertEquals("", column("Tardiness").get(column("Job").indexOf(late)));
    Screenshots.take(window(), "board-pins");
    Ui.withDialog(
        "Compare Runs",
        () -> follow("Compare with Before"),
        dialog -> Screenshots.take(dialog, "board-compare"));
  }
}
