package org.dueline.heuristics.internal.beam;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.dueline.heuristics.internal.beam.Label.Batch;
import org.dueline.heuristics.internal.rules.Score;
import org.dueline.model.internal.FlatInstance;
import org.dueline.model.internal.SeededRandom;

/**
 * One pass of a beam search over {@link FamilyQueues}, which can be paused. It builds orders from
 * their end, because a batch can then simply take every job of its queue that may end so late:
 * putting a job off only helps those ahead of it.
 */
final class Beam {
  /** How many batches of one queue are tried that leave some of its jobs. */
  private static final int PARTS = 3;

  private static final int LABEL_WORK = 150;

  /** The work of completing an order, for each job. A fifth of all work may go into that. */
  private static final int COMPLETION_WORK = 6;

  /**
   * The form of a pass.
   *
   * @param width the labels kept in each level
   * @param levels into how many spans the number of placed jobs is divided
   * @param end the time by which the order must end
   * @param whole whether each queue must be one batch
   * @param expected the length of changeovers that the jobs are credited with, in equal shares
   * @param slackValue the length that a tick of time in hand is worth
   */
  record Shape(
      int width, int levels, long end, boolean whole, double expected, double slackValue) {}

  private final FamilyQueues queues;
  private final FlatInstance instance;

  /** By job, the length of changeovers that it is expected to cause, to compare unlike labels. */
  private final double[] credits;

  private final Shape shape;
  private final int[] known;
  private final long[] keys;

  /** By position in the known order, the key of the jobs from there on. */
  private final long[] knownKeys;

  private final BeamLevel[] levels;
  private List<Label> present;
  private int level;
  private int next;
  private long work;
  private long nextCompletion;

  /** The least setup time that the jobs ahead of the label in hand need. */
  private long setupAhead;

  private double leastLength = Double.POSITIVE_INFINITY;
  private Optional<int[]> best = Optional.empty();
  private long bestCost = Long.MAX_VALUE;

  /** Prepares a pass that never loses sight of a known order. */
  Beam(FamilyQueues queues, int[] known, Shape shape) {
    this.queues = queues;
    credits = queues.credits(shape.expected);
    this.shape = shape;
    instance = queues.rules.instance;
    SeededRandom random = new SeededRandom(0);
    keys = new long[instance.size];
    Arrays.setAll(keys, job -> random.nextLong());
    this.known = known;
    knownKeys = new long[known.length + 1];
    for (int at = known.length - 1; at >= 0; at--) {
      knownKeys[at] = knownKeys[at + 1] ^ keys[known[at]];
    }
    boolean timed = Arrays.stream(queues.latestEnd).anyMatch(end -> end < shape.end);
    levels = new BeamLevel[shape.levels + 1];
    Arrays.setAll(levels, index -> new BeamLevel(shape.width, timed));
    int[] left = Arrays.stream(queues.jobs).mapToInt(jobs -> jobs.length).toArray();
    long total = Arrays.stream(instance.duration).sum();
    present =
        List.of(
            new Label(
                new Batch(queues.count, 0, 0, null), left, 0, shape.end, total, 0, 0, true, 0));
    work = 20L * queues.lengths.length + 200L * instance.size;
  }

  /** The work done so far, in the unit of the descents. */
  long work() {
    return work;
  }

  /** Goes on until {@link #work()} reaches a limit, and tells whether the pass is over. */
  boolean advance(long workLimit) {
    while (work < workLimit) {
      if (next < present.size()) {
        expand(present.get(next++));
      } else if (level == shape.levels) {
        return true;
      } else {
        present = levels[++level].drain();
        next = 0;
        if (!shape.whole && !present.isEmpty() && work >= nextCompletion) {
          complete(present.get(0).batch());
          nextCompletion = work + 4L * COMPLETION_WORK * instance.size;
        }
      }
    }
    return false;
  }

  /** The best order found. It keeps all rules. */
  Optional<int[]> order() {
    return best;
  }

