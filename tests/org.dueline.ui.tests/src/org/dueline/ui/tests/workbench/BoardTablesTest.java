package org.dueline.ui.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.dueline.common.internal.input.options.Options;
import org.dueline.launch.internal.history.Run;
import org.dueline.launch.internal.history.RunHistory;
import org.dueline.launch.internal.history.RunStore;
import org.dueline.launch.internal.settings.SolveSettings;
import org.dueline.launch.internal.solve.SolveJob;
import org.dueline.model.Schedule;
import org.dueline.ui.driver.Screenshots;
import org.dueline.ui.driver.Ui;
import org.dueline.ui.driver.Widgets;
import org.dueline.ui.internal.chart.GanttChart;
import org.dueline.ui.internal.chart.ScreenPen;
import org.dueline.ui.internal.results.ShownRun;
import org.dueline.ui.internal.results.history.HistoryView;
import org.dueline.ui.internal.results.schedule.ScheduleView;
import org.eclipse.core.resources.IFile;
import org.eclipse.e4.ui.css.swt.theme.ITheme;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.jface.bindings.Binding;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.keys.IBindingService;
import org.junit.jupiter.api.Test;

/** The tables of the schedule, the history and the comparison, and the keys of their views. */
class BoardTablesTest extends BoardCase {
  @Test
  void aNewResultOpensAtItsFirstJobs() throws Exception {
    IFile file = file("many.dueline", manyJobs(200));
    IEditorPart editor = IDE.openEditor(Ui.page(), file);
    solve(settings(file, "edd"));
    select(150);
    table().showSelection();
    IntStream.range(0, 5).forEach(step -> gantt().zoomIn());
    Ui.waitUntil("the table has scrolled", () -> table().getTopIndex() > 100);

    press(ScheduleView.ID, "Solve from Here");
    Schedule.Entry first = result(awaitRuns(2)).schedule().entries().get(0);
    Screenshots.take(table(), "board-top");

    assertEquals(0, table().getTopIndex());
    assertTrue(gantt().columnOf(first) >= 0);
    Ui.page().activate(editor);
    Ui.flush();
    assertEquals(Set.of(), ShownRun.get().selected());
  }

  @Test
  void stopEndsTheRunThatIsShown() throws Exception {
    SolveSettings settings = endless();
    for (int seed : new int[] {1, 2, 3}) {
      launch(settings.with(Options.SEED, "" + seed));
      Ui.waitUntil(
          "it is shown",
          () -> ShownRun.get().run().filter(it -> it.settings().seed() == seed).isPresent());
    }
    List<Run> runs = RunHistory.get().runs();
    Widgets.select(runs(), 2);
    Widgets.select(runs(), 0, 2);
    awaitLiveResult();
    assertShown("Also solving: 2 other runs");

    press(HistoryView.ID, "Stop");
    Ui.waitUntil("the oldest ends", () -> runs.get(2).state() == Run.State.FINISHED);
    assertEquals(Run.State.RUNNING, runs.get(0).state());

    Widgets.select(runs(), 1);
    awaitLiveResult();
    key(gantt(), SWT.MOD1, '.');
    Ui.waitUntil("the second ends", () -> runs.get(1).state() == Run.State.FINISHED);
    assertEquals(Run.State.RUNNING, runs.get(0).state());

    menu(runs(), "Stop All");
    Ui.waitForJobs(SolveJob.FAMILY);
  }

  @Test
  void rowsAreFoundAndCopiedAsText() throws Exception {
    solve(settings(file("plan.dueline", PLAN.replace("\"A\"", "\"=Ab\"")), "auto"));

    key(table(), SWT.MOD1, 'f');
    Text words = Widgets.after(window(), "Find:", Text.class);
    words.setText("b");
    assertEquals(Set.of("B"), ShownRun.get().selected());
    words.notifyListeners(SWT.DefaultSelection, new Event());
    assertShown("2 of 2");
    Screenshots.take(window(), "board-find");
    key(words, SWT.NONE, 'p');
    assertFalse(ShownRun.get().whatIf().orElseThrow().isChanged(), "a letter is only typed");

    key(table(), SWT.MOD1, 'c');
    assertEquals(
        List.of(
            "Position\tJob\tSetup\tStart\tEnd\tDue\tTardiness\tWeight\tCost\tShare",
            "3\t'=Ab\t0\t3\t6\t4\t2\t1\t2\t100%"),
        Ui.clipboard().lines().toList());
  }

