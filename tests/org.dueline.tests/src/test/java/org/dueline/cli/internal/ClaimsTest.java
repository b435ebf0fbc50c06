package org.dueline.cli.internal;

import static java.math.BigDecimal.ZERO;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dueline.common.internal.planning.Pins;
import org.dueline.common.internal.planning.Results;
import org.dueline.common.internal.planning.WhatIf;
import org.dueline.common.internal.planning.replan.Machine;
import org.dueline.common.internal.planning.replan.Replan;
import org.dueline.common.internal.planning.tradeoff.Tradeoff;
import org.dueline.common.internal.presentation.Figures;
import org.dueline.common.internal.presentation.Medium;
import org.dueline.common.internal.presentation.OrderVerdict;
import org.dueline.common.internal.presentation.TradeoffColumns;
import org.dueline.model.Feature;
import org.dueline.model.Instance;
import org.dueline.model.Job;
import org.dueline.model.Schedule;
import org.dueline.model.solver.Result;
import org.dueline.model.solver.Solve;
import org.dueline.model.solver.SolveContext;
import org.dueline.model.solver.SolveRequest;
import org.dueline.model.solver.Solver;
import org.dueline.model.solver.StopReason;
import org.dueline.testing.EveryOrder;
import org.dueline.testing.Folders;
import org.dueline.testing.Oracle;
import org.dueline.testing.RandomRules;
import org.junit.jupiter.api.Test;

/**
 * Reads each output as a user would. Every claim in it must hold of all orders that keep just those
 * conditions which the claim itself names.
 */
class ClaimsTest extends CommandCase {
  private static final String CONDITIONS = "([^.)]*)";
  private static final int NO_PIN = -1;

  private final Set<String> met = new TreeSet<>();
  private final List<Schedule> allowed = new ArrayList<>();
  private int frozen;
  private int pinned;
  private int onTime;
  private boolean costIsSetup;

  /** Tries all orders, or only some; then with or without the best bound. */
  private record Fitful(Random random) implements Solver {
    @Override
    public Set<Feature> supports() {
      return EnumSet.allOf(Feature.class);
    }

    @Override
    public StopReason solve(SolveContext context) {
      if (random.nextBoolean()) {
        return new EveryOrder().solve(context);
      }
      EveryOrder.of(
          context.instance().size(),
          order -> {
            if (random.nextInt(8) == 0) {
              context.offer(order);
            }
          });
      Oracle.best(context.instance())
          .filter(best -> random.nextBoolean())
          .ifPresent(best -> context.raiseBound(best.cost()));
      return StopReason.COMPLETED;
    }
  }

  @Test
  void everyClaimIsTrueUnderTheConditionsThatItNames() throws Exception {
    for (int seed = 0; seed < 160; seed++) {
      Random random = new Random(seed * 0x9e3779b97f4a7c15L);
      Instance plan = planUnderConditions(seed, random);
      Instance ruled = Pins.of(plan).asRules(Schedule.inFileOrder(plan));
      Function<Instance, SolveRequest> requests =
          variant -> new SolveRequest(variant).iterations(1).leastSetup(true).freeze(frozen);
      Function<SolveRequest, Solve> solves =
          it -> new Solve("some", new Fitful(random), Map.of(), it);

      Result solved = solves.apply(requests.apply(ruled)).run();
      if (!solved.schedule().isAllowed()) {
        checkOutputs(solved);
        check("workbench", OrderVerdict.refusalOfPins(solved), solved);
        continue;
      }
      checkOutputs(Results.on(plan, solved));
      WhatIf whatIf = new WhatIf(Results.on(plan, solved), () -> {});
      whatIf.preview(random.nextInt(plan.size()), random.nextInt(plan.size()));
      checkOutputs(whatIf.result());
      List<Result> points = new Tradeoff(ruled, 3, requests, solves).run();
      if (points.get(0).schedule().isAllowed()) {
        checkTradeoff(points);
      }
    }

    // The loop must have met each kind of claim in each output that makes it.
    for (String output : List.of("terminal", "workbench", "html", "svg", "xlsx", "json")) {
      Stream.of("optimal", "least setup", "bound", "infeasible")
          .forEach(claim -> assertTrue(met.contains(output + " " + claim), output + " " + claim));
    }
    assertTrue(met.containsAll(List.of("csv infeasible", "ends cost", "ends setup")), "" + met);
  }

