package org.dueline.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.dueline.testing.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Replans that are worked out by hand. {@link ReplanOracleTest} has the random ones. */
class ReplanningTest extends CommandCase {
  private static final Path RESOURCES =
      Folders.project("tests/org.dueline.tests/src/test/resources");

  /** By release 0.1.0: A, B, C and D, four hours each, from 06:00. */
  private static final Path MORNING = RESOURCES.resolve("replanning/morning.json");

  /** C, D and Rush. */
  private static final Path AFTERNOON = RESOURCES.resolve("replanning/afternoon.csv");

  private static final String TWO_JOBS =
      "Order,Duration (min),Due\nA,240,2027-03-08\nB,240,2027-03-08\n";

  @Test
  void theJobInProgressRunsOnAndTheSavingCountsFromNow() throws IOException {
    JsonNode result = afternoon().json();
    assertEquals("C 15:00 18:00, Rush 18:00 19:00, D 19:00 23:00", clock(result));
    // As planned, Rush would end four hours late at weight 5.
    assertEquals("60 1200 1140", values(result, "/objective", "/baselineObjective", "/saved"));
    assertEquals("C in-progress 0, Rush new 0, D later 60", rows(result, "moved", "movedBy"));
    assertEquals("[\"A\",\"B\"] 540", values(result, "/gone", "/replan/now"));
  }

  @Test
  void jobsThatVanishWhileTheStartStaysGetAWarning() throws IOException {
    JsonNode result =
        solve(AFTERNOON, MORNING, "--plan-start", "2027-03-01T06:00", "--freeze", 1).json();
    assertContains(
        warnings(result), "\"A\", \"B\" have vanished", "the start has not moved", "--now");
    JsonNode moved = solve(AFTERNOON, MORNING, "--plan-start", "2027-03-01T14:00").json();
    assertFalse(warnings(moved).contains("vanished"));
  }

  @ParameterizedTest
  @CsvSource({
    "90, 'C 15:00 16:30, Rush 16:30 17:30, D 17:30 21:30'",
    "1h30, 'C 15:00 16:30, Rush 16:30 17:30, D 17:30 21:30'",
    "1:30, 'C 15:00 16:30, Rush 16:30 17:30, D 17:30 21:30'",
    "'C=1,5 Std.', 'C 15:00 16:30, Rush 16:30 17:30, D 17:30 21:30'",
    "45m, 'C 15:00 15:45, Rush 15:45 16:45, D 16:45 20:45'",
    "5 h, 'C 15:00 20:00, Rush 20:00 21:00, D 21:00 01:00'",
    "Rush=0.5, 'Rush 15:00 15:00:30, C 15:00:30 19:00:30, D 19:00:30 23:00:30'"
  })
  void thePlannerCorrectsTheRemainingTime(String remaining, String expected) throws IOException {
    assertEquals(expected, clock(afternoon("--remaining", remaining).json()));
  }

  @Test
  void aFinishedJobThatIsStillListedIsPlannedAgainInFull() throws IOException {
    Path list = file("list.csv", Files.readString(AFTERNOON) + "B,240,2027-03-02 12:00,1\n");
    JsonNode result = solve(list, MORNING, "--now", "2027-03-01T15:00").json();
    assertContains(clock(result), "B 23:00 03:00");
    assertContains(rows(result, "moved"), "B planned-again");
    assertContains(warnings(result), "had finished \"B\"");
  }

  @Test
  void aJobInProgressThatHasLeftTheListFreesTheMachine() throws IOException {
    JsonNode result = solve(AFTERNOON, MORNING, "--now", "2027-03-01T13:00").json();
    assertEquals("C 13:00 17:00, Rush 17:00 18:00, D 18:00 22:00", clock(result));
    assertContains(warnings(result), "\"B\" was to run for another 60 min");
  }

  /** The order A B C: A runs until 30, the changeover to black until 40, and B until 60. */
  @ParameterizedTest
  @CsvSource({
    "10, 'A 0 10 30, B 10 40 60, C 0 60 70'",
    "30, 'B 10 40 60, C 0 60 70'",
    "34, 'B 6 40 60, C 0 60 70'",
    "40, 'B 0 40 60, C 0 60 70'",
    "45.5, 'B 0 45.5 60, C 0 60 70'"
  })
  void withoutDatesTheEarlierPlanGoesOnAsItWas(String now, String expected) throws IOException {
    Path earlier = earlier(plan);
    Path list =
        expected.startsWith("A") ? plan : file("list.dueline", PLAN.replaceAll(".*\"A\".*", ""));
    JsonNode result = dueline("evaluate", list, earlier, "--now", now, "--json").json();
    assertEquals(expected, rows(result, "setup", "start", "end"));
    assertEquals(165, result.get("objective").asInt());
  }

