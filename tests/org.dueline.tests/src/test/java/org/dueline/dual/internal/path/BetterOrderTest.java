package org.dueline.dual.internal.path;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.dueline.model.internal.FlatInstance;
import org.dueline.testing.RandomInstances;
import org.junit.jupiter.api.Test;

class BetterOrderTest {
  @Test
  void itsLeapsEndWhereSingleStepsDo() {
    long passed = 0;
    for (int seed = 0; seed < 300; seed++) {
      FlatInstance flat = new FlatInstance(RandomInstances.of(new Random(seed * 7919L), 8, 1));
      PathGrid grid =
          new PathGrid(new Preprocessing(flat, Preprocessing.ceiling(flat), () -> false), 1);
      BetterOrder scan = new BetterOrder(grid);
      for (int arc = 0; arc < 2 * grid.size * grid.size; arc++) {
        int from = arc / 2 / grid.size;
        int to = arc / 2 % grid.size;
        int low = grid.next(from, 0, to);
        int direction = arc % 2 == 0 ? 1 : -1;
        int start = direction > 0 ? low : grid.horizon;
        int end = direction > 0 ? grid.horizon : low;
        if (from != to && low <= grid.horizon) {
          int slot = start;
          while (slot != end + direction && scan.firstKept(from, to, slot, slot, 1) != slot) {
            slot += direction;
            passed++;
          }
          assertEquals(slot, scan.firstKept(from, to, start, end, direction), "seed " + seed);
        }
      }
    }
    assertTrue(passed > 10_000, passed + " slots were passed");
  }
}
