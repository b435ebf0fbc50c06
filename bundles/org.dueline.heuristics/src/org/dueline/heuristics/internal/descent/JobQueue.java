package org.dueline.heuristics.internal.descent;

/** A first-in, first-out queue that holds each job at most once. */
final class JobQueue {
  private final int[] ring;
  private final boolean[] queued;
  private int head;
  private int tail;

  /** For the jobs 0 to {@code last}. */
  JobQueue(int last) {
    ring = new int[Integer.highestOneBit(last + 1) * 2];
    queued = new boolean[last + 1];
  }

  boolean isEmpty() {
    return head == tail;
  }

  void add(int job) {
    if (!queued[job]) {
      queued[job] = true;
      ring[tail++ & ring.length - 1] = job;
    }
  }

  int remove() {
    int job = ring[head++ & ring.length - 1];
    queued[job] = false;
    return job;
  }
}
