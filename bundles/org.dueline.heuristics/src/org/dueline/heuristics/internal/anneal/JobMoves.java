package org.dueline.heuristics.internal.anneal;

import org.dueline.heuristics.internal.moves.MoveCosts;
import org.dueline.heuristics.internal.moves.WindowOrder;
import org.dueline.model.internal.SeededRandom;

/** Moves a job next to another of its family, or swaps the two. */
final class JobMoves implements Move {
  /**
   * These moves run cooler than those of whole batches, so that a batching is judged with its jobs
   * in good places.
   */
  private static final double COOLER = 0.2;

  /** One move in so many is a swap. */
  private static final int SWAPS = 3;

  /**
   * Of the moves among the on-time jobs of one batch, which gain nothing, one in so many is made.
   */
  private static final int SHUFFLES = 4;

  /** The other job is at most so many jobs of the family away, or twice or four times that. */
  private static final int REACH = 8;

  private static final int DOUBLINGS = 3;

  private static final int WORK = 25;

  private final WindowOrder sequence;
  private final MoveCosts costs;
  private final Acceptance acceptance;
  private final SeededRandom random;
  private final int[] byFamily;

  /** More in long batches, so that a job can leave its own. */
  private final int doublings;

  JobMoves(WindowOrder sequence, MoveCosts costs, Acceptance acceptance, SeededRandom random) {
    this.sequence = sequence;
    this.costs = costs;
    this.acceptance = acceptance;
    this.random = random;
    byFamily = sequence.window.byFamily();
    doublings = Math.max(DOUBLINGS, Math.getExponent(acceptance.scales.jobsPerBatch()) - 1);
  }

  @Override
  public void attempt() {
    int rank = random.nextInt(byFamily.length);
    int distance = 1 + random.nextInt(REACH << random.nextInt(doublings));
    int otherRank = rank + (random.nextInt(2) == 0 ? distance : -distance);
    sequence.addWork(WORK / 4);
    if (otherRank < 0
        || otherRank >= byFamily.length
        || !sequence.window.areRelated(byFamily[rank], byFamily[otherRank])) {
      return;
    }
    int at = sequence.positionOf(byFamily[rank]);
    int other = sequence.positionOf(byFamily[otherRank]);
    int first = Math.min(at, other);
    int last = Math.max(at, other);
    if (last <= sequence.batches.behind(first)
        && sequence.slopeBehind(first - 1) == sequence.slopeBehind(last)
        && random.nextInt(SHUFFLES) > 0) {
      return;
    }
    sequence.addWork(WORK);
    double limit = COOLER * acceptance.allowance(first - 1) + sequence.window.plan.tiePrice;
    if (last - first > 1 && random.nextInt(SWAPS) == 0) {
      if (costs.swap(first, last, limit) < limit) {
        sequence.swap(first, last);
      }
      return;
    }
    int cut = other - (last - first > 1 ? random.nextInt(2) : other < at ? 1 : 0);
    int left = Math.min(cut, at - 1);
    int middle = cut < at ? at - 1 : at;
    int right = Math.max(cut, at);
    if (costs.exchange(left, middle, right, limit) < limit) {
      sequence.exchange(left, middle, right);
    }
  }
}
