package org.dueline.heuristics.internal.anneal;

import org.dueline.heuristics.internal.moves.Batches;
import org.dueline.heuristics.internal.moves.MoveCosts;
import org.dueline.heuristics.internal.moves.WindowOrder;
import org.dueline.model.internal.SeededRandom;

/**
 * Changes how a family is cut into batches. It dissolves up to two successive batches of the
 * family, and may open a new one at the most promising place between the batches before and behind.
 * Each of their jobs then goes where it costs least. That splits, merges and shifts batches,
 * however far apart they are.
 */
final class Rebatching implements Move {
  // How often a batch is dissolved, and how often the next one then too.
  private static final double DISSOLVING = 0.4;
  private static final double DISSOLVING_TWO = 0.3;

  /** An estimate may exceed the allowance by so many typical changeovers, and still be priced. */
  private static final double SLACK = 0.5;

  /** The choice among the places is blurred by so many allowances. */
  private static final double BLUR = 2;

  private static final int NONE = -1;
  private static final int WORK = 50;
  private static final int WORK_PER_PLACE = 5;

  private final WindowOrder sequence;
  private final Batches batches;
  private final Transfers transfers;
  private final Acceptance acceptance;
  private final SeededRandom random;

  /** A position in the batch that was drawn. */
  private int drawn;

  // The estimated price without a new batch, the most that a new one gains, and what may be paid.
  private double estimate;
  private double mostGain;
  private double room;

  private int bestCut;
  private double bestRank;

  Rebatching(WindowOrder sequence, MoveCosts costs, Acceptance acceptance, SeededRandom random) {
    this.sequence = sequence;
    batches = sequence.batches;
    transfers = new Transfers(sequence, costs);
    this.acceptance = acceptance;
    this.random = random;
  }

  @Override
  public void attempt() {
    sequence.addWork(WORK);
    // A random job's own batch is mostly a long one, and those behind it need not be.
    drawn = batches.travel(random.nextInt(sequence.size()), 1 + random.nextInt(3));
    transfers.clear();
    estimate = 0;
    boolean dissolves = random.nextDouble() < DISSOLVING;
    boolean ahead = !dissolves && random.nextInt(2) == 0;
    int previous = dissolves || ahead ? batches.previousLike(drawn, batches.before(drawn)) : drawn;
    int next = ahead ? batches.before(drawn) + 1 : batches.nextLike(drawn, drawn);
    if (dissolves) {
      int second = next <= sequence.size() && random.nextDouble() < DISSOLVING_TWO ? next : NONE;
      next = second == NONE ? next : batches.nextLike(drawn, batches.behind(second));
      dissolve(drawn, previous, next);
      dissolve(second, previous, next);
    }
    double limit = acceptance.allowance(drawn - 1);
    room = limit + SLACK * acceptance.changeover(drawn - 1);
    bestCut = NONE;
    bestRank = dissolves && estimate < room ? blurred(estimate) : Double.POSITIVE_INFINITY;
    transfers.release(previous, previous, next - 1);
    transfers.release(next, previous, next - 1);
    mostGain = transfers.mostGain(previous, next - 1);
    for (int cut = previous; cut < next; cut = batches.behind(cut + 1)) {
      consider(cut);
    }
    consider(previous + random.nextInt(next - previous));
    if (bestCut != NONE) {
      transfers.open(bestCut, ready(bestCut));
    }
    if (bestRank < Double.POSITIVE_INFINITY) {
      transfers.make(limit);
    }
  }

  private void dissolve(int batch, int previous, int next) {
    if (batch != NONE) {
      int left = batches.before(batch);
      int right = batches.behind(batch);
      estimate += transfers.dissolve(batch, previous, next) - detour(left, right + 1, right);
    }
  }

  /** Ranks a new batch at a cut by its estimated price, blurred by the temperature. */
  private void consider(int cut) {
    sequence.addWork(WORK_PER_PLACE);
    if (sequence.sameClass(cut, drawn) || sequence.sameClass(cut + 1, drawn)) {
      return;
    }
    double price = estimate + detour(cut, cut + 1, cut);
    double gain = price - mostGain < room ? transfers.gain(cut, ready(cut)) : 0;
    if (gain > 0 && price - gain < room) {
      double rank = blurred(price - gain);
      if (rank < bestRank) {
        bestRank = rank;
        bestCut = cut;
      }
    }
  }

  /** What the family's changeovers add between the jobs at two positions, at the price of a cut. */
  private double detour(int from, int to, int cut) {
    double tickPrice = sequence.slopeBehind(cut);
    return sequence.changeoverValue(from, drawn, tickPrice)
        + sequence.changeoverValue(drawn, to, tickPrice)
        - sequence.changeoverValue(from, to, tickPrice);
  }

  private long ready(int cut) {
    return sequence.endAt(cut) + sequence.setup(cut, drawn);
  }

  private double blurred(double price) {
    return price - BLUR * acceptance.allowance(drawn - 1);
  }
}
