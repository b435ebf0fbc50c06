package org.dueline.rivals.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.dueline.model.Instance;
import org.dueline.model.Schedule;
import org.dueline.model.solver.Solve;
import org.dueline.model.solver.SolveRequest;
import org.dueline.model.solver.Solver;
import org.dueline.model.solver.StopReason;
import org.dueline.testing.RandomInstances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The rivals' parts, against the plain evaluator and moves made on lists. */
class SearchTest {
  @ParameterizedTest
  @EnumSource
  void moveGainsExactlyWhenTheEvaluatorSaysSo(Move move) {
    onRandomInstances(
        (instance, search) -> {
          Order order = shuffled(search);
          for (int first = 0; first < order.size(); first++) {
            for (int last = first + 1; last < order.size(); last++) {
              int[] expected = moved(order, move, first, last);
              long cost = Schedule.of(instance, expected).cost();
              assertEquals(cost < order.cost(), order.gainsBy(move, first, last));
              order.apply(move, first, last);
              assertArrayEquals(expected, order.sequence());
              assertEquals(cost, order.cost());
            }
          }
        });
  }

  @Test
  void descentEndsWhereNoMoveGains() {
    onRandomInstances(
        (instance, search) -> {
          Order order = search.descend(shuffled(search));
          for (Move move : Move.values()) {
            for (int first = 0; first < order.size(); first++) {
              for (int last = first + 1; last < order.size(); last++) {
                long cost = Schedule.of(instance, moved(order, move, first, last)).cost();
                assertTrue(cost >= order.cost());
              }
            }
          }
        });
  }

  @ParameterizedTest
  @EnumSource
  void relinkingGivesTheBestOrderStrictlyBetween(Move move) {
    onRandomInstances(
        (instance, search) -> {
          Order from = shuffled(search);
          Order guide = shuffled(search);
          List<Long> costs = new ArrayList<>();
          Order walker = from;
          while (!walker.isSameAs(guide)) {
            costs.add(Schedule.of(instance, walker.sequence()).cost());
            walker = new Order(search.jobs, stepTowards(guide, walker, move));
          }
          Optional<Long> least = costs.stream().skip(1).min(Long::compare);
          assertEquals(least, GraspSolver.relink(search, from, guide, move).map(Order::cost));
        });
  }

  @Test
  void greedyAntFollowsAStrongTrail() {
    onRandomInstances(
        (instance, search) -> {
          Order laid = shuffled(search);
          Trails trails = new Trails(laid.size(), 0.5);
          trails.updateGlobally(laid, 10);
          assertArrayEquals(laid.sequence(), new Ant(search, trails, 0, 1).build().sequence());
        });
  }

  @Test
  void trailsWearTowardsTheirFirstValueAndFadeToAFloor() {
    Jobs jobs = new Jobs(RandomInstances.of(new Random(1), 2, 1));
    Order order = new Order(jobs, new int[] {1, 0});
    Trails trails = new Trails(2, 0.5);
    trails.updateGlobally(order, 9);
    assertEquals(List.of(5.0, 0.5), List.of(trails.level(0, 1), trails.level(0, 0)));
    trails.updateLocally(order);
    assertEquals(List.of(3.0, 0.5), List.of(trails.level(0, 1), trails.level(0, 0)));
    IntStream.range(0, 5).forEach(pass -> trails.updateGlobally(order, 9));
    assertEquals(0.2, trails.level(0, 0));
  }

  private static void onRandomInstances(BiConsumer<Instance, Search> check) {
    for (int seed = 0; seed < 200; seed++) {
      Instance instance = RandomInstances.awkward(seed, 8);
      Solver solver =
          context -> {
            check.accept(instance, new Search(context));
            return StopReason.COMPLETED;
          };
      new Solve("check", solver, Map.of(), new SolveRequest(instance).seed(seed).iterations(1))
          .run();
    }
  }

  private static Order shuffled(Search search) {
    List<Integer> jobs = new ArrayList<>(IntStream.range(0, search.jobs.size).boxed().toList());
    Collections.shuffle(jobs, search.random);
    return new Order(search.jobs, jobs.stream().mapToInt(Integer::intValue).toArray());
  }

  private static int[] stepTowards(Order guide, Order order, Move move) {
    int[] wrong =
        IntStream.range(0, order.size()).filter(p -> order.job(p) != guide.job(p)).toArray();
    int place = wrong[move == Move.POSTPONE ? wrong.length - 1 : 0];
    int found = Arrays.stream(wrong).filter(p -> order.job(p) == guide.job(place)).sum();
    return moved(order, move, Math.min(place, found), Math.max(place, found));
  }

  private static int[] moved(Order order, Move move, int first, int last) {
    List<Integer> jobs = new ArrayList<>(Arrays.stream(order.sequence()).boxed().toList());
    if (move == Move.SWAP) {
      Collections.swap(jobs, first, last);
    } else {
      Collections.rotate(jobs.subList(first, last + 1), move == Move.ADVANCE ? 1 : -1);
    }
    return jobs.stream().mapToInt(Integer::intValue).toArray();
  }
}
