package org.dueline.dual.internal.pricedtime;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.IntStream;
import org.dueline.model.Instance;
import org.dueline.model.Job;
import org.dueline.model.internal.FlatInstance;
import org.dueline.model.solver.Result;
import org.dueline.model.solver.Solve;
import org.dueline.model.solver.SolveRequest;
import org.dueline.model.solver.Solver;
import org.dueline.model.solver.StopReason;
import org.dueline.testing.Oracle;
import org.dueline.testing.RandomInstances;
import org.junit.jupiter.api.Test;

class PricedTimeBoundTest {
  @Test
  void neverExceedsTheOptimum() {
    int useful = 0;
    for (int seed = 0; seed < 120; seed++) {
      Instance instance = RandomInstances.awkward(seed, 7);
      long optimum = Oracle.optimum(instance);
      long bound = bound(instance, 100);
      assertTrue(bound <= optimum, "seed " + seed);
      useful += bound > optimum / 2 ? 1 : 0;
    }
    assertTrue(useful > 40, useful + " useful bounds");
  }

  @Test
  void comesCloseToSmithsRuleWhenEveryJobIsLate() {
    int size = 500;
    List<Job> jobs =
        IntStream.rangeClosed(1, size)
            .mapToObj(j -> new Job("J" + j, 10, OptionalLong.of(0), j, 0, ""))
            .toList();
    long optimum = IntStream.rangeClosed(1, size).mapToLong(j -> 10L * j * (size + 1 - j)).sum();
    long bound = bound(Instance.builder(jobs).build(), 700);
    assertTrue(bound <= optimum && bound > 0.995 * optimum, bound + " for " + optimum);
  }

  @Test
  void thePricesSuggestAnOrderCloseToTheirBound() {
    Random random = new Random(1);
    List<Job> jobs =
        IntStream.range(0, 300)
            .mapToObj(
                j ->
                    new Job(
                        "J" + j,
                        1 + random.nextInt(100),
                        OptionalLong.of(random.nextInt(6_000)),
                        1 + random.nextInt(10),
                        0,
                        ""))
            .toList();

    Result result = run(Instance.builder(jobs).build(), 700);

    assertTrue(result.gap() < 0.05, "gap " + result.gap());
  }

  private static long bound(Instance instance, int steps) {
    return run(instance, steps).lowerBound();
  }

  private static Result run(Instance instance, int steps) {
    Solver solver =
        context -> {
          context.offer(IntStream.range(0, instance.size()).toArray());
          PricedTimeBound bound =
              new PricedTimeBound(new FlatInstance(instance), context, 0, context::offer);
          for (int step = 0; step < steps; step++) {
            bound.step();
          }
          return StopReason.COMPLETED;
        };
    return new Solve("capacity", solver, Map.of(), new SolveRequest(instance).iterations(1)).run();
  }
}
