package org.dueline.dual.internal.pricedtime;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.dueline.dual.internal.bundle.Cut;
import org.dueline.dual.internal.preprocessing.Entries;
import org.dueline.model.internal.FlatInstance;

/**
 * The subproblem in which jobs may overlap, and pay for the machine's time by {@link
 * PeriodMultipliers} instead. A job needs its duration and its shortest setup, and ends wherever
 * tardiness plus time charge is least; that function is piecewise linear, so no grid is needed.
 *
 * <p>The variables of the ascent are the drops in price from each period to the next, for a period
 * of the mean length. Steps in those keep the prices smooth, where a step in single prices would
 * send every job to the cheapest period.
 */
final class PricedTime {
  /** Of the sum of all magnitudes; a thousand times what floating point can lose here. */
  private static final double ROUNDING_ALLOWANCE = 1e-10;

  private static final int JOBS_PER_STOP_CHECK = 512;

  /** A time by which the jobs that have weight could all have ended. */
  final double span;

  /** By job, its duration and shortest setup. */
  final double[] need;

  private final FlatInstance flat;

  /**
   * The minimum for one set of multipliers.
   *
   * @param multipliers with no negative price
   * @param value the Lagrangean function
   * @param bound the value less an allowance for rounding
   * @param cost the tardiness paid
   * @param violations by period, how many mean periods are overbooked up to its end
   * @param charges by job, tardiness plus time charge
   */
  record Minimum(
      PeriodMultipliers multipliers,
      double value,
      long bound,
      double cost,
      double[] violations,
      double[] charges)
      implements Cut {}

  PricedTime(FlatInstance flat) {
    this.flat = flat;
    long[] setups = new Entries(flat).least(flat::setup, () -> false).any();
    need = new double[flat.size];
    Arrays.setAll(need, job -> flat.duration[job] + setups[flat.classOf[job]]);
    double sum = Arrays.stream(flat.release).max().orElse(0);
    for (int job = 0; job < flat.size; job++) {
      sum += flat.weight[job] > 0 ? need[job] : 0;
    }
    span = Math.max(1, sum);
  }

  /**
   * Minimises on the periods of {@code shape}, taking a negative price as 0; empty if it was
   * stopped.
   */
  Optional<Minimum> minimise(PeriodMultipliers shape, double[] drops, BooleanSupplier stop) {
    int periods = shape.periods;
    double[] prices = new double[periods];
    double[] violations = new double[periods];
    double price = 0;
    for (int k = periods - 1; k >= 0; k--) {
      price += drops[k] / shape.meanLength();
      prices[k] = Math.max(0, price);
      violations[k] = price < 0 ? 0 : -shape.length(k);
    }
    PeriodMultipliers multipliers = new PeriodMultipliers(shape.borders, prices);
    double allCharges = multipliers.chargeUpTo[periods];
    double dearest = Arrays.stream(prices).max().orElseThrow();
    double[] charges = new double[flat.size];
    double value = -allCharges;
    double cost = 0;
    double magnitude = allCharges;
    for (int job = 0; job < flat.size; job++) {
      if (job % JOBS_PER_STOP_CHECK == 0 && stop.getAsBoolean()) {
        return Optional.empty();
      }
      if (flat.weight[job] > 0) {
        double end = bestEnd(job, multipliers);
        charges[job] = charge(job, end, multipliers);
        value += charges[job];
        cost += tardiness(job, end);
        magnitude +=
            dearest * span + flat.weight[job] * (2.0 * flat.horizon + Math.abs(flat.due[job]));
        book(violations, end - need[job], end, multipliers);
      }
    }
    long bound = (long) Math.ceil(value - ROUNDING_ALLOWANCE * magnitude);
    double overbooked = 0;
    for (int k = 0; k < periods; k++) {
      overbooked += violations[k];
      violations[k] = overbooked / shape.meanLength();
    }
    return Optional.of(new Minimum(multipliers, value, bound, cost, violations, charges));
  }

  /** The drops in price from each period to the next. */
  static double[] dropsOf(PeriodMultipliers multipliers) {
    double[] drops = new double[multipliers.periods];
    Arrays.setAll(
        drops, k -> multipliers.meanLength() * (multipliers.prices[k] - multipliers.prices[k + 1]));
    return drops;
  }

  /** Tardiness plus time charge. */
  double charge(int job, double end, PeriodMultipliers multipliers) {
    return tardiness(job, end)
        + (multipliers.timeCharge(end) - multipliers.timeCharge(end - need[job]));
  }

  /** Tries each corner: the earliest end, the due date, and ending or starting on a border. */
  private double bestEnd(int job, PeriodMultipliers multipliers) {
    double length = need[job];
    double earliest = Math.max(length, flat.release[job] + flat.duration[job]);
    double onTime = Math.max(earliest, flat.due[job]);
    double onTimeCharge = charge(job, onTime, multipliers);
    double least = Math.min(onTimeCharge, charge(job, earliest, multipliers));
    double best = onTimeCharge == least ? onTime : earliest;
    double[] borders = multipliers.borders;
    int first = multipliers.periodOf(earliest - length);
    int last = multipliers.periodOf(earliest);
    // The job slides along, and its start or its end meets the next border.
    while (first < multipliers.periods) {
      boolean endMeets =
          last < multipliers.periods && borders[last + 1] <= borders[first + 1] + length;
      double end = endMeets ? borders[++last] : borders[++first] + length;
      double tardiness = tardiness(job, end);
      if (tardiness >= least) {
        break;
      }
      double charge =
          tardiness
              + (multipliers.timeCharge(end, last) - multipliers.timeCharge(end - length, first));
      if (charge < least) {
        least = charge;
        best = end;
      }
    }
    return best;
  }

  private double tardiness(int job, double end) {
    double late = end - flat.due[job];
    return late > 0 ? flat.weight[job] * late : 0;
  }

  private static void book(double[] load, double start, double end, PeriodMultipliers multipliers) {
    for (int k = multipliers.periodOf(start);
        k < multipliers.periods && multipliers.borders[k] < end;
        k++) {
      load[k] +=
          Math.min(end, multipliers.borders[k + 1]) - Math.max(start, multipliers.borders[k]);
    }
  }
}
