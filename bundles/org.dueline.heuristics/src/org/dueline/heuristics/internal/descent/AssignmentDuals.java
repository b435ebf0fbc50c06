package org.dueline.heuristics.internal.descent;

import java.util.Arrays;
import org.dueline.heuristics.internal.moves.Window;

/**
 * How sought-after each job is as a successor, in ticks of setup: rough dual values of the problem
 * of assigning each job a successor, from Bertsekas's auction.
 */
final class AssignmentDuals {
  /** The least raise of a bid, in mean setups per job; about a third of a good order's setups. */
  private static final double LEAST_RAISE = 0.3;

  private static final int BIDS_PER_JOB = 10;

  /** In a wider window the auction would take longer than the search. */
  private static final int MOST_JOBS = 500;

  /** Due dates forbid many of the arcs that the auction counts on, so its prices are too sharp. */
  private static final double TRUST = 0.8;

  private AssignmentDuals() {}

  /** By job and for the border, among successors at most {@code reach} positions away. */
  static long[] of(Window window, int reach) {
    int size = window.size;
    double raise = LEAST_RAISE * window.meanSetup() / size;
    double[] price = new double[size];
    int[] holder = new int[size];
    Arrays.fill(holder, -1);
    int bidsLeft = size < 3 || size > MOST_JOBS ? 0 : BIDS_PER_JOB * size;
    for (int first = 0; first < size; first++) {
      for (int bidder = first; bidder >= 0 && bidsLeft > 0; bidsLeft--) {
        double best = Double.POSITIVE_INFINITY;
        double second = best;
        int wanted = 0;
        for (int to = Math.max(0, bidder - reach); to < Math.min(size, bidder + reach); to++) {
          double total = window.setup(bidder, to) + price[to];
          if (total < second && to != bidder) {
            wanted = total < best ? to : wanted;
            second = Math.max(best, total);
            best = Math.min(best, total);
          }
        }
        price[wanted] += second - best + raise;
        int outbid = holder[wanted];
        holder[wanted] = bidder;
        bidder = outbid;
      }
    }
    long[] dual = new long[size + 1];
    double sum = 0;
    for (int job = 0; job < size; job++) {
      dual[job] = Math.round(TRUST * price[job]);
      sum += dual[job];
    }
    dual[size] = Math.round(sum / size);
    return dual;
  }
}
