package org.dueline.model.relaxation;

import java.util.Optional;

/**
 * L(multipliers) = min over x of cx + multipliers * (Bx - b), where Bx &lt;= b, or Bx = b, are the
 * dualised rows. All values are in cost ticks of the instance.
 */
public interface Subproblem {

  /**
   * The minimum for one vector of multipliers.
   *
   * @param value L(multipliers), as exact as floating point allows
   * @param bound a whole number that, whatever was rounded, no schedule's cost is below
   * @param primalCost cx at the minimum
   */
  record Minimum(double value, long bound, double primalCost) {}

  /** How many rows are dualised now. Only {@link #separate()} changes it. */
  int rows();

  /** Whether the rows are equations, with free multipliers; otherwise multipliers are &gt;= 0. */
  boolean hasEqualityRows();

  /** Minimises for the first {@link #rows()} multipliers; empty if it was stopped. */
  Optional<Minimum> minimise(double[] multipliers);

  /** Writes Bx - b of the last minimum, a subgradient, into the first {@link #rows()} cells. */
  void violations(double[] into);

  /** Writes what the last multipliers charge each job, by index. A job with more is more urgent. */
  void jobPrices(double[] into);

  /**
   * Says that the dual algorithm has moved its averaged solution to alpha * last minimum + (1 -
   * alpha) * average. Only a subproblem that adds rows needs to follow this.
   */
  default void blend(double alpha) {}

  /**
   * Relax-and-cut: appends rows that the last minimum violates.
   *
   * @return Bx - b of each new row at the averaged solution
   */
  default double[] separate() {
    return new double[0];
  }
}
