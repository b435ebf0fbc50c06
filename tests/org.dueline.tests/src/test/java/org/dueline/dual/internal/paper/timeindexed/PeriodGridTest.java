package org.dueline.dual.internal.paper.timeindexed;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dueline.model.Instance;
import org.dueline.model.Job;
import org.dueline.model.Schedule;
import org.dueline.model.Setups;
import org.dueline.model.internal.SeededRandom;
import org.dueline.model.relaxation.Relaxation;
import org.dueline.model.relaxation.Subproblem;
import org.dueline.model.relaxation.Subproblem.Minimum;
import org.dueline.testing.Oracle;
import org.dueline.testing.RandomInstances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PeriodGridTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 7, 60, 1 << 15})
  void everyScheduleSatisfiesAllRowsAndCostsNoMoreOnTheGrid(int maxPeriods) {
    for (int seed = 0; seed < 400; seed++) {
      assertSchedulesFit(RandomInstances.awkward(seed, 7), maxPeriods, seed);
    }
  }

  @Test
  void detoursStayValidWhenThereAreTooManyForShortestPaths() {
    for (int seed = 0; seed < 6; seed++) {
      Random random = new Random(seed * 7919L);
      Instance jobs = RandomInstances.of(random, Detours.MAX_EXACT_GROUPS + 1, 1);
      List<String> ids = jobs.jobs().stream().map(Job::id).toList();
      Setups setups = Setups.of(Setups.By.JOB, ids, (from, to) -> 3 + 200 * random.nextInt(2));
      assertSchedulesFit(jobs.toBuilder().setups(setups).build(), 1 << 20, seed);
    }
  }

  @Test
  void commonDivisorShortensTheGridWithoutLoss() {
    List<Job> jobs =
        List.of(
            new Job("A", 120, OptionalLong.of(7), 2, 0, ""),
            new Job("B", 180, OptionalLong.empty(), 1, 60, ""));
    PeriodGrid grid = grid(Instance.builder(jobs).build(), 1000);
    assertEquals(7, grid.periods());
    assertEquals(3, grid.distance(1, 0));
    assertEquals(2 * (60 + 120 - 7), grid.cost(0, 1));
  }

  @Test
  void gridShrinksToTheMemoryAndGivesUpWhenNoJobFillsOnePeriod() {
    Instance instance = RandomInstances.of(new Random(1), 50, 1_000_000);
    Relaxation relaxation = new TimeIndexedRelaxation();
    int periods = relaxation.relax(instance, 1 << 20, () -> false).orElseThrow().rows();
    assertTrue(periods > 500 && (long) Double.BYTES * 50 * periods < 1 << 20, periods + " periods");
    assertEquals(Optional.empty(), relaxation.relax(instance, 3000, () -> false));
    assertEquals(Optional.empty(), relaxation.relax(instance, 0, () -> false));
    assertEquals(Optional.empty(), relaxation.relax(instance, 1 << 20, () -> true));
  }

  /** Two jobs without setups: the relaxation is tight, so any rounding upwards would show. */
  @Test
  void boundSurvivesCostsThatDoublesCannotHold() {
    Random random = new Random(1);
    int tight = 0;
    for (int trial = 0; trial < 200; trial++) {
      List<Job> jobs =
          Stream.of("A", "B")
              .map(
                  id ->
                      new Job(
                          id,
                          1,
                          OptionalLong.of(-random.nextLong(1L << 57)),
                          1 + random.nextInt(3),
                          0,
                          ""))
              .toList();
      Instance instance = Instance.builder(jobs).build();
      Subproblem subproblem =
          new TimeIndexedRelaxation().relax(instance, 1 << 20, () -> false).orElseThrow();
      Minimum minimum =
          subproblem.minimise(new double[] {random.nextDouble(3), 0, 0}).orElseThrow();
      long optimum = Oracle.optimum(instance);
      assertTrue(minimum.bound() <= optimum && minimum.bound() >= optimum - 3);
      tight += (long) minimum.value() > optimum ? 1 : 0;
    }
    assertTrue(tight > 0, "no value was rounded past the optimum");
  }

  private static void assertSchedulesFit(Instance instance, int maxPeriods, int seed) {
    PeriodGrid grid = grid(instance, maxPeriods);
    assertTrue(grid.periods() <= maxPeriods);
    int[] order = IntStream.range(0, instance.size()).toArray();
    SeededRandom random = new SeededRandom(seed);
    for (int trial = 0; trial < 10; trial++) {
      random.shuffle(order);
      List<Schedule.Entry> entries = Schedule.of(instance, order).entries();
      int[] starts = entries.stream().mapToInt(entry -> grid.periodOf(entry.start())).toArray();
      for (int at = 0; at < order.length; at++) {
        int job = order[at];
        assertTrue(grid.first(job) <= starts[at] && starts[at] <= grid.last(job));
        assertTrue(grid.cost(job, starts[at]) <= entries.get(at).cost());
        for (int later = at + 1; later < order.length; later++) {
          assertTrue(starts[at] + grid.distance(job, order[later]) <= starts[later], "rows (3)");
          assertTrue(grid.endOfOccupation(job, starts[at]) <= starts[later], "rows (4)");
        }
      }
    }
  }

  private static PeriodGrid grid(Instance instance, int maxPeriods) {
    return new PeriodGrid(instance, Detours.of(instance, () -> false).orElseThrow(), maxPeriods);
  }
}
