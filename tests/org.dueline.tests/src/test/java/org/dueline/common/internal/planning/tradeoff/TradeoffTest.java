package org.dueline.common.internal.planning.tradeoff;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.dueline.core.Catalog;
import org.dueline.model.Instance;
import org.dueline.model.Schedule;
import org.dueline.model.solver.Result;
import org.dueline.model.solver.Solve;
import org.dueline.model.solver.SolveRequest;
import org.dueline.testing.EveryOrder;
import org.dueline.testing.Oracle;
import org.dueline.testing.RandomRules;
import org.junit.jupiter.api.Test;

class TradeoffTest {
  private record Point(long lateness, long setup) {}

  @Test
  void findsBothEndsAndOnlyUnbeatenOrdersAndWithoutReleasesAllOfThem() {
    int longFronts = 0;
    for (int seed = 0; seed < 200; seed++) {
      Instance plan = RandomRules.awkward(seed, 6);
      List<Point> front = frontOf(plan);
      if (plan.horizon() > 1_000_000) {
        continue;
      }
      List<Result> results = run(plan, Tradeoff.MOST_POINTS);
      if (front.isEmpty()) {
        assertEquals(List.of("infeasible"), results.stream().map(Result::status).toList());
        continue;
      }
      List<Point> found = pointsOf(results);
      assertTrue(front.containsAll(found), "seed " + seed);
      assertEquals(ends(front), ends(found), "seed " + seed);
      if (plan.jobs().stream().allMatch(job -> job.release() == 0)) {
        assertEquals(front, found, "seed " + seed);
      }
      long optimum = Oracle.best(plan).orElseThrow().cost();
      assertTrue(
          results.stream()
              .allMatch(point -> point.lowerBound() <= optimum && point.instance() == plan));
      if (front.size() > 3) {
        longFronts++;
        assertEquals(ends(front), pointsOf(run(plan, 2)), "seed " + seed);
      }
    }
    assertTrue(longFronts > 10);
  }

  @Test
  void everyBoundThatAutoClaimsOnTheWayHoldsForItsVariantOfThePlan() {
    int solves = 0;
    for (int seed = 0; seed < 120; seed++) {
      Instance plan = RandomRules.awkward(seed, 6);
      Optional<Oracle.Best> best = Oracle.best(plan);
      int steps = seed % 2 == 0 ? 3 : 200;
      List<Solve> made = new ArrayList<>();
      List<Result> points =
          new Tradeoff(
                  plan,
                  4,
                  variant -> new SolveRequest(variant).iterations(steps).threads(1),
                  request -> {
                    Result result = Catalog.get().newSolve("auto", request).run();
                    Oracle.best(request.instance())
                        .ifPresent(optimum -> assertTrue(result.lowerBound() <= optimum.cost()));
                    made.add(Catalog.get().newSolve("auto", request));
                    return made.get(made.size() - 1);
                  })
              .run();
      solves += made.size();
      for (Result point : best.isPresent() ? points : List.<Result>of()) {
        assertTrue(point.lowerBound() <= best.get().cost(), "seed " + seed);
        assertTrue(
            point.schedule().setupBound() <= leastSetupUpTo(plan, point.objective()),
            "seed " + seed);
      }
    }
    assertTrue(solves > 400, solves + " solves");
  }

  /** The least setup time of the allowed orders that cost no more than so much. */
  private static long leastSetupUpTo(Instance plan, long cost) {
    long[] least = {Long.MAX_VALUE};
    EveryOrder.of(
        plan.size(),
        order -> {
          Schedule schedule = Schedule.of(plan, order);
          if (schedule.isAllowed() && schedule.cost() <= cost) {
            least[0] = Math.min(least[0], schedule.totalSetup());
          }
        });
    return least[0];
  }

  private static List<Result> run(Instance plan, int points) {
    return new Tradeoff(
            plan,
            points,
            variant -> new SolveRequest(variant).iterations(1),
            request -> new Solve("all", new EveryOrder(), Map.of(), request))
        .run();
  }

  private static List<Point> pointsOf(List<Result> results) {
    return results.stream()
        .map(Result::schedule)
        .map(each -> new Point(each.tardinessCost(), each.totalSetup()))
        .toList();
  }

  private static List<Point> ends(List<Point> points) {
    return List.of(points.get(0), points.get(points.size() - 1));
  }

  private static List<Point> frontOf(Instance plan) {
    TreeMap<Long, Long> leastSetup = new TreeMap<>();
    EveryOrder.of(
        plan.size(),
        order -> {
          Schedule schedule = Schedule.of(plan, order);
          if (schedule.isAllowed()) {
            leastSetup.merge(schedule.tardinessCost(), schedule.totalSetup(), Math::min);
          }
        });
    List<Point> front = new ArrayList<>();
    leastSetup.forEach(
        (lateness, setup) -> {
          if (front.isEmpty() || setup < front.get(front.size() - 1).setup) {
            front.add(new Point(lateness, setup));
          }
        });
    return front;
  }
}
