package org.dueline.dual.internal.changeover;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.IntStream;
import org.dueline.dual.internal.preprocessing.Entries;
import org.dueline.dual.internal.proof.Referee;
import org.dueline.model.Instance;
import org.dueline.model.Job;
import org.dueline.model.Setups;
import org.dueline.model.internal.FlatInstance;
import org.dueline.model.internal.Rebuild;
import org.dueline.testing.Oracle;
import org.dueline.testing.RandomRules;
import org.junit.jupiter.api.Test;

class ChangeoverBoundTest {
  private static final int SEEDS = Integer.getInteger("dueline.seeds", 200);

  @Test
  void isTrueUnderAnyRules() {
    int positive = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Instance plan = RandomRules.awkward(seed, 8);
      Instance instance = seed % 3 == 0 ? plan : new Rebuild(plan).objective(0, 1).build();
      positive += bound(instance, seed, seed % 5 == 0 ? 0.05 : 0) > 0 ? 1 : 0;
    }
    assertTrue(positive > SEEDS / 4, positive + " positive bounds");
  }

  @Test
  void isExactWhereNoDetourPays() {
    for (int seed = 0; seed < SEEDS / 5; seed++) {
      Random random = new Random(seed * 7919L);
      Setups.Times times = (from, to) -> from == to ? 1 : 20 + random.nextInt(19);
      Instance instance = plan(14, 4, times);
      assertEquals(Oracle.optimum(instance), bound(instance, seed, 0), "seed " + seed);
    }
  }

  @Test
  void theAssignmentIsTheCheapestOfAll() {
    for (int seed = 0; seed < SEEDS / 2; seed++) {
      Random random = new Random(seed * 7919L);
      FlatInstance flat = new FlatInstance(plan(6, 6, (from, to) -> random.nextInt(30)));
      Assignment assignment = new Assignment(new Entries(flat), flat::setup);
      while (!assignment.isDone()) {
        assignment.step(() -> false);
      }
      assertEquals(cheapestAssignment(flat, 0, 0), assignment.cost(), "seed " + seed);
    }
  }

  private static long cheapestAssignment(FlatInstance flat, int job, int taken) {
    return job == flat.size
        ? 0
        : IntStream.rangeClosed(0, flat.size)
            .filter(from -> from != job && (taken >> from & 1) == 0)
            .mapToLong(
                from ->
                    flat.setup(from, job) + cheapestAssignment(flat, job + 1, taken | 1 << from))
            .min()
            .orElseThrow();
  }

  private static Instance plan(int size, int families, Setups.Times times) {
    List<String> labels = IntStream.range(0, families).mapToObj(family -> "F" + family).toList();
    List<Job> jobs =
        IntStream.range(0, size)
            .mapToObj(
                j -> new Job("J" + j, 1, OptionalLong.empty(), 0, 0, labels.get(j % families)))
            .toList();
    Setups setups = Setups.of(Setups.By.FAMILY, labels, times).withTimeCost(1);
    return Instance.builder(jobs).setups(setups).build();
  }

  private static long bound(Instance instance, int seed, double stopChance) {
    Referee referee = Referee.of(instance, seed).stopping(stopChance);
    ChangeoverBound bound =
        new ChangeoverBound(new FlatInstance(instance), referee, 1 << 24, order -> {});
    boolean more = true;
    while (more) {
      more = bound.step();
    }
    return referee.bound();
  }
}
