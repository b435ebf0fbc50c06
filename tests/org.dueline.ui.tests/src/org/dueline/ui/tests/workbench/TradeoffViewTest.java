package org.dueline.ui.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.dueline.common.internal.input.options.Options;
import org.dueline.launch.internal.history.RunHistory;
import org.dueline.launch.internal.settings.Configurations;
import org.dueline.ui.driver.Screenshots;
import org.dueline.ui.driver.Ui;
import org.dueline.ui.driver.Widgets;
import org.dueline.ui.internal.Background;
import org.dueline.ui.internal.chart.TradeoffChart;
import org.dueline.ui.internal.results.ShownRun;
import org.dueline.ui.internal.results.schedule.ScheduleView;
import org.dueline.ui.internal.results.tradeoff.TradeoffJob;
import org.dueline.ui.internal.results.tradeoff.TradeoffView;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;

class TradeoffViewTest extends RunCase {
  /** ABC is on time with two changeovers of 30 min; ACB has one, and B is 10 min late. */
  private static final String TWO_POINTS =
      """
      {"format": 1, "unit": "min", "jobs": [
        {"id": "A", "duration": 10, "due": 10, "family": "white", "weight": 9},
        {"id": "B", "duration": 10, "due": 50, "family": "black", "weight": 3},
        {"id": "C", "duration": 10, "family": "white"}],
       "setups": {"by": "family", "labels": ["white", "black"], "initial": [0, 0],
        "matrix": [[0, 30], [30, 0]]}}
      """;

  @Test
  void aPointOpensItsScheduleByClickOrKey() throws Exception {
    solve(settings(file("two.dueline", TWO_POINTS), "edd"));
    press(ScheduleView.ID, "Find the Trade-off");
    Ui.waitUntil("both points are drawn", () -> chart().places().size() == 2);

    Point thrifty = chart().places().get(1);
    Event click = new Event();
    click.x = thrifty.x + 3;
    click.y = thrifty.y;
    chart().notifyListeners(SWT.MouseDown, click);
    assertEquals("ACB", order(result(awaitRuns(2)).schedule()));
    assertTrue(story().contains("Price per hour saved: 60."), story());

    key(SWT.ARROW_RIGHT);
    key(SWT.CR);
    assertEquals("ABC", order(result(awaitRuns(3)).schedule()));
    chart().notifyListeners(SWT.MouseDown, click);
    Ui.waitUntil(
        "the first run is shown again",
        () -> ShownRun.get().result().filter(it -> it.objective() == 30).isPresent());
    assertEquals(3, RunHistory.get().runs().size());
  }

  @Test
  void stopKeepsThePointsSoFar() throws Exception {
    Configurations.save(
        "plan",
        settings(example("bottling-week.dueline"), "memetic").with(Options.TIME_LIMIT, "3600"));
    startOn(project.getFile("bottling-week.dueline"));
    // A job that is cancelled before it has a thread never runs, and so finds no point.
    Job search = Job.getJobManager().find(TradeoffJob.FAMILY)[0];
    Ui.waitUntil(
        "it searches", () -> search.getThread() != null && story().startsWith("Searching"));

    press(TradeoffView.ID, "Stop");

    Ui.waitForJobs(TradeoffJob.FAMILY);
    Ui.waitUntil("a point is drawn", () -> !chart().places().isEmpty());
  }

  @Test
  void anExampleIsDrawn() throws Exception {
    startOn(example("paint-line.dueline"));
    Ui.waitUntil("points are drawn", () -> chart().places().size() > 2);
    key(SWT.ARROW_LEFT);
    key(SWT.CR);
    assertTrue(awaitRuns(1).name().endsWith("point 2"));
    Screenshots.take(window(), "tradeoff");
  }

  @Test
  void aPlanWithoutAnAllowedOrderHasNoPoints() throws Exception {
    String impossible =
        TWO_POINTS
            .replace("\"format\": 1", "\"format\": 2")
            .replace("\"weight\": 9", "\"deadline\": 5");
    startOn(file("none.dueline", impossible));

    Ui.waitUntil("it says why", () -> story().startsWith("Not a plan: no allowed order exists"));
    assertEquals(List.of(), chart().places());
  }

  @Test
  void aBadFileIsRefusedWithItsPlace() throws Exception {
    startOn(file("bad.dueline", TWO_POINTS.replace("\"duration\": 10,", "\"duration\": -1,")));

    Ui.waitUntil(
        "it says why", () -> story().startsWith("No trade-off") && story().contains("duration"));
  }

  private static void startOn(IFile file) throws Exception {
    IDE.openEditor(Ui.page(), file);
    PlatformUI.getWorkbench()
        .getService(IHandlerService.class)
        .executeCommand("org.dueline.ui.tradeoff", null);
    Ui.waitForJobs(Background.FAMILY);
    Ui.waitUntil("the view is open", () -> Ui.page().findView(TradeoffView.ID) != null);
  }

  private static TradeoffChart chart() {
    return Widgets.all(window(), TradeoffChart.class).get(0);
  }

  private static String story() {
    return Widgets.all(chart().getParent(), Text.class).get(0).getText();
  }

  private static void key(int code) {
    Event event = new Event();
    event.keyCode = code;
    chart().notifyListeners(SWT.KeyDown, event);
  }
}
