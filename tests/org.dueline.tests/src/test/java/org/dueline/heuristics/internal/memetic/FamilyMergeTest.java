package org.dueline.heuristics.internal.memetic;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import java.util.stream.IntStream;
import org.dueline.model.Instance;
import org.dueline.model.Schedule;
import org.dueline.model.internal.FlatInstance;
import org.dueline.testing.EveryOrder;
import org.dueline.testing.RandomRules;
import org.junit.jupiter.api.Test;

class FamilyMergeTest {
  @Test
  void findsTheBestAllowedOrderThatKeepsEachFamilyInItsOrder() {
    for (int seed = 0; seed < 300; seed++) {
      Instance plan = RandomRules.awkward(seed, 6);
      FlatInstance flat = new FlatInstance(plan);
      long[] least = {Long.MAX_VALUE};
      EveryOrder.of(
          flat.size,
          order -> {
            int[] last = new int[flat.classes];
            boolean inOrder = true;
            for (int job : order) {
              inOrder &= last[flat.classOf[job]] <= job;
              last[flat.classOf[job]] = job;
            }
            Schedule schedule = Schedule.of(plan, order);
            least[0] =
                inOrder && schedule.isAllowed() ? Math.min(least[0], schedule.cost()) : least[0];
          });
      Optional<int[]> found =
          new FamilyMerge(flat, IntStream.range(0, flat.size).toArray(), () -> false)
              .best(Long.MAX_VALUE);
      assertEquals(least[0], found.map(flat::cost).orElse(Long.MAX_VALUE), "seed " + seed);
    }
  }
}
