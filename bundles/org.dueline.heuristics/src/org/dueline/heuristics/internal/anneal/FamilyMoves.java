package org.dueline.heuristics.internal.anneal;

import org.dueline.heuristics.internal.moves.MoveCosts;
import org.dueline.heuristics.internal.moves.WindowOrder;
import org.dueline.model.internal.SeededRandom;

/** Moves a job next to another of its family, or swaps the two. */
final class FamilyMoves {
  /** One move in so many is a swap. */
  private static final int SWAPS = 4;

  private static final int WORK = 20;

  private final WindowOrder line;
  private final MoveCosts costs;
  private final Thermostat thermostat;
  private final SeededRandom random;
  private final int[][] relatives;

  FamilyMoves(WindowOrder line, MoveCosts costs, Thermostat thermostat, SeededRandom random) {
    this.line = line;
    this.costs = costs;
    this.thermostat = thermostat;
    this.random = random;
    relatives = line.window.relatives();
  }

  /** Tries one, and makes it if the thermostat accepts it. */
  void run() {
    int at = 1 + random.nextInt(line.size);
    int[] family = relatives[line.jobAt(at)];
    int other = line.positionOf(family[random.nextInt(family.length)]);
    int first = Math.min(at, other);
    int last = Math.max(at, other);
    line.addWork(WORK);
    if (first == last) {
      return;
    }
    long limit = 2 * thermostat.allowance(first - 1);
    if (last - first > 1 && random.nextInt(SWAPS) == 0) {
      if (costs.swap(first, last, limit) < limit) {
        line.swap(first, last);
      }
    } else {
      int middle = at == first ? at : at - 1;
      if (costs.exchange(first - 1, middle, last, limit) < limit) {
        line.exchange(first - 1, middle, last);
      }
    }
  }
}
