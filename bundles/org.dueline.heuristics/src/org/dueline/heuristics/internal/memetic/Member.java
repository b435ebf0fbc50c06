package org.dueline.heuristics.internal.memetic;

import static org.dueline.heuristics.internal.memetic.GeneticSettings.GENETIC;

import org.dueline.heuristics.internal.rules.Score;
import org.dueline.model.internal.FlatInstance;

/**
 * An order in a population. Nobody changes its arrays.
 *
 * @param next by job, and at index n for the start, the job that follows; n after the last
 * @param costs by job, its weighted tardiness
 */
record Member(int[] order, int[] next, long[] costs, Score score) {

  static Member of(int[] order, FlatInstance instance) {
    int[] next = new int[order.length + 1];
    long[] costs = new long[order.length];
    int previous = order.length;
    long time = 0;

    for (int job : order) {
      next[previous] = job;
      time = instance.end(previous, time, job);
      costs[job] = instance.cost(job, time);

      previous = job;
    }
    next[previous] = order.length;
    return new Member(order, next, costs, Score.of(instance, order));
  }

  /** The number of arcs that the other lacks. */
  int distance(Member other) {
    int broken = 0;
    for (int job = 0; job < next.length; job++) {
      broken += -(next[job] ^ other.next[job]) >>> 31;
    }
    return broken;
  }

  /** Whether both orders owe most of their cost to the same jobs. */
  boolean sharesNiche(Member other) {
    long common = 0;
    for (int job = 0; job < costs.length; job++) {
      common += Math.min(costs[job], other.costs[job]);
    }
    return common >= GENETIC.nicheOverlap() * Math.min(score.cost(), other.score.cost());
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

  /**
   * A crossover that keeps the precedences of both parents, and each job near its time: this order
   * up to a position, then so many jobs as they come in the other, then the rest as in this.
   */
  int[] splice(Member other, int from, int length) {
    int[] child = new int[order.length];
    boolean[] placed = new boolean[order.length];
    fill(child, placed, 0, from);
    other.fill(child, placed, from, from + length);
    fill(child, placed, from + length, order.length);
    return child;
  }

  private void fill(int[] child, boolean[] placed, int from, int to) {
    int at = from;
    for (int index = 0; at < to; index++) {
      if (!placed[order[index]]) {
        placed[order[index]] = true;
        child[at++] = order[index];
      }
    }
  }
}
