package org.dueline.dual.internal.proof;

/**
 * The constants of the dual ascent. Tolerances and gains are shares of the gap.
 *
 * @param iterationsPerRound between two reductions, each of which costs a few sweeps
 * @param arcsPerStep after sweeping so many, about a quarter of a second, a round pauses
 * @param mostCuts in the bundle; with more, its quadratic programme outweighs a sweep
 * @param patience rounds without gain after which the model is no longer believed
 * @param rootTolerance what a round must gain at the root, whose work all branches inherit
 * @param branchTolerance the same in a branch, where a split gains more
 * @param windowTolerance the same anywhere with time windows, where a split gains less
 * @param firstShapedRound by then the root has enough cuts to shape its steps by
 * @param shapedStepSize shaped steps go further, so their size starts at this share
 * @param worthReducing a branch's network is reduced again once this much gap is left
 * @param coreWidth how near the bound the best path through an arc of the core lies
 * @param corridorRadius in jobs; the best paths seldom stray further from the incumbent
 * @param corridorRounds enough for multipliers that close most arcs
 * @param childStepSize of the first steps in a branch; longer ones overshoot for a round
 * @param mostLengthening a wide gap makes them at most so many times the root's
 * @param mostEntries a cluster that is entered more often is not worth a multiplier
 * @param largestCluster in jobs, since growing one takes time in its size times n
 * @param clusterTolerance what new clusters must gain for more to be sought
 * @param mostSeparations since each starts the ascent anew
 */
record AscentSettings(
    int iterationsPerRound,
    long arcsPerStep,
    int mostCuts,
    int patience,
    double rootTolerance,
    double branchTolerance,
    double windowTolerance,
    int firstShapedRound,
    double shapedStepSize,
    double worthReducing,
    double coreWidth,
    int corridorRadius,
    int corridorRounds,
    double childStepSize,
    int mostLengthening,
    double mostEntries,
    int largestCluster,
    double clusterTolerance,
    int mostSeparations) {
  static final AscentSettings ASCENT =
      new AscentSettings(
          /* iterationsPerRound= */ 20,
          /* arcsPerStep= */ 1_000_000_000,
          /* mostCuts= */ 300,
          /* patience= */ 5,
          /* rootTolerance= */ 0.01,
          /* branchTolerance= */ 0.08,
          /* windowTolerance= */ 0.02,
          /* firstShapedRound= */ 3,
          /* shapedStepSize= */ 0.15,
          /* worthReducing= */ 0.75,
          /* coreWidth= */ 0.25,
          /* corridorRadius= */ 6,
          /* corridorRounds= */ 2,
          /* childStepSize= */ 0.07,
          /* mostLengthening= */ 8,
          /* mostEntries= */ 0.85,
          /* largestCluster= */ 60,
          /* clusterTolerance= */ 0.05,
          /* mostSeparations= */ 12);
}
