package org.dueline.heuristics.internal.moves;

import org.dueline.model.internal.Timing;

/**
 * Prices a move in two stages. An estimate in constant time rejects most: a segment's value changes
 * by about its shift times its slope. Moves that pass are simulated job by job with the line's
 * {@link Timing}, until the times meet the old ones or the estimate for the rest reaches the limit.
 *
 * <p>So every price that is given is exact, whatever form the costs have. Where they are convex,
 * the estimate is a lower bound, and no move below the limit is missed either.
 */
final class SimulatedCosts implements MoveCosts {
  /** A simulation compares with the limit when these bits of the position are 0. */
  private static final int LOOK_MASK = 3;

  private final WindowOrder sequence;
  private final Timing timing;
  private final double tiePrice;
  private final int[] job;
  private final long[] end;
  private final long[] setupInto;

  // What the move in hand has changed so far, and when its last simulated job ends.
  private long costChange;
  private long overrunChange;
  private int banChange;
  private long setupChange;
  private long time;

  // Of the exchange in hand: its three new setups, and the estimates for its last two parts.
  private long firstSetup;
  private long secondSetup;
  private long thirdSetup;
  private double delayed;
  private double rest;

  SimulatedCosts(WindowOrder sequence) {
    this.sequence = sequence;
    timing = sequence.timing;
    tiePrice = sequence.window.plan.tiePrice;
    job = sequence.job;
    end = sequence.end;
    setupInto = sequence.setupInto;
  }

  @Override
  public double exchange(int left, int middle, int right, int waived, double limit) {
    boolean passes =
        estimate(left, middle, right, waived, limit) < limit
            && sequence.range.allowsExchange(left, middle, right)
            && run(middle, right, firstSetup, limit - delayed - rest)
            && run(left, middle, secondSetup, limit - rest);
    if (!passes) {
      return limit;
    }
    return waived == NO_CUT
        ? finish(right, thirdSetup, limit)
        : price() + estimateRest(right, time, thirdSetup);
  }

  @Override
  public double estimate(int left, int middle, int right, double limit) {
    return estimate(left, middle, right, NO_CUT, limit);
  }

  private double estimate(int left, int middle, int right, int waived, double limit) {
    begin(left);
    firstSetup = relink(left, middle + 1, middle == waived);
    secondSetup = relink(right, left + 1, left == waived);
    thirdSetup = relink(middle, right + 1, right == waived);
    long advance = shift(middle + 1, end[left], firstSetup);
    long advanceAtEnd = leastShift(middle + 1, right, advance);
    long delay = shift(left + 1, end[right] + advanceAtEnd, secondSetup);
    long delayAtEnd = leastShift(left + 1, middle, delay);
    delayed = change(left, middle, delay, delayAtEnd);
    rest = estimateRest(right, end[middle] + delayAtEnd, thirdSetup);
    double others = price() + change(middle, right, advance, advanceAtEnd) + rest;
    if (others + delayed < limit && middle - left < right - middle) {
      delayed = shifted(left, middle, Math.min(delay, delayAtEnd), delayed, limit - others);
    }
    return others + delayed;
  }

  @Override
  public double swap(int first, int second, double limit) {
    begin(first - 1);
    long intoSecond = relink(first - 1, second, false);
    long outOfSecond = relink(second, first + 1, false);
    long intoFirst = relink(second - 1, first, false);
    long outOfFirst = relink(first, second + 1, false);
    run(second - 1, second, intoSecond, limit);
    long between = shift(first + 1, time, outOfSecond);
    long betweenAtEnd = leastShift(first + 1, second - 1, between);
    long moved = timing.end(job[first], end[second - 1] + betweenAtEnd, intoFirst);
    rest = estimateRest(second, moved, outOfFirst);
    double own = sequence.jobValue(job[first], moved) - sequence.jobValue(job[first], end[first]);
    boolean passes =
        price() + change(first, second - 1, between, betweenAtEnd) + own + rest < limit
            && sequence.range.allowsSwap(first, second)
            && run(first, second - 1, outOfSecond, limit - own - rest)
            && run(first - 1, first, intoFirst, limit);
    return passes ? finish(second, outOfFirst, limit) : limit;
  }

  @Override
  public double replace(int left, int right, int[] jobs, int count, double limit) {
    begin(left);
    for (int cut = left; cut <= right; cut++) {
      countArc(sequence.row[cut] + sequence.column[cut + 1], -1);
    }
    int previous = job[left];
    for (int index = 0; index < count; index++) {
      int next = jobs[index];
      time = timing.end(next, time, countArc(sequence.window.cell(previous, next), 1));
      costChange += timing.cost(next, time);
      overrunChange += sequence.hasDeadlines ? timing.overrun(next, time) : 0;
      previous = next;
    }
    takeOff(left, right);
    sequence.work += 3L * count;
    double price =
        finish(right, countArc(sequence.window.cell(previous, job[right + 1]), 1), limit);
    return price < limit && sequence.range.allows(jobs, count) ? price : limit;
  }

