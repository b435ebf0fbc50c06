package org.dueline.dual.internal.paper.volume;

import java.util.Arrays;
import java.util.Optional;
import org.dueline.dual.internal.paper.volume.StepFactor.Colour;
import org.dueline.model.relaxation.Subproblem;
import org.dueline.model.relaxation.Subproblem.Minimum;

/**
 * The Volume algorithm of Barahona and Anbil (2000). It maximises L by stepping from the best
 * multipliers so far along the violations of a running average of the subproblem's minima. The
 * caller owns the loop and decides when to stop.
 */
public final class Volume {
  private static final double LEAST_ALPHA_MAX = 1e-5;
  private static final double LEAST_RISE = 0.01;

  private final Subproblem subproblem;
  private final boolean freeMultipliers;
  private final StepFactor lambda;
  private final VolumeSettings settings;
  private final double firstValue;

  /** The multipliers with the highest value so far (gamma bar). */
  private double[] centre;

  /** The multipliers of the last minimum (gamma k). */
  private double[] trial;

  /** Bx - b at the averaged solution (v bar). */
  private double[] averaged;

  /** Bx - b at the last minimum (v k). */
  private double[] latest;

  private int rows;
  private long iterations;
  private long bound;
  private double value;
  private double valueAtPeriodStart;
  private double averagedCost;
  private double alphaMax;
  private double alpha = 1;

  private Volume(Subproblem subproblem, VolumeSettings settings, Minimum first) {
    this.subproblem = subproblem;
    freeMultipliers = subproblem.hasEqualityRows();
    lambda = new StepFactor(settings);
    this.settings = settings;
    alphaMax = settings.alphaMax();
    rows = subproblem.rows();
    centre = new double[rows];
    trial = new double[rows];
    averaged = new double[rows];
    latest = new double[rows];
    bound = first.bound();
    value = first.value();
    firstValue = value;
    valueAtPeriodStart = value;
    averagedCost = first.primalCost();
    subproblem.violations(averaged);
    subproblem.blend(1);
  }

  /** Minimises with all multipliers at 0; empty if the subproblem was stopped. */
  public static Optional<Volume> start(Subproblem subproblem, VolumeSettings settings) {
    return subproblem
        .minimise(new double[subproblem.rows()])
        .map(first -> new Volume(subproblem, settings, first));
  }

  /**
   * Dualises the rows that the subproblem newly finds violated, steps, minimises and averages.
   *
   * @param upperBound the cost of the best known solution
   * @return false if the subproblem was stopped
   */
  public boolean iterate(double upperBound) {
    addRows(subproblem.separate());
    step(target(upperBound));
    Optional<Minimum> found = subproblem.minimise(trial);
    if (found.isEmpty()) {
      return false;
    }
    Minimum minimum = found.get();
    subproblem.violations(latest);
    bound = Math.max(bound, minimum.bound());
    Colour colour = minimum.value() <= value ? Colour.RED : colourOfRise();
    lambda.record(colour);
    if (colour != Colour.RED) {
      value = minimum.value();
      System.arraycopy(trial, 0, centre, 0, rows);
    }
    blend(minimum);
    iterations++;
    if (iterations % settings.alphaPeriod() == 0) {
      reviewAlphaMax();
    }
    return true;
  }

  /** How many iterations are done. */
  public long iterations() {
    return iterations;
  }

  /** The highest value of L so far (z bar). */
  public double value() {
    return value;
  }

  /** The highest of the subproblem's rigorous bounds so far. */
  public long bound() {
    return bound;
  }

  /** A copy of the multipliers that gave {@link #value()}. */
  public double[] multipliers() {
    return Arrays.copyOf(centre, rows);
  }

  /** The share of the last minimum in the averaged solution. */
  public double alpha() {
    return alpha;
  }

  /** cx at the averaged solution. */
  public double averagedCost() {
    return averagedCost;
  }

  /** The mean length of the direction's entries; 0 if the averaged solution is optimal. */
  public double meanViolation() {
    double sum = 0;
    for (int row = 0; row < rows; row++) {
      sum += Math.abs(direction(row));
    }
    return sum / Math.max(1, rows);
  }

  /** The averaged violation; 0 for an inactive row, which holds and has no multiplier to lower. */
  private double direction(int row) {
    return freeMultipliers || centre[row] > 0 || averaged[row] > 0 ? averaged[row] : 0;
  }

  private void addRows(double[] violations) {
    int needed = rows + violations.length;
    if (needed > centre.length) {
      int capacity = needed + needed / 2;
      centre = Arrays.copyOf(centre, capacity);
      averaged = Arrays.copyOf(averaged, capacity);
      trial = new double[capacity];
      latest = new double[capacity];
    }
    System.arraycopy(violations, 0, averaged, rows, violations.length);
    rows = needed;
  }

  /** A moving target lies 5% above the value, and near 0 by a small share of the upper bound. */
  private double target(double upperBound) {
    double above = Math.max(0.05 * Math.abs(value), 0.002 * Math.abs(upperBound));
    return settings.movingTarget() ? Math.min(upperBound, value + above) : upperBound;
  }

  /** Equation (19): the step is lambda * (target - value) / |v|^2 times the direction v. */
  private void step(double target) {
    double squares = 0;
    for (int row = 0; row < rows; row++) {
      double entry = direction(row);
      squares += entry * entry;
    }
    double length = squares < 1e-18 ? 0 : lambda.value() * Math.max(0, target - value) / squares;
    for (int row = 0; row < rows; row++) {
      double moved = centre[row] + length * averaged[row];
      trial[row] = freeMultipliers || moved > 0 ? moved : 0;
    }
  }

  private Colour colourOfRise() {
    double slope = 0;
    for (int row = 0; row < rows; row++) {
      slope += direction(row) * latest[row];
    }
    return slope < 0 ? Colour.YELLOW : Colour.GREEN;
  }

  /** Equations (16) to (18): alpha makes the next direction as short as alphaMax allows. */
  private void blend(Minimum minimum) {
    double towardsZero = 0;
    double squares = 0;
    for (int row = 0; row < rows; row++) {
      double change = latest[row] - averaged[row];
      towardsZero -= averaged[row] * change;
      squares += change * change;
    }
    alpha = towardsZero <= 0 ? alphaMax / 10 : Math.min(towardsZero / squares, alphaMax);
    for (int row = 0; row < rows; row++) {
      averaged[row] += alpha * (latest[row] - averaged[row]);
    }
    averagedCost += alpha * (minimum.primalCost() - averagedCost);
    subproblem.blend(alpha);
  }

  /** Halving is meant for the end of the ascent, so it waits until the value has risen at all. */
  private void reviewAlphaMax() {
    boolean stalled = value - valueAtPeriodStart < LEAST_RISE * Math.abs(valueAtPeriodStart);
    if (stalled && value > firstValue && alphaMax >= LEAST_ALPHA_MAX) {
      alphaMax /= 2;
    }
    valueAtPeriodStart = value;
  }
}
