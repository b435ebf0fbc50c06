package org.dueline.heuristics.internal.moves;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.dueline.heuristics.internal.rules.Repair;
import org.dueline.heuristics.internal.rules.Rules;
import org.dueline.heuristics.internal.rules.Score;
import org.dueline.model.Feature;
import org.dueline.model.Instance;
import org.dueline.model.Schedule;
import org.dueline.model.Violation;
import org.dueline.model.internal.FlatInstance;
import org.dueline.model.internal.SeededRandom;
import org.dueline.testing.RandomInstances;
import org.dueline.testing.RandomRules;
import org.junit.jupiter.api.Test;

class MoveCostsTest {
  @Test
  void everyMoveInEveryKindOfWindowIsPricedAsRecomputed() {
    for (int seed = 0; seed < 1500; seed++) {
      FlatInstance instance = new FlatInstance(RandomInstances.awkward(seed, 12));
      SeededRandom random = new SeededRandom(seed);
      int from = random.nextInt(1 + (instance.size - 1) / 3);
      int to = instance.size - random.nextInt(1 + (instance.size - 1) / 3);
      WindowOrder sequence =
          new WindowOrder(
              new Window(new Rules(instance), shuffled(instance.size, random), from, to));
      MoveCosts costs = MoveCosts.of(sequence, true);
      for (int round = 0; round < 2; round++) {
        priceAllMoves(sequence, costs);
        sequence.load(shuffled(sequence.size(), random));
      }
    }
  }

  @Test
  void pricesStayRightAsSmallMovesLeaveTheLaterJobsInPlace() {
    for (int seed = 0; seed < 300; seed++) {
      FlatInstance instance = new FlatInstance(RandomInstances.of(new Random(seed), 12, 1));
      SeededRandom random = new SeededRandom(seed);
      WindowOrder sequence =
          new WindowOrder(new Window(new Rules(instance), shuffled(12, random), 0, 11));
      for (int round = 0; round < 6; round++) {
        int left = random.nextInt(sequence.size() - 2);
        sequence.exchange(left, left + 1, left + 2 + random.nextInt(2));
        priceAllMoves(sequence, MoveCosts.of(sequence, true));
      }
    }
  }

  @Test
  void aWaivedSetupIsPricedAsIfItTookNoTime() {
    for (int seed = 0; seed < 300; seed++) {
      FlatInstance instance = new FlatInstance(RandomInstances.of(new Random(seed), 9, 1));
      WindowOrder sequence = new WindowOrder(Window.whole(new Rules(instance)));
      int[] exchanged = {0, 1, 5, 6, 7, 8, 2, 3, 4};
      for (int waived : new int[] {2, 5}) {
        long cost = 0;
        long time = 0;
        int previous = instance.size;
        for (int job : exchanged) {
          long setup = job == waived ? 0 : instance.setup(previous, job);
          time = Math.max(time + setup, instance.release[job]) + instance.duration[job];
          cost += instance.cost(job, time);
          previous = job;
        }
        double price = MoveCosts.of(sequence, false).exchange(2, 5, 9, waived, 1e18);
        assertEquals(cost - sequence.score().cost(), Math.round(price), "seed " + seed);
      }
    }
  }

  @Test
  void everyMoveUnderRulesIsPricedAsRecomputedAtAnyPenalty() {
    for (int seed = 0; seed < 1600; seed++) {
      Rules rules = new Rules(new FlatInstance(RandomRules.awkward(seed, 11)));
      int size = rules.instance.size;
      SeededRandom random = new SeededRandom(seed);
      int[] order = new Repair(rules).sorted(shuffled(size, random));
      int from = random.nextInt(1 + (size - 1) / 3);
      int to = size - random.nextInt(1 + (size - 1) / 3);
      WindowOrder sequence = new WindowOrder(new Window(rules, order, from, to));
      MoveCosts costs = MoveCosts.of(sequence, true);
      double penalty = Math.pow(10, 12 * random.nextDouble() - 3);
      sequence.setPenalties(penalty, 30 * penalty);
      priceAllMoves(sequence, costs);
      sequence.setStrictPenalties();
      priceAllMoves(sequence, costs);
    }
  }

  @Test
  void aWindowSeesWhatTheWholeScheduleBreaksAndPays() {
    int late = 0;
    for (int seed = 0; seed < 600; seed++) {
      Random source = new Random(seed);
      Instance instance =
          RandomRules.add(
              RandomInstances.of(source, 30, 1),
              EnumSet.complementOf(EnumSet.of(Feature.PRECEDENCES)),
              source);
      Rules rules = new Rules(new FlatInstance(instance));
      SeededRandom random = new SeededRandom(seed);
      int[] order = new Repair(rules).cautious(shuffled(30, random));
      int from = random.nextInt(24);
      WindowOrder sequence = new WindowOrder(new Window(rules, order, from, from + 6));
      Score before = sequence.score();
      sequence.exchange(0, 2, 5);
      int[] changed = order.clone();
      for (int at = 0; at < 6; at++) {
        changed[from + at] = order[from + sequence.jobAt(at + 1)];
      }
      Score expected = minus(scoreOf(instance, changed), scoreOf(instance, order));
      assertEquals(expected, minus(sequence.score(), before), "seed " + seed);
      late += expected.overrun() == 0 ? 0 : 1;
    }
    assertTrue(late > 100);
  }

