package org.dueline.ui.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.dueline.common.internal.input.options.Options;
import org.dueline.core.Catalog;
import org.dueline.launch.internal.history.Run;
import org.dueline.launch.internal.history.RunStore;
import org.dueline.launch.internal.settings.WorkspaceFiles;
import org.dueline.model.Job;
import org.dueline.model.Schedule;
import org.dueline.model.format.ResultWriter;
import org.dueline.model.solver.Result;
import org.dueline.ui.driver.Screenshots;
import org.dueline.ui.driver.Ui;
import org.dueline.ui.driver.Widgets;
import org.dueline.ui.internal.Background;
import org.dueline.ui.internal.chart.ConvergenceChart;
import org.dueline.ui.internal.chart.PriceChart;
import org.dueline.ui.internal.results.ShownRun;
import org.dueline.ui.internal.results.commands.ExportMenu;
import org.dueline.ui.internal.results.schedule.ScheduleView;
import org.dueline.ui.internal.results.solver.PricesView;
import org.eclipse.core.resources.IFile;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.selection.command.SelectCellCommand;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;

class ScheduleViewTest extends BoardCase {
  @Test
  void theTableSortsAndKeepsItsSelection() throws Exception {
    solveThreeJobs();
    assertEquals(List.of("", "", "3"), column("Tardiness"));
    assertEquals("1 of 3", figure("Late jobs"));
    select(1);

    Widgets.clickHeader(table(), "Job");
    assertEquals(List.of("A", "B", "C"), column("Job"));
    Widgets.clickHeader(table(), "End");
    Widgets.clickHeader(table(), "End");

    assertEquals(List.of("6", "3", "1"), column("End"));
    assertEquals(List.of("100%", "", ""), column("Share"));
    assertEquals("B", table().getSelection()[0].getText(1));
  }

  @Test
  void draggingAJobChangesTheCostAtOnceAndCanBeUndone() throws Exception {
    List<Schedule.Entry> entries = solveThreeJobs().entries();
    int last = gantt().columnOf(entries.get(2));
    int first = gantt().columnOf(entries.get(0));

    mouse(SWT.MouseDown, last);
    mouse(SWT.MouseMove, first);
    assertEquals(List.of("A", "C", "B"), column("Job"));
    assertEquals("5 (+2)", figure("Cost"));
    mouse(SWT.MouseUp, first);
    Screenshots.take(window(), "what-if");
    Ui.page()
        .findView(ScheduleView.ID)
        .getViewSite()
        .getActionBars()
        .getGlobalActionHandler("undo")
        .run();

    assertEquals(List.of("C", "B", "A"), column("Job"));
    assertEquals("3", figure("Cost"));
  }

  @Test
  void escapeCancelsADrag() throws Exception {
    List<Schedule.Entry> entries = solveThreeJobs().entries();

    mouse(SWT.MouseDown, gantt().columnOf(entries.get(2)));
    mouse(SWT.MouseMove, gantt().columnOf(entries.get(0)));
    key(gantt(), SWT.NONE, SWT.ESC);

    assertEquals(List.of("C", "B", "A"), column("Job"));
  }

  @Test
  void theKeyboardMovesJobsButNotPastFrozenOnes() throws Exception {
    solve(settings(file("three.dueline", THREE_JOBS), "example-spt").with(Options.FREEZE, "1"));
    assertEquals(List.of("A", "C", "B"), column("Job"));

    select(2);
    key(table(), SWT.ALT, SWT.ARROW_UP);
    key(gantt(), SWT.SHIFT, SWT.ARROW_LEFT);
    assertEquals(List.of("A", "B", "C"), column("Job"));
    key(gantt(), SWT.NONE, SWT.ARROW_LEFT);
    key(gantt(), SWT.SHIFT, SWT.ARROW_RIGHT);

    assertEquals(Set.of("A"), ShownRun.get().selected());
    assertEquals(List.of("A", "B", "C"), column("Job"));
  }

  @Test
  void solveFromHereStartsFromTheOrderOnScreen() throws Exception {
    solveThreeJobs();
    select(0);
    key(table(), SWT.ALT, SWT.ARROW_DOWN);

    press(ScheduleView.ID, "Solve from Here");
    Result result = result(awaitRuns(2));

    assertTrue(result.warmStarted());
    assertEquals("BCA", order(result.baseline()));
    assertEquals(1, DebugPlugin.getDefault().getLaunchManager().getLaunchConfigurations().length);
  }

