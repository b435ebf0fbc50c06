package org.dueline.heuristics.internal.memetic;

/**
 * An order in a population. Nobody changes its arrays.
 *
 * @param next by job, and at index n for the start, the job that follows; n after the last
 */
record Member(int[] order, int[] next, long cost) {
  static Member of(int[] order, long cost) {
    int[] next = new int[order.length + 1];
    int previous = order.length;
    for (int job : order) {
      next[previous] = job;
      previous = job;
    }
    next[previous] = order.length;
    return new Member(order, next, cost);
  }

  /** The number of arcs that the other lacks. */
  int distance(Member other) {
    int broken = 0;
    for (int job = 0; job < next.length; job++) {
      broken += -(next[job] ^ other.next[job]) >>> 31;
    }
    return broken;
  }

  /**
   * Order crossover: a block of this order stays in place, and the other jobs fill in as in the
   * other.
   */
  int[] cross(Member other, int from, int length) {
    int[] child = order.clone();
    boolean[] kept = new boolean[order.length];
    for (int at = from; at < from + length; at++) {
      kept[order[at]] = true;
    }
    int at = 0;
    for (int job : other.order) {
      if (!kept[job]) {
        at += at == from ? length : 0;
        child[at++] = job;
      }
    }
    return child;
  }
}
