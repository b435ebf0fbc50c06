package org.dueline.hybrid.internal.paper;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.dueline.core.Catalog;
import org.dueline.dual.internal.paper.timeindexed.TimeIndexedRelaxation;
import org.dueline.model.Instance;
import org.dueline.model.Job;
import org.dueline.model.Setups;
import org.dueline.model.internal.FlatInstance;
import org.dueline.model.relaxation.Relaxation;
import org.dueline.model.solver.Parameter;
import org.dueline.model.solver.Result;
import org.dueline.model.solver.Solve;
import org.dueline.model.solver.SolveContext;
import org.dueline.model.solver.SolveRequest;
import org.dueline.model.solver.Solver;
import org.dueline.model.solver.StopReason;
import org.dueline.testing.Oracle;
import org.dueline.testing.RandomInstances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PaperSolversTest {
  private static final Instance TIGHT = plan(20, 100);

  /** No job is late if it comes first, and the bound stays at 0. */
  private static final Instance LOOSE = plan(20, 1, 260);

  private static final String[] FIRST_READING = {
    "zero-period=0", "position-ties=first", "price-ties=due-date"
  };

  @ParameterizedTest
  @ValueSource(strings = {"hlm", "ils"})
  void findsTheOptimumOfNearlyAllSmallInstances(String solver) {
    int found = 0;
    for (int seed = 0; seed < 60; seed++) {
      Instance instance = RandomInstances.of(new Random(seed * 7919L), 8, 1);
      found += run(solver, instance).objective() == Oracle.optimum(instance) ? 1 : 0;
    }
    assertTrue(found >= 57, found + " of 60");
  }

  @Test
  void movingTargetGivesTheBetterBound() {
    long moving = run("volume-neh", TIGHT, "moving-target=true").lowerBound();
    assertTrue(moving > 1.5 * run("volume-neh", TIGHT).lowerBound(), "bound " + moving);
  }

  @Test
  void primalRuleEndsTheAscentOnceCostAndBoundStayClose() {
    Instance late = plan(20, 100, -5000);
    assertNotEquals(
        course(run("volume-neh", late, "gap-tolerance=0")),
        course(run("volume-neh", late, "gap-tolerance=0", "primal-tolerance=0")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "alpha-max=0.1",
        "alpha-period=1",
        "lambda=1",
        "green=2",
        "yellow=1",
        "red=2",
        "moving-target=true",
        "volume-max=1",
        "violation-tolerance=0.3",
        "gap-tolerance=0.9"
      })
  void everyVolumeParameterChangesTheRun(String setting) {
    assertNotEquals(course(run("volume-neh", TIGHT)), course(run("volume-neh", TIGHT, setting)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ils-max=0",
        "moves-max=1",
        "distance-min=0.75",
        "backtrack=1",
        "backtrack-counts=failures",
        "local-search=insertion-swap"
      })
  void everySearchParameterChangesTheRun(String setting) {
    Instance instance = plan(30, 400);
    assertNotEquals(course(run("ils", instance)), course(run("ils", instance, setting)));
    assertTrue(
        new HlmSolver().parameters().stream().anyMatch(p -> setting.startsWith(p.name() + "=")));
  }

  /** Of 20 iterations the first and the last count always, and each multiple of the period. */
  @ParameterizedTest
  @CsvSource({"0,2", "5,6", "1,21"})
  void heuristicsRunOncePerPeriodWhileTheBoundStaysAtZero(int period, int runs) {
    assertEquals(
        List.of(runs, 0), heuristicRunsAndBound(LOOSE, "volume-max=1", "zero-period=" + period));
  }

  @Test
  void heuristicsRunWheneverTheBoundHasRisenEnough() {
    assertTrue(heuristicRunsAndBound(TIGHT, "zero-period=0").get(0) > 4);
    assertEquals(
        3,
        heuristicRunsAndBound(TIGHT, "zero-period=0", "heuristic-trigger=1000000").get(0),
        "first, off zero, and last");
  }

  @Test
  void periodEndsOnceTheBoundIsAboveZero() {
    Instance late = plan(20, 100, -50);
    assertEquals(
        heuristicRunsAndBound(late, "zero-period=0"), heuristicRunsAndBound(late, "zero-period=1"));
  }

  @ParameterizedTest
  @CsvSource({
    "first,due-date,false",
    "least-setup,due-date,false",
    "random,due-date,true",
    "first,random,true"
  })
  void onlyRandomTiesMakeVolumeNehDependOnTheSeed(String positions, String prices, boolean varies) {
    SolveRequest request =
        new SolveRequest(LOOSE)
            .iterations(3)
            .parameter("position-ties", positions)
            .parameter("price-ties", prices);
    long orders =
        IntStream.range(0, 5)
            .mapToObj(seed -> Catalog.get().newSolve("volume-neh", request.seed(seed)).run())
            .map(result -> Arrays.toString(result.schedule().sequence()))
            .distinct()
            .count();
    assertEquals(varies, orders > 1);
  }

  @Test
  void hlmSearchesEvenWhenNoGridIsUseful() {
    List<Job> jobs = new ArrayList<>(TIGHT.jobs());
    jobs.set(0, new Job("J0", 1, OptionalLong.empty(), 1, 1_000_000_000_000L, ""));
    Instance instance = TIGHT.toBuilder().jobs(jobs).build();
    Result result = run("hlm", instance);
    assertEquals(List.of(), result.progress().prices());
    assertTrue(result.objective() < run("neh", instance).objective());
  }

  @ParameterizedTest
  @ValueSource(strings = {"hlm", "volume-neh", "ils"})
  void saysWhichLimitEndedIt(String solver) {
    assertEquals(StopReason.COMPLETED, run(solver, TIGHT).stopReason());
    Solve solve = Catalog.get().newSolve(solver, new SolveRequest(TIGHT).iterations(3));
    assertEquals(StopReason.ITERATION_LIMIT, solve.run().stopReason());
  }

  /**
   * Java's arithmetic is the same everywhere, and so must these runs be. They are those of 0.1.0.
   */
  @ParameterizedTest
  @CsvSource({"hlm,1659,451", "volume-neh,1748,429"})
  void seededRunIsTheSameOnEveryMachine(String solver, long objective, long bound) {
    Result result = run(solver, TIGHT, FIRST_READING);
    assertEquals(List.of(objective, bound), List.of(result.objective(), result.lowerBound()));
  }

  private static List<Integer> heuristicRunsAndBound(Instance instance, String... settings) {
    AtomicInteger runs = new AtomicInteger();
    Solver counting =
        new Solver() {
          @Override
          public List<Parameter> parameters() {
            return new HlmSolver().parameters();
          }

          @Override
          public StopReason solve(SolveContext context) {
            return new GuidedRun(
                    new FlatInstance(instance),
                    context,
                    Readings.HLM,
                    prices -> runs.incrementAndGet())
                .run();
          }
        };
    Map<String, Supplier<Relaxation>> relaxations =
        Map.of("time-indexed", TimeIndexedRelaxation::new);
    Result result = new Solve("counting", counting, relaxations, request(instance, settings)).run();
    return List.of(runs.get(), (int) result.lowerBound());
  }

  private static Instance plan(int size, int dueRange) {
    return plan(size, dueRange, 20);
  }

  private static Instance plan(int size, int dueRange, int earliestDue) {
    Random random = new Random(size);
    List<Job> jobs =
        IntStream.range(0, size)
            .mapToObj(
                j ->
                    new Job(
                        "J" + j,
                        8 + random.nextInt(8),
                        OptionalLong.of(earliestDue + random.nextInt(dueRange)),
                        1 + random.nextInt(3),
                        0,
                        ""))
            .toList();
    List<String> ids = jobs.stream().map(Job::id).toList();
    return Instance.builder(jobs)
        .setups(Setups.of(Setups.By.JOB, ids, (from, to) -> random.nextInt(10)))
        .build();
  }

  private static Result run(String solver, Instance instance, String... settings) {
    return Catalog.get().newSolve(solver, request(instance, settings)).run();
  }

  private static SolveRequest request(Instance instance, String... settings) {
    SolveRequest request = new SolveRequest(instance).iterations(1_000_000);
    for (String setting : settings) {
      request.parameter(setting.split("=")[0], setting.split("=")[1]);
    }
    return request;
  }

  private static List<Object> course(Result result) {
    return List.of(
        result.progress().prices(),
        result.progress().trace().stream().map(p -> List.of(p.cost(), p.lowerBound())).toList());
  }
}