  @Test
  void selectionIsLinkedBetweenChartTableAndEditor() throws Exception {
    List<Schedule.Entry> entries = solveThreeJobs().entries();
    IEditorPart editor = IDE.openEditor(Ui.page(), project.getFile("three.dueline"));
    ISelectionProvider provider = editor.getSite().getSelectionProvider();
    Ui.page().showView(ScheduleView.ID);

    mouse(SWT.MouseDown, gantt().columnOf(entries.get(1)));
    mouse(SWT.MouseUp, 0);

    assertArrayEquals(new int[] {1}, table().getSelectionIndices());
    Ui.waitUntil("the editor selects B", () -> selectsJob(provider, "B"));

    Ui.page().activate(editor);
    NatTable jobs =
        Widgets.all(window(), NatTable.class).stream()
            .filter(Control::isVisible)
            .findFirst()
            .orElseThrow();
    jobs.doCommand(new SelectCellCommand(jobs, 1, 1, false, false));
    Ui.waitUntil("the table selects A", () -> table().getSelectionIndex() == 2);
  }

  @Test
  void aDoubleClickOpensTheEditorAtTheJob() throws Exception {
    solveThreeJobs();
    select(1);

    table().notifyListeners(SWT.DefaultSelection, new Event());

    ISelectionProvider editor = Ui.page().getActiveEditor().getSite().getSelectionProvider();
    Ui.waitUntil("the editor selects B", () -> selectsJob(editor, "B"));
    assertEquals(Set.of("B"), ShownRun.get().selected());
  }

  @Test
  void extremeInstancesArePaintedAndStored() throws Exception {
    String dated =
        "\"unit\": \"min\", \"calendar\": {\"start\": \"2027-03-01T06:00\", \"shifts\": [\"Mon 06:00-07:00\"]},";
    Map<String, String> costs =
        Map.of(
            "\"jobs\": [{\"id\": \"<a>R&D</a>\", \"duration\": 0}]",
            "0",
            "\"jobs\": [{\"id\": \"A\", \"duration\": 500000000000000001, \"due\": -1}]",
            "500,000,000,000,000,002",
            "\"jobs\": [{\"id\": \"A\", \"duration\": 0.000003, \"due\": 0, \"release\": 0.000002}]",
            "0.000005",
            dated + "\"jobs\": [{\"id\": \"A\", \"duration\": 6000, \"due\": -60}]",
            "6,060",
            dated + "\"jobs\": [{\"id\": \"A\", \"duration\": 3000000, \"due\": 0}]",
            "3,000,000");

    for (Map.Entry<String, String> plan : costs.entrySet()) {
      Run run =
          solve(settings(file("extreme.dueline", "{\"format\": 1, " + plan.getKey() + "}"), "edd"));
      assertEquals(
          result(run).objective(), new RunStore(historyFolder()).read(run.id()).objective());
      assertEquals(plan.getValue(), figure("Cost"));
      mouse(SWT.MouseMove, 20);
      ImageData image = Screenshots.take(gantt(), "extreme-" + plan.getValue());
      int[] axis = new int[image.width * 20];
      image.getPixels(0, 0, axis.length, axis, 0);
      assertTrue(Arrays.stream(axis).distinct().count() > 10, "the axis has labels");
      IntStream.range(0, 60).forEach(step -> gantt().zoomIn());
      Screenshots.take(gantt(), "extreme-zoomed");
    }
  }

  @Test
  void zoomingSpreadsTheJobsAndTooltipsExplainThem() throws Exception {
    List<Schedule.Entry> entries = solveThreeJobs().entries();
    IntSupplier distance =
        () -> gantt().columnOf(entries.get(2)) - gantt().columnOf(entries.get(0));
    int fitted = distance.getAsInt();

    press(ScheduleView.ID, "Zoom In");
    assertTrue(distance.getAsInt() > fitted);
    press(ScheduleView.ID, "Zoom to Fit");
    mouse(SWT.MouseMove, gantt().columnOf(entries.get(2)));

    assertEquals(fitted, distance.getAsInt());
    assertEquals(
        """
        Position: 3
        Job: A
        Setup: 0 h
        Start: 3 h
        End: 6 h
        Due: 3 h
        Tardiness: 3 h
        Weight: 1
        Cost: 3
        Share: 100%""",
        gantt().getToolTipText());
  }

