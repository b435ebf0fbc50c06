package org.dueline.heuristics.internal.moves;

import org.dueline.heuristics.internal.rules.Rules;

/**
 * Prices moves on a {@link WindowOrder} without making them.
 *
 * <p>The price of a move is its change in {@link WindowOrder#value() value}, plus its change in
 * setup time at {@link Rules#tiePrice a tiny price}. So of two moves of equal cost the one that
 * frees the machine wins, which leads the search across the plateaus where no job is late. A price
 * below the caller's limit is exact. Otherwise the answer is only some value at or above the limit,
 * as it is for a move that breaks a precedence.
 */
public interface MoveCosts {
  /** In place of a cut: every changeover counts. */
  int NO_CUT = -1;

  /**
   * The pricing for an order.
   *
   * @param checked whether to recompute every answer from scratch, and throw if it is wrong
   */
  static MoveCosts of(WindowOrder sequence, boolean checked) {
    MoveCosts costs = new SimulatedCosts(sequence);
    return checked ? new CheckedCosts(sequence, costs) : costs;
  }

  /** The price of {@link WindowOrder#exchange}. */
  default double exchange(int left, int middle, int right, double limit) {
    return exchange(left, middle, right, NO_CUT, limit);
  }

  /**
   * The price of an exchange if the job behind the cut {@code waived} needed no changeover in its
   * new place. The jobs behind the exchange are then only estimated, so the answer may be too low.
   */
  double exchange(int left, int middle, int right, int waived, double limit);

  /** A quick guess at the price of an exchange, which is seldom too high. */
  double estimate(int left, int middle, int right, double limit);

  /** The price of {@link WindowOrder#swap}, for positions that are not neighbours. */
  double swap(int first, int second, double limit);

  /** The price of {@link WindowOrder#replace}. */
  double replace(int left, int right, int[] jobs, int count, double limit);
}
