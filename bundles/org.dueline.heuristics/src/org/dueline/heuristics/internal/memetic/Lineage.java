package org.dueline.heuristics.internal.memetic;

import java.util.function.BinaryOperator;
import org.dueline.heuristics.internal.rules.Rules;
import org.dueline.heuristics.internal.rules.Score;
import org.dueline.model.solver.SolveContext;

/**
 * The best order, and the parent of the next cycles. The parent takes the gains of its cycles. When
 * it has stalled, a cycle's result replaces it even if that is worse, so that the search can leave
 * an outline that is good but not the best. Thread-safe.
 */
final class Lineage {
  /** After so many cycles without a gain, the parent has stalled. */
  private static final int MOST_FAILURES = 5;

  /**
   * An order to be heated.
   *
   * @param restarts how often the parent had been replaced after a stall by then
   */
  record Parent(Candidate candidate, int restarts) {
    /** An order from outside, whose result is crossed with the best order alone. */
    static Parent stranger(Candidate candidate) {
      return new Parent(candidate, -1);
    }
  }

  private final Rules rules;
  private final SolveContext context;
  private Candidate best;
  private Parent parent;
  private int failures;

  Lineage(Rules rules, SolveContext context, Candidate first) {
    this.rules = rules;
    this.context = context;
    best = first;
    parent = new Parent(first, 0);
  }

  synchronized Candidate best() {
    return best;
  }

  /** How many cycles in a row have not improved the parent. */
  synchronized int failures() {
    return failures;
  }

  synchronized Parent parent() {
    return parent;
  }

  /** Takes an order as the best if it is, and returns whether it is. */
  synchronized boolean offer(Candidate candidate) {
    boolean better = candidate.beats(best);
    if (better) {
      best = candidate;
      context.offer(best.order());
    }
    return better;
  }

  /**
   * The same for an order that does not come from a cycle. It becomes the parent if it promises
   * more: one that breaks a few rules is a better start than an allowed one at many times the cost.
   */
  synchronized boolean propose(Candidate candidate) {
    if (rules.value(candidate.score()) < rules.value(parent.candidate.score())) {
      parent = new Parent(candidate, parent.restarts);
    }
    return offer(candidate);
  }

  /** Returns to the best order and stays there, unless the parent is still being repaired. */
  synchronized void returnToBest() {
    if (parent.candidate.score().isAllowed()) {
      parent = best.beats(parent.candidate) ? new Parent(best, parent.restarts + 1) : parent;
      failures = 0;
    }
  }

  /** Crosses the result of a cycle with the parent, and what comes of that with the best order. */
  void receive(Parent origin, Candidate result, BinaryOperator<Candidate> crossing) {
    Parent present = parent();
    boolean related = present.restarts == origin.restarts;
    Candidate mate = related ? present.candidate : origin.candidate;
    Candidate crossed = crossing.apply(mate, result);
    Candidate leader = best();
    offer(crossed == mate || leader == mate ? crossed : crossing.apply(leader, crossed));
    if (related) {
      follow(crossed, result);
    }
  }

  private synchronized void follow(Candidate crossed, Candidate result) {
    Score before = parent.candidate.score();
    // Beside an allowed order, a parent that breaks rules gains only by breaking fewer.
    boolean gains =
        best.score().isAllowed() && !before.isAllowed()
            ? crossed.score().breaksLessThan(before)
            : crossed.score().beats(before);
    failures = gains ? 0 : failures + 1;
    if (failures == MOST_FAILURES) {
      parent = new Parent(result.score().isAllowed() ? result : best, parent.restarts + 1);
      failures = 0;
    } else if (crossed.beats(parent.candidate)) {
      parent = new Parent(crossed, parent.restarts);
    }
  }
}
