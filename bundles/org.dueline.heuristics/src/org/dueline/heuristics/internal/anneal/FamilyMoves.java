package org.dueline.heuristics.internal.anneal;

import org.dueline.heuristics.internal.moves.MoveCosts;
import org.dueline.heuristics.internal.moves.WindowOrder;
import org.dueline.model.internal.SeededRandom;

/** Moves a job next to another of its family, or swaps the two. */
final class FamilyMoves {
  /** One move in so many is a swap. */
  private static final int SWAPS = 4;

  private static final int WORK = 20;

  private final WindowOrder sequence;
  private final MoveCosts costs;
  private final Acceptance acceptance;
  private final SeededRandom random;
  private final int[][] relatives;

  FamilyMoves(WindowOrder sequence, MoveCosts costs, Acceptance acceptance, SeededRandom random) {
    this.sequence = sequence;
    this.costs = costs;
    this.acceptance = acceptance;
    this.random = random;
    relatives = sequence.window.relatives();
  }

  /** Tries one, and makes it if the acceptance accepts it. */
  void run() {
    int at = 1 + random.nextInt(sequence.size);
    int[] family = relatives[sequence.jobAt(at)];
    int other = sequence.positionOf(family[random.nextInt(family.length)]);
    int first = Math.min(at, other);
    int last = Math.max(at, other);
    sequence.addWork(WORK);
    if (first == last) {
      return;
    }
    long limit = 2 * acceptance.allowance(first - 1);
    if (last - first > 1 && random.nextInt(SWAPS) == 0) {
      if (costs.swap(first, last, limit) < limit) {
        sequence.swap(first, last);
      }
    } else {
      int middle = at == first ? at : at - 1;
      if (costs.exchange(first - 1, middle, last, limit) < limit) {
        sequence.exchange(first - 1, middle, last);
      }
    }
  }
}