  @Test
  void everyResultFormatExportsTheOrderOnScreen() throws Exception {
    solveThreeJobs();
    select(0);
    key(table(), SWT.ALT, SWT.ARROW_DOWN);
    List<String> extensions = Catalog.get().formats().extensions(ResultWriter.class);
    assertTrue(
        extensions.containsAll(List.of("json", "csv", "xlsx", "svg", "html")),
        extensions.toString());
    Menu menu = tool(ScheduleView.ID, "Export").getMenuCreator().getMenu(window());
    assertEquals(
        Catalog.get().formats().all().stream()
            .filter(format -> format.create() instanceof ResultWriter)
            .count(),
        menu.getItemCount());

    extensions.forEach(
        extension ->
            ExportMenu.export(project.getFile("plan." + extension).getLocation().toPath()));
    Ui.waitForJobs(Background.FAMILY);

    extensions.forEach(
        extension -> assertTrue(project.getFile("plan." + extension).exists(), extension));
    for (String table : List.of("plan.json", "plan.csv", "plan.xlsx")) {
      assertEquals(
          List.of("B", "C", "A"),
          Catalog.get().formats().readSequence(WorkspaceFiles.source(project.getFile(table))));
    }
    assertTrue(project.getFile("plan.json").readString().contains("\"what-if\""));
  }

  @Test
  void theEmptyViewLeadsToEachWizard() {
    Link links =
        Widgets.all(window(), Link.class).stream()
            .filter(link -> link.getText().contains("example project"))
            .findFirst()
            .orElseThrow();
    Map<String, String> titles =
        Map.of(
            "examples",
            "New Dueline Example Project",
            "new",
            "New Dueline Plan",
            "import",
            "Import Dueline Plan");

    titles.forEach(
        (link, title) -> {
          Event click = new Event();
          click.text = link;
          Ui.withDialog(
              title,
              () -> links.notifyListeners(SWT.Selection, click),
              dialog -> Widgets.click(dialog, "Cancel"));
        });
  }

  @Test
  void theChartsPaintASolvedExample() throws Exception {
    Screenshots.take(window(), "empty");
    IFile file = example("paint-line.dueline");
    IDE.openEditor(Ui.page(), file);
    solve(settings(file, "hlm"));

    assertPainted(gantt(), "gantt");
    assertPainted(Widgets.all(window(), ConvergenceChart.class).get(0), "convergence");
    Ui.page().showView(PricesView.ID);
    PriceChart prices = Widgets.all(window(), PriceChart.class).get(0);
    assertPainted(prices, "prices");
    Event click = new Event();
    click.x = prices.getSize().x - 20;
    prices.notifyListeners(SWT.MouseDown, click);
    assertArrayEquals(new int[] {table().getItemCount() - 1}, table().getSelectionIndices());
  }

  @Test
  void fiveThousandJobsCanBeSeenAndMoved() throws Exception {
    solve(settings(file("large.dueline", manyJobs(5000)), "edd"));
    assertPainted(gantt(), "gantt-5000");

    select(4000);
    String moved = table().getItem(4000).getText(1);
    key(table(), SWT.ALT, SWT.ARROW_UP);
    IntStream.range(0, 11).forEach(step -> gantt().zoomIn());

    assertEquals(moved, table().getItem(3999).getText(1));
    int column =
        gantt().columnOf(ShownRun.get().onScreen().orElseThrow().schedule().entries().get(3999));
    assertTrue(column > 0 && column < gantt().getSize().x, "the selected job stays on screen");
    assertPainted(gantt(), "gantt-5000-zoomed");
  }

  /** Text and grid lines are grey; only the data has colour. */
  private static void assertPainted(Control chart, String name) {
    ImageData image = Screenshots.take(chart, name);
    int[] pixels = new int[image.width * image.height];
    image.getPixels(0, 0, pixels.length, pixels, 0);
    long coloured =
        Arrays.stream(pixels)
            .filter(pixel -> Math.abs((pixel >> 16 & 0xff) - (pixel & 0xff)) > 100)
            .count();
    assertTrue(coloured > 200, name + " has only " + coloured + " coloured pixels");
  }

  /** Shows the order CBA. */
  private Schedule solveThreeJobs() throws Exception {
    return result(solve(settings(file("three.dueline", THREE_JOBS), "example-spt"))).schedule();
  }

  private static boolean selectsJob(ISelectionProvider editor, String id) {
    return editor.getSelection() instanceof IStructuredSelection jobs
        && jobs.getFirstElement() instanceof Job job
        && job.id().equals(id);
  }
}
