package org.dueline.heuristics.internal.anneal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.dueline.heuristics.internal.moves.MoveCosts;
import org.dueline.heuristics.internal.moves.Window;
import org.dueline.heuristics.internal.moves.WindowOrder;
import org.dueline.heuristics.internal.rules.Rules;
import org.dueline.model.Instance;
import org.dueline.model.Schedule;
import org.dueline.model.internal.FlatInstance;
import org.dueline.model.internal.SeededRandom;
import org.dueline.study.internal.generate.Recipe;
import org.dueline.testing.Oracle;
import org.dueline.testing.RandomInstances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnnealingTest {
  private static final double TYPICAL_SETUP = 15;

  @Test
  void withoutTemperatureAnAwkwardPlanNeverGetsDearerAndItsCostStaysTrue() {
    for (int seed = 0; seed < 400; seed++) {
      Instance instance = RandomInstances.awkward(seed, 14);
      WindowOrder sequence = lineOf(instance);
      Annealing annealing = annealing(sequence, seed);
      for (int round = 0; round < 10; round++) {
        long before = sequence.cost();
        annealing.run(0, 1_000);
        assertTrue(sequence.cost() <= before, "seed " + seed);
        assertEquals(costOf(instance, sequence), sequence.cost(), "seed " + seed);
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
      long stuck = sequence.cost();
      annealing(sequence, seed).run(0, 300_000);
      improved += sequence.cost() < stuck ? 1 : 0;
    }
    assertTrue(improved >= 10, improved + " of 20");
  }

  @Test
  void aStopEndsAnyAmountOfWork() {
    WindowOrder sequence = lineOf(plan("30", "3", "0", 1));
    new Annealing(
            sequence, TYPICAL_SETUP, false, () -> sequence.work() > 50_000, new SeededRandom(1))
        .run(1, 50_000_000);
    assertTrue(sequence.work() < 500_000);
  }

  private static void exchangeWhileThatGains(WindowOrder sequence) {
    MoveCosts costs = MoveCosts.of(sequence, false);
    long version = -1;
    while (version != sequence.version()) {
      version = sequence.version();
      for (int middle = 1; middle < sequence.size; middle++) {
        for (int left = 0; left < middle; left++) {
          for (int right = middle + 1; right <= sequence.size; right++) {
            if (costs.exchange(left, middle, right, 0) < 0) {
              sequence.exchange(left, middle, right);
            }
          }
        }
      }
    }
  }

  private static Annealing annealing(WindowOrder sequence, int seed) {
    return new Annealing(sequence, TYPICAL_SETUP, true, () -> false, new SeededRandom(seed));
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
    int[] order = new int[sequence.size];
    sequence.copyTo(order);
    return Schedule.of(instance, order).cost();
  }
}
