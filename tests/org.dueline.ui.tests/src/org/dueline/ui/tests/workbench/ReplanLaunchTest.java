package org.dueline.ui.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.dueline.common.internal.input.options.Options;
import org.dueline.common.internal.presentation.Figures;
import org.dueline.common.internal.presentation.Medium;
import org.dueline.common.internal.presentation.ScheduleColumns;
import org.dueline.launch.internal.LaunchPlugin;
import org.dueline.launch.internal.history.Run;
import org.dueline.launch.internal.history.RunStore;
import org.dueline.launch.internal.settings.Configurations;
import org.dueline.launch.internal.settings.SolveSettings;
import org.dueline.launch.internal.settings.WorkspaceFiles;
import org.dueline.model.solver.Result;
import org.dueline.ui.driver.Screenshots;
import org.dueline.ui.driver.Widgets;
import org.dueline.ui.internal.results.history.HistoryView;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

class ReplanLaunchTest extends RunCase {
  private static final String ORDERS =
      "Order,Duration (h),Due,Weight\nA,4,2027-03-01 10:00,1\nB,4,2027-03-01 14:00,1\nC,2,2027-03-01 19:00,1\n";

  /** B runs on until 14:20. A should have ended at 10:00, and is planned again. */
  @Test
  void aReplanIsShownStoredAndRunAgainAsItWas() throws Exception {
    IFile morning = project.getFile("morning.json");
    solve(
        settings(file("orders.csv", ORDERS), "auto")
            .with(Options.PLAN_START, "2027-03-01T06:00")
            .withOutputs(List.of(WorkspaceFiles.pathOf(morning))));
    SolveSettings settings =
        settings(file("orders.csv", ORDERS + "Rush,1,2027-03-01 16:00,9\n"), "auto")
            .with(Options.START, WorkspaceFiles.pathOf(morning))
            .with(Options.NOW, "2027-03-01T12:20")
            .with(Options.REMAINING, "120 min")
            .with(Options.HOLIDAYS, "2027-03-01T15:00..16:00");
    assertEquals(
        2, Configurations.create("replan", settings).getAttribute(LaunchPlugin.ID + ".format", 0));
    Run run = solve(settings);
    Result solved = result(run);
    Screenshots.take(window(), "replan");

    assertEquals("BRushCA", order(solved.schedule()));
    assertTrue(
        Widgets.all(window(), Text.class).stream()
            .anyMatch(text -> text.isVisible() && text.getText().contains("had finished \"A\"")));
    assertEquals(shown(solved), shown(new RunStore(historyFolder()).read(run.id())));

    press(HistoryView.ID, "Run Again");
    Result again = result(awaitRuns(3));
    assertEquals(rows(solved), rows(again));
    assertEquals(
        List.of(1, solved.instance().warnings()),
        List.of(again.frozen(), again.instance().warnings()));
  }

  private static List<Object> shown(Result result) {
    return List.of(
        Figures.lines(Figures.of(result, Medium.PAGE)), rows(result), result.instance().warnings());
  }

  private static List<String> rows(Result result) {
    ScheduleColumns columns = new ScheduleColumns(result.schedule(), Medium.PAGE);
    return IntStream.range(0, result.instance().size()).mapToObj(columns::describe).toList();
  }
}
