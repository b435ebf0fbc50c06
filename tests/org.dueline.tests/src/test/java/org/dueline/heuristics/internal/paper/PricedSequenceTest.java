package org.dueline.heuristics.internal.paper;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.dueline.model.Instance;
import org.dueline.model.Schedule;
import org.dueline.model.internal.FlatInstance;
import org.dueline.model.internal.SeededRandom;
import org.dueline.testing.RandomInstances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PricedSequenceTest {
  @Test
  void everySwapAndInsertionCostsWhatRecomputingGives() {
    for (int seed = 0; seed < 300; seed++) {
      Instance instance = RandomInstances.awkward(seed, 10);
      PricedSequence priced = shuffled(instance, seed);
      for (int first = 1; first <= instance.size(); first++) {
        for (int second = 1; second <= instance.size(); second++) {
          List<Integer> order = boxed(priced.sequence());
          int from = first;
          int to = second;
          if (from < to && (from + to + seed) % 2 == 0) {
            Collections.swap(order, from - 1, to - 1);
            assertPriced(instance, order, limit -> priced.costOfSwap(from, to, limit));
            priced.swap(from, to);
          } else if (from != to) {
            order.add(to - 1, order.remove(from - 1));
            assertPriced(instance, order, limit -> priced.costOfMove(from, to, limit));
            priced.move(from, to);
          }
          assertEquals(order, boxed(priced.sequence()));
          assertEquals(cost(instance, order), priced.cost());
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void nehBuildsTheOrderOfThePlainAlgorithm(boolean leastSetup) {
    for (int seed = 0; seed < 300; seed++) {
      Instance instance = RandomInstances.awkward(seed, 14);
      FlatInstance flat = new FlatInstance(instance);
      int[] list = shuffled(instance, seed).sequence();
      ToLongFunction<List<Integer>> setups =
          order ->
              IntStream.range(0, order.size())
                  .mapToLong(k -> flat.setup(k == 0 ? flat.size : order.get(k - 1), order.get(k)))
                  .sum();
      Comparator<List<Integer>> ranking =
          Comparator.<List<Integer>>comparingLong(order -> flat.cost(unboxed(order)))
              .thenComparingLong(leastSetup ? setups : order -> 0);
      List<Integer> expected = new ArrayList<>();
      for (int job : list) {
        List<Integer> best = null;
        for (int position = 0; position <= expected.size(); position++) {
          List<Integer> tried = new ArrayList<>(expected);
          tried.add(position, job);
          if (best == null || ranking.compare(tried, best) < 0) {
            best = tried;
          }
        }
        expected = best;
      }
      Neh.Ties ties = leastSetup ? Neh.Ties.leastSetup(flat) : Neh.Ties.FIRST;
      assertEquals(expected, boxed(Neh.build(flat, list, ties, () -> false)), "seed " + seed);
    }
  }

  @Test
  void nehListsByFallingPriceThenAsGiven() {
    assertArrayEquals(
        new int[] {1, 2, 0, 3}, Neh.list(new int[] {3, 2, 1, 0}, new double[] {0, 5, -0.0, -1}));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void descentEndsWhereNoSwapOrInsertionImproves(boolean swapsFirst) {
    for (int seed = 0; seed < 100; seed++) {
      Instance instance = RandomInstances.awkward(seed, 12);
      PricedSequence priced = shuffled(instance, seed);
      LocalSearch.descend(priced, swapsFirst);
      for (int from = 0; from < instance.size(); from++) {
        for (int to = 0; to < instance.size(); to++) {
          List<Integer> swapped = boxed(priced.sequence());
          Collections.swap(swapped, from, to);
          List<Integer> moved = boxed(priced.sequence());
          moved.add(to, moved.remove(from));
          assertTrue(
              Math.min(cost(instance, swapped), cost(instance, moved)) >= priced.cost(),
              "seed " + seed);
        }
      }
    }
  }

  private static void assertPriced(
      Instance instance, List<Integer> order, Function<Long, Long> price) {
    long cost = cost(instance, order);
    assertEquals(cost, price.apply(Long.MAX_VALUE));
    assertEquals(cost, price.apply(cost + 1));
    for (long limit : new long[] {0, cost / 2, cost}) {
      long bound = price.apply(limit);
      assertTrue(limit <= bound && bound <= cost, limit + " <= " + bound + " <= " + cost);
    }
  }

  private static PricedSequence shuffled(Instance instance, long seed) {
    int[] order = IntStream.range(0, instance.size()).toArray();
    new SeededRandom(seed).shuffle(order);
    PricedSequence priced = new PricedSequence(new FlatInstance(instance), () -> false);
    priced.load(order);
    return priced;
  }

  private static long cost(Instance instance, List<Integer> order) {
    return Schedule.of(instance, unboxed(order)).cost();
  }

  private static List<Integer> boxed(int[] order) {
    return new ArrayList<>(Arrays.stream(order).boxed().toList());
  }

  private static int[] unboxed(List<Integer> order) {
    return order.stream().mapToInt(Integer::intValue).toArray();
  }
}
