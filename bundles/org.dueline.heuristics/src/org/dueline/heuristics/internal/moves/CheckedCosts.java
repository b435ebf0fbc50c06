package org.dueline.heuristics.internal.moves;

import java.util.Arrays;

/** The checking mode: recomputes the price of every move, rejected ones too, from the raw data. */
final class CheckedCosts implements MoveCosts {
  /** Penalties are real numbers, so a price this near to the limit may fall on either side. */
  private static final double ROUNDING = 1e-12;

  private record Totals(long cost, long overrun, int bans, long setup) {}

  private final WindowOrder sequence;
  private final Window window;
  private final MoveCosts fast;

  CheckedCosts(WindowOrder sequence, MoveCosts fast) {
    this.sequence = sequence;
    window = sequence.window;
    this.fast = fast;
  }

  @Override
  public double exchange(int left, int middle, int right, int waived, double limit) {
    double claimed = fast.exchange(left, middle, right, waived, limit);
    if (waived != NO_CUT) {
      return claimed;
    }
    int[] order = present();
    System.arraycopy(sequence.job, middle + 1, order, left, right - middle);
    System.arraycopy(sequence.job, left + 1, order, left + right - middle, middle - left);
    return check(claimed, limit, order);
  }

  @Override
  public double estimate(int left, int middle, int right, double limit) {
    return fast.estimate(left, middle, right, limit);
  }

  @Override
  public double swap(int first, int second, double limit) {
    int[] order = present();
    order[first - 1] = sequence.job[second];
    order[second - 1] = sequence.job[first];
    return check(fast.swap(first, second, limit), limit, order);
  }

  @Override
  public double replace(int left, int right, int[] jobs, int count, double limit) {
    int[] order = Arrays.copyOf(present(), sequence.size - right + left + count);
    System.arraycopy(jobs, 0, order, left, count);
    System.arraycopy(sequence.job, right + 1, order, left + count, sequence.size - right);
    return check(fast.replace(left, right, jobs, count, limit), limit, order);
  }

  private int[] present() {
    return Arrays.copyOfRange(sequence.job, 1, sequence.size + 1);
  }

  private double check(double claimed, double limit, int[] order) {
    sequence.work += 8L * sequence.size;
    Totals before = recompute(present());
    Totals after = recompute(order);
    double price =
        breaksPrecedence(order)
            ? limit
            : sequence.valueOf(
                    after.cost - before.cost,
                    after.overrun - before.overrun,
                    after.bans - before.bans)
                + window.plan.tiePrice * (after.setup - before.setup);
    double size =
        Math.abs(price)
            + Math.abs(before.cost)
            + sequence.perTick * (before.overrun + after.overrun);
    if (claimed < limit ? claimed != price : price < limit - ROUNDING * size) {
      throw new IllegalStateException(
          "A move was priced at %s under the limit %s, but recomputing it gives %s."
              .formatted(claimed, limit, price));
    }
    return claimed;
  }

  private boolean breaksPrecedence(int[] order) {
    WindowRules rules = window.rules;
    if (rules == null) {
      return false;
    }
    boolean[] placed = new boolean[window.size];
    for (int job : order) {
      for (int later : rules.successors[job]) {
        if (placed[later]) {
          return true;
        }
      }
      placed[job] = true;
    }
    return false;
  }

  private Totals recompute(int[] order) {
    WindowRules rules = window.rules;
    long time = window.startTime;
    long cost = 0;
    long overrun = 0;
    int bans = 0;
    long setups = 0;
    int previous = window.size;
    for (int at = 0; at <= order.length; at++) {
      int job = at < order.length ? order[at] : window.size;
      setups += window.setup(previous, job);
      time = window.timing.end(job, time, window.setup(previous, job));
      cost += window.timing.cost(job, time);
      overrun += window.timing.overrun(job, time);
      if (rules != null) {
        cost += rules.arcCosts[window.cell(previous, job)];
        bans += rules.bans[window.cell(previous, job)];
      }
      previous = job;
    }
    return new Totals(
        cost + window.tail.at(time), overrun + window.tailOverrun.at(time), bans, setups);
  }
}