  @Test
  void aWindowPredictsTheChangeInTheWholeSchedule() {
    for (int seed = 0; seed < 300; seed++) {
      // Times this short keep the tail's buckets one tick wide, where it is exact.
      Instance instance = RandomInstances.of(new Random(seed), 30, 1);
      SeededRandom random = new SeededRandom(seed);
      int[] order = shuffled(30, random);
      int from = random.nextInt(24);
      WindowOrder sequence =
          new WindowOrder(new Window(new Rules(new FlatInstance(instance)), order, from, from + 6));
      long before = sequence.score().cost();
      sequence.exchange(0, 2, 5);
      sequence.swap(2, 6);
      int[] changed = order.clone();
      for (int at = 0; at < 6; at++) {
        changed[from + at] = order[from + sequence.jobAt(at + 1)];
      }
      assertEquals(
          Schedule.of(instance, changed).cost() - Schedule.of(instance, order).cost(),
          sequence.score().cost() - before,
          "seed " + seed);
    }
  }

  @Test
  void anOrderThatLosesAndGainsJobsIsPricedAndTimedAsIfItWereNew() {
    for (int seed = 0; seed < 400; seed++) {
      Random source = new Random(seed);
      Instance instance =
          RandomRules.add(
              RandomInstances.of(source, 12, 1),
              EnumSet.complementOf(EnumSet.of(Feature.PRECEDENCES)),
              source);
      FlatInstance flat = new FlatInstance(instance);
      WindowOrder sequence = new WindowOrder(Window.whole(new Rules(flat)));
      MoveCosts costs = MoveCosts.of(sequence, true);
      List<Integer> order = new ArrayList<>(IntStream.range(0, 12).boxed().toList());
      List<Integer> outside = new ArrayList<>();
      for (int round = 0; round < 12; round++) {
        int left = source.nextInt(order.size() + 1);
        int right = left + source.nextInt(order.size() - left + 1);
        outside.addAll(order.subList(left, right));
        order.subList(left, right).clear();
        Collections.shuffle(outside, source);
        List<Integer> entering = outside.subList(0, source.nextInt(outside.size() + 1));
        int[] jobs = entering.stream().mapToInt(job -> job).toArray();
        order.addAll(left, entering);
        entering.clear();
        askAround(limit -> costs.replace(left, right, jobs, jobs.length, limit));
        sequence.replace(left, right, jobs, jobs.length);

        int[] expected = order.stream().mapToInt(job -> job).toArray();
        assertEquals(Score.of(flat, expected), sequence.score(), "seed " + seed);
        for (int at = 1; at <= expected.length; at++) {
          assertEquals(at, sequence.positionOf(expected[at - 1]), "seed " + seed);
          boolean joined =
              at > 1
                  && sequence.window.hasBatches()
                  && flat.classOf[expected[at - 1]] == flat.classOf[expected[at - 2]];
          assertEquals(
              joined ? sequence.batches.before(at - 1) : at - 1, sequence.batches.before(at));
          assertEquals(
              joined, at > 1 && sequence.batches.behind(at - 1) == sequence.batches.behind(at));
        }
      }
    }
  }

  @Test
  void theCheckingModeCatchesAWrongPrice() {
    WindowOrder sequence =
        new WindowOrder(
            Window.whole(new Rules(new FlatInstance(RandomInstances.of(new Random(1), 8, 1)))));
    MoveCosts right = MoveCosts.of(sequence, false);
    MoveCosts wrong =
        new CheckedCosts(
            sequence,
            new MoveCosts() {
              @Override
              public double exchange(int left, int middle, int last, int waived, double limit) {
                return right.exchange(left, middle, last, limit) + 2;
              }

              @Override
              public double swap(int first, int second, double limit) {
                return limit;
              }

              @Override
              public double replace(int left, int last, int[] jobs, int count, double limit) {
                return 0.75;
              }

              @Override
              public double estimate(int left, int middle, int last, double limit) {
                return 0;
              }
            });
    assertThrows(IllegalStateException.class, () -> wrong.exchange(0, 2, 5, 1L << 61));
    assertThrows(IllegalStateException.class, () -> wrong.swap(1, 4, 1L << 61));
    assertThrows(IllegalStateException.class, () -> wrong.replace(0, 2, new int[] {1, 0}, 2, 1e18));
  }

  /** Asks with limits just above and at the true price, where a careless estimate would show. */
  private static void priceAllMoves(WindowOrder sequence, MoveCosts costs) {
    for (int left = 0; left < sequence.size(); left++) {
      for (int right = left + 2; right <= sequence.size(); right++) {
        int first = left;
        int last = right;
        for (int middle = left + 1; middle < right; middle++) {
          int cut = middle;
          askAround(limit -> costs.exchange(first, cut, last, limit));
        }
        if (left > 0) {
          askAround(limit -> costs.swap(first, last, limit));
        }
      }
    }
  }

  /** The checking mode throws if an answer is wrong. */
  private static void askAround(DoubleUnaryOperator priceUnder) {
    double price = priceUnder.applyAsDouble(1e300);
    priceUnder.applyAsDouble(price + 0.5);
    priceUnder.applyAsDouble(0);
    assertTrue(priceUnder.applyAsDouble(price) >= price);
  }

  private static int[] shuffled(int size, SeededRandom random) {
    int[] order = IntStream.range(0, size).toArray();
    random.shuffle(order);
    return order;
  }

  private static Score scoreOf(Instance instance, int[] order) {
    Schedule schedule = Schedule.of(instance, order);
    return new Score(
        schedule.violations().stream().filter(broken -> broken.overrun() == 0).count(),
        schedule.violations().stream().mapToLong(Violation::overrun).sum(),
        schedule.cost());
  }

  private static Score minus(Score first, Score second) {
    return new Score(
        first.forbidden() - second.forbidden(),
        first.overrun() - second.overrun(),
        first.cost() - second.cost());
  }
}
