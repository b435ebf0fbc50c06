package org.dueline.heuristics.internal.descent;

import org.dueline.heuristics.internal.moves.WindowOrder;

/**
 * Exchanges for plans with families. A batch is a run of jobs of one family; these moves reorder
 * and merge whole batches, and split off the front or the back of one. They also serve any plan
 * with rules, where each job may be a batch of its own.
 */
final class BatchExchanges implements Exchanges {
  /** How many batches to either side a move may reach. */
  private static final int REACH = 100;

  private final WindowOrder sequence;

  /** The cuts between batches, rising, with 0 and the last cut. */
  private final int[] borders;

  /** By cut, the index of the last border up to it. */
  private final int[] borderBefore;

  private int count;
  private long version = -1;

  BatchExchanges(WindowOrder sequence) {
    this.sequence = sequence;
    borders = new int[sequence.size() + 2];
    borderBefore = new int[sequence.size() + 1];
  }

  @Override
  public void relink(int cut, long tolerance, BestMove best) {
    if (cut > 0 && cut < sequence.size() && sequence.sameClass(cut, cut + 1)) {
      return;
    }
    findBorders();
    int from = Math.max(0, borderBefore[cut] - REACH);
    int to = Math.min(count, borderBefore[cut] + REACH);
    for (int index = from; index < to; index++) {
      int second = borders[index];
      long added = sequence.length(cut, second + 1) - sequence.lengthAt(cut);
      if (added <= 0 && second != cut) {
        long longestSetup = tolerance - added + sequence.lengthAt(second);
        if (sequence.window.hasRules()) {
          closeWithinRange(cut, index, longestSetup, best);
        } else {
          closeAnywhere(cut, index, from, to, longestSetup, best);
        }
      }
    }
  }

  /** Tries the third cuts that give an order, among the borders with an index in [from, to). */
  private void closeAnywhere(
      int cut, int index, int from, int to, long longestSetup, BestMove best) {
    int second = borders[index];
    close(cut, second, index + 1, second < cut ? borderBefore[cut] : to, longestSetup, best);
    if (second > cut) {
      close(cut, second, from, borderBefore[cut], longestSetup, best);
    }
  }

  /** Tries the third cuts that give an order, and that the precedences do not plainly bar. */
  private void closeWithinRange(int cut, int index, long longestSetup, BestMove best) {
    int second = borders[index];
    int own = borderBefore[cut];
    if (second < cut) {
      close(cut, second, index + 1, own, longestSetup, best);
      return;
    }
    int latest = sequence.range.latest(cut, second, borders[Math.min(count - 1, index + REACH)]);
    close(cut, second, index + 1, borderBefore[latest] + 1, longestSetup, best);
    int earliest = sequence.range.earliest(borders[Math.max(0, own - REACH)], cut, second);
    close(cut, second, borderBefore[earliest], own, longestSetup, best);
  }

  /** Tries the borders with an index in [from, to) as the third cut. */
  private void close(int cut, int second, int from, int to, long longestSetup, BestMove best) {
    for (int other = from; other < to; other++) {
      if (sequence.length(second, borders[other] + 1) <= longestSetup) {
        best.tryCycle(cut, second, borders[other]);
      }
    }
    sequence.addWork(to - from);
  }

  @Override
  public void split(int at, long tolerance, BestMove best) {
    findBorders();
    int batch = borderBefore[at - 1];
    int before = borders[batch];
    int behind = borders[batch + 1];
    if (at < behind) {
      long room =
          tolerance
              + sequence.lengthAt(at - 1)
              + sequence.lengthAt(behind)
              - sequence.length(at - 1, behind + 1);
      for (int index = batch + 2; index < Math.min(count, batch + REACH); index++) {
        if (sequence.detour(borders[index], at, behind) <= room) {
          best.tryExchange(at - 1, behind, borders[index]);
        }
      }
    }
    if (at > before + 1) {
      long room =
          tolerance
              + sequence.lengthAt(before)
              + sequence.lengthAt(at)
              - sequence.length(before, at + 1);
      for (int index = batch - 1; index >= Math.max(0, batch - REACH); index--) {
        if (sequence.detour(borders[index], before + 1, at) <= room) {
          best.tryExchange(borders[index], before, at);
        }
      }
    }
  }

  private void findBorders() {
    if (version == sequence.version()) {
      return;
    }
    version = sequence.version();
    int found = 1;
    for (int cut = 1; cut < sequence.size(); cut++) {
      borders[found] = cut;
      found += sequence.sameClass(cut, cut + 1) ? 0 : 1;
      borderBefore[cut] = found - 1;
    }
    borders[found] = sequence.size();
    borderBefore[sequence.size()] = found;
    count = found + 1;
    sequence.addWork(sequence.size());
  }
}
