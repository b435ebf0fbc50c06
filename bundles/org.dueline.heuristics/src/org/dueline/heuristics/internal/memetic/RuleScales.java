package org.dueline.heuristics.internal.memetic;

import org.dueline.heuristics.internal.dispatch.Atcs;
import org.dueline.model.internal.SeededRandom;
import org.dueline.model.solver.SolveContext;

/** Values of k1 and k2 for the {@link Atcs} rule. */
record RuleScales(double slack, double setup) {
  /**
   * A guess for a plan of this size. The authors' k1 looks too short a way ahead in a long plan.
   */
  static RuleScales guess(Atcs rule, int jobs) {
    return new RuleScales(Math.max(rule.slackScale(), Math.sqrt(jobs)), rule.setupScale());
  }

  /** These values, each multiplied by a random factor between exp(-spread) and exp(spread). */
  RuleScales scattered(double spread, SeededRandom random) {
    return times(spread * (2 * random.nextDouble() - 1), spread * (2 * random.nextDouble() - 1));
  }

  /** These values, multiplied by the factors that have the given logarithms. */
  RuleScales times(double logSlack, double logSetup) {
    return new RuleScales(slack * StrictMath.exp(logSlack), setup * StrictMath.exp(logSetup));
  }

  int[] apply(Atcs rule, SolveContext context) {
    return rule.order(slack, setup, context::shouldStop);
  }
}
