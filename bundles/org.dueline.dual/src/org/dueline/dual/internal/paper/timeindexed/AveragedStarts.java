package org.dueline.dual.internal.paper.timeindexed;

/** The averaged solution (x bar): the share of each job that starts in each period. */
final class AveragedStarts {
  private static final double LEAST_SCALE = 1e-100;

  /** The shares divided by {@link #scale}, so that fading them all takes one multiplication. */
  private final double[][] shares;

  private double scale = 1;

  AveragedStarts(int jobs, int periods) {
    shares = new double[jobs][periods];
  }

  /** Moves to alpha * the given starts + (1 - alpha) * the average. */
  void blend(int[] starts, double alpha) {
    scale *= 1 - alpha;
    if (scale < LEAST_SCALE) {
      for (double[] ofJob : shares) {
        for (int period = 0; period < ofJob.length; period++) {
          ofJob[period] *= scale;
        }
      }
      scale = 1;
    }
    for (int job = 0; job < starts.length; job++) {
      shares[job][starts[job]] += alpha / scale;
    }
  }

  /** The share of the job that starts between two periods, both included. */
  double share(int job, int from, int to) {
    double sum = 0;
    for (int period = from; period <= to; period++) {
      sum += shares[job][period];
    }
    return sum * scale;
  }
}
