package org.dueline.study.internal.generate;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.dueline.model.Setups;
import org.dueline.model.solver.Parameter;
import org.dueline.model.solver.ParameterValues;

/**
 * The paper's Appendix A: durations are normal with mean 100, setups uniform with mean 9.5, and due
 * dates uniform between max p(j) and h/2, where h = sum of p(j) + sum over i of max s(i,j).
 */
final class AppendixRecipe extends TextbookRecipe {
  private static final int MEAN_DURATION = 100;
  private static final int LONGEST_SETUP = 19;

  /** The paper gives no deviation. */
  private static final Parameter DEVIATION =
      Parameter.real("deviation", 25, 0, 100, "The standard deviation of the durations.");

  AppendixRecipe() {
    super(
        "appendix-a",
        "Equal weights and short setups",
        "Durations around 100, setups of 0 to 19, equal weights, and due dates in the first half"
            + " of the plan.",
        List.of(DEVIATION));
  }

  @Override
  long duration(ParameterValues values, Random random) {
    return Math.max(1, Math.round(MEAN_DURATION + values.real(DEVIATION) * random.nextGaussian()));
  }

  @Override
  long weight(Random random) {
    return 1;
  }

  @Override
  long longestSetup(ParameterValues values) {
    return LONGEST_SETUP;
  }

  @Override
  long[] dueDates(Workload workload, ParameterValues values, Random random) {
    Setups setups = workload.setups();
    int labels = setups.labels().size();
    long[] longestAfter = new long[labels];
    Arrays.setAll(
        longestAfter,
        from -> IntStream.range(0, labels).mapToLong(to -> setups.time(from, to)).max().orElse(0));
    long horizon =
        Arrays.stream(workload.durations()).sum()
            + Arrays.stream(workload.labelOfJob()).mapToLong(label -> longestAfter[label]).sum();
    long earliest = Arrays.stream(workload.durations()).max().orElse(0);
    long[] dueDates = new long[workload.durations().length];
    Arrays.setAll(dueDates, job -> uniform(random, earliest, Math.max(earliest, horizon / 2)));
    return dueDates;
  }
}