  @Test
  void runsAreNamedAndManyAreComparedInATable() throws Exception {
    SolveSettings settings = settings(file("plan.dueline", PLAN), "example-spt");
    solve(settings.withParameters(Map.of("reverse", "true")));
    solve(settings.with(Options.FREEZE, "1"));
    Run best = solve(settings.with(Options.SOLVER, "auto"));
    Ui.withDialog(
        "Rename Run",
        () -> menu(runs(), "Rename"),
        dialog -> {
          Widgets.all(dialog, Text.class).get(0).setText("R&D / Monday");
          Widgets.click(dialog, "OK");
        });
    Ui.waitForJobs(RunHistory.FAMILY);
    assertTrue(
        new RunStore(historyFolder())
            .list().stream()
                .anyMatch(run -> run.id().equals(best.id()) && run.title().equals("R&D / Monday")));

    Widgets.select(runs(), 0, 1, 2);
    Ui.withDialog(
        "Compare Runs",
        () -> press(HistoryView.ID, "Compare Runs"),
        dialog -> {
          Table table = Widgets.table(dialog, "Makespan");
          assertEquals(List.of("12", "10", "2"), Widgets.column(table, "Cost"));
          assertEquals(List.of("5 h", "3 h", "2 h"), Widgets.column(table, "Longest lateness"));
          assertEquals(List.of("6 h", "6 h", "6 h"), Widgets.column(table, "Makespan"));
          Widgets.clickHeader(table, "Cost");
          assertEquals("R&D / Monday", Widgets.column(table, "Run").get(0));
          Screenshots.take(dialog, "board-compare-many");
        });
  }

  @Test
  void bothComparedChartsHaveOneScaleOfTardiness() throws Exception {
    String late = "{\"format\": 1, \"jobs\": [{\"id\": \"A\", \"duration\": 100, \"due\": %s}]}";
    solve(settings(file("one.dueline", late.formatted("20")), "edd"));
    solve(settings(file("two.dueline", late.formatted("59.5")), "edd"));
    Widgets.select(runs(), 0, 1);

    Ui.withDialog(
        "Compare Runs",
        () -> press(HistoryView.ID, "Compare Runs"),
        dialog -> {
          List<GanttChart> charts = Widgets.all(dialog, GanttChart.class);
          assertEquals(depth(charts.get(0)) / 2.0, depth(charts.get(1)), 1);
        });
  }

  @Test
  void everyKeyCanBeChangedAndIsOnAMacKeyboard() {
    IBindingService bindings = PlatformUI.getWorkbench().getService(IBindingService.class);
    List<Binding> ours =
        Arrays.stream(bindings.getBindings())
            .filter(it -> it.getContextId().startsWith("org.dueline.ui.contexts."))
            .toList();

    assertTrue(ours.size() > 15);
    for (Binding binding : ours) {
      assertTrue(binding.getParameterizedCommand().getCommand().isDefined(), binding.toString());
      assertFalse(
          binding.getTriggerSequence().toString().matches(".*(INSERT|F\\d).*"), binding.toString());
    }
  }

  /** A theme reads the colours of every item, which is where a dangling one ends the JVM. */
  @Test
  void tablesThatShrinkAndGrowSurviveThemeSwitches() throws Exception {
    int[] sizes = {3, 400, 40};
    for (int size : sizes) {
      solve(settings(file(size + ".dueline", manyJobs(size)), "edd"));
    }
    IThemeEngine themes = PlatformUI.getWorkbench().getService(IThemeEngine.class);
    ITheme first = themes.getActiveTheme();
    try {
      for (int round = 0; round < Integer.getInteger("dueline.rounds", 6); round++) {
        Table before = table();
        int row = round % sizes.length;
        select(before.getItemCount() - 1);
        before.setFocus();
        before.showSelection();
        Widgets.clickHeader(before, "Tardiness");
        Ui.flush();
        int count = before.getItemCount();
        showRun(sizes.length - 1 - row);
        assertEquals(sizes[row], table().getItemCount());
        assertTrue(sizes[row] >= count || before.isDisposed(), "no table loses rows");
        Run passing = RunHistory.get().start("passing", SolveSettings.DEFAULTS);
        RunHistory.get().fail(passing, "It only passes through.");
        Ui.waitUntil("the history grows", () -> runs().getItemCount() > sizes.length);
        RunHistory.get().delete(List.of(passing));
        Ui.waitUntil("the history shrinks", () -> runs().getItemCount() == sizes.length);
        themes.setTheme(
            round % 2 == 0 ? "org.eclipse.e4.ui.css.theme.e4_dark" : first.getId(), false);
        Ui.flush();
        for (Table table : List.of(table(), runs())) {
          Arrays.stream(table.getItems()).forEach(item -> assertNotNull(item.getForeground()));
        }
      }
    } finally {
      themes.setTheme(first, false);
    }
  }

  /** How many pixels of a column near the left edge have the colour of lateness. */
  private static long depth(GanttChart chart) {
    ImageData image = Screenshots.take(chart, "board-depth");
    RGB late = ScreenPen.color(ScreenPen.themeOf(chart).late()).getRGB();
    return IntStream.range(0, image.height)
        .filter(y -> image.palette.getRGB(image.getPixel(image.width / 10, y)).equals(late))
        .takeWhile(y -> y < image.height - 30)
        .count();
  }
}
