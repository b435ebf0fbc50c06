package org.dueline.study.internal.generate;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.dueline.model.solver.Parameter;
import org.dueline.model.solver.ParameterValues;

/**
 * Cicirello's (2003) recipe. The makespan is estimated as C = n (100 + 0.3 s), with the mean setup
 * s = 100 eta, and the mean due date is d = (1 - tau) C. A due date is uniform on [d - R d, d] with
 * probability tau, and otherwise on [d, d + R (C - d)].
 */
final class CicirelloRecipe extends TextbookRecipe {
  private static final int MEAN_DURATION = 100;
  private static final int MAX_WEIGHT = 10;

  /** The share of the mean setup that a good order pays, as in the 60-job benchmark files. */
  private static final double SETUP_SHARE = 0.3;

  private static final Parameter TAU =
      Parameter.real("tau", 0.6, 0, 1, "How tight the due dates are.");
  private static final Parameter RANGE =
      Parameter.real("range", 0.75, 0, 1, "How widely the due dates are spread.");
  private static final Parameter ETA =
      Parameter.real("eta", 0.25, 0, 10, "The mean setup as a share of the mean duration.");

  CicirelloRecipe() {
    super(
        "cicirello",
        "Weighted tardiness (Cicirello)",
        "Durations of 50 to 150, weights of 0 to 10, and setups and due dates as set" + " below.",
        List.of(TAU, RANGE, ETA));
  }

  @Override
  long duration(ParameterValues values, Random random) {
    return uniform(random, MEAN_DURATION / 2, MEAN_DURATION * 3 / 2);
  }

  @Override
  long weight(Random random) {
    return uniform(random, 0, MAX_WEIGHT);
  }

  @Override
  long longestSetup(ParameterValues values) {
    return Math.round(2 * MEAN_DURATION * values.real(ETA));
  }

  @Override
  long[] dueDates(Workload workload, ParameterValues values, Random random) {
    int size = workload.durations().length;
    double tau = values.real(TAU);
    double range = values.real(RANGE);
    double makespan = size * MEAN_DURATION * (1 + SETUP_SHARE * values.real(ETA));
    long mean = Math.round((1 - tau) * makespan);
    long[] dueDates = new long[size];
    Arrays.setAll(
        dueDates,
        job ->
            random.nextDouble() < tau
                ? uniform(random, mean - range * mean, mean)
                : uniform(random, mean, mean + range * (makespan - mean)));
    return dueDates;
  }
}
