package org.dueline.heuristics.internal.anneal;

import org.dueline.heuristics.internal.moves.WindowOrder;
import org.dueline.model.internal.SeededRandom;

/**
 * Links for plans with families. They cut between the batches near the loose cut, and at a few
 * places inside batches that are drawn anew for each chain.
 */
final class BatchLinks implements Links {
  /** How many cuts to either side a link may reach. */
  private static final int REACH = 18;

  /** The cuts inside batches, for each one between them. */
  private static final double INNER_CUTS = 0.5;

  /** The share of the chains that begin at any job, and so may split a batch. */
  private static final double SPLITTING = 0.3;

  // What the first new setup, and the first two, may exceed the room by, in typical setups.
  private static final double FIRST_SLACK = 0.4;
  private static final double SECOND_SLACK = -0.25;

  private static final int HASH_BITS = 16;

  private final WindowOrder sequence;
  private final SeededRandom random;
  private final int[] cuts = new int[2 * REACH + 1];
  private final long firstSlack;
  private final long secondSlack;
  private final int innerShare;
  private int salt;

  BatchLinks(WindowOrder sequence, double typicalSetup, SeededRandom random) {
    this.sequence = sequence;
    this.random = random;
    firstSlack = (long) (FIRST_SLACK * typicalSetup);
    secondSlack = (long) (SECOND_SLACK * typicalSetup);
    int changes = 1;
    for (int cut = 1; cut < sequence.size(); cut++) {
      changes += sequence.sameClass(cut, cut + 1) ? 0 : 1;
    }
    innerShare = (int) ((1 << HASH_BITS) * INNER_CUTS * changes / sequence.size());
  }

  @Override
  public int opening() {
    salt = (int) random.nextLong() | 1;
    int cut = random.nextInt(sequence.size());
    if (random.nextDouble() >= SPLITTING) {
      while (cut > 0 && sequence.sameClass(cut, cut + 1)) {
        cut--;
      }
    }
    return cut;
  }

  @Override
  public void propose(int cut, long room, ExchangeChain chain) {
    int from = collect(cut, -1) + 1;
    int to = collect(cut, 1);
    for (int index = from; index < to; index++) {
      int second = cuts[index];
      if (index == REACH || second == sequence.size()) {
        continue;
      }
      long left = room - sequence.length(cut, second + 1);
      if (left + firstSlack >= 0 && chain.mayCut(second) && !changesNoSetup(cut, second)) {
        left += sequence.lengthAt(second) + secondSlack;
        chain.tryThirds(second, cuts, index + 1, index < REACH ? REACH : to, left);
        if (index > REACH) {
          chain.tryThirds(second, cuts, from, REACH, left);
        }
      }
    }
  }

  /** Fills {@link #cuts} from its middle towards one end, and returns the first index left free. */
  private int collect(int cut, int direction) {
    int index = REACH + direction;
    int at = cut + direction;
    for (; at >= 0 && at <= sequence.size() && index >= 0 && index < cuts.length; at += direction) {
      cuts[index] = at;
      int drawn = ((sequence.jobAt(at) + 1) * salt >>> HASH_BITS) - innerShare >>> 31;
      boolean border = at == 0 || at == sequence.size() || !sequence.sameClass(at, at + 1);
      index += direction * (border ? 1 : drawn);
    }
    sequence.addWork(2L * (Math.abs(at - cut) + Math.abs(index - REACH)));
    return index;
  }

  /** Such links only trade jobs of one family, which {@link JobMoves} do at less cost. */
  private boolean changesNoSetup(int cut, int second) {
    return second > 0
        && sequence.sameClass(second, cut)
        && (sequence.sameClass(second, second + 1) || sequence.sameClass(second + 1, cut + 1));
  }
}
