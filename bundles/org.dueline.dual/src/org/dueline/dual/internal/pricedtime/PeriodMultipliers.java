package org.dueline.dual.internal.pricedtime;

import java.util.Arrays;

/**
 * A price for each tick of the machine's time. It is constant within a period, and 0 after the
 * last.
 */
final class PeriodMultipliers {
  /** The share of the periods that is spread evenly, whatever the prices do. */
  private static final double EVEN = 0.15;

  final int periods;

  /** Where each period begins, and where the last ends; rising from 0. */
  final double[] borders;

  /** By period, and 0 for the time after them. */
  final double[] prices;

  /** The time charge from time 0 to each border. */
  final double[] chargeUpTo;

  PeriodMultipliers(double[] borders, double[] prices) {
    this.borders = borders;
    periods = borders.length - 1;
    this.prices = Arrays.copyOf(prices, periods + 1);
    chargeUpTo = new double[periods + 1];
    for (int k = 0; k < periods; k++) {
      chargeUpTo[k + 1] = chargeUpTo[k] + prices[k] * length(k);
    }
  }

  double length(int period) {
    return borders[period + 1] - borders[period];
  }

  double meanLength() {
    return borders[periods] / periods;
  }

  /** The period of a time; {@link #periods} after the last. */
  int periodOf(double time) {
    int found = Arrays.binarySearch(borders, time);
    return found >= 0 ? found : Math.max(0, -found - 2);
  }

  /** The time charge from time 0 to a time in the given period. */
  double timeCharge(double time, int period) {
    return chargeUpTo[period] + (time - borders[period]) * prices[period];
  }

  double timeCharge(double time) {
    return timeCharge(time, periodOf(time));
  }

  /**
   * About the same prices on more periods. A bound loses in proportion to each period's length
   * times the fall in price across it, so they are shortest where the price falls most.
   */
  PeriodMultipliers refined(int count) {
    double[] shares = new double[periods];
    Arrays.setAll(
        shares, k -> Math.sqrt(length(k) * Math.abs(prices[Math.max(0, k - 1)] - prices[k + 1])));
    double total = Arrays.stream(shares).sum();
    double even = total > 0 ? EVEN * total / borders[periods] : 1;
    Arrays.setAll(shares, k -> shares[k] + even * length(k));
    double step = Arrays.stream(shares).sum() / count;
    double[] finer = new double[count + 1];
    double passed = 0;
    int old = 0;
    for (int k = 1; k < count; k++) {
      while (old < periods - 1 && passed + shares[old] < k * step) {
        passed += shares[old++];
      }
      finer[k] = borders[old] + length(old) * (k * step - passed) / shares[old];
    }
    finer[count] = borders[periods];
    double[] smooth = new double[count];
    Arrays.setAll(smooth, k -> meanAround((finer[k] + finer[k + 1]) / 2));
    return new PeriodMultipliers(finer, smooth);
  }

  private double meanAround(double time) {
    double half = length(periodOf(time)) / 2;
    double from = Math.max(0, time - half);
    return (timeCharge(time + half) - timeCharge(from)) / (time + half - from);
  }
}
