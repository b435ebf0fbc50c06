package org.dueline.study.internal.analysis;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.stat.inference.WilcoxonSignedRankTest;
import org.hipparchus.stat.ranking.NaturalRanking;

/**
 * Wilcoxon's signed-rank test. Hipparchus' exact variant ends at 30 pairs and gives too small a p
 * when differences are equally large, as gaps often are, so small samples are counted out here.
 */
final class SignedRanks {
  /** Above this many differences, the normal approximation is good and counting is slow. */
  private static final int EXACT_LIMIT = 100;

  private SignedRanks() {}

  /** The two-sided p-value for differences of which none is 0. */
  static double probability(double[] differences) {
    int count = differences.length;
    if (count == 0) {
      return 1;
    }
    return count <= EXACT_LIMIT
        ? exact(differences)
        : new WilcoxonSignedRankTest()
            .wilcoxonSignedRankTest(differences, new double[count], false);
  }

  /** Twice the chance that random signs give a rank sum as small as the smaller one observed. */
  private static double exact(double[] differences) {
    // Ties share their mean rank, which doubling makes whole.
    int[] ranks =
        Arrays.stream(
                new NaturalRanking().rank(Arrays.stream(differences).map(Math::abs).toArray()))
            .mapToInt(rank -> (int) Math.round(2 * rank))
            .toArray();
    int positive =
        IntStream.range(0, ranks.length).filter(i -> differences[i] > 0).map(i -> ranks[i]).sum();
    int smaller = Math.min(positive, Arrays.stream(ranks).sum() - positive);
    double[] chanceOfSum = new double[smaller + 1];
    chanceOfSum[0] = 1;
    for (int rank : ranks) {
      for (int sum = smaller; sum >= 0; sum--) {
        chanceOfSum[sum] = (chanceOfSum[sum] + (sum >= rank ? chanceOfSum[sum - rank] : 0)) / 2;
      }
    }
    return Math.min(1, 2 * Arrays.stream(chanceOfSum).sum());
  }
}
