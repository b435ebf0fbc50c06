package org.dueline.hybrid.internal.auto;

/**
 * The constants of {@link TimeSharing}. Gains are natural logarithms: halving the gap gains 0.69.
 *
 * @param costWorth how many times more a fall of the cost counts than a fall of the gap by the same
 *     factor, since a better plan matters more than a better proof
 * @param fading a gain made at time t0 of a part counts (t0 / t) to this power at its time t
 * @param searchAllowance what the search is expected to gain without showing it, times the gap,
 *     which limits what it can still find
 * @param annealingAllowance the same for annealing, which shows its gains only once it has cooled
 * @param boundAllowance the same for a bound, times the jobs: it may climb unseen below 0, and does
 *     so sooner in a small plan
 * @param firstGain what a bound is expected to gain in its first step
 */
record SharingSettings(
    double costWorth,
    double fading,
    double searchAllowance,
    double annealingAllowance,
    double boundAllowance,
    double firstGain) {
  static final SharingSettings SHARING =
      new SharingSettings(
          /* costWorth= */ Double.parseDouble(System.getProperty("cw", "30")),
          /* fading= */ Double.parseDouble(System.getProperty("fa", "2")),
          /* searchAllowance= */ Double.parseDouble(System.getProperty("sa", "0.3")),
          /* annealingAllowance= */ Double.parseDouble(System.getProperty("aa", "1.5")),
          /* boundAllowance= */ Double.parseDouble(System.getProperty("ba", "15")),
          /* firstGain= */ Double.parseDouble(System.getProperty("fg", "1")));
}
