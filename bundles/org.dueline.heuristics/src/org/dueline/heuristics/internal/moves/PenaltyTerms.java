package org.dueline.heuristics.internal.moves;

import org.dueline.heuristics.internal.rules.Score;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What a {@link WindowOrder} pays for its changeovers, and in penalties for the rules that it
 * breaks. Precedences are not penalised: no move may break one.
 */
public final class PenaltyTerms {
  /** Penalties stop here, so that twice their sum with a cost still fits a long. */
  static final long MOST_PENALTY = 1L << 61;

  final WindowRules rules;

  /** The same order with the deadlines as due dates of weight 1: its cost is the overrun. */
  final @Nullable WindowOrder overruns;

  private final WindowOrder sequence;
  private final long[] arcCostSum;
  private final int[] banSum;
  private double perTick = 1;
  private double perBan = 1;
  private long penalty;

  PenaltyTerms(WindowOrder sequence, WindowRules rules) {
    this.sequence = sequence;
    this.rules = rules;
    Window deadlines = sequence.window.deadlines;
    overruns = deadlines == null ? null : new WindowOrder(deadlines);
    arcCostSum = new long[sequence.size + 2];
    banSum = new int[sequence.size + 2];
  }

  /** Sets the positive penalties for a tick of overrun and for a forbidden changeover. */
  public void setPenalties(double tick, double ban) {
    perTick = tick;
    perBan = ban;
    penalty = penalty(overrun(), bans());
  }

  /** Sets penalties at which repairing what is now broken outweighs any cost, changeovers first. */
  public void setStrictPenalties() {
    double ban = MOST_PENALTY / (bans() + 1.5);
    setPenalties(ban / 2 / (overrun() + 1), ban);
  }

  /** Whether the job at a position misses its deadline, or follows a forbidden changeover. */
  public boolean isBrokenAt(int at) {
    WindowOrder late = overruns;
    return banSum[at] > banSum[at - 1] || late != null && late.costSum[at] > late.costSum[at - 1];
  }

  Score score() {
    return new Score(bans(), overrun(), sequence.cost() + arcCostSum[sequence.size + 1]);
  }

  /** The cost of the changeovers, and the penalty. */
  long total() {
    return arcCostSum[sequence.size + 1] + penalty;
  }

  long overrun() {
    WindowOrder late = overruns;
    return late == null ? 0 : late.cost();
  }

  int bans() {
    return banSum[sequence.size + 1];
  }

  long penalty() {
    return penalty;
  }

  long penalty(long overrun, int bans) {
    return Math.min(MOST_PENALTY, (long) (perTick * Math.max(0, overrun) + perBan * bans));
  }

  /**
   * An overrun from which on the penalty is at least the given one; above any real one if none is.
   */
  long overrunFor(long least, int bans) {
    double ticks = (least * (1 + 1e-12) - perBan * bans) / perTick;
    return least > MOST_PENALTY
        ? MOST_PENALTY
        : (long) Math.min(MOST_PENALTY, Math.max(0, ticks) + 2);
  }

  /** Follows a change of the jobs at positions {@code first} to {@code last}. */
  void refresh(int first, int last) {
    WindowOrder late = overruns;
    if (late != null) {
      late.follow(sequence, first, last);
    }
    for (int at = first; at <= sequence.size + 1; at++) {
      int cell = sequence.row[at - 1] + sequence.column[at];
      arcCostSum[at] = arcCostSum[at - 1] + rules.arcCosts[cell];
      banSum[at] = banSum[at - 1] + rules.bans[cell];
      sequence.lengthSum[at] = sequence.lengthSum[at - 1] + rules.lengths[cell];
    }
    sequence.work += 6L * (sequence.size - first + 1);
    penalty = penalty(overrun(), bans());
  }
}
