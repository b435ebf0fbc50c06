package org.dueline.dual.internal.batch;

import static org.dueline.dual.internal.batch.BatchSettings.BATCHES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.dueline.dual.internal.bundle.Bundle;
import org.dueline.dual.internal.incumbent.Incumbent;
import org.dueline.dual.internal.incumbent.Marginals;
import org.dueline.dual.internal.path.FixedPoint;
import org.dueline.model.internal.FlatInstance;

/**
 * Raises the bound of the batch relaxation, one iteration at a time. "Each job once" is priced by a
 * multiplier for each job, which leaves a shortest path of batches. After each round, the {@link
 * VisitCut cuts} that the best blend of paths violates get multipliers too.
 */
public final class BatchBound {
  /** The sum of the multipliers takes at most so many bits, which leaves room for repeated jobs. */
  private static final int BITS = 27;

  /** The least slope with which a negative multiplier of a cut is led back to 0. */
  private static final double PULL = 0.3;

  /** The gain is averaged over so many rounds. */
  private static final int ROUNDS = 3;

  private final Incumbent incumbent;
  private final long changeovers;
  private final LongSupplier rival;
  private final BatchGrid grid;
  private final BatchPrices prices;
  private final BatchSweep sweep;
  private final List<BitSet> clusters;
  private final List<Double> valuesByRound = new ArrayList<>();
  private List<VisitCut> cuts = List.of();
  private Bundle<BatchPath> bundle;
  private int iterations;

  /**
   * Starts from the marginal costs of the incumbent, of which there must be one.
   *
   * @param changeovers a bound on what the changeovers cost, which is added
   * @param rival the highest bound so far; this one gives up if it will not pass that
   */
  public BatchBound(
      FlatInstance flat,
      Incumbent incumbent,
      long changeovers,
      LongSupplier rival,
      long memoryBytes) {
    this.rival = rival;
    this.incumbent = incumbent;
    this.changeovers = changeovers;
    Marginals marginals = new Marginals(flat, incumbent.bestSequence().orElseThrow());
    grid = new BatchGrid(flat, marginals.makespan(), memoryBytes);
    prices = new BatchPrices(grid);
    sweep = new BatchSweep(grid, prices);
    clusters = grid.setups.clusters();
    double[] start = new double[grid.rows];
    Arrays.setAll(
        start,
        row ->
            Math.min(
                grid.cost(row, grid.horizon + 1),
                BATCHES.startShare()
                    * (marginals.ofJob(grid.jobOf[row]) - flat.cost(grid.jobOf[row], 0))));
    double mean = Math.max(1, Arrays.stream(start).average().orElse(0));
    bundle = new Bundle<>(start, BATCHES.firstStepSize() * mean, BATCHES.paths());
  }

  /** Does one iteration, and returns whether another is worth its time. */
  public boolean step() {
    double[] trial = bundle.trial();
    List<Bundle.Share<BatchPath>> blend = bundle.shares();
    evaluate(trial);
    if (++iterations % BATCHES.iterationsPerRound() > 0) {
      return grid.rows > 0;
    }
    valuesByRound.add(changeovers + bundle.value());
    boolean goesOn = isPromising();
    if (goesOn) {
      separate(blend);
    }
    return goesOn;
  }

  private boolean isPromising() {
    int rounds = valuesByRound.size();
    if (rounds <= ROUNDS) {
      return true;
    }
    double value = valuesByRound.get(rounds - 1);
    double gain = (value - valuesByRound.get(rounds - 1 - ROUNDS)) / ROUNDS;
    return gain > BATCHES.tolerance() * (incumbent.bestCost().orElseThrow() - value)
        && value + BATCHES.outlook() * gain >= rival.getAsLong();
  }

  /** Solves the subproblem, on the finest scale on which no label leaves its range. */
  private void evaluate(double[] multipliers) {
    FixedPoint scale = FixedPoint.fitting(Arrays.stream(multipliers).map(Math::abs).sum(), BITS);
    prices.set(multipliers, cuts, scale);
    while (!sweep.run()) {
      scale = new FixedPoint(scale.exponent() - 1);
      prices.set(multipliers, cuts, scale);
    }
    int last = 0;
    for (int family = 1; family < grid.setups.count; family++) {
      last = sweep.done(family, grid.horizon) < sweep.done(last, grid.horizon) ? family : last;
    }
    long steps = Math.min(0, sweep.done(last, grid.horizon));
    for (int row = 0; row < grid.rows; row++) {
      steps += prices.earned[row] + Math.min(0, prices.reducedCost(row, grid.horizon + 1));
    }
    // A bound below 0 is true of any plan, but its rise shows that the ascent is gaining.
    long bound = steps < 0 ? (long) Math.floor(scale.toTicks(steps)) : scale.ceilTicks(steps);
    incumbent.raiseBound(changeovers + grid.overdue + bound);
    BatchPath path = new BatchTrace(grid, prices, sweep, last).path().over(grid.rows, cuts);
    double value = grid.overdue + scale.toTicks(steps);
    double[] rounded = new double[multipliers.length];
    for (int index = 0; index < rounded.length; index++) {
      rounded[index] = scale.toTicks(scale.round(multipliers[index]));
      // A negative multiplier of a cut has counted as 0. Taking it off leads it back.
      if (index >= grid.rows && rounded[index] < 0) {
        path.violations()[index] = Math.max(PULL, path.violations()[index]);
        value += rounded[index] * path.violations()[index];
      }
    }
    bundle.observe(rounded, value, path);
  }

  /** Begins a new bundle, with violated cuts in place of those that have no price. */
  private void separate(List<Bundle.Share<BatchPath>> blend) {
    double[] centre = bundle.centre();
    int[] kept =
        IntStream.range(0, centre.length).filter(at -> at < grid.rows || centre[at] > 0).toArray();
    Set<VisitCut> next = new LinkedHashSet<>();
    IntStream.of(kept).skip(grid.rows).forEach(at -> next.add(cuts.get(at - grid.rows)));
    new VisitSeparation(grid, blend)
        .find(clusters)
        .limit(1 + (long) (BATCHES.cutsPerJob() * grid.rows))
        .forEach(next::add);
    cuts = List.copyOf(next);
    double[] start = new double[grid.rows + cuts.size()];
    Arrays.setAll(start, at -> at < kept.length ? centre[kept[at]] : 0);
    List<BatchPath> paths = bundle.cuts();
    bundle = new Bundle<>(start, BATCHES.stepGrowth() * bundle.stepSize(), BATCHES.paths());
    paths.forEach(path -> bundle.add(path.over(grid.rows, cuts)));
  }
}
