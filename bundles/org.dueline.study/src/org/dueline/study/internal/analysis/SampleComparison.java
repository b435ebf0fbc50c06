package org.dueline.study.internal.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.stat.inference.OneWayAnova;

/**
 * Tests of whether several solvers differ. A test that the data leave undefined gives NaN.
 *
 * @param samples at least two, each with one value for each of the same two or more instances
 */
public record SampleComparison(List<Sample> samples) {

  /** Means of equal gaps in a different order may differ by rounding; that is no difference. */
  private static final double TIE = 1e-14;

  /**
   * Two of the samples.
   *
   * @param first the index of one
   * @param second the index of the other
   * @param difference the first's mean less the second's
   * @param tukey the p-value of Tukey's test
   * @param lower on how many instances the first has the lower value
   * @param higher on how many it has the higher value
   * @param wilcoxon the two-sided p-value of Wilcoxon's signed-rank test, with ties dropped
   */
  public record Pair(
      int first,
      int second,
      double difference,
      double tukey,
      int lower,
      int higher,
      double wilcoxon) {}

  /** F of a one-way analysis of variance. */
  public double anovaF() {
    return varies() ? new OneWayAnova().anovaFValue(columns()) : Double.NaN;
  }

  /** The p-value of that analysis. */
  public double anovaP() {
    return varies() ? new OneWayAnova().anovaPValue(columns()) : Double.NaN;
  }

  /** The degrees of freedom within the samples, k (n - 1). */
  public int freedom() {
    return samples.size() * (samples.get(0).size() - 1);
  }

  /** Every pair. Tukey's q is the difference of two means over sqrt(pooled variance / n). */
  public List<Pair> pairs() {
    StudentizedRange range = new StudentizedRange(samples.size(), freedom());
    double error = Math.sqrt(pooledVariance() / samples.get(0).size());
    List<Pair> pairs = new ArrayList<>();
    for (int first = 0; first < samples.size(); first++) {
      for (int second = first + 1; second < samples.size(); second++) {
        double difference = samples.get(first).mean() - samples.get(second).mean();
        double tukey = varies() ? range.tail(Math.abs(difference) / error) : Double.NaN;
        double[] differences = differences(samples.get(first), samples.get(second));
        int lower = (int) Arrays.stream(differences).filter(value -> value < 0).count();
        int higher = differences.length - lower;
        double wilcoxon = SignedRanks.probability(differences);
        pairs.add(new Pair(first, second, difference, tukey, lower, higher, wilcoxon));
      }
    }
    return pairs;
  }

  /** Holm's correction of p-values for their number m: the i-th smallest counts m - i + 1 times. */
  public static double[] holm(double... values) {
    List<Integer> order =
        IntStream.range(0, values.length)
            .boxed()
            .sorted(Comparator.comparingDouble(index -> values[index]))
            .toList();
    double[] corrected = new double[values.length];
    double highest = 0;
    int remaining = values.length;
    for (int index : order) {
      highest = Math.max(highest, Math.min(1, remaining-- * values[index]));
      corrected[index] = highest;
    }
    return corrected;
  }

  private static double[] differences(Sample first, Sample second) {
    double[] minuends = first.values();
    double[] subtrahends = second.values();
    return IntStream.range(0, minuends.length)
        .mapToDouble(i -> minuends[i] - subtrahends[i])
        .filter(value -> Math.abs(value) > TIE)
        .toArray();
  }

  private boolean varies() {
    return Math.sqrt(pooledVariance()) > TIE;
  }

  private double pooledVariance() {
    return Sample.of(samples, sample -> sample.deviation() * sample.deviation()).mean();
  }

  private List<double[]> columns() {
    return samples.stream().map(Sample::values).toList();
  }
}