  /** Its cost is the setup time, and 132 can be reached. */
  @Test
  void aShortSearchForSetupTimeAloneProvesNothing() throws Exception {
    Path plan =
        Folders.project("tests/org.dueline.tests/src/test/resources/ties/setup-only-30.dueline");
    Path page = folder.resolve("page.html");
    JsonNode result =
        dueline("solve", plan, "--iterations=1", "--threads=1", "--json", "-o", page).json();

    assertTrue(result.get("setupBound").asInt() <= 132, result.toString());
    assertEquals(
        result.get("status").asText().equals("optimal"),
        Files.readString(page).contains(", proved least at this cost"));
  }

  /** Draws the conditions, which speak of the file's order, and lists the orders without them. */
  private Instance planUnderConditions(int seed, Random random) {
    Instance drawn = RandomRules.awkward(seed, 5);
    Instance.Builder builder = drawn.toBuilder();
    costIsSetup = random.nextInt(4) == 0;
    if (costIsSetup) {
      builder
          .jobs(
              drawn.jobs().stream()
                  .map(
                      it -> new Job(it.id(), it.duration(), it.due(), 0, it.release(), it.family()))
                  .toList())
          .setups(drawn.setups().withCosts((from, to) -> 0).withTimeCost(2));
    }
    frozen = Math.min(drawn.size(), Math.max(0, random.nextInt(4) - 1));
    if (frozen > 0 && random.nextBoolean()) {
      Machine busy = new Machine(drawn.job(0).id(), BigDecimal.ONE, "", "", ZERO);
      builder.attach(new Replan(true, ZERO, "", busy, Map.of(), List.of(), List.of()));
    }
    // A pin against a precedence would be refused.
    boolean pins = !drawn.features().contains(Feature.PRECEDENCES) && random.nextBoolean();
    pinned = pins ? random.nextInt(drawn.size()) : NO_PIN;
    onTime = random.nextInt(4) == 0 ? random.nextInt(drawn.size()) : NO_PIN;
    Function<Integer, List<String>> ids =
        job -> job == NO_PIN ? List.of() : List.of(drawn.job(job).id());
    Instance plan =
        new Pins(ids.apply(pinned), ids.apply(onTime), List.of()).attachedTo(builder.build());
    allowed.clear();
    EveryOrder.of(plan.size(), order -> allowed.add(Schedule.of(plan, order)));
    allowed.removeIf(order -> !order.isAllowed());
    return plan;
  }

  private void checkOutputs(Result result) throws Exception {
    for (String output : List.of("terminal", "html", "svg", "xlsx", "csv")) {
      check(output, shown(result, output), result);
    }
    List<String> screen = new ArrayList<>(OrderVerdict.of(result, Medium.SCREEN).lines());
    Figures.of(result, Medium.SCREEN)
        .forEach(it -> screen.addAll(List.of(it.caption(), it.sentence())));
    check("workbench", String.join("\n", screen), result);

    JsonNode json = new ObjectMapper().readTree(Files.readString(written(result, "json")));
    String conditions =
        json.get("frozen")
            + " jobs frozen"
            + (json.path("pinned").isEmpty() ? "" : ", pinned")
            + (json.path("heldOnTime").isEmpty() ? "" : ", on time");
    String words =
        switch (json.get("status").asText()) {
          case "optimal" -> "proved optimal with %1$s.";
          case "infeasible" -> "no allowed order exists with %1$s.";
          default -> "";
        };
    words += " no order with %1$s costs less than " + json.get("lowerBound") + ".";
    if (result.schedule().isAllowed() && json.get("setupBound").equals(json.get("totalSetup"))) {
      words += " proved least at this cost with %1$s.";
    }
    check("json", words.formatted(conditions), result);
  }

