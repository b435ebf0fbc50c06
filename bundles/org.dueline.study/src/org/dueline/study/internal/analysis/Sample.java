package org.dueline.study.internal.analysis;

import java.util.Collection;
import java.util.function.ToDoubleFunction;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;

/** Some measurements. A figure that too few of them leave undefined is NaN. */
public final class Sample {
  private final DescriptiveStatistics statistics;

  /** Copies the values. */
  public Sample(double... values) {
    statistics = new DescriptiveStatistics(values);
  }

  /** One measurement of each item. */
  public static <T> Sample of(Collection<T> items, ToDoubleFunction<T> measure) {
    return new Sample(items.stream().mapToDouble(measure).toArray());
  }

  /** The values, in their first order. */
  public double[] values() {
    return statistics.getValues();
  }

  /** How many there are. */
  public int size() {
    return (int) statistics.getN();
  }

  /** The smallest. */
  public double min() {
    return statistics.getMin();
  }

  /** The largest. */
  public double max() {
    return statistics.getMax();
  }

  /** The arithmetic mean. */
  public double mean() {
    return statistics.getMean();
  }

  /** The middle value, or the mean of the middle two. */
  public double median() {
    double[] sorted = statistics.getSortedValues();
    // Hipparchus' percentile interpolates, and so gives NaN beside an infinite value.
    return sorted.length == 0
        ? Double.NaN
        : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  /** The standard deviation, with n - 1 in the denominator. */
  public double deviation() {
    return size() < 2 ? Double.NaN : statistics.getStandardDeviation();
  }

  /** Half the width of the mean's 95% confidence interval: t(0.975, n - 1) s / sqrt(n). */
  public double margin() {
    return size() < 2
        ? Double.NaN
        : new TDistribution(size() - 1).inverseCumulativeProbability(0.975)
            * deviation()
            / Math.sqrt(size());
  }
}
