package org.dueline.study.internal.analysis;

import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;
import org.hipparchus.distribution.continuous.NormalDistribution;

/**
 * The distribution of Q = R / S behind Tukey's test, where R is the range of k standard normal
 * values and v S<sup>2</sup> is chi-squared with v degrees of freedom. Hipparchus lacks it, so it
 * is integrated from Hipparchus' parts.
 */
final class StudentizedRange {
  private static final int NODES = 96;

  /** A standard normal value lies within this of 0, but for a chance of 10^-15. */
  private static final double REACH = 8;

  private static final double NEGLIGIBLE = 1e-11;

  private final GaussIntegratorFactory rules = new GaussIntegratorFactory();
  private final GaussIntegrator overNormal = rules.legendre(NODES, -REACH, REACH);
  private final NormalDistribution normal = new NormalDistribution();
  private final ChiSquaredDistribution chiSquared;
  private final int groups;
  private final int freedom;

  StudentizedRange(int groups, int freedom) {
    this.groups = groups;
    this.freedom = freedom;
    chiSquared = new ChiSquaredDistribution(freedom);
  }

  /** P(Q &gt; q), the integral of P(R &gt; q s) over the density of S. */
  double tail(double q) {
    double low = quantileOfScale(NEGLIGIBLE);
    double high = Math.min(quantileOfScale(1 - NEGLIGIBLE), 2 * REACH / q);
    if (high <= low) {
      return 0;
    }
    double tail =
        rules
            .legendre(NODES, low, high)
            .integrate(
                s -> 2 * freedom * s * chiSquared.density(freedom * s * s) * rangeTail(q * s));
    return Math.max(0, Math.min(1, tail));
  }

  private double quantileOfScale(double probability) {
    return Math.sqrt(chiSquared.inverseCumulativeProbability(probability) / freedom);
  }

  /** P(R &gt; w) = 1 - k times the integral of phi(z) (Phi(z) - Phi(z - w))<sup>k-1</sup>. */
  private double rangeTail(double width) {
    return 1
        - groups
            * overNormal.integrate(
                z -> normal.density(z) * Math.pow(normal.probability(z - width, z), groups - 1));
  }
}
