package org.dueline.heuristics.internal.moves;

import org.dueline.model.internal.Timing;

/**
 * How far the segments of a {@link WindowOrder} can move: never against a precedence, and not with
 * profit behind a job that is released too late for their deadlines. The order must keep the
 * precedences. Each answer takes time in proportion to the segments concerned.
 */
public final class FeasibleRange {
  private final WindowOrder sequence;
  private final boolean unlimited;

  private final Timing timing;
  private final int[] seenIn;
  private final int[][] predecessors;
  private final int[][] successors;
  private boolean timed;
  private int checks;

  FeasibleRange(WindowOrder sequence) {
    this.sequence = sequence;
    WindowRules rules = sequence.window.rules;
    unlimited = rules == null || !rules.hasPrecedences;
    timing = sequence.timing;
    seenIn = new int[unlimited ? 0 : sequence.window.size];

    predecessors = rules == null ? new int[0][] : rules.predecessors;
    successors = rules == null ? predecessors : rules.successors;
  }

  /** Tells that the deadlines can be met. Until then, the least overrun may need any order. */
  public void trustDeadlines() {
    timed = sequence.hasDeadlines && sequence.window.hasReleases;
  }

  /** The last cut up to {@code most} to which the jobs between two cuts may be put off. */
  public int latest(int left, int middle, int most) {
    return latestByPrecedence(left, middle, timed ? latestByTime(left, middle, most) : most);
  }

  private int latestByTime(int left, int middle, int most) {
    long latestStart = Long.MAX_VALUE;
    for (int at = left + 1; at <= middle; at++) {
      latestStart = Math.min(latestStart, latestStart(at));
    }
    int right = middle;
    while (right < most && earliestEnd(right + 1) <= latestStart) {
      right++;
    }
    return right;
  }

  private int earliestByTime(int least, int middle, int right) {
    long earliestEnd = 0;
    for (int at = middle + 1; at <= right; at++) {
      earliestEnd = Math.max(earliestEnd, earliestEnd(at));
    }
    int left = middle;
    while (left > least && earliestEnd <= latestStart(left)) {
      left--;
    }
    return left;
  }

  private long earliestEnd(int at) {
    return timing.end(sequence.job[at], 0, 0);
  }

  private long latestStart(int at) {
    return timing.deadline[sequence.job[at]] - timing.duration[sequence.job[at]];
  }

  private int latestByPrecedence(int left, int middle, int most) {
    if (unlimited) {
      return most;
    }
    if (middle - left < most - middle) {
      int right = most;
      for (int at = middle; at > left && right > middle; at--) {
        for (int later : successors[sequence.job[at]]) {
          int position = sequence.positionOf(later);
          right = position > middle ? Math.min(right, position - 1) : right;
        }
      }
      return right;
    }
    int right = middle;
    while (right < most && !anyBetween(predecessors[sequence.job[right + 1]], left, middle)) {
      right++;
    }
    return right;
  }

  /** The first cut from {@code least} on to which the jobs between two cuts may be brought. */
  public int earliest(int least, int middle, int right) {
    return earliestByPrecedence(
        timed ? earliestByTime(least, middle, right) : least, middle, right);
  }

  private int earliestByPrecedence(int least, int middle, int right) {
    if (unlimited) {
      return least;
    }
    if (right - middle < middle - least) {
      int left = least;
      for (int at = middle + 1; at <= right && left < middle; at++) {
        for (int earlier : predecessors[sequence.job[at]]) {
          int position = sequence.positionOf(earlier);
          left = position <= middle ? Math.max(left, position) : left;
        }
      }
      return left;
    }
    int left = middle;
    while (left > least && !anyBetween(successors[sequence.job[left]], middle, right)) {
      left--;
    }
    return left;
  }

  boolean allowsExchange(int left, int middle, int right) {
    if (unlimited) {
      return true;
    }
    boolean front = middle - left < right - middle;
    for (int at = front ? left + 1 : middle + 1; at <= (front ? middle : right); at++) {
      if (front
          ? anyBetween(successors[sequence.job[at]], middle, right)
          : anyBetween(predecessors[sequence.job[at]], left, middle)) {
        return false;
      }
    }
    return true;
  }

  /** Whether one job waits for another directly. */
  public boolean mustPrecede(int earlier, int later) {
    for (int index = 0; !unlimited && index < predecessors[later].length; index++) {
      if (predecessors[later][index] == earlier) {
        return true;
      }
    }
    return false;
  }

  boolean allowsSwap(int first, int second) {
    return unlimited
        || !anyBetween(successors[sequence.job[first]], first, second)
            && !anyBetween(predecessors[sequence.job[second]], first, second);
  }

  /** Whether {@code jobs[0..count)} keep the precedences among themselves. */
  boolean allows(int[] jobs, int count) {
    checks++;
    for (int index = 0; !unlimited && index < count; index++) {
      for (int later : successors[jobs[index]]) {
        if (seenIn[later] == checks) {
          return false;
        }
      }
      seenIn[jobs[index]] = checks;
    }
    return true;
  }

  private boolean anyBetween(int[] jobs, int left, int right) {
    for (int job : jobs) {
      int position = sequence.positionOf(job);
      if (position > left && position <= right) {
        return true;
      }
    }
    return false;
  }
}
