package org.dueline.dual.internal.batch;

/**
 * The constants of the batch relaxation.
 *
 * @param slotsPerJob of the mean duration at least, unless fewer are exact: the cost is a thin
 *     remainder, and rounding must hide little time
 * @param jobsPerPeriod the length of a period in mean durations
 * @param spareJobs so many mean durations lie between the incumbent's end and the horizon
 * @param mostArcs of one sweep, about 20 ms; the horizon of a larger plan is cut short
 * @param thresholds how many setup times are tried as the limit of a cluster
 * @param startShare of the incumbent's marginal costs, with which the multipliers begin
 * @param firstStepSize as a share of the mean multiplier
 * @param stepGrowth the factor by which a separation lengthens the steps
 * @param paths in the bundle
 * @param iterationsPerRound between two separations
 * @param cutsPerJob how many a separation adds at most
 * @param leastViolation for a cut to be added
 * @param tolerance the share of the gap that a round must close, on average, for more to follow
 * @param outlook within so many rounds at its present gain, it must pass the other bounds
 */
record BatchSettings(
    int slotsPerJob,
    double jobsPerPeriod,
    int spareJobs,
    double mostArcs,
    int thresholds,
    double startShare,
    double firstStepSize,
    double stepGrowth,
    int paths,
    int iterationsPerRound,
    double cutsPerJob,
    double leastViolation,
    double tolerance,
    int outlook) {
  static final BatchSettings BATCHES =
      new BatchSettings(
          /* slotsPerJob= */ 64,
          /* jobsPerPeriod= */ 1,
          /* spareJobs= */ 15,
          /* mostArcs= */ 2.5e7,
          /* thresholds= */ 4,
          /* startShare= */ 0.6,
          /* firstStepSize= */ 0.005,
          /* stepGrowth= */ 1.1,
          /* paths= */ 60,
          /* iterationsPerRound= */ 24,
          /* cutsPerJob= */ 1.5,
          /* leastViolation= */ 0.05,
          /* tolerance= */ 0.003,
          /* outlook= */ 3);
}
