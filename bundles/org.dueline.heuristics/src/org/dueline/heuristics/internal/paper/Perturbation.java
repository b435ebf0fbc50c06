package org.dueline.heuristics.internal.paper;

import java.util.Arrays;
import org.dueline.model.internal.SeededRandom;

/** Random swaps whose jobs are drawn in proportion to their prices (beta bar). */
final class Perturbation {
  private static final int NONE = -1;

  private final SeededRandom random;
  private final double[] chances;

  /** If some prices are negative, as free multipliers can be, they count from the lowest. */
  Perturbation(double[] prices, SeededRandom random) {
    this.random = random;
    double floor = Math.min(0, Arrays.stream(prices).min().orElse(0));
    chances = Arrays.stream(prices).map(price -> price - floor).toArray();
  }

  /**
   * Makes {@code moves} swaps of neighbours, then half as many, rounded up, of jobs at most {@code
   * reach} positions apart. The order must have two jobs or more.
   */
  void apply(int[] sequence, int moves, int reach) {
    for (int move = 0; move < moves; move++) {
      swap(sequence, 1);
    }
    for (int move = 0; move < (moves + 1) / 2; move++) {
      swap(sequence, reach);
    }
  }

  private void swap(int[] sequence, int reach) {
    int last = sequence.length - 1;
    int first = draw(sequence, 0, last, NONE);
    int second = draw(sequence, Math.max(0, first - reach), Math.min(last, first + reach), first);
    int job = sequence[first];
    sequence[first] = sequence[second];
    sequence[second] = job;
  }

  /** A position in a range, other than {@code taken}; all are as likely if no job has a price. */
  private int draw(int[] sequence, int from, int to, int taken) {
    double total = 0;
    for (int position = from; position <= to; position++) {
      total += position == taken ? 0 : chances[sequence[position]];
    }
    boolean uniform = total == 0;
    int candidates = to - from + (taken == NONE ? 1 : 0);
    double left = random.nextDouble() * (uniform ? candidates : total);
    int drawn = NONE;
    for (int position = from; position <= to && left >= 0; position++) {
      double chance = uniform ? 1 : chances[sequence[position]];
      if (position != taken && chance > 0) {
        drawn = position;
        left -= chance;
      }
    }
    return drawn;
  }
}
