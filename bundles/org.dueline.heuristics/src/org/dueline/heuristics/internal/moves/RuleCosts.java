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

  private final WindowOrder line;
  private final Ledger ledger;
  private final long[] arcCosts;
  private final byte[] bans;
  private final @Nullable MoveCosts tardiness;
  private final @Nullable MoveCosts overruns;
  private final long[] lateJobs;

  // What the move in hand does to the changeovers.
  private long arcChange;
  private long setupChange;
  private int bansAfter;

  RuleCosts(WindowOrder line, Ledger ledger) {
    this.line = line;
    this.ledger = ledger;
    arcCosts = ledger.rules.arcCosts;
    bans = ledger.rules.bans;
    tardiness = ledger.rules.hasTardiness ? TardinessCosts.of(line) : null;
    WindowOrder late = ledger.overruns;
    overruns = late == null ? null : TardinessCosts.of(late);
    lateJobs = late == null ? new long[line.size + 2] : late.tardyWeightSum;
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
    bansAfter = ledger.bans();
  }

  /** Gives the job at one position the job at another as its successor. */
  private void relink(int from, int to) {
    int added = line.row[from] + line.column[to];
    int removed = line.row[from] + line.column[from + 1];
    arcChange += arcCosts[added] - arcCosts[removed];
    setupChange += line.setups[added] - line.setups[removed];
    bansAfter += bans[added] - bans[removed];
  }

  private long price(int left, int middle, int right, long limit) {
    long saving = setupChange >> 63;
    // The move is below the limit if the value changes by less than this.
    long room = (limit - saving + 1 >> 1) - arcChange;
    boolean mayMend = lateJobs[line.size + 1] > lateJobs[Math.max(0, left - 1)];
    long overrunChange = mayMend ? change(overruns, left, middle, right, 0) : 0;
    long fineChange = fineChange(overrunChange);
    long tardinessChange = change(tardiness, left, middle, right, room - fineChange);
    if (tardinessChange + fineChange >= room
        || !(middle == SWAP
            ? line.leeway.allowsSwap(left, right)
            : line.leeway.allowsExchange(left, middle, right))) {
      return limit;
    }
    if (overrunChange == 0 && overruns != null) {
      long tooMuch = ledger.overrunFor(ledger.fine() + room - tardinessChange, bansAfter);
      fineChange = fineChange(change(overruns, left, middle, right, tooMuch - ledger.overrun()));
    }
    return 2 * (arcChange + tardinessChange + fineChange) + saving;
  }

  private long fineChange(long overrunChange) {
    return overrunChange == 0 && bansAfter == ledger.bans()
        ? 0
        : ledger.fine(ledger.overrun() + overrunChange, bansAfter) - ledger.fine();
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
