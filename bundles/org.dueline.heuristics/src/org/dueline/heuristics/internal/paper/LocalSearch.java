package org.dueline.heuristics.internal.paper;

/** The paper's descent by swaps and insertions. It takes every improving move that it meets. */
final class LocalSearch {
  private LocalSearch() {}

  /** Exhausts one kind of move and then the other, in turn, until neither improves the order. */
  static void descend(PricedSequence priced, boolean swapsFirst) {
    exhaust(priced, swapsFirst);
    boolean swaps = !swapsFirst;
    while (exhaust(priced, swaps)) {
      swaps = !swaps;
    }
  }

  /** Tries the positions round and round until a whole round fails; true if the cost fell. */
  private static boolean exhaust(PricedSequence priced, boolean swaps) {
    long initial = priced.cost();
    int size = priced.size();
    int position = 0;
    int failures = 0;
    while (failures < size && priced.cost() > 0 && !priced.isStopped()) {
      position = position == size ? 1 : position + 1;
      long before = priced.cost();
      if (swaps) {
        trySwaps(priced, position);
      } else {
        tryInsertions(priced, position);
      }
      failures = priced.cost() < before ? 0 : failures + 1;
    }
    return priced.cost() < initial;
  }

  private static void trySwaps(PricedSequence priced, int first) {
    for (int second = first + 1; second <= priced.size() && !priced.isStopped(); second++) {
      if (priced.costOfSwap(first, second, priced.cost()) < priced.cost()) {
        priced.swap(first, second);
      }
    }
  }

  private static void tryInsertions(PricedSequence priced, int from) {
    for (int to = 1; to <= priced.size() && !priced.isStopped(); to++) {
      if (to != from && priced.costOfMove(from, to, priced.cost()) < priced.cost()) {
        priced.move(from, to);
      }
    }
  }
}
