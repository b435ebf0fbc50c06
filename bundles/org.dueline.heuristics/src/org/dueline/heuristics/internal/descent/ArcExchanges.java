package org.dueline.heuristics.internal.descent;

import org.dueline.heuristics.internal.moves.WindowOrder;

/**
 * Exchanges whose first two new arcs come from candidate lists. As in Lin and Kernighan's search, a
 * move that saves setup time can be read from one of its three cuts so that every partial sum saves
 * too. So the lists, which are sorted, are left as soon as the saving is gone.
 */
final class ArcExchanges implements Exchanges {
  private final WindowOrder sequence;
  private final Successors successors;

  ArcExchanges(WindowOrder sequence, Successors successors) {
    this.sequence = sequence;
    this.successors = successors;
  }

  @Override
  public void relink(int cut, long tolerance, BestMove best) {
    int[] jobs = successors.jobs[sequence.jobAt(cut)];
    long[] setups = successors.setups[sequence.jobAt(cut)];
    long present = sequence.lengthAt(cut);
    for (int rank = 0; rank < jobs.length && setups[rank] <= present; rank++) {
      int second = sequence.positionOf(jobs[rank]) - 1;
      if (second != cut) {
        close(cut, second, tolerance + present - setups[rank] + sequence.lengthAt(second), best);
      }
    }
  }

  @Override
  public void split(int at, long tolerance, BestMove best) {
    // There are no batches.
  }

  private void close(int first, int second, long longestSetup, BestMove best) {
    int[] jobs = successors.jobs[sequence.jobAt(second)];
    long[] setups = successors.setups[sequence.jobAt(second)];
    for (int rank = 0; rank < jobs.length && setups[rank] <= longestSetup; rank++) {
      best.tryCycle(first, second, sequence.positionOf(jobs[rank]) - 1);
    }
    best.tryCycle(first, second, sequence.size());
  }
}
