package org.dueline.dual.internal.paper.timeindexed;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.dueline.dual.internal.paper.timeindexed.Cuts.Cut;
import org.dueline.model.relaxation.Subproblem;

/**
 * The paper's subproblem (15): each job takes the start period with the least beta, which is its
 * cost plus the multipliers of the rows that it appears in there. The rows (4) come first, one for
 * each period; the dualised rows (3) follow. One minimum takes O(jobs * periods + rows).
 */
final class TimeIndexedSubproblem implements Subproblem {
  private final PeriodGrid grid;
  private final BooleanSupplier stop;
  private final Cuts cuts;
  private final AveragedStarts averaged;
  private final int[] starts;
  private final double[] betas;

  /** The sum of the multipliers of the rows (4) before each period. */
  private final double[] chargeBefore;

  /** For one job, by how much the rows (3) charge more in each period than in the one before. */
  private final double[] chargeSteps;

  /** Adding and subtracting this power of two rounds a multiplier; see {@link #rounded}. */
  private double rounder;

  TimeIndexedSubproblem(PeriodGrid grid, int maxCuts, BooleanSupplier stop) {
    this.grid = grid;
    this.stop = stop;
    cuts = new Cuts(grid, maxCuts);
    averaged = new AveragedStarts(grid.jobs(), grid.periods());
    starts = new int[grid.jobs()];
    betas = new double[grid.jobs()];
    chargeBefore = new double[grid.periods() + 1];
    chargeSteps = new double[grid.periods() + 1];
  }

  @Override
  public int rows() {
    return grid.periods() + cuts.all().size();
  }

  @Override
  public boolean hasEqualityRows() {
    return false;
  }

  @Override
  public Optional<Minimum> minimise(double[] multipliers) {
    double constant = prepare(multipliers);
    double betaSum = 0;
    long cost = 0;
    long leastCost = 0;
    for (int job = 0; job < starts.length; job++) {
      if (stop.getAsBoolean()) {
        return Optional.empty();
      }
      inspect(job, multipliers);
      betaSum += betas[job];
      cost += grid.cost(job, starts[job]);
      leastCost += grid.cost(job, grid.first(job));
    }
    double value = betaSum - constant;
    // Each beta is rounded twice, their sum once for each job, and the differences once each.
    double error = (starts.length + 4) * 0x1p-52 * (betaSum + constant);
    long bound = Math.max(leastCost, (long) Math.ceil(value - error));
    return Optional.of(new Minimum(value, bound, cost));
  }

  @Override
  public void violations(double[] into) {
    int periods = grid.periods();
    Arrays.fill(into, 0, periods, 0);
    for (int job = 0; job < starts.length; job++) {
      into[starts[job]]++;
      int end = grid.endOfOccupation(job, starts[job]);
      if (end < periods) {
        into[end]--;
      }
    }
    double excess = -1;
    for (int period = 0; period < periods; period++) {
      excess += into[period];
      into[period] = excess;
    }
    for (Cut cut : cuts.all()) {
      into[periods + cut.index()] = cut.violation(starts);
    }
  }

  @Override
  public void jobPrices(double[] into) {
    System.arraycopy(betas, 0, into, 0, betas.length);
  }

  @Override
  public void blend(double alpha) {
    averaged.blend(starts, alpha);
  }

  @Override
  public double[] separate() {
    List<Cut> all = cuts.all();
    int before = all.size();
    for (int job = 0; job < starts.length && !stop.getAsBoolean(); job++) {
      cuts.separate(job, starts);
    }
    return all.subList(before, all.size()).stream().mapToDouble(this::averagedViolation).toArray();
  }

  /** The dualised rows (3); not to be changed. */
  List<Cut> cuts() {
    return cuts.all();
  }

  private double averagedViolation(Cut cut) {
    return averaged.share(cut.job(), cut.period(), cut.period())
        + averaged.share(cut.other(), cut.from(), cut.to())
        - 1;
  }

  /** Fills {@link #chargeBefore}, and returns the sum of all multipliers. */
  private double prepare(double[] multipliers) {
    int rows = rows();
    double roughSum = 0;
    for (int row = 0; row < rows; row++) {
      roughSum += multipliers[row];
    }
    rounder = Math.scalb(1.0, Math.getExponent(roughSum) + 2);
    double sum = 0;
    for (int row = 0; row < rows; row++) {
      sum += rounded(multipliers[row]);
      if (row < grid.periods()) {
        chargeBefore[row + 1] = sum;
      }
    }
    return sum;
  }

  /**
   * The multiplier as a multiple of the last bit of a number above the sum of all multipliers. Any
   * multipliers give a bound, and these can be added and subtracted without rounding.
   */
  private double rounded(double multiplier) {
    return multiplier + rounder - rounder;
  }

  /** Finds the job's earliest period with the least beta. */
  private void inspect(int job, double[] multipliers) {
    int first = grid.first(job);
    int last = grid.last(job);
    Arrays.fill(chargeSteps, first, last + 2, 0);
    for (Cut cut : cuts.involving(job)) {
      double multiplier = rounded(multipliers[grid.periods() + cut.index()]);
      chargeSteps[cut.job() == job ? cut.period() : cut.from()] += multiplier;
      chargeSteps[(cut.job() == job ? cut.period() : cut.to()) + 1] -= multiplier;
    }
    double least = Double.POSITIVE_INFINITY;
    double cutCharge = 0;
    for (int period = first; period <= last; period++) {
      double cost = grid.cost(job, period);
      if (cost >= least) {
        break;
      }
      cutCharge += chargeSteps[period];
      double periodCharge = chargeBefore[grid.endOfOccupation(job, period)] - chargeBefore[period];
      double beta = cost + (cutCharge + periodCharge);
      if (beta < least) {
        least = beta;
        starts[job] = period;
      }
    }
    betas[job] = least;
  }
}
