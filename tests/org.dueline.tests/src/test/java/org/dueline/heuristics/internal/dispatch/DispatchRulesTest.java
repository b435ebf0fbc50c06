package org.dueline.heuristics.internal.dispatch;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.IntStream;
import org.dueline.model.Instance;
import org.dueline.model.Job;
import org.dueline.model.internal.FlatInstance;
import org.dueline.model.solver.Solve;
import org.dueline.model.solver.SolveRequest;
import org.dueline.testing.RandomInstances;
import org.junit.jupiter.api.Test;

class DispatchRulesTest {
  @Test
  void eddSortsByDueDateKeepsTiesAndPutsUndatedJobsLast() {
    Instance instance =
        Instance.builder(
                List.of(
                    new Job("undated", 1, OptionalLong.empty(), 1, 0, ""),
                    new Job("late", 1, OptionalLong.of(900), 1, 0, ""),
                    new Job("weightless", 1, OptionalLong.of(5), 0, 0, ""),
                    new Job("tied", 1, OptionalLong.of(5), 9, 0, ""),
                    new Job("overdue", 1, OptionalLong.of(-3), 1, 0, "")))
            .build();
    Solve solve = new Solve("edd", new EddSolver(), Map.of(), new SolveRequest(instance));
    assertArrayEquals(new int[] {4, 2, 3, 1, 0}, solve.run().schedule().sequence());
  }

  @Test
  void atcsAlwaysTakesAReleasedJobWithTheHighestIndexOfThePublishedFormula() {
    for (int seed = 0; seed < 200; seed++) {
      FlatInstance instance = new FlatInstance(RandomInstances.of(new Random(seed), 40, 1));
      Atcs rule = new Atcs(instance);
      List<Integer> left =
          new ArrayList<>(
              IntStream.range(0, 40).filter(job -> instance.weight[job] > 0).boxed().toList());
      int previous = instance.size;
      long time = 0;
      for (int job : Arrays.copyOf(rule.order(3, 0.7, () -> false), left.size())) {
        long now =
            Math.max(
                time,
                left.stream().mapToLong(other -> instance.release[other]).min().orElseThrow());
        int last = previous;
        double highest =
            left.stream()
                .filter(other -> instance.release[other] <= now)
                .mapToDouble(other -> index(rule, last, other, now))
                .max()
                .orElseThrow();
        assertEquals(highest, index(rule, last, job, now), highest * 1e-9, "seed " + seed);
        left.remove((Integer) job);
        time = instance.end(previous, time, job);
        previous = job;
      }
    }
  }

  @Test
  void aStoppedAtcsStillOrdersEveryJob() {
    Atcs rule = new Atcs(new FlatInstance(RandomInstances.of(new Random(1), 300, 1)));
    int[] stopped = rule.order(3, 0.7, () -> true);
    assertFalse(Arrays.equals(stopped, rule.order(3, 0.7, () -> false)));
    assertArrayEquals(IntStream.range(0, 300).toArray(), Arrays.stream(stopped).sorted().toArray());
  }

  private static double index(Atcs rule, int previous, int job, long time) {
    FlatInstance instance = rule.instance;
    long slack = Math.max(0, instance.due[job] - instance.duration[job] - time);
    return instance.weight[job]
        / Math.max(0.5, instance.duration[job])
        * Math.exp(-slack / (3 * rule.meanDuration))
        * Math.exp(-instance.setup(previous, job) / (0.7 * rule.meanSetup));
  }
}
