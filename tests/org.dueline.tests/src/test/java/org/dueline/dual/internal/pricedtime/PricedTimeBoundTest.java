package org.dueline.dual.internal.pricedtime;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.IntStream;
import org.dueline.dual.internal.proof.Referee;
import org.dueline.model.Instance;
import org.dueline.model.Job;
import org.dueline.model.internal.FlatInstance;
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
      long bound = run(instance, Referee.of(instance, seed), 100);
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
    Instance instance = Instance.builder(jobs).build();
    long bound = run(instance, new Referee(instance, OptionalLong.of(optimum), 0), 700);
    assertTrue(bound > 0.995 * optimum, bound + " for " + optimum);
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

    Instance instance = Instance.builder(jobs).build();
    Referee referee = new Referee(instance, OptionalLong.empty(), 0);
    long bound = run(instance, referee, 700);
    assertTrue(bound > 0.95 * referee.bestCost().orElseThrow(), "bound " + bound);
  }

  private static long run(Instance instance, Referee referee, int steps) {
    PricedTimeBound bound =
        new PricedTimeBound(new FlatInstance(instance), referee, 0, referee::offer);
    IntStream.range(0, steps).forEach(step -> bound.step());
    return referee.bound();
  }
}
