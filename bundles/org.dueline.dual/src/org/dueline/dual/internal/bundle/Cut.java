package org.dueline.dual.internal.bundle;

/**
 * A solution of the Lagrangean subproblem, seen as the plane cost + multipliers * violations, which
 * the dual function nowhere exceeds.
 */
public interface Cut {
  /** The height of the plane where all multipliers are 0. */
  double cost();

  /** The slope of the plane by multiplier. */
  double[] violations();
}
