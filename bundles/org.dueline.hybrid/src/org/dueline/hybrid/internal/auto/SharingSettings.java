package org.dueline.hybrid.internal.auto;

import org.dueline.model.internal.Method;

/**
 * The constants of {@link TimeSharing}. Gains are natural logarithms: halving the gap gains 0.69.
 *
 * @param costWorth how many times more a fall of the cost counts than a fall of the gap by the same
 *     factor, since a better plan matters more than a better proof
 * @param fading a gain made at time t0 of a part counts (t0 / t) to this power at its time t
 * @param searchAllowance what the search is expected to gain without showing it, times the gap,
 *     which limits what it can still find
 * @param boundAllowance the same for a bound, times the jobs, since a proof is nearer in a small
 *     plan
 * @param firstGain what a bound is expected to gain in its first step
 * @param pathSeconds the first step of the path relaxation, for each n³: it sweeps the whole
 *     network
 * @param batchSeconds a step of the batch relaxation, for each job up to {@link Method#MEDIUM}
 * @param jobSeconds a step of any other part, for each job
 * @param longestStep in seconds; a longer round of ascent pauses
 * @param workSeconds a unit of the search's work, for runs that read no clock
 */
record SharingSettings(
    double costWorth,
    double fading,
    double searchAllowance,
    double boundAllowance,
    double firstGain,
    double pathSeconds,
    double batchSeconds,
    double jobSeconds,
    double longestStep,
    double workSeconds) {
  static final SharingSettings SHARING =
      new SharingSettings(
          /* costWorth= */ 10,
          /* fading= */ 2,
          /* searchAllowance= */ 0.3,

          /* boundAllowance= */ 15,
          /* firstGain= */ 0.5,
          /* pathSeconds= */ 4e-7,
          /* batchSeconds= */ 6e-5,
          /* jobSeconds= */ 1e-6,
          /* longestStep= */ 0.25,
          /* workSeconds= */ 2e-9);
}
