package org.dueline.heuristics.internal.rules;

import java.util.Arrays;
import org.dueline.heuristics.internal.dispatch.JobOrders;
import org.dueline.model.internal.FlatInstance;

/**
 * Turns any order into a similar one that keeps the precedences, and tries to keep the other rules.
 * The jobs on which a deadline bears form a queue. The wished order is followed for as long as that
 * queue could still run on time, and otherwise the head of the queue goes next. Immutable.
 */
public final class Repair {
  /** How many jobs may be passed over to avoid a forbidden changeover. */
  private static final int MOST_PASSED = 2_000;

  /** The time, in paces, that is kept in hand for a way around a forbidden changeover. */
  private static final double DETOUR = 2;

  private final Rules rules;
  private final FlatInstance instance;
  private final int[] queue;

  /** By place in the queue, the latest start that lets the rest of it run on time. */
  private final long[] latestStart;

  private final long margin;

  /** Forms the queue. */
  public Repair(Rules rules) {
    this.rules = rules;
    instance = rules.instance;
    int[] urgent =
        instance.hasDeadlines
            ? sorted(JobOrders.by(instance.size, job -> rules.latestEnd[job]))
            : new int[0];
    queue = Arrays.stream(urgent).filter(rules::isPressed).toArray();
    margin = instance.hasForbidden ? (long) (DETOUR * rules.pace) : 0;
    latestStart = new long[queue.length];
    long end = instance.horizon;
    for (int at = queue.length - 1; at >= 0; at--) {
      int job = queue[at];
      latestStart[at] = Math.min(end, rules.latestEnd[job]) - instance.duration[job];
      if (at > 0) {
        long detour = instance.isForbidden(queue[at - 1], job) ? margin : 0;
        end = latestStart[at] - instance.setup(queue[at - 1], job) - detour;
        end = Math.max(end, -2 * instance.horizon);
      }
    }
  }

  /** The order with each job put off until its predecessors have run. */
  public int[] sorted(int[] wish) {
    if (!instance.hasPrecedences) {
      return wish;
    }
    FreeJobs free = new FreeJobs(rules, wish);
    int[] order = new int[wish.length];
    for (int at = 0; at < order.length; at++) {
      order[at] = free.first();
      free.take(order[at]);
    }
    return order;
  }

  /**
   * The better of the {@link #sorted} order and the repaired one. An allowed order stays as it is.
   */
  public int[] repaired(int[] wish) {
    int[] sorted = sorted(wish);
    if (!instance.hasDeadlines && !instance.hasForbidden) {
      return sorted;
    }
    Score score = Score.of(instance, sorted);
    int[] other = score.isAllowed() ? sorted : dispatch(wish);
    return Score.of(instance, other).beats(score) ? other : sorted;
  }

  /**
   * The whole queue first, and then the other jobs: the order most likely to meet the deadlines.
   */
  public int[] cautious(int[] wish) {
    int[] rank = new int[wish.length];
    for (int at = 0; at < wish.length; at++) {
      rank[wish[at]] = at;
    }
    for (int at = 0; at < queue.length; at++) {
      rank[queue[at]] = at - queue.length;
    }
    return repaired(JobOrders.by(wish.length, job -> rank[job]));
  }

  private int[] dispatch(int[] wish) {
    FreeJobs free = new FreeJobs(rules, wish);
    int[] order = new int[wish.length];
    int head = 0;
    int last = instance.size;
    long time = 0;
    for (int at = 0; at < order.length; at++) {
      while (head < queue.length && free.isTaken(queue[head])) {
        head++;
      }
      int job = firstAllowed(free, last, -1);
      if (head < queue.length && job != queue[head]) {
        int urgent = queue[head];
        long ready = instance.end(last, time, job) + instance.setup(job, urgent);
        if (ready + margin > latestStart[head]) {
          job = instance.isForbidden(last, urgent) ? firstAllowed(free, last, urgent) : urgent;
        }
      }
      free.take(job);
      order[at] = job;
      time = instance.end(last, time, job);
      last = job;
    }
    return order;
  }

  /**
   * The first free job that may follow {@code last}, and be followed by {@code next} unless that is
   * -1. Failing that, {@code next} itself or the first free job.
   */
  private int firstAllowed(FreeJobs free, int last, int next) {
    int job = free.first();
    for (int passed = 0; job >= 0 && passed < MOST_PASSED; passed++) {
      if (!instance.isForbidden(last, job) && (next < 0 || !instance.isForbidden(job, next))) {
        return job;
      }
      job = free.after(job);
    }
    return next < 0 ? free.first() : next;
  }
}
