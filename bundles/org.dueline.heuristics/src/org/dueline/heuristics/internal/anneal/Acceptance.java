package org.dueline.heuristics.internal.anneal;

import java.util.stream.IntStream;
import org.dueline.heuristics.internal.moves.WindowOrder;
import org.dueline.model.internal.SeededRandom;

/**
 * Draws how much a move may cost, by the rule of Metropolis. The temperature is a setup time, which
 * costs most where most late jobs follow, so that all parts of an order freeze together.
 */
final class Acceptance {
  /** A tick is worth at least this share of what it is at the front. */
  private static final double FLOOR = 0.05;

  /** Keeps sums of prices within a long. */
  private static final double MOST_ALLOWANCE = 1L << 53;

  private static final int QUANTILES = 1024;
  private static final double[] EXPONENTIAL =
      IntStream.range(0, QUANTILES)
          .mapToDouble(index -> -StrictMath.log((index + 0.5) / QUANTILES))
          .toArray();

  private final WindowOrder sequence;
  private final SeededRandom random;
  private double ticks;
  private double floor;

  Acceptance(WindowOrder sequence, SeededRandom random) {
    this.sequence = sequence;
    this.random = random;
  }

  /** Sets the temperature, in ticks of setup. */
  void set(double temperature) {
    ticks = temperature;
    floor = 1 + FLOOR * sequence.tardyWeightBehind(0);
  }

  double meanAllowance(int cut) {
    return Math.min(MOST_ALLOWANCE, ticks * (floor + sequence.tardyWeightBehind(cut)));
  }

  long allowance(int cut) {
    return (long) (meanAllowance(cut) * EXPONENTIAL[random.nextInt(QUANTILES)]);
  }
}