  @Test
  void aChangeoverThatHasBegunIsFinishedBeforeAnother() throws IOException {
    Path earlier = earlier(plan);
    String rush =
        "{\"id\": \"W\", \"duration\": 5, \"due\": 0, \"weight\": 99, \"family\": \"white\"},";
    Path list = file("list.dueline", PLAN.replaceAll(".*\"A\".*", rush));
    assertContains(rows(solve(list, earlier, "--now", 34).json(), "setup", "start"), "W 31 65");
    dueline("solve", list, "--start", earlier, "--now", 34).printed("black, in another 6 min");
    JsonNode corrected = solve(list, earlier, "--now", 34, "--initial", "white").json();
    assertContains(rows(corrected, "setup", "start"), "W 0 34");
    assertContains(
        warnings(corrected), "is set up for \"black\". It is taken to be set up for \"white\"");
  }

  @ParameterizedTest
  @CsvSource({"colours, 45", "colours sizes, 52", "none, 30"})
  void theSetupStateOutlivesTheLastJobOfItsFamily(String tables, int setup) throws IOException {
    file("colours", "from,to,min\n*,*,10\n*,white,45\n");
    file("sizes", "from,to,min\nS,L,7\nL,S,9\n");
    String header =
        "Order,Duration (min),Due,Colour,Size"
            + (tables.equals("none") ? ",Setup (min)\n" : ",x\n");
    Object[] flags =
        Stream.concat(
                Stream.of(tables.split(" "))
                    .filter(name -> !name.equals("none"))
                    .map(name -> "--setups=" + folder.resolve(name)),
                Stream.of("--combine-setups=sum").filter(flag -> tables.contains(" ")))
            .toArray();
    Path earlier =
        earlier(file("a.csv", header + "A,60,60,black,S,0\nB,60,200,white,L,30\n"), flags);
    Path list = file("b.csv", header + "B,60,200,white,L,30\n");
    JsonNode result = solve(list, earlier, with(flags, "--now", 60)).json();
    assertEquals("B " + setup, rows(result, "setup"));
    assertFalse(warnings(result).contains("set up for"), warnings(result));
  }

  @Test
  void aReleasedResultDoesNotTellTheFamilyOfAJobThatIsGone() throws IOException {
    Path released =
        file(
            "released.json",
            """
            {"format": 1, "unit": "min", "sequence": ["Z", "B"], "schedule": [
              {"id": "Z", "setup": 0, "start": 0, "end": 30}, {"id": "B", "setup": 10, "start": 40, "end": 60}]}
            """);
    assertContains(
        warnings(solve(plan, released, "--now", 30).json()), "set up for \"Z\"", "--initial");
  }

  @Test
  void aJobRunsOnAcrossAWeekendInTheCalendarOfTheEarlierPlan() throws IOException {
    Path list = file("list.csv", TWO_JOBS);
    Path earlier = earlier(list, "--plan-start=2027-03-05T19:00", "--shifts=Mon-Fri 06:00-22:00");
    JsonNode result = solve(list, earlier, "--now", "2027-03-06T12:00").json();
    assertEquals("A 06:00 07:00, B 07:00 11:00", clock(result));
    assertContains(rows(result, "startsAt", "moved"), "B 2027-03-08T07:00:00Z unchanged");

    JsonNode overtime =
        solve(list, earlier, "--now=2027-03-06T12:00", "--shifts=Mon-Sat 06:00-22:00").json();
    assertEquals("A 12:00 13:00, B 13:00 17:00", clock(overtime));
    assertContains(warnings(overtime), "The shifts have changed");
    assertContains(
        warnings(solve(list, earlier, "--now=2027-03-06T12:00", "--plan-start=2027-03-06").json()),
        "works around the clock");
  }

  @Test
  void aBreakdownThatIsEnteredLaterHasHeldTheEarlierPlanUp() throws IOException {
    Path list = file("list.csv", TWO_JOBS);
    Path earlier = earlier(list, "--plan-start=2027-03-01T06:00", "--holidays=2027-03-03");
    JsonNode result =
        solve(list, earlier, "--now=2027-03-01T11:00", "--holidays=2027-03-01T08:00..10:00").json();
    assertEquals("A 11:00 12:00, B 12:00 16:00", clock(result));
    assertContains(warnings(result), "paused for \"2027-03-03\", and this one does not");
  }

