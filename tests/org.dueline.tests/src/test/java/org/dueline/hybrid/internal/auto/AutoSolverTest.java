package org.dueline.hybrid.internal.auto;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.dueline.core.Catalog;
import org.dueline.model.Instance;
import org.dueline.model.Job;
import org.dueline.model.Setups;
import org.dueline.model.format.InputException;
import org.dueline.model.format.ReadOptions;
import org.dueline.model.format.Source;
import org.dueline.model.solver.Result;
import org.dueline.model.solver.SolveRequest;
import org.dueline.model.solver.StopReason;
import org.dueline.study.internal.generate.Recipe;
import org.dueline.testing.Folders;
import org.dueline.testing.Oracle;
import org.dueline.testing.RandomInstances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AutoSolverTest {
  @ParameterizedTest
  @CsvSource({
    "rubin-ragatz/PROB601.TXT, 1, 12",
    "rubin-ragatz/PROB607.TXT, 2, 12969",
    "rubin-ragatz/PROB701.TXT, 1, 97",
    "cicirello/wt_sds_75.instance, 2, 21602",
    "tsptw/rbg041a.tw, 1, 2598",
    "sop/ESC25.sop, 2, 1681"
  })
  void provesPublishedOptima(String file, int threads, long optimum) throws InputException {
    Instance instance =
        Catalog.get().formats().read(Source.of(Folders.benchmark(file)), ReadOptions.DEFAULTS);
    Result result = solve(new SolveRequest(instance).threads(threads).iterations(200_000));
    assertEquals(optimum, result.objective());
    assertEquals(StopReason.PROVED, result.stopReason());
    assertEquals(instance.size(), result.progress().prices().size());
  }

  @Test
  void boundsAPlanThatIsTooLargeForAnyGrid() {
    Instance instance = Recipe.byId("cicirello").generate(Map.of("jobs", "500", "tau", "0.9"), 1);
    Result result = solve(new SolveRequest(instance).threads(1).iterations(600));
    assertEquals(StopReason.ITERATION_LIMIT, result.stopReason());
    assertTrue(result.gap() > 0 && result.gap() < 0.03, "gap " + result.gap());
  }

  @Test
  void aSeededRunOfCyclesGetsAsFarAsThePathRelaxation() {
    Instance instance = Recipe.byId("cicirello").generate(Map.of("jobs", "110"), 1);
    List<String> log = new ArrayList<>();
    solve(new SolveRequest(instance).threads(1).iterations(1_000).log(log::add));
    assertTrue(log.get(log.size() - 1).startsWith("  path relaxation"), log.toString());
  }

  @Test
  void provesTheLeastSetupOfALargePlanInWhichEachFamilyRunsOnce() {
    List<String> families = IntStream.range(0, 20).mapToObj(family -> "F" + family).toList();
    List<Job> jobs =
        IntStream.range(0, 420)
            .mapToObj(
                job -> new Job("J" + job, 5, OptionalLong.empty(), 1, 0, families.get(job % 20)))
            .toList();
    // The families lie on a line, in a scrambled order, and the machine starts at one end.
    IntUnaryOperator place = family -> family == Setups.START ? -1 : family * 7 % 20;
    Setups setups =
        Setups.of(
            Setups.By.FAMILY,
            families,
            (from, to) -> 3 * Math.abs(place.applyAsInt(from) - place.applyAsInt(to)));
    Instance instance = Instance.builder(jobs).setups(setups).build();
    Result result = solve(new SolveRequest(instance).threads(1).iterations(2_000).leastSetup(true));
    assertEquals(60, result.schedule().totalSetup());
    assertEquals(60, result.schedule().setupBound());
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 60, 3_601, 100_000_000_000L})
  void provesAPlainPlanOfThirteenJobsByLabellingInAnyUnit(long unit) {
    for (int seed = 0; seed < 6; seed++) {
      Instance instance = RandomInstances.of(new Random(seed), 13, unit);
      List<String> log = new ArrayList<>();
      Result result =
          solve(
              new SolveRequest(instance)
                  .threads(1)
                  .leastSetup(false)
                  .iterations(2_000)
                  .log(log::add));
      assertEquals(StopReason.PROVED, result.stopReason(), "seed " + seed);
      assertFalse(log.toString().contains("corridor"), log.toString());
      assertEquals(Oracle.optimum(instance), result.objective(), "seed " + seed);
    }
  }

  @Test
  void theBoundOfAnOrderBookSeesItsChangeovers() {
    Instance instance = Recipe.byId("order-book").generate(Map.of("jobs", "120", "load", "0.9"), 1);
    Result result = solve(new SolveRequest(instance).threads(1).leastSetup(false).iterations(700));
    assertTrue(result.gap() < 0.6, "gap " + result.gap());
  }

  private static Result solve(SolveRequest request) {
    return Catalog.get().newSolve("auto", request).run();
  }
}
