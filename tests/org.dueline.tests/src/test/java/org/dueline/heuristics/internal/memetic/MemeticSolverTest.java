package org.dueline.heuristics.internal.memetic;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.Random;
import org.dueline.heuristics.internal.dispatch.AtcsSolver;
import org.dueline.model.Instance;
import org.dueline.model.solver.Result;
import org.dueline.model.solver.Solve;
import org.dueline.model.solver.SolveRequest;
import org.dueline.testing.BruteForce;
import org.dueline.testing.RandomInstances;
import org.junit.jupiter.api.Test;

class MemeticSolverTest {
  @Test
  void findsTheOptimumOfAwkwardPlansWithEveryMoveChecked() {
    for (int seed = 0; seed < 200; seed++) {
      Instance instance = RandomInstances.awkward(seed, 8);
      Result result = solve(request(instance, 60).parameter("check", "true"));
      assertEquals(BruteForce.optimum(instance), result.objective(), "seed " + seed);
    }
  }

  @Test
  void beatsTheDispatchRuleOnLargePlansAndRepeatsItself() {
    for (int seed = 0; seed < 4; seed++) {
      Instance instance = RandomInstances.of(new Random(seed), 700, 1);
      Result result = solve(request(instance, 40));
      Result rule = new Solve("atcs", new AtcsSolver(), Map.of(), new SolveRequest(instance)).run();
      assertTrue(result.objective() < rule.objective(), "seed " + seed);
      assertArrayEquals(
          result.schedule().sequence(), solve(request(instance, 40)).schedule().sequence());
    }
  }

  private static SolveRequest request(Instance instance, int steps) {
    return new SolveRequest(instance).iterations(steps).threads(1);
  }

  private static Result solve(SolveRequest request) {
    return new Solve("memetic", new MemeticSolver(), Map.of(), request).run();
  }
}
