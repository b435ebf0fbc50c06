package org.dueline.cli.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dueline.common.internal.presentation.OrderVerdict;
import org.dueline.common.internal.presentation.Texts;
import org.dueline.core.Catalog;
import org.dueline.model.Instance;
import org.dueline.model.Job;
import org.dueline.model.Rule;
import org.dueline.model.Schedule;
import org.dueline.model.Setups;
import org.dueline.model.format.Source;
import org.dueline.model.solver.Progress;
import org.dueline.model.solver.Result;
import org.dueline.model.solver.StopReason;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the terminal and the written files say of rules and changeover costs. */
class RulesShownTest extends CommandCase {
  /** A must end by 45 and come before B; black to white is forbidden; C is white too. */
  private static final Instance PLAN =
      Instance.builder(
              List.of(
                  new Job("B", 20, OptionalLong.of(40), 1, 0, "black"),
                  new Job("A", 30, OptionalLong.of(60), 1, 0, "white"),
                  new Job("C", 10, OptionalLong.empty(), 1, 0, "white")))
          .name("booth")
          .unit("min")
          .setups(
              Setups.of(
                      Setups.By.FAMILY, List.of("white", "black"), (from, to) -> from == to ? 0 : 5)
                  .withCosts((from, to) -> from == 0 && to == 1 ? 12 : 0)
                  .withTimeCost(2)
                  .forbidding((from, to) -> from == 1 && to == 0))
          .deadlines(Map.of("A", 45L))
          .after(Map.of("B", List.of("A")))
          .info(Map.of("A", Map.of("=Customer", "<b>North"), "C", Map.of("Id", "17")))
          .build();

  private static final Schedule BROKEN = Schedule.inFileOrder(PLAN);
  private static final Schedule ALLOWED = Schedule.of(PLAN, new int[] {1, 2, 0});

  @Test
  void anAllowedOrderShowsItsRulesAndThePartsOfItsCost() throws Exception {
    assertContains(
        shown(result(ALLOWED.withProof(10, List.of()), StopReason.COMPLETED, BROKEN), "terminal"),
        """
        Position  Job  Family  Setup  Start  End  Due  Tardiness  Changeover cost  Hard deadline  After  =Customer  Id
               1  A    white       5      5   35   60          -               10             45         <b>North
               2  C    white       0     35   45    -          -                0              -                    17
               3  B    black       5     50   70   40         30               22              -  A

        Broken rules    0
        Cost            62 (tardiness and changeovers)
        Tardiness cost  30
        Changeover cost 32
        Lower bound     0 (no allowed order costs less)
        Gap             100% (not proved optimal)
        File order      breaks 3 rules, so no saving is claimed
        Late jobs       1 of 3
        Total setup     10 min, proved least at this cost
        Changeovers     2
        """);
  }

  @Test
  void savedSetupTimeIsToldAndAnOpenBoundIsNoProof() throws Exception {
    Instance free = PLAN.toBuilder().setups(PLAN.setups().forbidding((from, to) -> false)).build();
    Schedule found = Schedule.of(free, new int[] {1, 2, 0}).withProof(9, List.of());
    assertContains(
        shown(
            result(found, StopReason.COMPLETED, Schedule.of(free, new int[] {1, 0, 2})),
            "terminal"),
        "10 min, not proved least",
        "Setup bound     9 min",
        "Setup saved     5 min (33.3%) on the file order, which needs 15 min");
  }

  @ParameterizedTest
  @ValueSource(strings = {"terminal", "html", "svg", "csv", "tsv", "xlsx"})
  void noOutputPassesOffAnOrderThatBreaksRules(String output) throws Exception {
    Schedule refuted = BROKEN.withProof(0, List.of(Rule.deadline("A"), Rule.precedence("A", "B")));
    String proved = shown(result(refuted, StopReason.INFEASIBLE, ALLOWED), output);
    assertContains(
        proved,
        "Not a plan: no allowed order exists",
        "A must end by 45 min.",
        "B must come after A.",
        "B comes before A, which it must follow.",
        "A needs the forbidden changeover from black to white.",
        "A misses its hard deadline (45 min) by 15 min.");
    assertFalse(Pattern.compile("Saving|saved|Gap|optimal|least at").matcher(proved).find());
    assertContains(
        shown(result(BROKEN, StopReason.TIME_LIMIT, BROKEN), output),
        "Not a plan: time ran out before an allowed order was found",
        "One may still exist.");
    assertFalse(
        shown(result(ALLOWED, StopReason.TIME_LIMIT, BROKEN), output).contains("Not a plan"));
  }

  @Test
  void aGivenOrderIsNotSaidToBeSearchedFor() throws Exception {
    Progress given = new Progress(BROKEN, 0, 1, 1, List.of(), List.of());
    String printed =
        shown(
            new Result(OrderVerdict.EVALUATED, 1, StopReason.COMPLETED, given, BROKEN, false, 0),
            "terminal");
    assertContains(printed, "times in min\nNot a plan: this order breaks 3 rules.\n");
  }

  @Test
  void progressNamesNoCostUntilAnOrderIsAllowed() {
    assertEquals(
        "no allowed order yet, the nearest breaks 3 rules",
        Texts.standing(result(BROKEN, StopReason.CANCELLED, BROKEN)));
  }

  @Test
  void jsonListsTheViolationsAndClaimsNoSaving() throws Exception {
    Schedule refuted =
        BROKEN.withProof(0, List.of(Rule.changeover(PLAN.setups(), Setups.START, 1)));
    assertContains(
        shown(result(refuted, StopReason.INFEASIBLE, ALLOWED), "json"),
        "format: 1,",
        "status: infeasible",
        "saved: 0,",
        "tardinessCost: 0, setupCost: 20, setupBound: 0",
        "{rule: precedence, job: B, after: A, message: ",
        "{rule: changeover, from: black, to: white, job: A, message: ",
        "{rule: deadline, job: A, overrun: 15, message: ",
        "conflict: [\n    {rule: changeover, from: null, to: black, message: ");
    JsonNode allowed =
        new ObjectMapper()
            .readTree(written(result(ALLOWED, StopReason.COMPLETED, BROKEN), "json").toFile());
    assertEquals(
        "[] 0 false 22",
        Stream.of("/violations", "/saved", "/baselineAllowed", "/schedule/2/setupCost")
            .map(key -> allowed.at(key).toString())
            .collect(Collectors.joining(" ")));
  }

  @Test
  void newColumnsAreAppendedAndStayText() throws Exception {
    Result result = result(ALLOWED, StopReason.COMPLETED, BROKEN);
    assertContains(
        Files.readString(written(result, "csv")),
        "Tardiness (min),Weight,Cost,Changeover cost,Hard deadline (min),After,'=Customer,Info: Id,Changeover starts (min)\r\n");
    assertFalse(Files.readString(written(result, "html")).contains("<b>"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "csv", "xlsx"})
  void anExportOfABrokenOrderIsStillAStartOrder(String extension) throws Exception {
    Schedule broken = Schedule.of(PLAN, new int[] {2, 0, 1});
    Source export = Source.of(written(result(broken, StopReason.TIME_LIMIT, BROKEN), extension));
    assertArrayEquals(broken.sequence(), Catalog.get().formats().readOrder(export, PLAN).exact());
  }

  private static Result result(Schedule schedule, StopReason reason, Schedule baseline) {
    Progress progress = new Progress(schedule, 0, 1, 1, List.of(), List.of());
    return new Result("auto", 1, reason, progress, baseline, false, 0);
  }
}
