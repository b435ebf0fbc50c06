package org.dueline.heuristics.internal.paper;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.dueline.model.internal.SeededRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PerturbationTest {
  private static final int JOBS = 30;
  private static final int DRAWS = 4000;

  @Test
  void jobsMoveInProportionToTheirPrices() {
    double[] prices = new double[JOBS];
    prices[5] = 1;
    prices[20] = 3;
    double[] moved = shareMoved(prices);
    // Two draws: a job moves unless both miss it, or the second undoes the first.
    assertEquals(1 - 0.75 * 0.75 - 0.25 * 0.25 / 2, moved[5], 0.03);
    assertEquals(1 - 0.25 * 0.25 - 0.75 * 0.75 / 2, moved[20], 0.03);
    assertEquals(0, moved[12]);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -4, 7})
  void equalPricesGiveEveryJobTheSameChance(double price) {
    double[] prices = new double[JOBS];
    Arrays.fill(prices, price);
    double[] moved = shareMoved(prices);
    for (int job = 2; job < JOBS - 2; job++) {
      assertEquals(4.0 / JOBS, moved[job], 0.03);
    }
  }

  @Test
  void exchangesStayWithinReach() {
    Perturbation perturbation = new Perturbation(new double[JOBS], new SeededRandom(1));
    int furthest = 0;
    for (int draw = 0; draw < DRAWS; draw++) {
      int[] order = IntStream.range(0, JOBS).toArray();
      perturbation.apply(order, 1, 6);
      for (int position = 0; position < JOBS; position++) {
        furthest = Math.max(furthest, Math.abs(order[position] - position));
      }
    }
    assertEquals(1 + 6, furthest);
  }

  private static double[] shareMoved(double[] prices) {
    Perturbation perturbation = new Perturbation(prices, new SeededRandom(1));
    double[] moved = new double[JOBS];
    for (int draw = 0; draw < DRAWS; draw++) {
      int[] order = IntStream.range(0, JOBS).toArray();
      perturbation.apply(order, 1, 1);
      for (int job = 0; job < JOBS; job++) {
        moved[job] += order[job] == job ? 0 : 1.0 / DRAWS;
      }
    }
    return moved;
  }
}
