package org.dueline.heuristics.internal.moves;

/**
 * Prices moves on a {@link WindowOrder} without making them.
 *
 * <p>The price of a move is twice its change in {@link WindowOrder#value() value}, less 1 if it
 * saves setup time. So of two moves of equal cost the one that frees the machine wins, which leads
 * the search across the plateaus where no job is late. A price below the caller's limit is exact.
 * Otherwise the answer is only some value at or above the limit, and most of those are found in
 * constant time.
 */
public interface MoveCosts {
  /** The price of {@link WindowOrder#exchange}. */
  long exchange(int left, int middle, int right, long limit);

  /** The price of {@link WindowOrder#swap}, for positions that are not neighbours. */
  long swap(int first, int second, long limit);

  /**
   * The fastest pricing that is right for the order.
   *
   * @param checked whether to recompute every answer from scratch, and throw if it is wrong
   */
  static MoveCosts of(WindowOrder sequence, boolean checked) {
    MoveCosts costs =
        sequence
            .terms()
            .<MoveCosts>map(terms -> new RuleCosts(sequence, terms))
            .orElseGet(() -> TardinessCosts.of(sequence));
    return checked ? new CheckedCosts(sequence, costs) : costs;
  }
}
