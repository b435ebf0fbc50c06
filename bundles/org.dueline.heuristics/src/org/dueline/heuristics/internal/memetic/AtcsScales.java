package org.dueline.heuristics.internal.memetic;

import org.dueline.heuristics.internal.dispatch.Atcs;
import org.dueline.model.internal.SeededRandom;
import org.dueline.model.solver.SolveContext;

/** Values of k1 and k2 for {@link Atcs}. */
record AtcsScales(double slack, double setup) {
  /**
   * A guess for a plan of this size. The authors' k1 looks too short a way ahead in a long plan.
   */
  static AtcsScales guess(Atcs atcs, int jobs) {
    return new AtcsScales(Math.max(atcs.slackScale(), Math.sqrt(jobs)), atcs.setupScale());
  }

  /** These values, each multiplied by a random factor between exp(-spread) and exp(spread). */
  AtcsScales scattered(double spread, SeededRandom random) {
    return times(spread * (2 * random.nextDouble() - 1), spread * (2 * random.nextDouble() - 1));
  }

  /** These values, multiplied by the factors that have the given logarithms. */
  AtcsScales times(double logSlack, double logSetup) {
    return new AtcsScales(slack * StrictMath.exp(logSlack), setup * StrictMath.exp(logSetup));
  }

  int[] apply(Atcs atcs, SolveContext context) {
    return atcs.order(slack, setup, context::shouldStop);
  }
}
