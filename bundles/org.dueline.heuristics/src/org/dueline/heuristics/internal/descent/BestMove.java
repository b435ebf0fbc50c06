package org.dueline.heuristics.internal.descent;

import org.dueline.heuristics.internal.moves.MoveCosts;
import org.dueline.heuristics.internal.moves.WindowOrder;

/** Keeps the best of the improving moves that it is shown. */
final class BestMove {
  /** The value of {@link #middle} for a swap of the jobs at {@link #left} and {@link #right}. */
  static final int SWAP = -1;

  int left;
  int middle;
  int right;

  private final MoveCosts costs;
  private double price;
  private double forbiddenChange;
  private int shown;

  BestMove(MoveCosts costs) {
    this.costs = costs;
  }

  /** Starts afresh, and will pass over moves that change the cost by the given amount. */
  void clear(double forbidden) {
    forbiddenChange = forbidden;
    price = 0;
    shown = 0;
  }

  boolean found() {
    return price < 0;
  }

  int shown() {
    return shown;
  }

  void tryExchange(int first, int second, int third) {
    keep(costs.exchange(first, second, third, price), first, second, third);
  }

  void trySwap(int first, int second) {
    keep(costs.swap(first, second, price), first, SWAP, second);
  }

  /**
   * Tries to link the job before each of three cuts to the job behind the next, and the third to
   * the first. That gives an order only if the cuts rise when read as a cycle.
   */
  void tryCycle(int first, int second, int third) {
    int low = Math.min(first, Math.min(second, third));
    int high = Math.max(first, Math.max(second, third));
    if (WindowOrder.formCycle(first, second, third) == 1) {
      tryExchange(low, first + second + third - low - high, high);
    }
  }

  private void keep(double candidate, int first, int second, int third) {
    shown++;
    if (candidate < price && Math.abs(candidate - forbiddenChange) > 0.5) {
      price = candidate;
      left = first;
      middle = second;
      right = third;
    }
  }
}
