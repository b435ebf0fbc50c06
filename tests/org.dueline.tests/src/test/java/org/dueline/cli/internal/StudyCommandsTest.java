package org.dueline.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class StudyCommandsTest extends CommandCase {
  @Test
  void generatedInstancesAreStudiedAndReported() throws IOException {
    Path instances = Files.createDirectory(folder.resolve("instances"));
    Path out = folder.resolve("out");
    dueline(
            "generate",
            "--recipe",
            "cicirello",
            "--jobs",
            "8",
            "--tau",
            "0.9",
            "--count",
            "2",
            "--output",
            instances.resolve("a.dueline"))
        .succeeded();
    Object[] study = {
      "study", instances, "--solvers", "edd,ils", "--seeds", "2", "--iterations", "3", "--out", out
    };
    dueline(study).printed("Solver", "edd", "ils", "report.html");
    List<String> rows = Files.readAllLines(out.resolve("runs.csv"));
    assertEquals(1 + 8, rows.size());
    assertTrue(
        rows.get(0)
            .startsWith(
                "instance,solver,seed,parameters,objective,bound,status,seconds,seconds_to_best"));
    assertTrue(rows.get(8).startsWith("a-2,ils,2,"));
    for (String report : List.of("report.html", "report.md", "report.tex")) {
      assertTrue(Files.readString(out.resolve(report)).contains("Tukey p"), report);
    }
    assertTrue(dueline(study).succeeded().err().contains("Resuming after 8 of 8 runs"));
    assertEquals(rows, Files.readAllLines(out.resolve("runs.csv")));
  }

  @Test
  void generatePrintsTheInstanceWithoutAnOutputFile() throws IOException {
    assertEquals(
        7, dueline("generate", "--jobs", "7", "--families", "2").json().get("jobs").size());
  }

  @Test
  void badUsageIsRefusedBeforeAnythingIsWritten() {
    Path out = folder.resolve("out");
    dueline("study", plan, "--solvers", "nope", "--out", out).refused("no solver \"nope\"");
    dueline("study", plan, "--solvers", "edd", "--shard", "0/2", "--out", out)
        .refused("from 1 to N");
    dueline("study", plan, "--solvers", "edd", "--time-limit", "NaN", "--out", out)
        .refused("time limit");
    dueline("study", plan, "--solvers", "edd", "--stop-at-optimum", "--out", out).refused("optima");
    dueline("study", plan, "--solvers", "edd", "--optima", "none.csv", "--out", out)
        .refused("none.csv");
    assertFalse(Files.exists(out));
    dueline("study", plan, "--solvers", "edd", "--out", plan).refused("cannot be written");
    dueline("generate", "--jobs", "0").refused("from 1 to 20000");
  }
}
