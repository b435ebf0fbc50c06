package org.dueline.ui.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.dueline.common.internal.input.options.Options;
import org.dueline.launch.internal.history.Run;
import org.dueline.launch.internal.history.RunStore;
import org.dueline.launch.internal.settings.SolveSettings;
import org.dueline.model.Rule;
import org.dueline.model.solver.Result;
import org.dueline.ui.driver.Screenshots;
import org.dueline.ui.driver.Ui;
import org.dueline.ui.driver.Widgets;
import org.dueline.ui.internal.results.ShownRun;
import org.dueline.ui.internal.results.history.HistoryView;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

/** What the views, the console and the history make of a plan with rules. */
class RulesViewTest extends BoardCase {
  /** Only Doors, Panels, Gates is allowed. */
  private static final String BOOTH =
      """
      {"format": 2, "unit": "min", "jobs": [
        {"id": "Gates", "duration": 20, "due": 40, "family": "black", "after": ["Doors"]},
        {"id": "Doors", "duration": 30, "due": 60, "family": "white", "deadline": 40,
         "info": {"Customer": "North depot"}},
        {"id": "Panels", "duration": 10, "family": "white"}],
       "setups": {"by": "family", "labels": ["white", "black"], "initial": [5, 5],
        "matrix": [[0, 5], [null, 0]], "timeCost": 2}}
      """;

  @Test
  void aWhatIfThatBreaksARuleSaysWhich() throws Exception {
    solve(booth());
    assertEquals(List.of("North depot", "", ""), column("Customer"));
    assertEquals(List.of("40", "", ""), column("Hard deadline"));
    assertEquals(
        List.of("50", "30", "20"),
        Stream.of("Cost", "Tardiness cost", "Changeover cost").map(RunCase::figure).toList());
    Screenshots.take(window(), "rules-kept");

    Widgets.select(table(), 2);
    key(table(), SWT.ALT, SWT.ARROW_UP);

    assertTrue(
        labels().contains("What-if. Not a plan: this order breaks 1 rule"), labels().toString());
    assertEquals(
        List.of("", "", "needs the forbidden changeover from \"black\" to \"white\""),
        column("Broken rules"));
    assertFalse(labels().contains("Gap"));
    assertEquals("unknown", ShownRun.get().onScreen().orElseThrow().status());
    Screenshots.take(window(), "rules-what-if");
  }

  @Test
  void aProofThatNoOrderIsAllowedIsShownAndStored() throws Exception {
    ILaunch launch = launch(booth().with(Options.FREEZE, "3"));
    Run run = awaitRuns(1);

    String headline = "Not a plan: no allowed order exists with 3 jobs frozen";
    assertTrue(labels().contains(headline), labels().toString());
    assertTrue(
        Widgets.all(window(), Text.class).stream()
            .anyMatch(it -> it.isVisible() && it.getText().contains("must come after \"Doors\"")));
    Ui.waitUntil("the console says so", () -> console(launch).contains(headline));
    assertEquals(3, launch.getProcesses()[0].getExitValue());
    Table runs = Widgets.table(window(), "Started");
    Ui.waitUntil("the history says so", () -> Widgets.column(runs, "Gap").contains("none exists"));
    assertEquals(List.of("no plan"), Widgets.column(runs, "Cost"));
    Screenshots.take(window(), "rules-infeasible");

    RunStore restarted = new RunStore(historyFolder());
    Result read = restarted.read(run.id());
    assertEquals("infeasible", restarted.list().get(0).summary().orElseThrow().status());
    assertEquals("infeasible", read.status());
    assertEquals(List.of(Rule.precedence("Doors", "Gates")), read.schedule().conflict());
  }

  @Test
  void theSetupBoundIsStoredInThePlansUnits() throws Exception {
    String tenths =
        """
        {"format": 1, "jobs": [{"id": "A", "duration": 1, "family": "x"}],
         "setups": {"by": "family", "labels": ["x"], "initial": [2.5], "matrix": [[0]]}}
        """;
    Run run = solve(settings(file("one.dueline", tenths), "edd").with(Options.FREEZE, "1"));

    assertEquals("2.5", figure("Total setup, proved least at this cost with 1 job frozen"));
    assertEquals(25, new RunStore(historyFolder()).read(run.id()).schedule().setupBound());
  }

  @Test
  void aComparisonWithNoPlanClaimsNoChange() throws Exception {
    solve(booth().with(Options.FREEZE, "3"));
    solve(booth());
    Widgets.select(Widgets.table(window(), "Started"), 0, 1);

    Ui.withDialog(
        "Compare Runs",
        () -> press(HistoryView.ID, "Compare Runs"),
        dialog -> {
          assertEquals(
              Set.of(""), Set.copyOf(Widgets.column(Widgets.table(dialog, "Figure"), "Change")));
          assertTrue(
              Widgets.all(dialog, Label.class).stream()
                  .anyMatch(it -> it.getText().contains("Not a plan")));
          Screenshots.take(dialog, "rules-compare");
        });
  }

  private SolveSettings booth() throws CoreException {
    return settings(file("booth.dueline", BOOTH), "memetic").with(Options.ITERATIONS, "20");
  }
}
