package org.dueline.dual.internal.proof;

import static org.dueline.dual.internal.preprocessing.Entries.NEVER;
import static org.dueline.dual.internal.proof.LabelPool.ORIGIN;
import static org.dueline.dual.internal.proof.LabelPool.SET;
import static org.dueline.dual.internal.proof.LabelPool.TIME;

import java.util.Arrays;
import org.dueline.dual.internal.path.Network;
import org.dueline.dual.internal.path.PathGrid;
import org.dueline.dual.internal.preprocessing.FamilyOrder;
import org.dueline.dual.internal.preprocessing.TimeWindows;
import org.dueline.model.internal.FlatInstance;

/**
 * Which jobs may come next in a partial schedule by the {@link TimeWindows}: those that keep the
 * rules, and leave the other jobs time to end. It serves one thread.
 */
final class Lookahead {
  /** So many of the most urgent jobs must each be in reach. */
  private static final int URGENT = 8;

  private final FlatInstance flat;
  private final TimeWindows timeWindows;
  private final FamilyOrder familyOrder;

  /** Latest ends that only the cutoff sets are too loose to be worth a pass for each label. */
  private final boolean timed;

  private final long[][] predecessors;

  /** By job, those of its family that it may pass only as a bridge. */
  private final long[][] queueAhead;

  private final long[] latest;
  private final int[] byLatest;

  /** By class, what entering it takes beyond the needs of its jobs. */
  private final long[] entry;

  private final int[] left;
  private final long[] slack;
  private final long[] slackBeforeClass;
  private final long[] latestNext;
  private int leftCount;

  Lookahead(TimeWindows timeWindows, Network network, Choices choices) {
    PathGrid grid = network.grid;
    this.timeWindows = timeWindows;
    flat = grid.flat;
    familyOrder = timeWindows.familyOrder;
    timed = flat.hasDeadlines;
    predecessors = new long[flat.size][];
    queueAhead = new long[flat.size][];
    Arrays.setAll(predecessors, job -> choices.setOf(other -> timeWindows.precedes(other, job)));
    Arrays.setAll(queueAhead, job -> choices.setOf(other -> familyOrder.yields(job, other)));
    latest = timeWindows.latest.clone();
    for (int row = 0; grid.isExact() && row < grid.size; row++) {
      latest[grid.jobOf[row]] = Math.min(latest[grid.jobOf[row]], network.closes(row) * grid.unit);
    }
    byLatest = timeWindows.sorted(job -> latest[job]);
    entry = entries();
    left = new int[flat.size];
    slack = new long[flat.size];
    slackBeforeClass = new long[flat.classes];
    latestNext = latest.clone();
  }

  /**
   * Turns to a label. For each job that is left, it finds the latest end at which the others, in
   * the order of their latest ends and with their least setups, are still in time.
   */
  void standAt(long[] cells, int at) {
    if (!timed) {
      return;
    }
    Arrays.fill(slackBeforeClass, Long.MIN_VALUE);
    int count = 0;
    long work = 0;
    long least = NEVER;
    for (int job : byLatest) {
      if (!Choices.holds(cells, at + SET, job)) {
        int family = flat.classOf[job];
        if (slackBeforeClass[family] == Long.MIN_VALUE) {
          slackBeforeClass[family] = least;
          work += entry[family];
        }
        latestNext[job] = Math.min(slackBeforeClass[family], least + entry[family]);
        work += timeWindows.need(job);
        slack[count] = latest[job] - work;
        least = Math.min(least, slack[count]);
        left[count++] = job;
      }
    }
    leftCount = count;
    least = NEVER;
    while (--count >= 0) {
      int job = left[count];
      long room = least + entry[flat.classOf[job]] + timeWindows.need(job);
      latestNext[job] = Math.min(Math.min(latestNext[job], latest[job]), room);
      least = Math.min(least, slack[count]);
    }
  }

  /** Whether a job may follow the label at which it stands. */
  boolean admits(long[] cells, int at, int job) {
    int last = (int) cells[at + ORIGIN];
    if (!Choices.covers(cells, at + SET, predecessors[job]) || !timeWindows.isOpen(last, job)) {
      return false;
    }
    long end = flat.end(last, cells[at + TIME], job);
    if (end > latestNext[job]
        || end < timeWindows.earliestAfter(last, job)
        || jumpsQueue(cells, at, last, job)) {
      return false;
    }
    for (int k = Math.min(URGENT, leftCount) - 1; k >= 0; k--) {
      if (end + timeWindows.gap(job, left[k]) > latest[left[k]] && left[k] != job) {
        return false;
      }
    }
    return true;
  }

  private boolean jumpsQueue(long[] cells, int at, int last, int job) {
    return !familyOrder.mayBridge(last, job) && !Choices.covers(cells, at + SET, queueAhead[job])
        || flat.classOf[last] == flat.classOf[job]
            && !Choices.covers(cells, at + SET, queueAhead[last]);
  }

  private long[] entries() {
    long[] least = new long[flat.classes];
    Arrays.fill(least, flat.horizon);
    for (int from = 0; from <= flat.size; from++) {
      for (int to = 0; to < flat.size; to++) {
        int family = flat.classOf[to];
        if (flat.classOf[from] != family && timeWindows.isOpen(from, to)) {
          least[family] =
              Math.min(least[family], timeWindows.step(from, to) - timeWindows.need(to));
        }
      }
    }
    Arrays.setAll(least, family -> least[family] == flat.horizon ? 0 : least[family]);
    return least;
  }
}