  private void begin(int cut) {
    costChange = 0;
    overrunChange = 0;
    banChange = 0;
    setupChange = 0;
    time = end[cut];
  }

  private double price() {
    return sequence.valueOf(costChange, overrunChange, banChange) + tiePrice * setupChange;
  }

  /** Gives the job at one position the job at another as its successor; returns the setup. */
  private long relink(int from, int to, boolean waived) {
    int row = sequence.row[from];
    setupChange -= setupInto[from + 1];
    if (sequence.hasArcs) {
      costChange -= sequence.arcCosts[row + sequence.column[from + 1]];
      banChange -= sequence.bans[row + sequence.column[from + 1]];
    }
    return countArc(row + sequence.column[to], waived ? 0 : 1);
  }

  /** Counts a changeover so many times, and returns that many of its setup. */
  private long countArc(int cell, int times) {
    if (sequence.hasArcs) {
      costChange += times * sequence.arcCosts[cell];
      banChange += times * sequence.bans[cell];
    }
    long setup = times * sequence.setups[cell];
    setupChange += setup;
    return setup;
  }

  /** By how much the job at a position moves if its setup can begin at the given time. */
  private long shift(int at, long previousEnd, long setup) {
    return timing.end(job[at], previousEnd, setup) - end[at];
  }

  /** If the job at one position shifts, the least shift of a later one: idle time takes it up. */
  private long leastShift(int from, int to, long shift) {
    long idle = sequence.window.hasReleases ? sequence.idleSum[to] - sequence.idleSum[from] : 0;
    return idle == 0 ? shift : Timing.positive(shift - idle);
  }

  /** The change for the jobs between two cuts, from the shifts of the first and the last. */
  private double change(int from, int to, long shift, long atEnd) {
    return Math.min(shift, atEnd) * sequence.slope(from, to);
  }

  private double estimateRest(int cut, long previousEnd, long setup) {
    long shift = shift(cut + 1, previousEnd, setup);
    return change(cut, sequence.size + 1, shift, leastShift(cut + 1, sequence.size + 1, shift));
  }

  /**
   * Refines the estimate for the jobs between two cuts job by job, until it reaches {@code room}.
   * That spares simulating a long segment which a few jobs pass at a great loss.
   */
  private double shifted(int from, int to, long shift, double estimate, double room) {
    double sum = 0;
    double refined = estimate;
    int at = from;
    while (at < to && refined < room) {
      at++;
      sum += sequence.jobValue(job[at], end[at] + shift) - sequence.jobValue(job[at], end[at]);
      refined = sum + shift * sequence.slope(at, to);
    }
    sequence.work += 3L * (at - from);
    return refined;
  }

  /** Runs the jobs between two cuts next; false as soon as the price seems to reach the limit. */
  private boolean run(int from, int to, long setup, double limit) {
    boolean hasDeadlines = sequence.hasDeadlines;
    int at = from + 1;
    long now = timing.end(job[at], time, setup);
    int counted = from;
    while (now != end[at]) {
      costChange += timing.cost(job[at], now);
      overrunChange += hasDeadlines ? timing.overrun(job[at], now) : 0;
      if (at == to) {
        break;
      }
      if ((at - from - 1 & LOOK_MASK) == 0) {
        takeOff(counted, at);
        counted = at;
        long shift = now - end[at];
        if (price() + change(at, to, shift, leastShift(at, to, shift)) >= limit) {
          sequence.work += 3L * (at - from);
          return false;
        }
      }
      at++;
      now = timing.end(job[at], now, setupInto[at]);
    }
    boolean met = now == end[at];
    takeOff(counted, met ? at - 1 : to);
    time = met ? end[to] : now;
    sequence.work += 3L * (at - from);
    return true;
  }

  /** Takes off what the jobs between two cuts cost in their old places. */
  private void takeOff(int from, int to) {
    costChange -= sequence.costSum[to] - sequence.costSum[from];
    overrunChange -=
        sequence.hasDeadlines ? sequence.overrunSum[to] - sequence.overrunSum[from] : 0;
  }

  /** Runs all that is behind a cut, and gives the price. */
  private double finish(int cut, long setup, double limit) {
    int size = sequence.size;
    long shift = shift(cut + 1, time, setup);
    if (shift == 0 || shift < 0 && sequence.slopeBehind(cut) == 0) {
      return price();
    }
    double ofTail = change(size, size + 1, shift, leastShift(cut + 1, size + 1, shift));
    if (cut < size && !run(cut, size, setup, limit - ofTail)) {
      return limit;
    }
    long ready = time + (cut < size ? setupInto[size + 1] : setup);
    costChange += sequence.window.tail.at(ready);
    overrunChange += sequence.hasDeadlines ? sequence.window.tailOverrun.at(ready) : 0;
    takeOff(size, size + 1);
    return price();
  }
}
