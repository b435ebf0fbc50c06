package org.dueline.heuristics.internal.memetic;

import org.dueline.heuristics.internal.moves.MoveCosts;
import org.dueline.heuristics.internal.moves.Timeline;
import org.dueline.model.internal.SeededRandom;

/**
 * Local search with don't-look bits: it makes the best move around one awake job after another, and
 * a move wakes the jobs whose neighbours it changes.
 */
final class Descent {
  private static final int REACH = 100;

  private final Timeline line;
  private final MoveCosts costs;
  private final int size;
  private final int[] queue;
  private final boolean[] awake;
  private int[][] successors;
  private int head;
  private int count;
  private long bestPrice;
  private int bestLeft;
  private int bestMiddle;
  private int bestRight;

  Descent(Timeline line, int[][] successors, boolean checked) {
    this.line = line;
    this.successors = successors;
    costs = MoveCosts.of(line, checked);
    size = line.size;
    queue = new int[size + 1];
    awake = new boolean[size + 1];
  }

  void setSuccessors(int[][] lists) {
    successors = lists;
  }

  void wake(int job) {
    if (!awake[job]) {
      awake[job] = true;
      queue[(head + count++) % queue.length] = job;
    }
  }

  void wakeAll(SeededRandom random) {
    int first = random.nextInt(size + 1);
    for (int at = 0; at <= size; at++) {
      wake(line.jobAt((first + at) % (size + 1)));
    }
  }

  /** Makes the move, whatever it costs. */
  void exchange(int left, int middle, int right) {
    wakeCut(left);
    wakeCut(middle);
    wakeCut(right);
    line.exchange(left, middle, right);
  }

  /** Descends until all jobs sleep or the timeline's work reaches the limit. */
  void run(long workLimit) {
    while (count > 0 && line.work() < workLimit) {
      int job = queue[head];
      head = (head + 1) % queue.length;
      count--;
      awake[job] = false;
      improve(line.positionOf(job));
    }
  }

  private void improve(int at) {
    bestPrice = 0;
    for (int next : successors[line.jobAt(at)]) {
      int second = line.positionOf(next) - 1;
      if (second != at) {
        for (int other : successors[line.jobAt(second)]) {
          tryCycle(at, second, line.positionOf(other) - 1);
        }
        tryCycle(at, second, size);
      }
    }
    if (at > 0 && bestPrice == 0) {
      for (int to = Math.max(0, at - REACH); to < at - 1; to++) {
        tryExchange(to, at - 1, at);
        if (to > 0) {
          trySwap(to, at);
        }
      }
      for (int to = at + 1; to <= Math.min(size, at + REACH); to++) {
        tryExchange(at - 1, at, to);
        if (to > at + 1) {
          trySwap(at, to);
        }
      }
    }
    line.addWork(10L * Math.min(size, 2 * REACH));
    if (bestPrice < 0 && bestMiddle >= 0) {
      exchange(bestLeft, bestMiddle, bestRight);
    } else if (bestPrice < 0) {
      wakeCut(bestLeft - 1);
      wakeCut(bestLeft);
      wakeCut(bestRight - 1);
      wakeCut(bestRight);
      line.swap(bestLeft, bestRight);
    }
  }

  private void tryCycle(int first, int second, int third) {
    if (first < second && second < third) {
      tryExchange(first, second, third);
    } else if (second < third && third < first) {
      tryExchange(second, third, first);
    } else if (third < first && first < second) {
      tryExchange(third, first, second);
    }
  }

  private void tryExchange(int left, int middle, int right) {
    keep(costs.exchange(left, middle, right, bestPrice), left, middle, right);
  }

  private void trySwap(int first, int second) {
    keep(costs.swap(first, second, bestPrice), first, -1, second);
  }

  private void keep(long price, int left, int middle, int right) {
    if (price < bestPrice) {
      bestPrice = price;
      bestLeft = left;
      bestMiddle = middle;
      bestRight = right;
    }
  }

  private void wakeCut(int cut) {
    wake(line.jobAt(cut));
    wake(line.jobAt(cut + 1));
  }
}
