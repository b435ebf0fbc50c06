package org.dueline.dual.internal.bundle;

import java.util.List;

/**
 * The shape of the steps of a {@link Bundle}. A dual function has steep walls where its cuts differ
 * much, and long flat valleys where they agree. Dividing a step by the second moments of the cuts
 * makes it short across the valleys and long within them. Immutable.
 */
final class Metric {
  /** Steps of equal length in all directions. */
  static final Metric ROUND = new Metric(new double[0][]);

  // What is added to the moments' diagonal, whose mean is 1: at least, and with as many cuts as
  // dimensions.
  private static final double LEAST_RIDGE = 0.01;
  private static final double RIDGE = 0.05;

  /** Beyond this, making a metric takes too long without a check for a stop. */
  private static final int MOST_DIMENSIONS = 250;

  /** The lower Cholesky factor of the moments. */
  private final double[][] factor;

  private Metric(double[][] factor) {
    this.factor = factor;
  }

  /** The metric that these cuts suggest; the fewer they are, the rounder. */
  static Metric of(List<? extends Cut> cuts, int dimensions) {
    if (dimensions > MOST_DIMENSIONS || 4 * cuts.size() < dimensions) {
      return ROUND;
    }
    double[][] moments = new double[dimensions][];
    for (int row = 0; row < dimensions; row++) {
      moments[row] = new double[row + 1];
    }
    double trace = 0;
    for (Cut cut : cuts) {
      trace += add(cut.violations(), moments);
    }
    if (trace == 0) {
      return ROUND;
    }
    double scarcity = (double) dimensions / cuts.size();
    double ridge = Math.max(LEAST_RIDGE, RIDGE * scarcity * scarcity);
    for (int row = 0; row < dimensions; row++) {
      double[] cells = moments[row];
      for (int column = 0; column <= row; column++) {
        double rest = cells[column] * dimensions / trace - dot(cells, moments[column], column);
        cells[column] = column < row ? rest / moments[column][column] : Math.sqrt(rest + ridge);
      }
    }
    return new Metric(moments);
  }

  /** The step that a slope calls for. */
  double[] step(double[] slope) {
    double[] step = slope.clone();
    for (int row = 0; row < factor.length; row++) {
      step[row] = (step[row] - dot(factor[row], step, row)) / factor[row][row];
    }
    for (int row = factor.length - 1; row >= 0; row--) {
      double[] cells = factor[row];
      double value = step[row] / cells[row];
      step[row] = value;
      for (int column = 0; column < row; column++) {
        step[column] -= value * cells[column];
      }
    }
    return step;
  }

  /** The product of the first so many entries. */
  static double dot(double[] a, double[] b, int length) {
    double sum = 0;
    for (int i = 0; i < length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** Adds the outer product of a slope, which is mostly 0, and returns its trace. */
  private static double add(double[] slope, double[][] moments) {
    for (int row = 0; row < moments.length; row++) {
      for (int column = 0; slope[row] != 0 && column <= row; column++) {
        moments[row][column] += slope[row] * slope[column];
      }
    }
    return dot(slope, slope, slope.length);
  }
}
