package org.dueline.heuristics.internal.dispatch;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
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
  private final ClassHeaps unreleased;
  private final boolean[] placed;
  private int releasedCount;
  private int urgentCount;
  private long releasedUntil = -1;

  AtcsPass(Atcs rule, double slackUnit, double setupUnit) {
    this.rule = rule;
    instance = rule.instance;
    perSlack = 1 / Math.max(1e-9, slackUnit);
    perSetup = 1 / Math.max(1e-9, setupUnit);
    double[] indexAtZero = new double[instance.size];
    Arrays.setAll(indexAtZero, job -> rule.logRatio[job] - latestStart(job) * perSlack);
    double[] earliness = new double[instance.size];
    Arrays.setAll(earliness, job -> -instance.release[job]);
    urgent = new ClassHeaps(instance, rule.logRatio);
    relaxed = new ClassHeaps(instance, indexAtZero);
    unreleased = new ClassHeaps(instance, earliness);
    placed = new boolean[instance.size];
    for (int job : rule.byRelease) {
      if (instance.release[job] > 0 && instance.weight[job] > 0) {
        unreleased.add(job);
      }
    }
  }

  int[] run(BooleanSupplier stop) {
    int[] order = new int[instance.size];
    int count = 0;
    int previous = instance.size;
    long time = 0;
    while (count < order.length && (count % 64 < 63 || !stop.getAsBoolean())) {
      advanceTo(time);
      int job = choose(previous, time);
      if (job < 0) {
        break;
      }
      placed[job] = true;
      urgent.remove(job);
      relaxed.remove(job);
      unreleased.remove(job);
      order[count++] = job;
      time = instance.end(previous, time, job);
      previous = job;
    }
    for (int job : rule.byLatestStart) {
      if (!placed[job]) {
        order[count++] = job;
      }
    }
    return order;
  }

  private void advanceTo(long time) {
    while (urgentCount < instance.size && latestStart(rule.byLatestStart[urgentCount]) <= time) {
      int job = rule.byLatestStart[urgentCount++];
      relaxed.remove(job);
      if (instance.release[job] <= releasedUntil) {
        urgent.add(job);
      }
    }
    while (releasedCount < instance.size
        && instance.release[rule.byRelease[releasedCount]] <= time) {
      int job = rule.byRelease[releasedCount++];
      unreleased.remove(job);
      (latestStart(job) <= time ? urgent : relaxed).add(job);
    }
    releasedUntil = time;
  }

  /** The job with the highest index; -1 if only worthless jobs that are not released are left. */
  private int choose(int previous, long time) {
    int row = instance.classOf[previous] * instance.classes;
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
      if (instance.hasReleases && unreleased.topKey[setupClass] > Double.NEGATIVE_INFINITY) {
        double lost = Math.max(setup, -unreleased.topKey[setupClass] - time) * perSetup;
        int job = unreleased.top(setupClass);
        double index = rule.logRatio[job] - Math.max(0, latestStart(job) - time) * perSlack - lost;
        if (index > best) {
          best = index;
          chosen = job;
        }
      }
    }
    return chosen;
  }

  private long latestStart(int job) {
    return instance.due[job] - instance.duration[job];
  }
}
