package org.dueline.heuristics.internal.descent;

import org.dueline.heuristics.internal.moves.WindowOrder;
import org.dueline.heuristics.internal.rules.Rules;
import org.dueline.heuristics.internal.rules.Score;

/**
 * What one worker charges for broken rules. The penalties adapt so that about half of the orders
 * that it comes upon keep the rules: lower ones would waste the time on repair, and higher ones
 * would wall in the search.
 */
public final class Penalties {
  private static final double STEP = 1.03;

  /** How far a penalty may stray from its first value, as a factor. */
  private static final double RANGE = 1e4;

  private final double firstPerTick;
  private final double firstPerBan;
  private double tickFactor = 1;
  private double banFactor = 1;

  /** Begins with what a tick, and a few jobs' time, are thought to cost. */
  public Penalties(Rules rules) {
    firstPerTick = rules.tickPrice;
    firstPerBan = rules.banPrice;
  }

  /** Sets them for an order, times a factor. */
  public void impose(WindowOrder sequence, double severity) {
    sequence.setPenalties(severity * tickFactor * firstPerTick, severity * banFactor * firstPerBan);
  }

  /** Learns from where a descent has ended, or an annealing stands. */
  public void adapt(Score reached) {
    tickFactor = adapted(tickFactor, reached.overrun() > 0);
    banFactor = adapted(banFactor, reached.forbidden() > 0);
  }

  private static double adapted(double factor, boolean broken) {
    return Math.max(1 / RANGE, Math.min(RANGE, broken ? factor * STEP : factor / STEP));
  }
}
