package org.dueline.heuristics.internal.moves;

import java.util.function.IntUnaryOperator;

/** The checking mode: recomputes the price of every move, rejected ones too, from the raw data. */
final class CheckedCosts implements MoveCosts {
  private record Totals(long cost, long setup) {}

  private final WindowOrder sequence;
  private final MoveCosts fast;

  CheckedCosts(WindowOrder sequence, MoveCosts fast) {
    this.sequence = sequence;
    this.fast = fast;
  }

  @Override
  public long exchange(int left, int middle, int right, long limit) {
    int length = right - left;
    return check(
        fast.exchange(left, middle, right, limit),
        limit,
        at -> at <= left || at > right ? at : left + 1 + (at - left - 1 + middle - left) % length);
  }

  @Override
  public long swap(int first, int second, long limit) {
    return check(
        fast.swap(first, second, limit),
        limit,
        at -> at == first || at == second ? first + second - at : at);
  }

  /** Checks the move that brings the job from position {@code source(p)} to each position p. */
  private long check(long claimed, long limit, IntUnaryOperator source) {
    sequence.work += 4L * sequence.size;
    Totals after = recompute(sequence.window, source);
    long value = after.cost + sequence.terms().map(terms -> charges(terms, source)).orElse(0L);
    long price =
        breaksPrecedence(source)
            ? limit
            : 2 * (value - sequence.value()) - (after.setup < sequence.totalSetup() ? 1 : 0);
    if (Math.min(claimed, limit) != Math.min(price, limit)) {
      throw new IllegalStateException(
          "A move was priced at %d under the limit %d, but recomputing it gives %d."
              .formatted(claimed, limit, price));
    }
    return claimed;
  }

  private long charges(PenaltyTerms terms, IntUnaryOperator source) {
    Window window = sequence.window;
    long cost = 0;
    int bans = 0;
    int previous = window.size;
    for (int at = 1; at <= window.size + 1; at++) {
      int job = sequence.jobAt(source.applyAsInt(at));
      cost += terms.rules.arcCosts[window.row[previous] + window.column[job]];
      bans += terms.rules.bans[window.row[previous] + window.column[job]];
      previous = job;
    }
    Window deadlines = window.deadlines;
    return cost + terms.penalty(deadlines == null ? 0 : recompute(deadlines, source).cost, bans);
  }

  private boolean breaksPrecedence(IntUnaryOperator source) {
    WindowRules rules = sequence.window.rules;
    if (rules == null) {
      return false;
    }
    boolean[] placed = new boolean[sequence.size];
    for (int at = 1; at <= sequence.size; at++) {
      int job = sequence.jobAt(source.applyAsInt(at));
      for (int earlier : rules.predecessors[job]) {
        if (!placed[earlier]) {
          return true;
        }
      }
      placed[job] = true;
    }
    return false;
  }

  private Totals recompute(Window window, IntUnaryOperator source) {
    long time = window.startTime;
    long cost = 0;
    long setups = 0;
    int previous = window.size;
    for (int at = 1; at <= window.size; at++) {
      int job = sequence.jobAt(source.applyAsInt(at));
      setups += window.setup(previous, job);
      time =
          Math.max(time + window.setup(previous, job), window.release[job]) + window.duration[job];
      cost += window.weight[job] * Math.max(0, time - window.due[job]);
      previous = job;
    }
    long last = window.setup(previous, window.size);
    return new Totals(cost + window.tail.cost(time + last), setups + last);
  }
}
