package org.dueline.heuristics.internal.memetic;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.Random;
import org.dueline.core.Catalog;
import org.dueline.heuristics.internal.dispatch.AtcsSolver;
import org.dueline.model.Instance;
import org.dueline.model.Setups;
import org.dueline.model.format.InputException;
import org.dueline.model.format.ReadOptions;
import org.dueline.model.format.Source;
import org.dueline.model.internal.FlatInstance;
import org.dueline.model.internal.SeededRandom;
import org.dueline.model.solver.Result;
import org.dueline.model.solver.Solve;
import org.dueline.model.solver.SolveRequest;
import org.dueline.model.solver.Solver;
import org.dueline.model.solver.StopReason;
import org.dueline.study.internal.generate.Recipe;
import org.dueline.testing.Folders;
import org.dueline.testing.Oracle;
import org.dueline.testing.RandomInstances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MemeticSolverTest {
  @Test
  void findsTheOptimumOfAwkwardPlansWithEveryMoveChecked() {
    for (int seed = 0; seed < 200; seed++) {
      Instance instance = RandomInstances.awkward(seed, 8);
      long optimum = Oracle.optimum(instance);
      Result result = solve(request(instance, 1000).target(optimum).parameter("check", "true"));
      assertEquals(optimum, result.objective(), "seed " + seed);
    }
  }

  @ParameterizedTest
  @CsvSource({"60,0,0", "60,6,0.8", "300,0,0.8", "300,12,0"})
  void beatsTheDispatchRuleAndRepeatsItself(String jobs, String families, String releases) {
    Instance instance = plan(jobs, families, releases);
    Result result = solve(request(instance, 25));
    assertTrue(result.objective() < run(new AtcsSolver(), new SolveRequest(instance)).objective());
    assertArrayEquals(
        result.schedule().sequence(), solve(request(instance, 25)).schedule().sequence());
  }

  @ParameterizedTest
  @CsvSource({"0,0", "9,0.8"})
  void windowsImproveOnTheirStartWithEveryMoveCheckedOnTwoThreads(
      String families, String releases) {
    Instance instance = plan("260", families, releases);
    Result start = solve(request(instance, AtcsTuning.TRIALS));
    Result result =
        solve(
            request(instance, AtcsTuning.TRIALS + 10)
                .start(start.schedule().sequence())
                .threads(2)
                .parameter("check", "true"));
    assertTrue(result.objective() < start.objective());
  }

  @Test
  void runsLongEnoughToReheatKeepTheOptimumOfAwkwardPlans() {
    for (int seed = 0; seed < 5; seed++) {
      Instance instance = RandomInstances.awkward(seed, 8);
      Result result = solve(request(instance, 200_000).leastSetup(false));
      assertEquals(Oracle.optimum(instance), result.objective(), "seed " + seed);
    }
  }

  @ParameterizedTest
  @CsvSource({"90, 401653", "115, 456890"})
  void everySeedComesCloseToAPublishedOptimum(int number, long optimum) throws InputException {
    Source file = Source.of(Folders.benchmark("cicirello/wt_sds_" + number + ".instance"));
    Instance instance = Catalog.get().formats().read(file, ReadOptions.DEFAULTS);
    for (int seed = 1; seed <= 3; seed++) {
      long cost = solve(request(instance, 3_000).seed(seed)).objective();

      assertTrue(cost < 1.01 * optimum, cost + " from seed " + seed);
    }
  }

  @Test
  void theSearchImprovesAnInjectedOrder() {
    Instance instance = plan("40", "0", "0");
    int[] good = solve(request(instance, 500)).schedule().sequence();
    long goodCost = new FlatInstance(instance).cost(good);
    int[] spoilt = good.clone();
    spoilt[29] = good[30];
    spoilt[30] = good[29];
    assertTrue(new FlatInstance(instance).cost(spoilt) > goodCost);
    Solver solver =
        context -> {
          PopulationSearch search = new PopulationSearch(new FlatInstance(instance), context);
          SearchWorker worker = search.newWorker(new SeededRandom(1));
          worker.step();
          assertTrue(context.bestCost().orElseThrow() > goodCost);
          search.inject(spoilt);
          worker.step();
          return StopReason.COMPLETED;
        };
    assertTrue(run(solver, new SolveRequest(instance)).objective() <= goodCost);
  }

  @Test
  void windowsImproveAwkwardPlans() {
    for (int seed = 0; seed < 8; seed++) {
      Instance instance =
          RandomInstances.of(new Random(seed), 260, seed % 2 == 0 ? 1 : 1_000_000_000L);
      if (instance.setups().by() == Setups.By.NONE) {
        continue; // The rule alone may be optimal.
      }
      long dispatched = solve(request(instance, AtcsTuning.TRIALS)).objective();
      assertTrue(
          solve(request(instance, AtcsTuning.TRIALS + 4)).objective() < dispatched, "seed " + seed);
    }
  }

  private static Instance plan(String jobs, String families, String releases) {
    return Recipe.byId("cicirello")
        .generate(Map.of("jobs", jobs, "families", families, "releases", releases), 1);
  }

  private static SolveRequest request(Instance instance, int steps) {
    return new SolveRequest(instance).iterations(steps).threads(1);
  }

  private static Result solve(SolveRequest request) {
    return run(new MemeticSolver(), request);
  }

  private static Result run(Solver solver, SolveRequest request) {
    return new Solve("test", solver, Map.of(), request).run();
  }
}