  /** From midnight, A's 240 minutes end at the 03:00 that follows both passes of 02:00. */
  @ParameterizedTest
  @CsvSource({
    "2027-10-31T02:30+02:00, A 2027-10-31T02:30:00+02:00 150 240, false",
    "2027-10-31T00:30:00Z, A 2027-10-31T02:30:00+02:00 150 240, false",
    "2027-10-31T02:30+01:00, A 2027-10-31T03:00:00+01:00 240 480, true",
    "2027-10-31T02:30, A 2027-10-31T03:00:00+01:00 240 480, true",
    "210, A 2027-10-31T03:00:00+01:00 240 480, true"
  })
  void nothingStartsInThePastWhenTheClockRepeatsAnHour(String now, String first, boolean warned)
      throws IOException {
    Path list = file("list.csv", TWO_JOBS);
    Path earlier = earlier(list, "--plan-start=2027-10-31T00:00", "--zone=Europe/Berlin");
    JsonNode result = solve(list, earlier, "--now", now, "--freeze", 1).json();
    assertContains(rows(result, "startsAt", "start", "end"), first);
    assertEquals(warned, warnings(result).contains("twice that night"));
  }

  @Test
  void aMomentThatIsNoDecimalOfAnHourMakesNothingLate() throws IOException {
    Path list =
        file("list.csv", "Order,Duration (h),Due\nA,4,2027-03-01 10:00\nB,1.2345,2027-03-02\n");
    Path earlier = earlier(list, "--plan-start=2027-03-01T06:00");
    JsonNode result = solve(list, earlier, "--now", "2027-03-01T07:20").json();
    assertEquals("A 07:20 10:00, B 10:00 11:14:04", clock(result));
    assertEquals("A 0 in-progress, B 0 unchanged", rows(result, "tardiness", "moved"));
  }

  @Test
  void rulesHoldFromNowAndPredecessorsThatAreGoneAreDone() throws IOException {
    String header = "Order,Duration,Due,Hard deadline,After\n";
    String open = "B,10,99,,A\nC,10,99,40,A\nD,10,0,,C\n";
    Path earlier = earlier(file("all.csv", header + "A,10,99,,\n" + open));
    Path list = file("list.csv", header + open);
    Path next = folder.resolve("next.json");
    assertEquals("B C D", solve(list, earlier, "--now", 15, "-o", next).sequence());
    assertEquals("B C D", solve(list, next, "--now", 16).sequence());

    Outcome late = solve(list, next, "--now", 16, "--remaining", 15);
    assertEquals(3, late.exitCode());
    assertContains(late.out(), "\"infeasible\"", "\"overrun\": 1,", "must end by 40");
  }

  @Test
  void aForbiddenChangeoverFromWhatRanLastStaysForbidden() throws IOException {
    String forbidding =
        PLAN.replace("\"format\": 1", "\"format\": 2").replace("[0, 10]", "[0, null]");
    Path earlier = earlier(plan);
    Path list = file("list.dueline", forbidding.replaceAll(".*\"A\".*", ""));
    assertEquals(3, solve(list, earlier, "--now", 30).exitCode());
  }

  @Test
  void aMomentAloneIsThePlanStartAndAnOrderWithoutTimesIsSaidToBeOne() throws IOException {
    Path ids = file("ids.txt", "D\nC\n");
    JsonNode result = solve(AFTERNOON, ids, "--now", "2027-03-01 15:00", "--remaining=C=30").json();
    assertEquals("C 15:00 15:30, Rush 15:30 16:30, D 16:30 20:30", clock(result));
    assertContains(warnings(solve(AFTERNOON, ids, "--now", "2027-03-01T15:00").json()), "no times");
  }

  @Test
  void aResultThatAnotherProgramHasSavedMeansTheSameOrIsRefused() throws IOException {
    Path next = folder.resolve("next.json");
    afternoon("-o", next).succeeded();
    String text = Files.readString(next);
    Path saved = file("saved.json", text.replace("T18:00:00Z", " 23:30:00+05:30"));
    assertEquals(
        "C in-progress, Rush unchanged, D unchanged",
        rows(solve(AFTERNOON, saved, "--now", "2027-03-01T16:00").json(), "moved"));
    solve(AFTERNOON, file("noted.json", "Monday\n" + text), "--now", "2027-03-01T16:00")
        .refused("noted.json:1", "JSON");
  }

