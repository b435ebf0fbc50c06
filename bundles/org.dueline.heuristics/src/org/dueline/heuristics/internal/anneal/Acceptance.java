package org.dueline.heuristics.internal.anneal;

import java.util.stream.IntStream;
import org.dueline.heuristics.internal.moves.WindowOrder;
import org.dueline.model.internal.SeededRandom;

/**
 * Draws how much a move may cost, by the rule of Metropolis. The temperature counts in typical
 * changeovers, which cost most where most late jobs follow, so that all parts of an order freeze
 * together.
 */
final class Acceptance {
  /** A tick is worth at least this share of what it is at the front. */
  private static final double FLOOR = 0.03;

  private static final int QUANTILES = 1024;

  private static final double[] EXPONENTIAL =
      IntStream.range(0, QUANTILES)
          .mapToDouble(index -> -StrictMath.log((index + 0.5) / QUANTILES))
          .toArray();

  private final WindowOrder sequence;
  final OrderScales scales;
  private final SeededRandom random;
  private double temperature;

  /** What a typical changeover costs where no late job follows. */
  private double floor;

  Acceptance(WindowOrder sequence, OrderScales scales, SeededRandom random) {
    this.sequence = sequence;
    this.scales = scales;
    this.random = random;
  }

  void set(double value) {
    temperature = value;
    double tickPrice =
        sequence.window.plan.instance.timeCost + FLOOR * sequence.tardyWeightBehind(0);
    floor = scales.changeoverCost() + scales.setup() * tickPrice;
  }

  /** What a typical changeover costs at a cut. */
  double changeover(int cut) {
    return floor + scales.setup() * sequence.tardyWeightBehind(cut);
  }

  double meanAllowance(int cut) {
    return temperature * changeover(cut);
  }

  double allowance(int cut) {
    return meanAllowance(cut) * EXPONENTIAL[random.nextInt(QUANTILES)];
  }
}