  private void checkTradeoff(List<Result> points) throws Exception {
    Schedule first = points.get(0).schedule();
    Schedule last = points.get(points.size() - 1).schedule();
    String notes = String.join(" ", new TradeoffColumns(points, Medium.SCREEN).notes());
    verify(
        notes,
        "least tardiness cost([^.]*?) is (?:not proved()|proved)",
        "ends cost",
        it -> it.group(2) != null || least(it, Schedule::tardinessCost) == first.tardinessCost());
    verify(
        notes,
        "least setup time([^.]*?) is proved",
        "ends setup",
        it -> least(it, Schedule::totalSetup) == last.totalSetup());
    checkOutputs(points.get(points.size() / 2));
  }

  private void check(String output, String shown, Result result) {
    Schedule own = result.schedule();
    String text =
        shown
            .replaceAll("</text>\\s*<text[^>]*>", " ")
            .replaceAll("<[^>]*>|\\R", ".")
            .toLowerCase(Locale.ROOT)
            .replaceAll("not proved (optimal|least)", "");
    text =
        verify(
            text,
            "(?:proved |\\()optimal" + CONDITIONS,
            output + " optimal",
            it -> own.isAllowed() && least(it, Schedule::cost) == own.cost());
    text =
        verify(
            text,
            "proved least at this cost" + CONDITIONS,
            output + " least setup",
            it -> leastSetup(it, own) == own.totalSetup());
    text =
        verify(
            text,
            "no (?:allowed )?order([^.)]*) needs less at this cost",
            output + " setup bound",
            it -> leastSetup(it, own) >= own.setupBound());
    text =
        verify(
            text,
            "no (?:allowed )?order([^.)]*) costs less(?: than (\\d[\\d,]*))?",
            output + " bound",
            it ->
                least(it, Schedule::cost)
                    >= (it.group(2) == null
                        ? result.lowerBound()
                        : Long.parseLong(it.group(2).replace(",", ""))));
    text =
        verify(
            text,
            "no (?:allowed order exists|order can keep all rules)"
                + CONDITIONS
                + "([. ]+that is proved)?",
            output + " infeasible",
            it -> keeping(it.group(1)).findAny().isEmpty());
    assertFalse(
        Pattern.compile("proved|optimal").matcher(text).find(), "An unknown claim: " + text);
  }

  /** Checks each claim of a kind, whose conditions are group 1, and returns the other text. */
  private String verify(String text, String claim, String kind, Predicate<MatchResult> holds) {
    return Pattern.compile(claim)
        .matcher(text)
        .replaceAll(
            it -> {
              assertTrue(holds.test(it), () -> kind + ": " + it.group() + " in " + text);
              met.add(kind);
              return "";
            });
  }

  /** Where the cost is the setup time, "at this cost" would say nothing, and is not accepted. */
  private long leastSetup(MatchResult claim, Schedule own) {
    return least(
        claim, it -> costIsSetup || it.cost() == own.cost() ? it.totalSetup() : Long.MAX_VALUE);
  }

  private long least(MatchResult claim, ToLongFunction<Schedule> figure) {
    return keeping(claim.group(1)).mapToLong(figure).min().orElse(Long.MAX_VALUE);
  }

  private Stream<Schedule> keeping(String conditions) {
    Matcher count = Pattern.compile("(\\d) jobs? frozen").matcher(conditions);
    int front =
        count.find()
            ? Integer.parseInt(count.group(1))
            : conditions.contains("frozen") ? frozen : conditions.contains("in progress") ? 1 : 0;
    return allowed.stream()
        .filter(it -> IntStream.range(0, front).allMatch(job -> it.sequence()[job] == job))
        .filter(
            it ->
                !conditions.matches(".*pin(ned|s).*")
                    || pinned == NO_PIN
                    || keepsPin(it.sequence()))
        .filter(
            it ->
                !conditions.matches(".*(on time|pins).*")
                    || it.entries().stream()
                        .noneMatch(job -> job.index() == onTime && job.tardiness() > 0));
  }

  private boolean keepsPin(int[] order) {
    return order[pinned] == pinned && Arrays.stream(order, 0, pinned).allMatch(job -> job < pinned);
  }
}
