package org.dueline.hybrid.internal.auto;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.dueline.core.Catalog;
import org.dueline.model.Instance;
import org.dueline.model.format.InputException;
import org.dueline.model.format.ReadOptions;
import org.dueline.model.format.Source;
import org.dueline.model.solver.Result;
import org.dueline.model.solver.SolveRequest;
import org.dueline.model.solver.StopReason;
import org.dueline.study.internal.generate.Recipe;
import org.dueline.testing.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AutoSolverTest {
  @ParameterizedTest
  @CsvSource({
    "rubin-ragatz/PROB601.TXT, 1, 12",
    "rubin-ragatz/PROB607.TXT, 2, 12969",
    "rubin-ragatz/PROB701.TXT, 1, 97",
    "cicirello/wt_sds_75.instance, 2, 21602"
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
    assertTrue(result.gap() > 0 && result.gap() < 0.5, "gap " + result.gap());
  }

  private static Result solve(SolveRequest request) {
    return Catalog.get().newSolve("auto", request).run();
  }
}
