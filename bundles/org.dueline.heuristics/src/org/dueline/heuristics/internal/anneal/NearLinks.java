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

  private final WindowOrder line;
  private final SeededRandom random;
  private final int[][] successors;
  private final long slack;
  private final int[] thirds = new int[MOST_THIRDS];

  NearLinks(WindowOrder line, double typicalSetup, SeededRandom random) {
    this.line = line;
    this.random = random;
    slack = (long) typicalSetup;
    successors = new int[line.size + 1][];
    for (int at = 0; at <= line.size; at++) {
      successors[line.jobAt(at)] = bestAfter(at, PER_PLACE * typicalSetup);
    }
    line.addWork(4L * line.size * line.size);
  }

  /** Looks outwards from the job, so that most of the far ones fail by their setup alone. */
  private int[] bestAfter(int at, double perPlace) {
    Shortlist list = new Shortlist(LENGTH);
    for (int step = 2; step <= 2 * line.size + 1; step++) {
      int to = step % 2 == 0 ? at + step / 2 : at - step / 2;
      if (to >= 1 && to <= line.size) {
        double rank = line.length(at, to) + perPlace * Math.abs(to - at);
        if (list.hasRoomFor(rank)) {
          double drift = line.drift(to, at);
          list.add(
              line.jobAt(to), rank + (at == 0 ? drift : Math.min(drift, line.drift(at, to - 1))));
        }
      }
    }
    return list.jobs();
  }

  @Override
  public int opening() {
    return random.nextInt(line.size);
  }

  @Override
  public void propose(int cut, long room, Chain chain) {
    for (int job : successors[line.jobAt(cut)]) {
      int second = line.positionOf(job) - 1;
      if (chain.mayCut(second) && line.length(cut, second + 1) <= room + slack) {
        int count = 0;
        for (int next : successors[line.jobAt(second)]) {
          thirds[count++] = line.positionOf(next) - 1;
        }
        for (int length = 1; length <= SHORT_SEGMENT; length++) {
          thirds[count++] = Math.min(line.size, second + length);
          thirds[count++] = Math.max(0, cut - length);
        }
        thirds[count++] = line.size;
        chain.tryThirds(
            second, thirds, 0, count, room - line.length(cut, second + 1) + line.lengthAt(second));
      }
    }
    line.addWork(4L * LENGTH);
  }
}
