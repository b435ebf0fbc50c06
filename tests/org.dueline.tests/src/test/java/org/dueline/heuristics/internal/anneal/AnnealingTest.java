package org.dueline.heuristics.internal.anneal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.dueline.heuristics.internal.descent.Penalties;
import org.dueline.heuristics.internal.moves.MoveCosts;
import org.dueline.heuristics.internal.moves.Window;
import org.dueline.heuristics.internal.moves.WindowOrder;
import org.dueline.heuristics.internal.rules.Repair;
import org.dueline.heuristics.internal.rules.Rules;
import org.dueline.heuristics.internal.rules.Score;
import org.dueline.model.Instance;
import org.dueline.model.Job;
import org.dueline.model.Schedule;
import org.dueline.model.Setups;
import org.dueline.model.internal.FlatInstance;
import org.dueline.model.internal.SeededRandom;
import org.dueline.study.internal.generate.Recipe;
import org.dueline.testing.Oracle;
import org.dueline.testing.RandomInstances;
import org.dueline.testing.RandomRules;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnnealingTest {
  private static final OrderScales SCALES = new OrderScales(15, 0, 1);

  @Test
  void withoutTemperatureAnAwkwardPlanNeverGetsDearerAndItsCostStaysTrue() {
    for (int seed = 0; seed < 400; seed++) {
      Instance instance = RandomInstances.awkward(seed, 14);
      WindowOrder sequence = lineOf(instance);
      Annealing annealing = annealing(sequence, seed);
      for (int round = 0; round < 10; round++) {
        long before = sequence.score().cost();
        annealing.run(0, 1_000);
        assertTrue(sequence.score().cost() <= before, "seed " + seed);
        assertEquals(costOf(instance, sequence), sequence.score().cost(), "seed " + seed);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"0,0", "0,0.8", "3,0", "3,0.8"})
  void coolingMostlyPassesTheOptimumOfSmallPlans(String families, String releases) {
    int reached = 0;
    for (int seed = 0; seed < 20; seed++) {
      Instance instance = plan("9", families, releases, seed);
      WindowOrder sequence = lineOf(instance);
      Annealing annealing = annealing(sequence, seed);
      long least = Long.MAX_VALUE;
      for (double temperature = 10; temperature > 0.01; temperature *= 0.8) {
        for (int look = 0; look < 10; look++) {
          annealing.run(temperature, 3_000);
          least = Math.min(least, costOf(instance, sequence));
        }
      }
      reached += least == Oracle.optimum(instance) ? 1 : 0;
    }
    assertTrue(reached >= 16, reached + " of 20");
  }

  @Test
  void chainsLeadDownFromWhereNoExchangeDoes() {
    int improved = 0;
    for (int seed = 0; seed < 20; seed++) {
      WindowOrder sequence = lineOf(plan("30", "0", "0", seed));
      exchangeWhileThatGains(sequence);
      long stuck = sequence.score().cost();
      annealing(sequence, seed).run(0, 300_000);
      improved += sequence.score().cost() < stuck ? 1 : 0;
    }
    assertTrue(improved >= 10, improved + " of 20");
  }

  @Test
  void underRulesEveryMoveIsPricedAsRecomputedAndKeepsThePrecedences() {
    for (int seed = 0; seed < 300; seed++) {
      Rules rules = new Rules(new FlatInstance(RandomRules.awkward(seed, 20)));
      int[] order = new Repair(rules).sorted(IntStream.range(0, rules.instance.size).toArray());
      WindowOrder sequence = new WindowOrder(Window.whole(rules));
      sequence.load(order);
      annealing(sequence, seed).reheat(2, 60_000);
      sequence.copyTo(order);
      assertEquals(Score.of(rules.instance, order), sequence.score(), "seed " + seed);
      assertArrayEquals(order, new Repair(rules).sorted(order), "seed " + seed);
    }
  }

  @Test
  void rebatchingAloneSplitsABatchAndMergesTwo() {
    Setups setups =
        Setups.of(Setups.By.FAMILY, List.of("A", "B"), (from, to) -> from == to ? 0 : 10);
    IntFunction<Job> job =
        number ->
            new Job(
                "J" + number,
                10,
                OptionalLong.of(number >= 6 ? 110 : number % 2 == 0 ? 40 : 150),
                1,
                0,
                number >= 6 ? "B" : "A");
    Instance instance =
        Instance.builder(IntStream.range(0, 12).mapToObj(job).toList()).setups(setups).build();
    for (int[] start :
        new int[][] {
          {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11}, {0, 6, 7, 2, 4, 8, 9, 10, 11, 1, 3, 5}
        }) {
      WindowOrder sequence = lineOf(instance);
      sequence.load(start);
      assertTrue(sequence.score().cost() > 0);
      SeededRandom random = new SeededRandom(1);
      Move rebatching =
          new Rebatching(
              sequence,
              MoveCosts.of(sequence, true),
              new Acceptance(sequence, SCALES, random),
              random);
      IntStream.range(0, 300).forEach(attempt -> rebatching.attempt());
      assertEquals(0, costOf(instance, sequence));
    }
  }

  @Test
  void aStopEndsAnyAmountOfWork() {
    WindowOrder sequence = lineOf(plan("30", "3", "0", 1));
    new Annealing(
            sequence,
            SCALES,
            new Penalties(sequence.window.plan),
            false,
            () -> sequence.work() > 50_000,
            new SeededRandom(1))
        .run(1, 50_000_000);
    assertTrue(sequence.work() < 500_000);
  }

  private static void exchangeWhileThatGains(WindowOrder sequence) {
    MoveCosts costs = MoveCosts.of(sequence, false);
    long version = -1;
    while (version != sequence.version()) {
      version = sequence.version();
      for (int middle = 1; middle < sequence.size(); middle++) {
        for (int left = 0; left < middle; left++) {
          for (int right = middle + 1; right <= sequence.size(); right++) {
            if (costs.exchange(left, middle, right, 0) < 0) {
              sequence.exchange(left, middle, right);
            }
          }
        }
      }
    }
  }

  private static Annealing annealing(WindowOrder sequence, int seed) {
    return new Annealing(
        sequence,
        SCALES,
        new Penalties(sequence.window.plan),
        true,
        () -> false,
        new SeededRandom(seed));
  }

  private static Instance plan(String jobs, String families, String releases, int seed) {
    return Recipe.byId("cicirello")
        .generate(
            Map.of("jobs", jobs, "families", families, "releases", releases, "eta", "0.5"), seed);
  }

  private static WindowOrder lineOf(Instance instance) {
    return new WindowOrder(Window.whole(new Rules(new FlatInstance(instance))));
  }

  private static long costOf(Instance instance, WindowOrder sequence) {
    int[] order = new int[sequence.size()];
    sequence.copyTo(order);
    return Schedule.of(instance, order).cost();
  }
}
