package org.dueline.heuristics.internal.anneal;

import org.dueline.heuristics.internal.descent.Shortlist;
import org.dueline.heuristics.internal.moves.WindowOrder;
import org.dueline.model.internal.SeededRandom;

/**
 * Links for jobs with setups of their own. Each job has a list of successors, ranked by the setup
 * plus the cost of bringing the two jobs together.
 */
final class NearLinks implements Links {

  private static final int LENGTH = 14;

  /** Segments up to this long are moved even where the lists do not close the gap they leave. */
  private static final int SHORT_SEGMENT = 2;

  /** What a place of distance adds to a rank, in typical setups. */
  private static final double PER_PLACE = 0.01;

  private final WindowOrder sequence;

  private final SeededRandom random;
  private final int[][] successors;
  private final long slack;
  private final int[] thirds = new int[MOST_THIRDS];

  NearLinks(WindowOrder sequence, double typicalSetup, SeededRandom random) {
    this.sequence = sequence;
    this.random = random;

    slack = (long) typicalSetup;
    successors = new int[sequence.size() + 1][];
    for (int at = 0; at <= sequence.size(); at++) {
      successors[sequence.jobAt(at)] = bestAfter(at, PER_PLACE * typicalSetup);
    }
    sequence.addWork(4L * sequence.size() * sequence.size());
  }

  /** Looks outwards from the job, so that most of the far ones fail by their setup alone. */
  private int[] bestAfter(int at, double perPlace) {
    Shortlist list = new Shortlist(LENGTH);
    for (int step = 2; step <= 2 * sequence.size() + 1; step++) {
      int to = step % 2 == 0 ? at + step / 2 : at - step / 2;
      if (to >= 1 && to <= sequence.size()) {
        double rank = sequence.length(at, to) + perPlace * Math.abs(to - at);
        if (list.hasRoomFor(rank)) {
          double drift = sequence.drift(to, at);
          list.add(
              sequence.jobAt(to),
              rank + (at == 0 ? drift : Math.min(drift, sequence.drift(at, to - 1))));
        }
      }
    }
    return list.jobs();
  }

  @Override
  public int opening() {
    return random.nextInt(sequence.size());
  }

  @Override
  public void propose(int cut, long room, ExchangeChain chain) {
    for (int job : successors[sequence.jobAt(cut)]) {
      int second = sequence.positionOf(job) - 1;
      if (chain.mayCut(second) && sequence.length(cut, second + 1) <= room + slack) {
        int count = 0;
        for (int next : successors[sequence.jobAt(second)]) {
          thirds[count++] = sequence.positionOf(next) - 1;
        }
        for (int length = 1; length <= SHORT_SEGMENT; length++) {
          thirds[count++] = Math.min(sequence.size(), second + length);
          thirds[count++] = Math.max(0, cut - length);
        }
        thirds[count++] = sequence.size();
        chain.tryThirds(
            second,
            thirds,
            0,
            count,
            room - sequence.length(cut, second + 1) + sequence.lengthAt(second));
      }
    }
    sequence.addWork(4L * LENGTH);
  }
}
