package org.dueline.dual.internal.pricedtime;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.dueline.model.Instance;
import org.dueline.model.internal.FlatInstance;
import org.dueline.testing.EveryOrder;
import org.dueline.testing.RandomInstances;
import org.junit.jupiter.api.Test;

class EarliestEndsTest {
  @Test
  void eachJobPaysAtMostItsLeastInAnyOrderAndAtLeastThatWhereNoDetourHelps() {
    int exact = 0;
    for (int seed = 0; seed < 400; seed++) {
      Instance instance = RandomInstances.awkward(seed, 5);
      FlatInstance flat = new FlatInstance(instance);
      long[] least = new long[flat.size];
      Arrays.fill(least, Long.MAX_VALUE);
      EveryOrder.of(
          flat.size,
          order -> {
            long time = 0;
            for (int at = 0; at < order.length; at++) {
              time = flat.end(at == 0 ? flat.size : order[at - 1], time, order[at]);
              least[order[at]] = Math.min(least[order[at]], flat.cost(order[at], time));
            }
          });
      long bound = EarliestEnds.cost(flat);
      assertTrue(bound <= LongStream.of(least).sum(), "seed " + seed);
      exact += bound == LongStream.of(least).sum() ? 1 : 0;
    }
    assertTrue(exact > 300, exact + " exact bounds");
  }
}
