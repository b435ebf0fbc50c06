package org.dueline.heuristics.internal.memetic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.dueline.heuristics.internal.moves.Window;
import org.dueline.heuristics.internal.moves.WindowOrder;
import org.dueline.heuristics.internal.rules.Rules;
import org.dueline.heuristics.internal.rules.Score;
import org.dueline.model.internal.FlatInstance;
import org.dueline.model.internal.SeededRandom;
import org.dueline.model.solver.SolveContext;

/**
 * One order that threads change at the same time, each in a window that it borrows. Thread-safe.
 */
final class SharedOrder {
  /** The positions {@code from} to {@code to}, exclusive, of an order that nobody changes. */
  record Loan(int[] order, int from, int to) {
    /** The window as an order of its own. */
    WindowOrder cutOut(Rules rules) {
      return new WindowOrder(new Window(rules, order, from, to));
    }
  }

  private static final int ATTEMPTS = 8;

  private final FlatInstance instance;
  private final SolveContext context;
  private final List<Loan> loans = new ArrayList<>();
  private int[] order;
  private Score score;
  private int[] best;
  private Score bestScore;

  SharedOrder(FlatInstance instance, SolveContext context, int[] first) {
    this.instance = instance;
    this.context = context;
    order = first;
    score = Score.of(instance, first);
    best = first;
    bestScore = score;
  }

  /** Takes on another order if it is the best so far, and returns whether it is. */
  synchronized boolean propose(int[] other) {
    Score otherScore = Score.of(instance, other);
    boolean better = otherScore.beats(bestScore);
    if (better) {
      adopt(other, otherScore);
    }
    return better;
  }

  /** The best order so far, which nobody changes. */
  synchronized int[] best() {
    return best;
  }

  synchronized boolean isAllowed() {
    return score.isAllowed();
  }

  /**
   * Lends a random window of at most this width, apart from the other loans if there is room. While
   * the order breaks rules, most windows lie around such a place.
   */
  synchronized Loan borrow(int width, SeededRandom random) {
    int from = 0;
    int to = 0;
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      int centre =
          score.isAllowed() || random.nextInt(4) == 0
              ? random.nextInt(order.length)
              : breach(random);
      int low = 0;
      int high = order.length;
      for (Loan loan : attempt < ATTEMPTS - 1 ? loans : List.<Loan>of()) {
        low = loan.from <= centre ? Math.max(low, loan.to) : low;
        high = loan.to > centre ? Math.min(high, loan.from) : high;
      }
      from = Math.max(low, Math.min(high - width, centre - width / 2));
      to = Math.min(high, from + width);
      if (2 * (to - from) >= width) {
        break;
      }
    }
    Loan loan = new Loan(order, from, to);
    loans.add(loan);
    return loan;
  }

  /**
   * Takes a window back. If another thread has changed it meanwhile, the better order stays.
   *
   * @param mayWorsen whether the cost may rise
   */
  synchronized void giveBack(Loan loan, WindowOrder sequence, boolean mayWorsen) {
    loans.remove(loan);
    boolean untouched = Arrays.equals(loan.order, loan.from, loan.to, order, loan.from, loan.to);
    int[] changed = (untouched ? order : loan.order).clone();
    for (int at = 0; at < sequence.size; at++) {
      changed[loan.from + at] = loan.order[loan.from + sequence.jobAt(at + 1)];
    }
    Score changedScore = Score.of(instance, changed);
    if (changedScore.isWithin(untouched && mayWorsen ? Double.POSITIVE_INFINITY : 0, score)) {
      adopt(changed, changedScore);
    }
  }

  /** A random position at which a rule is broken. */
  private int breach(SeededRandom random) {
    int chosen = 0;
    int seen = 0;
    int previous = instance.size;
    long time = 0;
    for (int at = 0; at < order.length; at++) {
      int job = order[at];
      time = instance.end(previous, time, job);
      if ((time > instance.deadline[job] || instance.isForbidden(previous, job))
          && random.nextInt(++seen) == 0) {
        chosen = at;
      }
      previous = job;
    }
    return chosen;
  }

  private void adopt(int[] other, Score otherScore) {
    order = other;
    score = otherScore;
    if (score.beats(bestScore)) {
      best = order;
      bestScore = score;
      context.offer(order);
    }
  }
}
