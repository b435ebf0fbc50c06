package org.dueline.dual.internal.pricedtime;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import org.dueline.dual.internal.bundle.Bundle;
import org.dueline.dual.internal.incumbent.Incumbent;
import org.dueline.dual.internal.incumbent.Marginals;
import org.dueline.model.internal.FlatInstance;
import org.dueline.model.internal.Method;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Raises the bound of {@link PricedTime}, one iteration at a time, in O(jobs * periods) each. It
 * begins with few periods, and refines them for as long as that closes much of the gap.
 */
public final class PricedTimeBound {
  private static final int FIRST_PERIODS = 32;
  private static final int MOST_PERIODS = 512;
  private static final int CUTS = 100;
  private static final int ITERATIONS_PER_ROUND = 30;

  // From so many periods on, the prices are good enough to give an order now and then.
  private static final int FINE_PERIODS = 128;
  private static final int ITERATIONS_PER_ORDER = 3 * ITERATIONS_PER_ROUND;

  /** The share of the gap that a round must close for another to follow. */
  private static final double WORTHWHILE = 0.01;

  /** The share of the gap that finer periods must close for still finer ones to follow. */
  private static final double WORTH_REFINING = 0.03;

  private final FlatInstance flat;
  private final Incumbent incumbent;
  private final Consumer<int[]> receiver;
  private final long changeovers;
  private final PricedTime subproblem;
  private PeriodMultipliers shape;
  private Bundle<PricedTime.Minimum> bundle;
  private PricedTime.@Nullable Minimum best;
  private double valueBeforeRound = Double.NEGATIVE_INFINITY;
  private double valueBeforeRefining = Double.NEGATIVE_INFINITY;
  private int iterations;

  /**
   * Starts from the prices of the incumbent, of which there must be one.
   *
   * @param changeovers a bound on what the changeovers cost, which is added
   * @param receiver gets orders worth improving, if the plan has nothing that the prices miss
   */
  public PricedTimeBound(
      FlatInstance flat, Incumbent incumbent, long changeovers, Consumer<int[]> receiver) {
    this.flat = flat;
    this.incumbent = incumbent;
    this.changeovers = changeovers;
    this.receiver = receiver;
    subproblem = new PricedTime(flat);
    Marginals marginals = new Marginals(flat, incumbent.bestSequence().orElseThrow());
    double period = subproblem.span / FIRST_PERIODS;
    double[] borders = new double[FIRST_PERIODS + 1];
    double[] prices = new double[FIRST_PERIODS];
    Arrays.setAll(borders, k -> k * period);
    Arrays.setAll(prices, k -> marginals.ofTime((long) ((k + 0.5) * period)));
    shape = new PeriodMultipliers(borders, prices);
    double dearest = period * Arrays.stream(prices).max().orElseThrow();
    double stepSize = Math.max(1, dearest) / (FIRST_PERIODS * FIRST_PERIODS);
    bundle = new Bundle<>(PricedTime.dropsOf(shape), stepSize, CUTS);
  }

  /** Does one iteration, and returns whether another is worth its time. */
  public boolean step() {
    Optional<PricedTime.Minimum> found =
        subproblem.minimise(shape, bundle.trial(), incumbent::shouldStop);
    if (found.isEmpty()) {
      return false;
    }
    PricedTime.Minimum minimum = found.get();
    bundle.observe(PricedTime.dropsOf(minimum.multipliers()), minimum.value(), minimum);
    PricedTime.Minimum known = best;
    PricedTime.Minimum highest = known == null || minimum.value() > known.value() ? minimum : known;
    best = highest;
    if (highest == minimum) {
      incumbent.raiseBound(changeovers + minimum.bound());
      incumbent.reportPrices(minimum.charges());
    }
    if (++iterations % ITERATIONS_PER_ROUND > 0) {
      return true;
    }
    double gap = incumbent.bestCost().orElseThrow() - changeovers - bundle.value();
    boolean rising = bundle.value() - valueBeforeRound >= WORTHWHILE * gap;
    valueBeforeRound = bundle.value();
    boolean goesOn = rising || iterations < shape.periods / 3;
    if (!goesOn || shape.periods >= FINE_PERIODS && iterations % ITERATIONS_PER_ORDER == 0) {
      suggestOrder(highest);
    }
    return goesOn || refine(highest, gap);
  }

  private void suggestOrder(PricedTime.Minimum minimum) {
    if (flat.uses(Method.PRICED_ORDER)) {
      receiver.accept(PricedOrder.of(flat, subproblem, minimum));
    }
  }

  private boolean refine(PricedTime.Minimum minimum, double gap) {
    if (shape.periods >= MOST_PERIODS
        || minimum.value() - valueBeforeRefining < WORTH_REFINING * gap) {
      return false;
    }
    valueBeforeRefining = minimum.value();
    iterations = 0;
    valueBeforeRound = Double.NEGATIVE_INFINITY;
    shape = minimum.multipliers().refined(2 * shape.periods);
    bundle = new Bundle<>(PricedTime.dropsOf(shape), bundle.stepSize() / 4, CUTS);
    return true;
  }
}
