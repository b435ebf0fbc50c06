package org.dueline.heuristics.internal.ils;

/** The paper's descent by swaps and insertions. It takes every improving move that it meets. */
final class LocalSearch {
  private LocalSearch() {}

  /** Exhausts one kind of move and then the other, in turn, until neither improves the order. */
  static void descend(Timeline timeline, boolean swapsFirst) {
    exhaust(timeline, swapsFirst);
    boolean swaps = !swapsFirst;
    while (exhaust(timeline, swaps)) {
      swaps = !swaps;
    }
  }

  /** Tries the positions round and round until a whole round fails; true if the cost fell. */
  private static boolean exhaust(Timeline timeline, boolean swaps) {
    long initial = timeline.cost();
    int size = timeline.size();
    int position = 0;
    int failures = 0;
    while (failures < size && timeline.cost() > 0 && !timeline.isStopped()) {
      position = position == size ? 1 : position + 1;
      long before = timeline.cost();
      if (swaps) {
        trySwaps(timeline, position);
      } else {
        tryInsertions(timeline, position);
      }
      failures = timeline.cost() < before ? 0 : failures + 1;
    }
    return timeline.cost() < initial;
  }

  private static void trySwaps(Timeline timeline, int first) {
    for (int second = first + 1; second <= timeline.size() && !timeline.isStopped(); second++) {
      if (timeline.costOfSwap(first, second, timeline.cost()) < timeline.cost()) {
        timeline.swap(first, second);
      }
    }
  }

  private static void tryInsertions(Timeline timeline, int from) {
    for (int to = 1; to <= timeline.size() && !timeline.isStopped(); to++) {
      if (to != from && timeline.costOfMove(from, to, timeline.cost()) < timeline.cost()) {
        timeline.move(from, to);
      }
    }
  }
}
