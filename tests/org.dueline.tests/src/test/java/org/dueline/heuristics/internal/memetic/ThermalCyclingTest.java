package org.dueline.heuristics.internal.memetic;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.dueline.core.Catalog;
import org.dueline.model.Instance;
import org.dueline.model.Job;
import org.dueline.model.Schedule;
import org.dueline.model.Setups;
import org.dueline.model.format.InputException;
import org.dueline.model.format.ReadOptions;
import org.dueline.model.format.Source;
import org.dueline.model.solver.Solve;
import org.dueline.model.solver.SolveRequest;
import org.dueline.study.internal.generate.Recipe;
import org.dueline.study.internal.generate.WeekRecipe;
import org.dueline.testing.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded runs by iterations, on plans that are too large for the genetic search. */
class ThermalCyclingTest {
  private static final int STEPS = 350;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void findsTheOptimalBatchesOfTwoProducts(int seed) throws InputException {
    Source file =
        Source.of(
            Folders.project(
                "tests/org.dueline.tests/src/test/resources/search/two-products-263.dueline"));
    Instance plan = Catalog.get().formats().read(file, ReadOptions.DEFAULTS);
    assertEquals(
        2_276, solve(new SolveRequest(plan).seed(seed).iterations(2_000).target(2_276)).cost());
  }

  @ParameterizedTest
  @ValueSource(strings = {"order-book", "cicirello"})
  void rulesThatDoNotBindAndTheOrderOfTheRowsDoNoHarm(String recipe) {
    Instance plan = Recipe.byId(recipe).generate(Map.of("jobs", "120"), 1);
    Schedule plain = solve(new SolveRequest(plan).iterations(STEPS));
    int[] order = plain.sequence();
    String first = plan.job(order[0]).id();
    String last = plan.job(order[order.length - 1]).id();
    List<Job> reversed = new ArrayList<>(plan.jobs());
    Collections.reverse(reversed);
    Map<String, Instance> variants =
        Map.of(
            "a precedence", plan.toBuilder().after(Map.of(last, List.of(first))).build(),
            "a deadline", plan.toBuilder().deadlines(Map.of(first, plain.makespan())).build(),
            "reversed rows", plan.toBuilder().jobs(reversed).build());
    variants.forEach(
        (name, variant) -> {
          Schedule found = solve(new SolveRequest(variant).iterations(STEPS));
          assertTrue(
              found.isAllowed() && found.cost() <= 1.03 * plain.cost(),
              name + ": " + found.cost() + " for " + plain.cost());
        });
  }

  @Test
  void unusedLabelsLeaveTheCourseOfTheSearchAsItIs() {
    Instance plan = Recipe.byId("order-book").generate(Map.of("jobs", "120"), 1);
    Setups used = plan.setups();
    int count = used.labels().size();
    List<String> labels = new ArrayList<>(used.labels());
    IntStream.range(0, 600).forEach(label -> labels.add("unused " + label));
    Setups padded =
        Setups.of(
            Setups.By.FAMILY,
            labels,
            (from, to) -> from < count && to < count ? used.time(from, to) : 500);
    assertArrayEquals(
        solve(new SolveRequest(plan).iterations(80)).sequence(),
        solve(new SolveRequest(plan.toBuilder().setups(padded).build()).iterations(80)).sequence());
  }

  @Test
  void aLongPlanUnderTightRulesEndsNoWorseThanTheOrderThatItWasDrawnAround() {
    Schedule hidden =
        ((WeekRecipe) Recipe.byId("week"))
            .witness(
                Map.of(
                    "jobs",
                    "3000",
                    "families",
                    "20",
                    "run-length",
                    "2",
                    "slack",
                    "0.01",
                    "tightness",
                    "0.002",
                    "releases",
                    "1",
                    "deadlines",
                    "0.5",
                    "precedences",
                    "0.5"),
                1);
    Schedule found = solve(new SolveRequest(hidden.instance()).iterations(200));
    assertTrue(
        found.isAllowed() && found.cost() <= hidden.cost(), found.cost() + " for " + hidden.cost());
  }

  private static Schedule solve(SolveRequest request) {
    return new Solve("test", new MemeticSolver(), Map.of(), request.threads(1).leastSetup(false))
        .run()
        .schedule();
  }
}
