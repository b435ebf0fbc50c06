package org.dueline.heuristics.internal.beam;

import java.util.Arrays;
import java.util.Optional;
import org.dueline.heuristics.internal.dispatch.JobOrders;
import org.dueline.heuristics.internal.rules.Rules;
import org.dueline.model.internal.FlatInstance;
import org.dueline.model.internal.SeededRandom;
import org.dueline.model.internal.graph.Precedences;

/**
 * Sets up ever wider {@link Beam} passes, each with its weights drawn anew, since none suits all
 * plans. A beam knows no tardiness, so each job gets a time to end by.
 */
final class Passes {
  private static final int FIRST_WIDTH = 8;
  private static final double GROWTH = 1.5;

  private static final int WIDEST = 20_000;

  /** Up to so many whole families, the widest pass can hold nearly every order that matters. */
  private static final int FEW_FAMILIES = 14;

  private static final int WIDEST_FOR_MANY = 200;

  /** Limits the width times the queues and the levels in use, and so the memory. */
  private static final int MOST_CELLS = 2_000_000;

  /** Limits the width times the jobs and queues, and so the time, for whole families. */
  private static final long MOST_WHOLE_WORK = 100_000_000;

  private static final int LEVELS_PER_BATCH = 3;

  /** By what share of the known setup time a pass may be told to end earlier or later. */
  private static final double END_SPREAD = 0.3;

  // The range of what a tick of time in hand is worth, in changeover length.
  private static final double LEAST_SLACK_VALUE = 0.003;
  private static final double MOST_SLACK_VALUE = 0.06;

  /**
   * By how much slack counts more between batches that never wait, or while no allowed order is
   * known.
   */
  private static final double SCARCITY = 10;

  private final Rules rules;
  private final FlatInstance instance;

  private final int[] first;
  private final SeededRandom random;
  private double width = FIRST_WIDTH;

  /** The first order keeps the precedences, and stands in until an allowed one is known. */
  Passes(Rules rules, int[] first, SeededRandom random) {
    this.rules = rules;
    this.first = first;
    this.random = random;
    instance = rules.instance;
  }

  /** Seeks the best order of whole families in which no job is late. */
  Beam wholeFamilies() {
    long[] latestEnd = new long[instance.size];
    Arrays.setAll(latestEnd, job -> Math.min(instance.deadline[job], instance.due[job]));
    FamilyQueues queues = new FamilyQueues(rules, byLatestEnd(first, latestEnd), latestEnd);
    int widest =
        (int)
            Math.min(
                queues.count <= FEW_FAMILIES ? WIDEST : WIDEST_FOR_MANY,
                MOST_WHOLE_WORK / queues.count / instance.size);
    Beam.Shape shape = new Beam.Shape(widest, queues.count, instance.horizon, true, 0, 0);
    return new Beam(queues, first, shape);
  }

  /**
   * Seeks shorter changeovers with no job tardier than in the best order; without one, any order.
   */
  Beam next(Optional<int[]> best) {
    int[] known = best.orElse(first);
    long[] latestEnd = instance.deadline.clone();
    long time = 0;
    long setups = 0;
    double length = 0;
    int batches = 0;
    int previous = instance.size;
    for (int job : known) {
      time = instance.end(previous, time, job);
      setups += instance.setup(previous, job);
      length += rules.length(previous, job);
      batches += instance.classOf[previous] == instance.classOf[job] ? 0 : 1;
      if (best.isPresent()) {
        latestEnd[job] = Math.min(latestEnd[job], Math.max(instance.due[job], time));
      }
      previous = job;
    }
    int[] sorted = byLatestEnd(known, latestEnd);
    boolean keepsOrder = instance.hasReleases && random.nextInt(3) > 0;
    FamilyQueues queues = new FamilyQueues(rules, keepsOrder ? known : sorted, latestEnd);

    boolean timed = Arrays.stream(latestEnd).anyMatch(end -> end < instance.horizon);
    long end = timed ? Math.min(instance.horizon, time + setups) : instance.horizon;
    if (timed
        && best.isPresent()
        && !instance.hasReleases
        && instance.changeoverCosts.length == 0) {
      // Without idle time, less setup time is an earlier end.
      double spread = END_SPREAD * (random.nextDouble() - random.nextDouble());
      end = Math.min(instance.horizon, time + (long) (spread * setups));
    }
    double slackValue = timed ? random.nextScale(LEAST_SLACK_VALUE, MOST_SLACK_VALUE) : 0;
    slackValue *= !instance.hasReleases || best.isEmpty() ? SCARCITY : 1;
    double expected = (1 - random.nextDouble() * random.nextDouble()) * length;
    int levels = Math.min(instance.size, LEVELS_PER_BATCH * Math.max(batches, queues.count));
    int most = Math.min(WIDEST, MOST_CELLS / (queues.count + 2 * levels));
    Beam.Shape shape =
        new Beam.Shape((int) Math.min(width, most), levels, end, false, expected, slackValue);
    width = width < most ? GROWTH * width : FIRST_WIDTH;
    return new Beam(queues, known, shape);
  }

  /** Tightens the times of the jobs that others wait for, and sorts an order by them. */
  private int[] byLatestEnd(int[] order, long[] latestEnd) {
    Precedences.tighten(latestEnd, rules.successors, instance.duration, instance.horizon);
    return Arrays.stream(JobOrders.by(order.length, at -> latestEnd[order[at]]))
        .map(at -> order[at])
        .toArray();
  }
}
