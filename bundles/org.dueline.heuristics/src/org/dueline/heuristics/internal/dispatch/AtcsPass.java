package org.dueline.heuristics.internal.dispatch;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.dueline.model.internal.FlatInstance;

/**
 * One application of {@link Atcs}, on the logarithm of its index.
 *
 * <p>Within a setup class, time does not change the ranking of the jobs that have slack, nor that
 * of the urgent ones, which have none. So only the top of a heap of each kind competes, and of the
 * jobs not yet released the earliest.
 */
final class AtcsPass {
  private final Atcs rule;
  private final FlatInstance instance;
  private final double perSlack;
  private final double perSetup;
  private final ClassHeaps urgent;
  private final ClassHeaps relaxed;

  /** By job, how many of its release and its predecessors are still to come. */
  private final int[] obstacles;

  private int waiting;
  private int releasedCount;
  private int urgentCount;
  private long releasedUntil = -1;

  AtcsPass(Atcs rule, double slackUnit, double setupUnit) {
    this.rule = rule;
    instance = rule.instance;
    perSlack = 1 / Math.max(1e-9, slackUnit);
    perSetup = 1 / Math.max(1e-9, setupUnit);
    double[] indexAtZero = new double[instance.size];
    Arrays.setAll(indexAtZero, job -> rule.logRatio[job] - rule.latestStart[job] * perSlack);
    obstacles = new int[instance.size];
    Arrays.fill(obstacles, 1);
    Arrays.stream(rule.successors).flatMapToInt(IntStream::of).forEach(job -> obstacles[job]++);
    urgent = new ClassHeaps(instance, rule.logRatio);
    relaxed = new ClassHeaps(instance, indexAtZero);
  }

  int[] run(BooleanSupplier stop) {
    PartialOrder order = new PartialOrder(rule);
    while (order.count < rule.costlyJobs && !order.shouldStop(stop)) {
      advanceTo(order.time);
      while (waiting == 0) {
        advanceTo(instance.release[rule.byRelease[releasedCount]]);
      }
      int job = choose(order.setupRow(), releasedUntil);
      urgent.remove(job);
      relaxed.remove(job);
      waiting--;
      order.append(job);
      for (int later : rule.successors[job]) {
        clearObstacle(later, releasedUntil);
      }
    }
    return order.completed();
  }

  private void advanceTo(long time) {
    while (urgentCount < rule.costlyJobs
        && rule.latestStart[rule.byLatestStart[urgentCount]] <= time) {
      int job = rule.byLatestStart[urgentCount++];
      relaxed.remove(job);
      if (obstacles[job] == 0) {
        urgent.add(job);
      }
    }
    while (releasedCount < rule.costlyJobs
        && instance.release[rule.byRelease[releasedCount]] <= time) {
      clearObstacle(rule.byRelease[releasedCount++], time);
    }
    releasedUntil = time;
  }

  private void clearObstacle(int job, long time) {
    if (--obstacles[job] == 0) {
      waiting++;
      (rule.latestStart[job] <= time ? urgent : relaxed).add(job);
    }
  }

  /** The job with the highest index. */
  private int choose(int row, long time) {
    double elapsed = time * perSlack;
    double best = Double.NEGATIVE_INFINITY;
    int chosen = -1;
    for (int setupClass = 0; setupClass < instance.classes; setupClass++) {
      long setup = instance.setups[row + setupClass];
      double ofUrgent = urgent.topKey[setupClass] - setup * perSetup;
      double ofRelaxed = relaxed.topKey[setupClass] + elapsed - setup * perSetup;
      if (ofUrgent > best || ofRelaxed > best) {
        best = Math.max(ofUrgent, ofRelaxed);
        chosen = (ofUrgent >= ofRelaxed ? urgent : relaxed).top(setupClass);
      }
    }
    return chosen;
  }
}
