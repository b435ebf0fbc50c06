package org.dueline.dual.internal.bundle;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * A proximal bundle method. The cuts seen so far model the dual function from above; the next trial
 * maximises that model less |trial - centre|² / (2 * step size), measured in a {@link Metric}. The
 * caller evaluates the trials.
 *
 * @param <C> the kind of cut
 */
public final class Bundle<C extends Cut> {
  /** The share of the promised gain at which the centre moves. */
  private static final double SERIOUS = 0.02;

  /** The share of the promised gain at which the model is trusted further. */
  private static final double GOOD = 0.4;

  private static final int PATIENCE = 8;

  private final List<C> cuts = new ArrayList<>();
  private final SimplexProgram program;
  private final long[] lastUse;
  private final double[] errors;
  private Metric metric = Metric.ROUND;
  private double[] centre;
  private double value = Double.NEGATIVE_INFINITY;
  private double stepSize;
  private double predictedGain = Double.POSITIVE_INFINITY;
  private boolean centreEvaluated;
  private int failures;
  private long trials;

  /**
   * A cut with its share in the convex combination that approximates the primal solution.
   *
   * @param <C> the kind of cut
   */
  public record Share<C>(C cut, double weight) {}

  /**
   * Starts at the given multipliers.
   *
   * @param stepSize how far the first steps go, in cost per unit of violation
   * @param capacity how many cuts to keep
   */
  public Bundle(double[] start, double stepSize, int capacity) {
    centre = start;
    this.stepSize = stepSize;
    program = new SimplexProgram(capacity);
    lastUse = new long[capacity];
    errors = new double[capacity];
  }

  /** The best multipliers, up to steps too small to count. */
  public double[] centre() {
    return centre;
  }

  /** The dual function at the centre. */
  public double value() {
    return value;
  }

  /** The present step length. */
  public double stepSize() {
    return stepSize;
  }

  /** How much the model said that the last trial would gain. It falls to 0 at the maximum. */
  public double predictedGain() {
    return predictedGain;
  }

  /** Lengthens the steps, to tell a maximum from steps that have become too short. */
  public void widen(double factor) {
    stepSize *= factor;
  }

  /** The cuts in the model. */
  public List<C> cuts() {
    return List.copyOf(cuts);
  }

  /** The cuts that carried the last trial; ask before it is observed. */
  public List<Share<C>> shares() {
    List<Share<C>> shares = new ArrayList<>();
    for (int k = 0; k < cuts.size(); k++) {
      if (program.weights[k] > 0) {
        shares.add(new Share<>(cuts.get(k), program.weights[k]));
      }
    }
    return shares;
  }

  /** The multipliers to evaluate next. */
  public double[] trial() {
    if (!centreEvaluated) {
      return centre;
    }
    trials++;
    for (int k = 0; k < cuts.size(); k++) {
      errors[k] = error(cuts.get(k)) / stepSize;
    }
    program.solve(errors, cuts.size());
    double[] slope = new double[centre.length];
    double error = 0;
    for (int k = 0; k < cuts.size(); k++) {
      double weight = program.weights[k];
      if (weight > 0) {
        lastUse[k] = trials;
        error += weight * errors[k];
        double[] violations = cuts.get(k).violations();
        for (int i = 0; i < slope.length; i++) {
          slope[i] += weight * violations[i];
        }
      }
    }
    double[] direction = metric.step(slope);
    predictedGain = stepSize * (dot(slope, direction) + error);
    for (int i = 0; i < direction.length; i++) {
      direction[i] = centre[i] + stepSize * direction[i];
    }
    return direction;
  }

  /** Takes the dual function and its cut at the last trial, which may have been rounded. */
  public void observe(double[] multipliers, double reached, C cut) {
    double gain = reached - value;
    if (!centreEvaluated || gain > SERIOUS * predictedGain) {
      if (centreEvaluated && gain >= GOOD * predictedGain) {
        stepSize *= failures == 0 ? 2 : 1.2;
      }
      centre = multipliers;
      value = reached;
      centreEvaluated = true;
      failures = 0;
    } else if (++failures % PATIENCE == 0 && error(cut) > predictedGain) {
      stepSize *= 0.6;
    }
    add(cut);
  }

  /** Adds a cut from elsewhere, in place of the one that has been idle longest if need be. */
  public void add(C cut) {
    int place = cuts.size();
    if (place < lastUse.length) {
      cuts.add(cut);
    } else {
      place = leastUseful();
      cuts.set(place, cut);
    }
    lastUse[place] = trials;
    double[] step = metric.step(cut.violations());
    for (int k = 0; k < cuts.size(); k++) {
      double product = dot(step, cuts.get(k).violations());
      program.products[place][k] = product;
      program.products[k][place] = product;
    }
  }

  /** Says that the dual function has risen, so that only the cuts that pass a test still hold. */
  public void retain(Predicate<C> holds) {
    List<C> kept = cuts.stream().filter(holds).toList();
    if (kept.size() < cuts.size()) {
      refill(kept);
      centreEvaluated = false;
      predictedGain = Double.POSITIVE_INFINITY;
    }
  }

  /** Fits the shape of its steps to the given cuts, which need not hold any more. */
  public void shapeBy(List<C> examples) {
    Metric fitted = Metric.of(examples, centre.length);
    if (fitted != metric) {
      metric = fitted;
      refill(cuts());
    }
  }

  /** Returns to a centre at which the dual function is known. */
  public void moveTo(double[] multipliers, double reached) {
    centre = multipliers;
    value = reached;
    centreEvaluated = !cuts.isEmpty();
  }

  private void refill(List<C> kept) {
    cuts.clear();
    program.reset();
    kept.forEach(this::add);
  }

  private int leastUseful() {
    int worst = 0;
    for (int k = 1; k < cuts.size(); k++) {
      double surplus = program.weights[k] - program.weights[worst];
      if (surplus < 0 || surplus == 0 && lastUse[k] < lastUse[worst]) {
        worst = k;
      }
    }
    if (program.weights[worst] > 0) {
      program.reset();
    }
    return worst;
  }

  /** How far a cut lies above the dual function at the centre. */
  private double error(C cut) {
    return Math.max(0, cut.cost() + dot(cut.violations(), centre) - value);
  }

  private static double dot(double[] a, double[] b) {
    return Metric.dot(a, b, a.length);
  }
}
