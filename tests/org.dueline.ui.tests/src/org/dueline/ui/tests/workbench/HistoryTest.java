package org.dueline.ui.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.dueline.common.internal.input.options.Options;
import org.dueline.launch.internal.history.Run;
import org.dueline.launch.internal.history.RunHistory;
import org.dueline.launch.internal.history.RunStore;
import org.dueline.launch.internal.settings.SolveSettings;
import org.dueline.launch.internal.settings.WorkspaceFiles;
import org.dueline.model.format.InputException;
import org.dueline.model.solver.Result;
import org.dueline.ui.driver.Screenshots;
import org.dueline.ui.driver.Ui;
import org.dueline.ui.driver.Widgets;
import org.dueline.ui.internal.results.ShownRun;
import org.dueline.ui.internal.results.history.HistoryView;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;

class HistoryTest extends BoardCase {
  private static final String DECIMALS =
      THREE_JOBS.replace("\"due\": 3}", "\"due\": 3.25, \"weight\": 0.5}");

  @Test
  void aRunIsReadBackFromDiskAfterItsFileIsGone() throws Exception {
    IFile file = file("three.dueline", DECIMALS);
    Run run = solve(settings(file, "hlm").with(Options.SEED, "9"));
    Result solved = result(run);
    file.delete(true, null);

    RunStore restarted = new RunStore(historyFolder());
    Run listed = restarted.list().get(0);
    Result read = restarted.read(listed.id());

    assertEquals(
        List.of(run.name(), run.started(), run.settings(), run.summary()),
        List.of(listed.name(), listed.started(), listed.settings(), listed.summary()));
    assertEquals(solved.instance().jobs(), read.instance().jobs());
    assertEquals(order(solved.schedule()), order(read.schedule()));
    assertEquals(solved.progress().trace(), read.progress().trace());
    assertEquals(
        List.of(solved.lowerBound(), solved.stopReason(), 9L),
        List.of(read.lowerBound(), read.stopReason(), read.seed()));
    assertEquals(3, read.progress().prices().size());
    assertEquals(solved.progress().prices().get(0), read.progress().prices().get(0), 1e-6);
  }

  @Test
  void runAgainSolvesTheSnapshotAndWritesNoFiles() throws Exception {
    IFile output = project.getFile("best.json");
    Run first =
        solve(
            settings(file("three.dueline", THREE_JOBS), "example-spt")
                .withOutputs(List.of(WorkspaceFiles.pathOf(output))));
    file("three.dueline", "no longer a plan");
    output.delete(true, null);

    press(HistoryView.ID, "Run Again");
    Run second = awaitRuns(2);

    assertEquals("CBA", order(result(second).schedule()));
    assertTrue(second.hasSameInputAs(first));
    assertFalse(output.getLocation().toFile().exists());
  }

  @Test
  void twoRunsAreComparedJobByJob() throws Exception {
    SolveSettings settings = settings(file("three.dueline", THREE_JOBS), "example-spt");
    solve(settings.withParameters(Map.of("reverse", "true")));
    solve(settings);
    Widgets.select(runs(), 0, 1);

    Ui.withDialog(
        "Compare Runs",
        () -> press(HistoryView.ID, "Compare Runs"),
        dialog -> {
          assertEquals("-3", Widgets.column(Widgets.table(dialog, "Figure"), "Change").get(0));
          Table jobs = Widgets.table(dialog, "Cost A");
          assertEquals(List.of("C", "A", "B"), Widgets.column(jobs, "Job"));
          assertEquals(List.of("-5", "+3", "-1"), Widgets.column(jobs, "Change"));
          Screenshots.take(dialog, "compare");
        });
  }

  @Test
  void selectingARunShowsItAndDeletingKeepsSharedSnapshots() throws Exception {
    SolveSettings settings = settings(file("three.dueline", THREE_JOBS), "example-spt");
    Run older = solve(settings.withParameters(Map.of("reverse", "true")));
    Run newer = solve(settings);

    Widgets.select(runs(), 1);
    Ui.waitUntil(
        "the older run is shown",
        () -> ShownRun.get().result().filter(it -> it.objective() == 6).isPresent());
    Ui.withDialog(
        "Delete Runs",
        () -> press(HistoryView.ID, "Delete"),
        dialog -> Widgets.click(dialog, "Delete"));
    Ui.waitForJobs(RunHistory.FAMILY);

    assertEquals(newer, awaitRuns(1));
    assertThrows(InputException.class, () -> new RunStore(historyFolder()).read(older.id()));
    assertEquals(3, new RunStore(historyFolder()).read(newer.id()).objective());
    RunHistory.get().delete(List.of(newer));
    Ui.waitForJobs(RunHistory.FAMILY);
    assertArrayEquals(new String[0], historyFolder().toFile().list());
  }

  @Test
  void format1StaysReadable() throws Exception {
    RunStore store = new RunStore(copyOfFixture(UnaryOperator.identity()));

    Run run = store.list().get(0);
    Result result = store.read(run.id());

    assertEquals(List.of("Ignored columns: \"Customer\"."), run.notices());
    assertEquals("7", run.settings().text(Options.SEED));
    assertEquals("feasible", run.summary().orElseThrow().status());
    assertEquals(
        List.of("CBA", "ABC", 3L, 2L),
        List.of(
            order(result.schedule()),
            order(result.baseline()),
            result.objective(),
            result.lowerBound()));
  }

  @Test
  void aNewerOrDamagedRunIsRefusedClearly() throws Exception {
    RunStore newer =
        new RunStore(copyOfFixture(text -> text.replace("\"format\" : 1", "\"format\" : 4")));
    assertTrue(
        newer
            .list()
            .get(0)
            .failure()
            .endsWith("has format 4, but this Dueline reads format 3. Update Dueline."));

    RunStore truncated = new RunStore(copyOfFixture(text -> text.substring(0, text.length() / 2)));
    assertTrue(truncated.list().get(0).failure().contains("damaged"));

    RunStore altered =
        new RunStore(copyOfFixture(text -> text.replace("\"objective\" : 3", "\"objective\" : 2")));
    assertTrue(
        assertThrows(InputException.class, () -> altered.read("first"))
            .getMessage()
            .contains("damaged"));
  }

  private Path copyOfFixture(UnaryOperator<String> change) throws IOException {
    Path copy = Files.createTempDirectory(project.getLocation().toPath(), "runs");
    for (File file :
        repository("tests", "org.dueline.ui.tests", "fixtures", "history-1").toFile().listFiles()) {
      Files.writeString(
          copy.resolve(file.getName()), change.apply(Files.readString(file.toPath())));
    }
    return copy;
  }
}
