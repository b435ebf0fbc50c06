package org.dueline.heuristics.internal.moves;

import org.eclipse.jdt.annotation.Nullable;

/**
 * Prices moves under rules and changeover costs, the cheapest part first. Changeovers are a
 * difference of three or four arcs. Tardiness and overrun are each priced as in a plain plan, under
 * the limit that the other parts leave. A move that breaks a precedence is above every limit.
 */
final class RuleCosts implements MoveCosts {
  /** In place of the middle cut of an exchange. */
  private static final int SWAP = -1;

  /** More than tardiness or overrun can change a price. */
  private static final long BEYOND = (1L << 62) - 1;

  private final WindowOrder sequence;
  private final PenaltyTerms terms;
  private final long[] arcCosts;
  private final byte[] bans;
  private final @Nullable MoveCosts tardiness;
  private final @Nullable MoveCosts overruns;
  private final long[] lateJobs;

  // What the move in hand does to the changeovers.
  private long arcChange;
  private long setupChange;
  private int bansAfter;

  RuleCosts(WindowOrder sequence, PenaltyTerms terms) {
    this.sequence = sequence;
    this.terms = terms;
    arcCosts = terms.rules.arcCosts;
    bans = terms.rules.bans;
    tardiness = terms.rules.hasTardiness ? TardinessCosts.of(sequence) : null;
    WindowOrder late = terms.overruns;
    overruns = late == null ? null : TardinessCosts.of(late);
    lateJobs = late == null ? new long[sequence.size + 2] : late.tardyWeightSum;
  }

  @Override
  public long exchange(int left, int middle, int right, long limit) {
    clear();
    relink(left, middle + 1);
    relink(right, left + 1);
    relink(middle, right + 1);
    return price(left, middle, right, limit);
  }

  @Override
  public long swap(int first, int second, long limit) {
    clear();
    relink(first - 1, second);
    relink(second, first + 1);
    relink(second - 1, first);
    relink(first, second + 1);
    return price(first, SWAP, second, limit);
  }

  private void clear() {
    arcChange = 0;
    setupChange = 0;
    bansAfter = terms.bans();
  }

  /** Gives the job at one position the job at another as its successor. */
  private void relink(int from, int to) {
    int added = sequence.row[from] + sequence.column[to];
    int removed = sequence.row[from] + sequence.column[from + 1];
    arcChange += arcCosts[added] - arcCosts[removed];
    setupChange += sequence.setups[added] - sequence.setups[removed];
    bansAfter += bans[added] - bans[removed];
  }

  private long price(int left, int middle, int right, long limit) {
    long saving = setupChange >> 63;
    // The move is below the limit if the value changes by less than this.
    long room = (limit - saving + 1 >> 1) - arcChange;
    boolean mayRepair = lateJobs[sequence.size + 1] > lateJobs[Math.max(0, left - 1)];
    long overrunChange = mayRepair ? change(overruns, left, middle, right, 0) : 0;
    long penaltyChange = penaltyChange(overrunChange);
    long tardinessChange = change(tardiness, left, middle, right, room - penaltyChange);
    if (tardinessChange + penaltyChange >= room
        || !(middle == SWAP
            ? sequence.range.allowsSwap(left, right)
            : sequence.range.allowsExchange(left, middle, right))) {
      return limit;
    }
    if (overrunChange == 0 && overruns != null) {
      long tooMuch = terms.overrunFor(terms.penalty() + room - tardinessChange, bansAfter);
      penaltyChange =
          penaltyChange(change(overruns, left, middle, right, tooMuch - terms.overrun()));
    }
    return 2 * (arcChange + tardinessChange + penaltyChange) + saving;
  }

  private long penaltyChange(long overrunChange) {
    return overrunChange == 0 && bansAfter == terms.bans()
        ? 0
        : terms.penalty(terms.overrun() + overrunChange, bansAfter) - terms.penalty();
  }

  /** The change in one part of the value, or {@code room} if it is no less. */
  private static long change(@Nullable MoveCosts part, int left, int middle, int right, long room) {
    if (part == null) {
      return 0;
    }
    long limit = 2 * Math.max(-BEYOND / 2, Math.min(BEYOND / 2, room)) - 1;
    long price =
        middle == SWAP ? part.swap(left, right, limit) : part.exchange(left, middle, right, limit);
    return price < limit ? price + 1 >> 1 : room;
  }
}
