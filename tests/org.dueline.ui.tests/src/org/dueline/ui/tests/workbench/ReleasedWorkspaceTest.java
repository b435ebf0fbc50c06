package org.dueline.ui.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dueline.core.Catalog;
import org.dueline.launch.internal.history.Origin;
import org.dueline.launch.internal.history.Run;
import org.dueline.launch.internal.history.RunStore;
import org.dueline.ui.driver.Ui;
import org.dueline.ui.study.internal.StudyView;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The launch files and the run history that a release stored do today what they did then. */
class ReleasedWorkspaceTest extends RunCase {
  private static final Pattern KEY_AND_VALUE =
      Pattern.compile("\"(\\w+)\": (\"[^\"]*\"|[-\\d.]+|\\[[^\\]{]*])");

  private Path release;

  private void copyProject(String version) throws Exception {
    release = repository("tests", "org.dueline.ui.tests", "fixtures", "release-" + version);
    copy(release.resolve("project"), path(""));
    StringBuilder many = new StringBuilder();
    for (int plan = 1; plan <= 125; plan++) {
      // Forty jobs of length 1, all due at 39, whose weight is the plan's number.
      many.append(
          String.join("\n", "1 ".repeat(40), (plan + " ").repeat(40), "39 ".repeat(40), ""));
    }
    Files.writeString(path("wt40.txt"), many);
    project.refreshLocal(IResource.DEPTH_INFINITE, null);
  }

  @ParameterizedTest
  @CsvSource({
    "0.1.0, table labels workbook index time-limit iterations target gap",
    "0.2.0, table replan conflict"
  })
  void eachLaunchFileGivesItsStoredResultAndLeavesItsStoredRunUpToDate(String version, String names)
      throws Exception {
    copyProject(version);
    RunStore store = new RunStore(release.resolve("runs"));
    int runs = 0;
    for (String name : names.split(" ")) {
      configuration(name, Map.of()).launch("run", null);
      Run now = awaitRuns(++runs);

      assertEquals("", now.failure(), name);
      assertSameAsStored(name);
      Run then = store.list().stream().filter(it -> it.name().equals(name)).findAny().orElseThrow();
      // The runs of 0.1.0 recorded nothing of their files, so their snapshots are compared.
      String digest = then.origin().digest();
      assertEquals(
          digest.isEmpty() ? Origin.digestOf(store.read(then.id()).instance()) : digest,
          now.origin().digest(),
          name);
    }
  }

  /** No result shows the threads or the format, so each is given a value that must be refused. */
  @ParameterizedTest
  @CsvSource({
    "threads\" value=\"3, threads\" value=\"999, threads",
    "=\"csv, =\"nonesuch, nonesuch"
  })
  void aSettingReachesTheRun(String stored, String wrong, String named) throws Exception {
    copyProject("0.1.0");
    configuration("table", Map.of(stored, wrong)).launch("run", null);
    String failure = awaitRuns(1).failure();
    assertTrue(failure.contains(named), failure);
  }

  /** The launch "snapshot" solves a stored run; that of 0.2.0 with frozen, pinned and held jobs. */
  @ParameterizedTest
  @CsvSource({"0.1.0, 9, table", "0.2.0, 4, Monday morning"})
  void everyStoredRunOpensWholeAndCanBeRunAgain(String version, int runs, String title)
      throws Exception {
    copyProject(version);
    copy(release.resolve("runs"), historyFolder());
    RunStore store = new RunStore(historyFolder());
    List<Run> stored = store.list();
    try {
      assertEquals(runs, stored.size());
      assertTrue(stored.stream().anyMatch(run -> run.title().equals(title)), title);
      for (Run run : stored) {
        assertEquals("", run.failure());
        Catalog.get().formats().write(store.read(run.id()), path(run.name() + ".json"));
        assertSameAsStored(run.name());
      }
      Files.delete(path("snapshot.json"));

      configuration("snapshot", Map.of()).launch("run", null);

      assertEquals("", awaitRuns(1).failure());
      assertSameAsStored("snapshot");
    } finally {
      store.delete(stored);
    }
  }

  /** A study resumes only if its launch file means the settings that are stored in its folder. */
  @Test
  void aStudyResumesAndRetriesItsFailedRuns() throws Exception {
    copyProject("0.1.0");
    ILaunch launch = configuration("study", Map.of()).launch("run", null);
    Ui.waitUntil("the study ends", launch::isTerminated);
    Ui.page().hideView(Ui.page().findView(StudyView.ID));

    List<String> then = Files.readAllLines(release.resolve("project/study/runs.csv"));
    List<String> now = Files.readAllLines(path("study/runs.csv"));
    assertEquals(then.size(), now.size());
    for (int row = 1; row < then.size(); row++) {
      assertTrue(now.get(row).startsWith(then.get(row)), now.get(row));
      assertEquals(
          then.get(row).contains("failed"), !now.get(row).endsWith(",0.1.0"), now.get(row));
    }
    List<String> machines = Files.readAllLines(path("study/machines.txt"));
    assertTrue(machines.get(1).endsWith("2 runs at a time"), machines.toString());
  }

  private ILaunchConfiguration configuration(String name, Map<String, String> changes)
      throws IOException, CoreException {
    String text = Files.readString(release.resolve("project").resolve(name + ".launch"));
    for (Map.Entry<String, String> change : changes.entrySet()) {
      text = text.replace(change.getKey(), change.getValue());
    }
    return DebugPlugin.getDefault()
        .getLaunchManager()
        .getLaunchConfiguration(
            file(name + ".launch", text.replace("/plans1", project.getFullPath().toString())));
  }

  /** Compares every key that the stored result has, except for the times. */
  private void assertSameAsStored(String name) throws IOException {
    Path stored = release.resolve("results").resolve(name + ".json");
    Set<String> keys =
        values(stored)
            .map(value -> value.group(1))
            .filter(key -> !key.startsWith("seconds") && !key.equals("trace"))
            .collect(Collectors.toSet());
    assertEquals(valuesOf(keys, stored), valuesOf(keys, path(name + ".json")), name);
  }

  private static Map<String, List<String>> valuesOf(Set<String> keys, Path file)
      throws IOException {
    return values(file)
        .filter(value -> keys.contains(value.group(1)))
        .collect(
            Collectors.groupingBy(
                value -> value.group(1),
                Collectors.mapping(value -> value.group(2), Collectors.toList())));
  }

  private static Stream<MatchResult> values(Path file) throws IOException {
    // The calendar, which 0.1.0 did not write, has a "start" as the jobs do.
    String text = Files.readString(file).replaceFirst("\"calendar\": .*", "");
    return KEY_AND_VALUE.matcher(text).results();
  }

  /** Leaves out launch files: Eclipse would cache their text before a test has changed it. */
  private static void copy(Path from, Path to) throws IOException {
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file :
          files
              .filter(it -> Files.isRegularFile(it) && !it.toString().endsWith(".launch"))
              .toList()) {
        Path copy = to.resolve(from.relativize(file));
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
      }
    }
  }

  private Path path(String name) {
    return project.getLocation().toPath().resolve(name);
  }
}
