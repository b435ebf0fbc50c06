package org.dueline.heuristics.internal.paper;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.dueline.model.internal.FlatInstance;

/**
 * An order of some or all jobs, with running sums from which most changes are rejected in O(1).
 * Positions count from 1; position 0 holds the machine's start.
 *
 * <p>The methods that price a change take a limit. They return the exact cost of the changed order
 * if that is below the limit, and else a lower bound on it that is at least the limit.
 */
final class PricedSequence {
  private static final int NONE = -1;

  /** About 0.1 ms of work, in jobs timed. */
  private static final int WORK_BETWEEN_POLLS = 20_000;

  private final FlatInstance flat;
  private final BooleanSupplier stop;
  private final int[] jobs;

  /** When the setup before each position is over. */
  private final long[] ready;

  private final long[] end;
  private final long[] costUpTo;
  private final long[] lateWeightUpTo;
  private final long[] idleUpTo;

  /** The least time by which a weighted job at this position or a later one is early. */
  private final long[] slackFrom;

  private int size;
  private long work;
  private boolean stopped;

  PricedSequence(FlatInstance flat, BooleanSupplier stop) {
    this.flat = flat;
    this.stop = stop;
    jobs = new int[flat.size + 1];
    jobs[0] = flat.size;
    ready = new long[jobs.length];
    end = new long[jobs.length];
    costUpTo = new long[jobs.length];
    lateWeightUpTo = new long[jobs.length];
    idleUpTo = new long[jobs.length];
    slackFrom = new long[jobs.length];
  }

  int size() {
    return size;
  }

  /** The job at a position; the instance's size stands for the start. */
  int job(int position) {
    return jobs[position];
  }

  long cost() {
    return costUpTo[size];
  }

  int[] sequence() {
    return Arrays.copyOfRange(jobs, 1, size + 1);
  }

  /** Whether to stop. It asks only after enough work, so it is cheap to call for every move. */
  boolean isStopped() {
    if (++work > WORK_BETWEEN_POLLS) {
      work = 0;
      stopped = stop.getAsBoolean();
    }
    return stopped;
  }

  void load(int[] sequence) {
    size = sequence.length;
    System.arraycopy(sequence, 0, jobs, 1, size);
    retime(1);
  }

  /** Puts a further job at a position from 1 to size + 1. */
  void add(int job, int position) {
    System.arraycopy(jobs, position, jobs, position + 1, ++size - position);
    jobs[position] = job;
    retime(position);
  }

  long costOfAdding(int job, int position, long limit) {
    return price(position, job, position, position - 1, NONE, position, limit);
  }

  /** Exchanges the jobs at two positions, the earlier one given first. */
  void swap(int first, int second) {
    int job = jobs[first];
    jobs[first] = jobs[second];
    jobs[second] = job;
    retime(first);
  }

  long costOfSwap(int first, int second, long limit) {
    return price(first, jobs[second], first + 1, second - 1, jobs[first], second + 1, limit);
  }

  /** Takes out the job at one position and puts it back so that it has another. */
  void move(int from, int to) {
    int job = jobs[from];
    if (from < to) {
      System.arraycopy(jobs, from + 1, jobs, from, to - from);
    } else {
      System.arraycopy(jobs, to, jobs, to + 1, from - to);
    }
    jobs[to] = job;
    retime(Math.min(from, to));
  }

  long costOfMove(int from, int to, long limit) {
    return from < to
        ? price(from, NONE, from + 1, to, jobs[from], to + 1, limit)
        : price(to, jobs[from], to, from - 1, NONE, from + 1, limit);
  }

  /**
   * Prices the order that keeps the positions before {@code changed} and goes on with the job
   * {@code lead}, the positions {@code from} to {@code to}, the job {@code trail}, and the
   * positions from {@code rest}. Any of the four may be absent.
   */
  private long price(int changed, int lead, int from, int to, int trail, int rest, long limit) {
    int previous = jobs[changed - 1];
    long time = end[changed - 1];
    long bound = costUpTo[changed - 1];
    if (lead != NONE) {
      time = flat.end(previous, time, lead);
      bound += flat.cost(lead, time);
      previous = lead;
    }
    int beforeMiddle = previous;
    long timeBeforeMiddle = time;
    long middleBound = 0;
    if (from <= to) {
      long shift = leastShift(previous, time, from, to);
      middleBound = leastCost(from, to, shift);
      time = end[to] + shift;
      previous = jobs[to];
    }
    long frontCost = bound;
    if (trail != NONE) {
      time = flat.end(previous, time, trail);
      bound += flat.cost(trail, time);
      previous = trail;
    }
    if (rest <= size) {
      long shift = leastShift(previous, time, rest, size);
      bound += leastCost(rest, size, shift) + Math.max(0, shift - slackFrom[rest]);
    }
    if (bound + middleBound >= limit) {
      return bound + middleBound;
    }
    long backBound = bound - frontCost;
    long left = limit - frontCost;
    return frontCost + run(beforeMiddle, timeBeforeMiddle, from, to, trail, rest, backBound, left);
  }

  /** Times the jobs after the lead one by one, and gives up once they must reach the limit. */
  private long run(
      int before, long since, int from, int to, int trail, int rest, long backBound, long limit) {
    work += size - from;
    int previous = before;
    long time = since;
    long cost = 0;
    for (int position = from; position <= to; position++) {
      time = flat.end(previous, time, jobs[position]);
      previous = jobs[position];
      cost += flat.cost(previous, time);
      if (cost + backBound >= limit) {
        return cost + backBound;
      }
    }
    if (trail != NONE) {
      time = flat.end(previous, time, trail);
      previous = trail;
      cost += flat.cost(trail, time);
    }
    for (int position = rest; position <= size && cost < limit; position++) {
      time = flat.end(previous, time, jobs[position]);
      previous = jobs[position];
      cost += flat.cost(previous, time);
    }
    return cost;
  }

  /**
   * Each job of a segment ends at least this much later, if the segment follows a job that ends at
   * the given time. Idle time absorbs a delay; releases can only lessen a gain.
   */
  private long leastShift(int previous, long time, int from, int to) {
    long shift = time + flat.setup(previous, jobs[from]) - ready[from];
    return flat.hasReleases && shift > 0
        ? Math.max(0, shift - (idleUpTo[to] - idleUpTo[from - 1]))
        : shift;
  }

  /** A shifted segment costs at least its cost plus the shift times the weight of its late jobs. */
  private long leastCost(int from, int to, long shift) {
    long lateWeight = lateWeightUpTo[to] - lateWeightUpTo[from - 1];
    return Math.max(0, costUpTo[to] - costUpTo[from - 1] + shift * lateWeight);
  }

  private void retime(int first) {
    work += size;
    for (int position = first; position <= size; position++) {
      int job = jobs[position];
      ready[position] = end[position - 1] + flat.setup(jobs[position - 1], job);
      long start = Math.max(ready[position], flat.release[job]);
      end[position] = start + flat.duration[job];
      long cost = flat.cost(job, end[position]);
      costUpTo[position] = costUpTo[position - 1] + cost;
      lateWeightUpTo[position] = lateWeightUpTo[position - 1] + (cost > 0 ? flat.weight[job] : 0);
      idleUpTo[position] = idleUpTo[position - 1] + start - ready[position];
    }
    long slack = flat.horizon;
    for (int position = size; position >= 1; position--) {
      long early = flat.due[jobs[position]] - end[position];
      if (early >= 0 && flat.weight[jobs[position]] > 0) {
        slack = Math.min(slack, early);
      }
      slackFrom[position] = slack;
    }
  }
}
