package org.dueline.heuristics.internal.anneal;

import org.dueline.heuristics.internal.moves.Batches;
import org.dueline.heuristics.internal.moves.MoveCosts;
import org.dueline.heuristics.internal.moves.WindowOrder;
import org.dueline.model.internal.SeededRandom;

/**
 * Moves a block of batches, earlier or later, to the most promising of the places near it. The
 * block may begin or end inside a batch, and one of the places lies inside a batch.
 */
final class BlockMoves implements Move {
  // In batches: how long a block is at most, and how far it goes.
  private static final int LONGEST = 12;
  private static final int REACH = 20;

  /** How often an end of the block lies at any job. */
  private static final double SPLITTING = 0.3;

  /** Places that add more changeover length than about this, in typical setups, are passed over. */
  private static final double TOLERANCE = 0.25;

  private static final int WORK = 50;
  private static final int WORK_PER_PLACE = 3;
  private static final int WORK_PER_ESTIMATE = 12;

  private final WindowOrder sequence;
  private final Batches batches;
  private final MoveCosts costs;
  private final Acceptance acceptance;
  private final SeededRandom random;
  private final double typicalSetup;

  // The cuts around the block in hand, and the most that its move may cost.
  private int left;
  private int right;
  private double limit;

  /** A place is looked at only if the block adds no more than this length there. */
  private long room;

  private int bestCut;
  private double bestRank;

  BlockMoves(WindowOrder sequence, MoveCosts costs, Acceptance acceptance, SeededRandom random) {
    this.sequence = sequence;
    batches = sequence.batches;
    this.costs = costs;
    this.acceptance = acceptance;
    this.random = random;
    typicalSetup = acceptance.scales.setup();
  }

  @Override
  public void attempt() {
    drawBlock();
    limit = acceptance.allowance(left);
    double tolerance = TOLERANCE * typicalSetup / (1 - random.nextDouble());
    room =
        (long) Math.min(1L << 60, tolerance)
            + sequence.lengthAt(left)
            + sequence.lengthAt(right)
            - sequence.length(left, right + 1);
    bestCut = -1;
    bestRank = limit;
    int places = 0;
    if (random.nextInt(2) == 0) {
      int earliest = sequence.range.earliest(batches.travel(left, -REACH), left, right);
      for (int cut = left; cut > earliest; places++) {
        cut = Math.max(earliest, batches.before(cut));
        consider(cut);
      }
      considerAny(earliest, left);
    } else {
      int latest = sequence.range.latest(left, right, batches.travel(right, REACH));
      for (int cut = right; cut < latest; places++) {
        cut = Math.min(latest, batches.behind(cut + 1));
        consider(cut);
      }
      considerAny(right + 1, latest + 1);
    }
    sequence.addWork(WORK + (long) WORK_PER_PLACE * places);
    int first = Math.min(bestCut, left);
    int middle = bestCut < left ? left : right;
    int last = Math.max(bestCut, right);
    if (bestCut >= 0 && costs.exchange(first, middle, last, limit) < limit) {
      sequence.exchange(first, middle, last);
    }
  }

  private void drawBlock() {
    left = random.nextInt(sequence.size());
    if (random.nextDouble() >= SPLITTING) {
      left = batches.travel(left + 1, -1 - random.nextInt(2));
    }
    right = batches.travel(left, 1 + random.nextInt(1 + random.nextInt(LONGEST)));
    if (random.nextDouble() < SPLITTING) {
      right -= random.nextInt(right - Math.max(left, batches.before(right)));
    }
  }

  private void considerAny(int from, int to) {
    if (from < to) {
      consider(from + random.nextInt(to - from));
    }
  }

  /** Ranks a place by its estimated price, blurred by the temperature. */
  private void consider(int cut) {
    if (sequence.detour(cut, left + 1, right) > room) {
      return;
    }
    sequence.addWork(WORK_PER_ESTIMATE);
    double estimate =
        cut < left
            ? costs.estimate(cut, left, right, limit)
            : costs.estimate(left, right, cut, limit);
    if (estimate < limit) {
      double rank = estimate - acceptance.allowance(left);
      if (rank < bestRank) {
        bestRank = rank;
        bestCut = cut;
      }
    }
  }
}
