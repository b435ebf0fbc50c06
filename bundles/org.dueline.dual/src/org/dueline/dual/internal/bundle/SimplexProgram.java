package org.dueline.dual.internal.bundle;

import java.util.Arrays;

/**
 * Minimises ½ w'Qw + c'w over weights w &gt;= 0 that sum to 1, by an active-set method. Q changes
 * by a row at a time, so the Cholesky factor of the active rows is kept between calls.
 */
final class SimplexProgram {
  /** Relative to the diagonal; it keeps the factor regular when active rows are dependent. */
  private static final double RIDGE = 1e-10;

  private static final double TOLERANCE = 1e-9;

  /** Q, which the owner fills. It may change only in rows whose weight is 0. */
  final double[][] products;

  /** The last solution. */
  final double[] weights;

  private final double[][] factor;
  private final int[] active;
  private final double[] target;
  private final double[] ones;
  private int activeCount;
  private int factored;

  SimplexProgram(int capacity) {
    products = new double[capacity][capacity];
    factor = new double[capacity][capacity];
    weights = new double[capacity];
    active = new int[capacity];
    target = new double[capacity];
    ones = new double[capacity];
  }

  /** Forgets the last solution, after which all of Q may change. */
  void reset() {
    Arrays.fill(weights, 0);
    activeCount = 0;
    factored = 0;
  }

  /** Solves for the first {@code count} rows with linear terms c. */
  void solve(double[] linear, int count) {
    if (activeCount == 0) {
      active[activeCount++] = count - 1;
      weights[count - 1] = 1;
    }
    for (int round = 0; round < 4 * count + 20; round++) {
      minimiseOnActive(linear);
      if (moveToTarget()) {
        int entering = steepestOutside(linear, count);
        if (entering < 0) {
          return;
        }
        active[activeCount++] = entering;
      }
    }
    dropUnweighted();
  }

  /** Sets the target to the minimum over the active rows, whatever its signs. */
  private void minimiseOnActive(double[] linear) {
    while (factored < activeCount) {
      extendFactor();
    }
    for (int k = 0; k < activeCount; k++) {
      target[k] = linear[active[0]] - linear[active[k]];
      ones[k] = 1;
    }
    double shift = (1 - solveAndSum(target)) / solveAndSum(ones);
    for (int k = 0; k < activeCount; k++) {
      target[k] += shift * ones[k];
    }
  }

  /** Goes as far towards the target as the signs allow; returns whether it arrived. */
  private boolean moveToTarget() {
    double stepSize = 1;
    int blocking = -1;
    for (int k = 0; k < activeCount; k++) {
      double weight = weights[active[k]];
      if (target[k] < 0 && weight < stepSize * (weight - target[k])) {
        stepSize = weight / (weight - target[k]);
        blocking = k;
      }
    }
    for (int k = 0; k < activeCount; k++) {
      double weight = weights[active[k]];
      weights[active[k]] =
          k == blocking ? 0 : Math.max(0, weight + stepSize * (target[k] - weight));
    }
    dropUnweighted();
    return blocking < 0;
  }

  private void dropUnweighted() {
    int kept = 0;
    for (int k = 0; k < activeCount; k++) {
      if (weights[active[k]] > 0) {
        active[kept++] = active[k];
      } else {
        factored = Math.min(factored, k);
      }
    }
    activeCount = kept;
  }

  /** The row whose weight should most rise from 0, or -1 at the minimum. */
  private int steepestOutside(double[] linear, int count) {
    double level = 0;
    double least = Double.MAX_VALUE;
    int steepest = -1;
    for (int row = 0; row < count; row++) {
      double slope = linear[row];
      for (int k = 0; k < activeCount; k++) {
        slope += products[row][active[k]] * weights[active[k]];
      }
      level += weights[row] * slope;
      if (weights[row] == 0 && slope < least) {
        least = slope;
        steepest = row;
      }
    }
    return least < level * (1 - 1e-4) - TOLERANCE ? steepest : -1;
  }

  /** Factors Q + 11', which has the same minimum and is regular for affinely independent rows. */
  private void extendFactor() {
    double[] source = products[active[factored]];
    double[] row = factor[factored];
    for (int column = 0; column <= factored; column++) {
      double[] other = factor[column];
      double entry = source[active[column]] + 1;
      double rest = entry;
      for (int k = 0; k < column; k++) {
        rest -= row[k] * other[k];
      }
      row[column] =
          column < factored ? rest / other[column] : Math.sqrt(Math.max(rest, 0) + RIDGE * entry);
    }
    factored++;
  }

  private double solveAndSum(double[] vector) {
    for (int row = 0; row < activeCount; row++) {
      double rest = vector[row];
      for (int k = 0; k < row; k++) {
        rest -= factor[row][k] * vector[k];
      }
      vector[row] = rest / factor[row][row];
    }
    double sum = 0;
    for (int row = activeCount - 1; row >= 0; row--) {
      double value = vector[row] / factor[row][row];
      vector[row] = value;
      sum += value;
      for (int k = 0; k < row; k++) {
        vector[k] -= factor[row][k] * value;
      }
    }
    return sum;
  }
}
