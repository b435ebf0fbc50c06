package org.dueline.heuristics.internal.memetic;

/**
 * The constants of the genetic search.
 *
 * @param firstCapacity of the first population: small, for a good order soon
 * @param growth of each later one, so that a longer run explores more
 * @param mostCapacity since each child is compared with every member
 * @param children in an epoch, for each member and job: enough to converge
 * @param firstRadius the share of the arcs in which members differ as an epoch begins
 * @param lastRadius the same as it ends, when the search refines
 * @param nicheQuota the share of a population that one niche may take
 * @param nicheOverlap the share of the lower cost that members of one niche have in common
 * @param triesForAMate of the same niche, before any other will do
 * @param incumbentJoins the share of an epoch after which it can no longer crowd out the rest
 * @param randomStarts this over n, up to half, start at random: that pays in small plans
 * @param startSpread the others scatter the logarithms of ATCS's scales by this
 * @param longestBlock the share of a parent that a crossover keeps at most
 * @param mutationRate the share of children that are kicked, to bring in new arcs
 * @param workBeforeReheating an easy plan is solved by then, without waiting for the compiler
 * @param reheatingShare of the work after that
 * @param reheatingWorkPerJob short, since a descent follows
 * @param temperature of a reheat, in typical setups: low enough to keep the member's outline
 */
record GeneticSettings(
    int firstCapacity,
    double growth,
    int mostCapacity,
    int children,
    double firstRadius,
    double lastRadius,
    double nicheQuota,
    double nicheOverlap,
    int triesForAMate,
    double incumbentJoins,
    double randomStarts,
    double startSpread,
    double longestBlock,
    double mutationRate,
    long workBeforeReheating,
    double reheatingShare,
    long reheatingWorkPerJob,
    double temperature) {
  static final GeneticSettings GENETIC =
      new GeneticSettings(
          /* firstCapacity= */ 12,
          /* growth= */ 1.25,
          /* mostCapacity= */ 100,
          /* children= */ 3,
          /* firstRadius= */ 0.3,
          /* lastRadius= */ 0.05,
          /* nicheQuota= */ 0.4,
          /* nicheOverlap= */ 0.7,
          /* triesForAMate= */ 4,
          /* incumbentJoins= */ 0.75,
          /* randomStarts= */ 30,
          /* startSpread= */ 1.5,
          /* longestBlock= */ 0.6,
          /* mutationRate= */ 0.3,
          /* workBeforeReheating= */ 40_000_000,
          /* reheatingShare= */ 0.5,
          /* reheatingWorkPerJob= */ 5_000,
          /* temperature= */ 0.45);
}