  @Test
  void whatCannotBeMeantIsRefused() throws IOException {
    solve(AFTERNOON, MORNING, "--now", "15:00").refused("no moment", "2027-03-01T15:00");
    solve(plan, earlier(plan), "--now", "2027-03-01T15:00").refused("--now");
    afternoon("--remaining", "soon").refused("--remaining", "no length of time");
    afternoon("--remaining", "X=5").refused("no job \"X\"");
    solve(plan, earlier(plan), "--now", 35, "--remaining", 5)
        .refused("No job is known to be in progress");
    dueline("solve", plan, "--remaining", 5).refused("--now");
    Path next = folder.resolve("next.json");
    afternoon("-o", next).succeeded();
    solve(AFTERNOON, next, "--now", "2027-03-01T14:00").refused("a later moment");
    for (List<String> damage :
        List.of(
            List.of("\"end\": 720", "\"end\": 7"),
            List.of("18:00:00Z", "x"),
            List.of("\"UTC\"", "\"Mars\""))) {
      Path damaged =
          file("damaged.json", Files.readString(next).replace(damage.get(0), damage.get(1)));
      solve(AFTERNOON, damaged, "--now", "2027-03-01T16:00")
          .refused("damaged.json", "as Dueline wrote it");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "2027-03-01T12:00..2027-03-01T14:00, 'A 06:00 10:00, B 10:00 20:00', 0",
    "'2027-03-01T12:00..13:30, 2027-03-01 13:00 .. 14:00', 'A 06:00 10:00, B 10:00 20:00', 0",
    "2027-03-01T10:00..11:00, 'A 06:00 10:00, B 11:00 19:00', 0",
    "2027-03-01T17:00..07:00, 'A 06:00 10:00, B 10:00 08:00', 60",
    "2027-03-01, 'A 06:00 10:00, B 10:00 18:00', 960"
  })
  void aStopTakesOnlyItsOwnTime(String stops, String expected, int cost) throws IOException {
    JsonNode result =
        dueline(
                "evaluate",
                RESOURCES.resolve("replanning/plain.csv"),
                "--json",
                "--plan-start=2027-03-01T06:00",
                "--shifts=Mon-Fri 06:00-22:00",
                "--holidays",
                stops)
            .json();
    assertEquals(expected, clock(result));
    assertEquals(cost, result.get("objective").asInt());
  }

  /** Release 0.1.0 would take the whole day off, so it must not be offered the file. */
  @Test
  void aStopSurvivesConversionAndNeedsFormatTwo() throws IOException {
    Path book = folder.resolve("stop.xlsx");
    Path copy = folder.resolve("stop.dueline");
    dueline(
            "convert",
            file("list.csv", TWO_JOBS),
            book,
            "--plan-start=2027-03-01",
            "--holidays=2027-03-01T12:00..14:00")
        .succeeded();
    dueline("convert", book, copy).succeeded();
    assertContains(
        Files.readString(copy), "\"format\": 2", "[\"2027-03-01T12:00..2027-03-01T14:00\"]");
    dueline("evaluate", copy, "--holidays=2027-03-01T14:00..2027-03-01T12:00")
        .refused("does not end after");
    dueline("evaluate", copy, "--holidays=2027-03-01T14:00").printed("takes the whole day");
  }

  private static Outcome afternoon(Object... flags) {
    return solve(AFTERNOON, MORNING, with(flags, "--now", "2027-03-01T15:00"));
  }

  private static Outcome solve(Path list, Path earlier, Object... flags) {
    return dueline(with(flags, "solve", list, "--start", earlier, "--json", "--threads", 1));
  }

  /** The result of running a list in its own order. */
  private Path earlier(Path list, Object... flags) {
    Path result = folder.resolve("earlier.json");
    dueline(with(flags, "evaluate", list, "-o", result)).succeeded();
    return result;
  }

  private static String clock(JsonNode result) {
    return rows(result, "startsAt", "endsAt").replaceAll("\\S+T(\\S+?)(:00)?Z", "$1");
  }

  private static String rows(JsonNode result, String... keys) {
    return StreamSupport.stream(result.get("schedule").spliterator(), false)
        .map(
            job ->
                Stream.concat(Stream.of("id"), Stream.of(keys))
                    .map(key -> job.get(key).asText())
                    .collect(Collectors.joining(" ")))
        .collect(Collectors.joining(", "));
  }

  private static String values(JsonNode result, String... pointers) {
    return Stream.of(pointers).map(it -> result.at(it).toString()).collect(Collectors.joining(" "));
  }

  private static String warnings(JsonNode result) {
    return result.get("warnings").toString().replace("\\\"", "\"");
  }
}