  /**
   * Puts the other jobs ahead of some batches, as in the known order. So a pass that runs into a
   * dead end still keeps what it has gained.
   */
  private void complete(Batch first) {
    int[] left = Arrays.stream(queues.jobs).mapToInt(jobs -> jobs.length).toArray();
    for (Batch batch = first; batch != null && batch.queue() < queues.count; batch = batch.next()) {
      left[batch.queue()] = Math.min(left[batch.queue()], batch.from());
    }
    int[] order = new int[instance.size];
    int at = 0;
    for (int job : known) {
      if (queues.rank[job] < left[queues.queueOf[job]]) {
        order[at++] = job;
      }
    }
    for (Batch batch = first; batch != null && at < order.length; batch = batch.next()) {
      int length = batch.to() - batch.from();
      System.arraycopy(queues.jobs[batch.queue()], batch.from(), order, at, length);
      at += length;
    }
    work += (long) COMPLETION_WORK * instance.size;
    Score score = Score.of(instance, order);
    if (score.isAllowed() && score.cost() < bestCost) {
      bestCost = score.cost();
      best = Optional.of(order);
    }
  }

  private void expand(Label label) {
    int[] left = label.leftBefore().clone();
    if (label.placed() > 0) {
      left[label.batch().queue()] = label.batch().from();
    }
    setupAhead = 0;
    for (int queue = 0; queue < queues.count; queue++) {
      setupAhead += left[queue] > 0 ? queues.leastSetup[queue] : 0;
    }
    // The two queues whose rest can end the least early.
    int urgent = -1;
    int second = -1;
    long urgentEnd = -1;
    long secondEnd = -1;
    for (int queue = 0; instance.hasReleases && queue < queues.count; queue++) {
      long end = left[queue] == 0 ? -1 : queues.earliestEnd[queue][left[queue]];
      if (end > urgentEnd) {
        second = urgent;
        secondEnd = urgentEnd;
        urgent = queue;
        urgentEnd = end;
      } else if (end > secondEnd) {
        second = queue;
        secondEnd = end;
      }
    }
    for (int queue = 0; queue < queues.count; queue++) {
      if (left[queue] > 0) {
        int rival = queue == urgent ? second : urgent;
        long rivalEnd = queue == urgent ? secondEnd : urgentEnd;
        prepend(
            label,
            left,
            queue,
            rival < 0 ? 0 : rivalEnd + queues.setups[queues.cell(rival, queue)]);
      }
    }
    work += LABEL_WORK + 4L * queues.count;
  }

  /** Tries batches of a queue ahead of a label, none of which starts before {@code earliest}. */
  private void prepend(Label label, int[] left, int queue, long earliest) {
    int[] jobs = queues.jobs[queue];
    int cell = queues.cell(queue, label.batch().queue());
    long start = label.start();
    long workLeft = label.workLeft();
    long key = label.key();
    double length = label.length();
    int parts = shape.whole ? 0 : PARTS;
    int from = left[queue];
    while (from > 0) {
      int job = jobs[from - 1];
      long ready = start - queues.setups[cell];
      long end = Math.min(ready, queues.latestEnd[job]);
      if (end - instance.duration[job] < earliest
          || end < workLeft + setupAhead
          || end < queues.earliestEnd[queue][from]
          || queues.lengths[cell] == Double.POSITIVE_INFINITY
          || !queues.isFree(job, left)) {
        break;
      }
      if (end < ready && from < left[queue] && parts > 0) {
        parts--;
        offer(label, left, queue, from, key, start, workLeft, length);
      }
      start = end - instance.duration[job];
      workLeft -= instance.duration[job];
      key ^= keys[job];
      length += queues.lengths[cell] - credits[job];
      cell = queues.cell(queue, queue);
      from--;
    }
    work += 5L * (left[queue] - from);
    if (from == 0 || from < left[queue] && !shape.whole) {
      offer(label, left, queue, from, key, start, workLeft, length);
    }
  }

  private void offer(
      Label parent,
      int[] left,
      int queue,
      int from,
      long key,
      long start,
      long workLeft,
      double length) {
    int placed = parent.placed() + left[queue] - from;
    if (placed == instance.size) {
      int cell = queues.cell(queues.count, queue);
      if (start >= queues.setups[cell] && length + queues.lengths[cell] < leastLength) {
        leastLength = length + queues.lengths[cell];
        complete(new Batch(queue, from, left[queue], parent.batch()));
      }
      return;
    }
    int index =
        Math.max(level + 1, shape.whole ? 0 : (int) ((long) placed * shape.levels / instance.size));
    double promise = length - shape.slackValue * (start - workLeft);
    int at = instance.size - placed;
    boolean anchored = key == knownKeys[at] && queues.jobs[queue][from] == known[at];
    if (index < levels.length && (anchored || levels[index].admits(promise))) {
      Batch batch = new Batch(queue, from, left[queue], parent.batch());
      levels[index].add(
          new Label(batch, left, key, start, workLeft, placed, length, anchored, promise));
      work += LABEL_WORK;
    }
  }
}
