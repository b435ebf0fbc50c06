package org.dueline.heuristics.internal.descent;

import java.util.function.DoublePredicate;
import org.dueline.heuristics.internal.moves.WindowOrder;
import org.dueline.heuristics.internal.rules.Score;

/**
 * Runs a {@link Descent} that may break rules for a penalty, and then raises the penalties until
 * they are kept again. In a plan without rules it only descends.
 */
public final class RepairPhase {
  private static final double RAISE = 6;

  /** How many jobs ahead of a broken rule are asked to make way. */
  private static final int AHEAD = 10;

  private final WindowOrder sequence;
  private final Descent descent;
  private final Penalties penalties;

  /** For a descent and its order. */
  public RepairPhase(WindowOrder sequence, Descent descent, Penalties penalties) {
    this.sequence = sequence;
    this.descent = descent;
    this.penalties = penalties;
  }

  /** Sets the usual penalties, ahead of a kick or a {@link #descend}. */
  public void relax() {
    penalties.impose(sequence, 1);
  }

  /**
   * Descends, and repairs the result if it breaks more than a known order.
   *
   * @param worthRepairing whether an order of this cost, penalties included, is still of interest
   */
  public void descend(Score known, DoublePredicate worthRepairing, long workLimit) {
    if (known.isAllowed()) {
      sequence.range.trustDeadlines();
    }
    descent.run(workLimit);
    if (!sequence.window.hasRules()) {
      return;
    }

    penalties.adapt(sequence.score());
    if (needsRepair(known, worthRepairing)) {
      penalties.impose(sequence, RAISE);
      wakeBroken(1);
      descent.run(workLimit);
    }
    if (needsRepair(known, worthRepairing)) {
      descent.dropTolerance();
      descendStrictly(workLimit);
    }
  }

  /** Descends without breaking more, and repairs what it can on the way. */
  public void descendStrictly(long workLimit) {
    if (!sequence.window.hasRules()) {
      descent.run(workLimit);
      return;
    }

    Score before;
    do {
      before = sequence.score();
      if (before.isAllowed()) {
        sequence.range.trustDeadlines();
      }
      sequence.setStrictPenalties();
      wakeBroken(AHEAD);
      descent.run(workLimit);
    } while (!sequence.score().isAllowed() && sequence.score().breaksLessThan(before));
  }

  private boolean needsRepair(Score known, DoublePredicate worthRepairing) {
    return known.breaksLessThan(sequence.score())
        && (!known.isAllowed() || worthRepairing.test(sequence.value()));
  }

  private void wakeBroken(int ahead) {
    int woken = -1;
    for (int at = 1; at <= sequence.size() + 1; at++) {
      if (sequence.isBrokenAt(at)) {
        for (int cut = Math.min(at, sequence.size()); cut > woken && cut >= at - ahead; cut--) {
          descent.wake(cut);
        }
        woken = at;
      }
    }
  }
}
