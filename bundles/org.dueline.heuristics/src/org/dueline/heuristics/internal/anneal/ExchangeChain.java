package org.dueline.heuristics.internal.anneal;

import org.dueline.heuristics.internal.moves.MoveCosts;
import org.dueline.heuristics.internal.moves.WindowOrder;

/**
 * A move of variable depth, after Lin and Kernighan. An exchange makes three changeovers, and all
 * three are seldom short. So the one into a chosen job, the loose end, is left unpaid, and the next
 * exchange replaces it, until one ends the chain at an acceptable cost.
 */
final class ExchangeChain implements Move {
  private static final int MOST_LINKS = 25;

  /** By how many mean allowances a chain may exceed its goal on the way. */
  private static final double DETOUR = 1.5;

  /** The choice among the exchanges that may end a chain is blurred by so many allowances. */
  private static final int BLUR = 2;

  private static final int PRICING_WORK = 20;

  /** Keeps sums of lengths within a long. */
  private static final double LONGEST = 1L << 58;

  private final WindowOrder sequence;
  private final MoveCosts costs;
  private final Links links;

  private final Acceptance acceptance;
  private final Exchange open = new Exchange();
  private final Exchange closing = new Exchange();
  private final int[] passed = new int[Links.MOST_THIRDS];
  private final int[] before;

  /** By job, the last chain that gave it a successor, which it then keeps. */
  private final int[] linkedIn;

  private int number;
  private int looseCut;
  private double tickPrice;
  private double mostToClose;

  /** The cheapest exchange below a limit. */
  private static final class Exchange {
    private int left;
    private int middle;
    private int right;
    private double price;

    /** Starts afresh, and will take a rise in cost up to the given one. */
    void clear(double room) {
      right = 0;
      price = room;
    }

    void offer(int first, int second, int third, double candidate) {
      if (candidate < price) {
        left = first;
        middle = second;
        right = third;
        price = candidate;
      }
    }

    boolean found() {
      return right > 0;
    }

    void make(WindowOrder sequence) {
      sequence.exchange(left, middle, right);
    }
  }

  ExchangeChain(WindowOrder sequence, MoveCosts costs, Links links, Acceptance acceptance) {
    this.acceptance = acceptance;
    this.sequence = sequence;
    this.costs = costs;
    this.links = links;

    linkedIn = new int[sequence.size() + 1];
    before = new int[sequence.size()];
  }

  @Override
  public void attempt() {
    number++;
    sequence.addWork(PRICING_WORK);
    looseCut = links.opening();
    int looseEnd = sequence.jobAt(looseCut + 1);
    double goal = sequence.value() + acceptance.allowance(looseCut);
    double detour = DETOUR * acceptance.meanAllowance(looseCut);
    int made = 0;
    for (; made < MOST_LINKS; made++) {
      tickPrice = sequence.slopeBehind(looseCut);
      double room = goal - sequence.value();
      closing.clear(room);
      mostToClose = closing.price;
      open.clear(room + detour);
      double ticks =
          (room + detour) / (Math.max(1, sequence.window.plan.instance.timeCost) + tickPrice);
      links.propose(
          looseCut,
          (long) Math.max(-LONGEST, Math.min(LONGEST, ticks)) + sequence.lengthAt(looseCut),
          this);
      if (closing.found()) {
        closing.make(sequence);
        return;
      }
      if (!open.found()) {
        break;
      }
      if (made == 0) {
        sequence.copyTo(before);
      }
      linkedIn[sequence.jobAt(looseCut)] = number;
      open.make(sequence);
      looseCut = sequence.positionOf(looseEnd) - 1;
    }
    if (made > 0) {
      sequence.load(before);
    }
  }

  /** Whether the chain may still undo a cut. */
  boolean mayCut(int cut) {
    return cut != looseCut && linkedIn[sequence.jobAt(cut)] != number;
  }

  /**
   * Tries to link the job before the loose cut to the one behind a second cut, and the job before
   * that to the one behind a third, for each of {@code thirds[from..to)} that gives an order.
   *
   * @param room by how much the latter setup may exceed the present one at the third cut
   */
  void tryThirds(int second, int[] thirds, int from, int to, long room) {
    int first = looseCut;
    int count = 0;
    for (int index = from; index < to; index++) {
      int third = thirds[index];
      long added = sequence.length(second, third + 1) - sequence.lengthAt(third);
      passed[count] = third;
      count += WindowOrder.formCycle(first, second, third) & (int) (added - room - 1 >>> 63);
    }
    sequence.addWork(2L * (to - from));
    for (int index = 0; index < count; index++) {
      if (linkedIn[sequence.jobAt(passed[index])] != number) {
        tryCycle(first, second, passed[index]);
      }
    }
  }

  private void tryCycle(int first, int second, int third) {
    int left = Math.min(first, Math.min(second, third));
    int right = Math.max(first, Math.max(second, third));
    int middle = first + second + third - left - right;
    double bonus = BLUR * acceptance.allowance(first);
    double limit = Math.min(mostToClose, closing.price + bonus);
    double openLimit = limit - sequence.changeoverValue(third, first + 1, tickPrice);
    double price = costs.exchange(left, middle, right, first, Math.max(open.price, openLimit));
    sequence.addWork(PRICING_WORK);
    open.offer(left, middle, right, price);
    if (price < openLimit) {
      double whole = costs.exchange(left, middle, right, limit);
      if (whole < limit) {
        closing.offer(left, middle, right, whole - bonus);
      }
    }
  }
}
