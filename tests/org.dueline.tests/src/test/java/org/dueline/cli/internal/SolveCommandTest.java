package org.dueline.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dueline.testing.Folders;
import org.junit.jupiter.api.Test;

class SolveCommandTest extends CommandCase {
  @Test
  void theFirstBoundIsWhatTheJobsCostIfEachRanFirst() throws IOException {
    Path list = Folders.project("tests/org.dueline.tests/src/test/resources/search/overdue.csv");
    JsonNode result =
        dueline("solve", list, "--plan-start=2027-03-01T06:00", "--iterations=1", "--json").json();
    assertTrue(result.get("lowerBound").asLong() >= 3_800_724, result.get("lowerBound").asText());
  }

  @Test
  void printsTheScheduleAndWhatItSaves() {
    dueline("solve", plan, "--solver", "edd")
        .printed(
            """
            booth: 3 jobs, times in min

            Position  Job  Family  Setup  Start  End  Due  Tardiness  Weight  Cost
                   1  B    black       5      5   25   25          -       3     -
                   2  C    black       0     25   35   40          -       2     -
                   3  A    white      25     60   90   80         10       1    10

            Cost         10 (total weighted tardiness)
            Lower bound  0 (no order costs less)
            Gap          100% (not proved optimal)
            Saving       155 (93.9%) on the file order, which costs 165
            Late jobs    1 of 3
            Total setup  30 min, not proved least at this cost
            Setup saved  -20 min on the file order, which needs 10 min
            Changeovers  2
            """,
            "because the solver finished");
  }

  @Test
  void theDefaultSolverProvesASmallPlan() {
    dueline("solve", plan).printed("Lower bound  10 ", "Gap          0% (optimal)");
  }

  @Test
  void verboseNamesWhatRanOnStandardError() throws IOException {
    Outcome outcome = dueline("solve", plan, "--verbose", "--json", "--threads", 1);
    assertEquals("B C A", outcome.sequence());
    assertContains(
        outcome.err(),
        "Seeking the least cost:",
        "3 jobs, setups by job, due dates",
        "path relaxation (branch and bound",
        "bound at 100.00% of the best cost",
        "Seeking the least setup time");
  }

  @Test
  void jsonIsAllThatGoesToStandardOutput() throws IOException {
    Path copy = folder.resolve("result.json");
    Outcome outcome =
        dueline("solve", plan, "--solver", "edd", "--seed", 7, "--json", "--output", copy);

    JsonNode result = outcome.json();
    assertEquals(10, result.get("objective").asInt());
    assertEquals(7, result.get("seed").asInt());
    assertEquals("B C A", outcome.sequence());
    assertEquals(Files.readString(copy), outcome.out());
    assertContains(outcome.err(), "Wrote " + copy);
  }

  @Test
  void quietLeavesStandardErrorEmpty() {
    Path copy = folder.resolve("result.json");
    assertEquals("", dueline("solve", plan, "--quiet", "--output", copy).succeeded().err());
  }

  @Test
  void theTargetIsInTheFilesOwnUnits() throws IOException {
    Path tenths = file("tenths.dueline", PLAN.replace("\"due\": 80", "\"due\": 79.5"));
    assertEquals("target", stopReason(tenths, "10.5"));
    assertEquals("iteration-limit", stopReason(tenths, "10.49"));
  }

  private static String stopReason(Path file, String target) throws IOException {
    return dueline(
            "solve", file, "--solver", "memetic", "--iterations", 30, "--target", target, "--json")
        .json()
        .get("stopReason")
        .asText();
  }

  @Test
  void aFrozenStartStaysInPlace() throws IOException {
    Path start = file("start.txt", "C\nA\nB\n");
    assertEquals(
        "C B A", dueline("solve", plan, "--start", start, "--freeze", 1, "--json").sequence());
    dueline("solve", plan, "--start", start, "--freeze", 1)
        .printed("on the start order, which costs 225", "keeps the frozen jobs");
  }

  @Test
  void aStartMayDateFromBeforeJobsWereAddedAndRemoved() throws IOException {
    Path start = file("start.txt", "Gone\nC\nA\n");
    Outcome outcome = dueline("solve", plan, "--start", start, "--freeze", 2, "--json");
    assertContains(outcome.err(), "Gone");
    assertEquals('C', outcome.sequence().charAt(0));
  }

  @Test
  void aResultMayReplaceTheResultThatItStartsFrom() throws IOException {
    Path result = folder.resolve("today.json");
    dueline("evaluate", plan, "--output", result).succeeded();
    dueline("solve", plan, "--start", result, "--output", result).succeeded();
    assertEquals("B C A", dueline("evaluate", plan, result, "--json").sequence());
  }

  @Test
  void aJobsNameCannotSteerTheTerminal() throws IOException {
    Path hostile =
        file("odd.dueline", PLAN.replace("\"A\"", "\"A\\u001b[2J\"").replace("booth", "b\\u0007"));
    Outcome outcome = dueline("solve", hostile, "--solver", "edd");
    outcome.printed("A\\u001b[2J", "b\\u0007: 3 jobs");
    assertFalse(outcome.out().contains("\033"));
  }

  @Test
  void wideCharactersKeepTheColumnsAligned() throws IOException {
    Path wide = file("wide.dueline", PLAN.replace("\"A\"", "\"塗装\""));
    dueline("evaluate", wide).printed("Position  Job   Family", "1  塗装  white", "2  B     black");
  }
}
