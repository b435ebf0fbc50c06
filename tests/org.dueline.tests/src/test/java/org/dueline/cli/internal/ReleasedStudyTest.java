package org.dueline.cli.internal;

import static org.dueline.cli.internal.ReleasedFilesTest.assertKept;
import static org.dueline.cli.internal.ReleasedFilesTest.command;
import static org.dueline.cli.internal.ReleasedFilesTest.released;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dueline.study.internal.design.DuelineVersion;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command with which a release made a study still reports and resumes it. */
class ReleasedStudyTest extends CommandCase {
  private static final Map<String, String> COMMANDS =
      Map.of(
          "0.1.0",
          "study plans/ --solvers auto,memetic,ils,hlm,edd --seeds 2 --iterations 2"
              + " --param moves-max=4 --sweep backtrack=1,5 --optima ./optima.csv",
          "0.2.0",
          "study plans/orders.dueline plans/rules.dueline --solvers auto,memetic --seeds 1"
              + " --iterations 2 --tie-break setups");

  private String release;
  private Path study;

  @ParameterizedTest
  @CsvSource({"0.1.0, 56, runs.csv, ',,0.1.0'", "0.2.0, 4, runs.csv traces.csv, ',15,0.2.0'"})
  void aFinishedStudyIsReportedWholeAndNothingIsRun(
      String version, int runs, String tables, String lastCells) throws IOException {
    Path stored = copy(version);

    Outcome outcome = again().succeeded();

    assertContains(outcome.err(), "Resuming after " + runs + " of " + runs + " runs");
    assertFalse(outcome.out().contains("MIXED VERSIONS"));
    for (String table : tables.split(" ")) {
      assertKept(stored.resolve(table), study.resolve(table));
    }
    assertTrue(Files.readString(study.resolve("runs.csv")).strip().endsWith(lastCells));
    assertEquals(figures(stored), figures(study));
    assertEquals(-1, Files.mismatch(stored.resolve("study.json"), study.resolve("study.json")));
  }

  @Test
  void addedRunsAreToldFromTheOldOnes() throws IOException {
    copyTheFirstShard();
    String version = DuelineVersion.release();

    again().printed("MIXED VERSIONS", "28 from Dueline 0.1.0", "28 from Dueline " + version);

    assertContains(
        Files.readString(study.resolve("report.md")),
        "| 0.1.0 | edd | shop-book (1); shop (1); week-book (1); week (1) | 4 |",
        "| " + version + " | edd | shop-book (2); shop (2); week-book (2); week (2) | 4 |");
    List<String> rows = Files.readAllLines(study.resolve("runs.csv"));
    for (String row : rows.subList(1, rows.size())) {
      assertTrue(row.endsWith(row.split(",")[2].equals("1") ? ",0.1.0" : "," + version), row);
      assertFalse(row.contains("failed"), row);
    }
  }

  @Test
  void parametersMayHaveComeOrGoneOrChangedTheirDefaults() throws IOException {
    copyTheFirstShard();
    Path settings = study.resolve("study.json");
    Files.writeString(
        settings,
        Files.readString(settings)
            .replace("\"distance-min\" : \"0.25\"", "\"gone\" : \"1\"")
            .replace("\"ils-max\" : \"10\"", "\"ils-max\" : \"3\""));

    Outcome outcome = again().succeeded();

    assertContains(outcome.err(), "ils-max of ils backtrack=1 stays 3", "56 of 56 runs");
    assertFalse(outcome.out().contains("FAILED"), outcome.out());
    again("--param", "ils-max=10").refused("ils-max of ils backtrack=1 was 3 and is now 10");
    again("--param", "distance-min=0.5").refused("was absent and is now 0.5");
  }

  @Test
  void hlmGoesOnWithTheReadingOfTheRelease() throws IOException {
    copyTheFirstShard();

    assertContains(again().succeeded().err(), "zero-period of hlm backtrack=1 stays 0");

    assertContains(Files.readString(study.resolve("report.md")), "Dueline 0.1.0 began this study");
    assertFalse(Files.readString(study.resolve("runs.csv")).contains("zero-period"));
    again("--param", "zero-period=0").succeeded();
    again("--param", "zero-period=10")
        .refused("zero-period of hlm backtrack=1 was 0 and is now 10");
  }

  @Test
  void aNewOptionIsRefusedOnlyIfItIsUsed() throws IOException {
    copy("0.1.0");
    again("--tie-break", "none").succeeded();
    again("--tie-break", "setups").refused("the tie-break was none and is now setups");
  }

  private Outcome again(String... more) {
    List<Object> words = command(release, COMMANDS.get(release));
    words.addAll(List.of("--out", study));
    words.addAll(List.of(more));
    return dueline(words.toArray());
  }

  /** Copies the study of a release, and returns the original. */
  private Path copy(String version) throws IOException {
    release = version;
    study = folder.resolve("study");
    Path stored = released(version, "study");
    try (Stream<Path> files = Files.walk(stored)) {
      for (Path file : files.toList()) {
        Files.copy(file, study.resolve(stored.relativize(file)));
      }
    }
    return stored;
  }

  private void copyTheFirstShard() throws IOException {
    copy("0.1.0");
    try (Stream<Path> journals = Files.list(study.resolve("journals"))) {
      Files.delete(journals.sorted().toList().get(1));
    }
  }

  /** The rows of the report's tables that hold a number. */
  private static List<String> figures(Path study) throws IOException {
    return Files.readAllLines(study.resolve("report.md")).stream()
        .filter(line -> line.matches("\\|.*\\| \\d[\\d./]* \\|.*"))
        .toList();
  }
}
