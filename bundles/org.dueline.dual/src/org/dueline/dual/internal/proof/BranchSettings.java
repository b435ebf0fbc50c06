package org.dueline.dual.internal.proof;

/**
 * The constants of labelling and branching. A width is in labels to a level.
 *
 * @param narrowWidth of a try between two separations, which costs less than a round
 * @param firstWidth of the first labelling of a branch
 * @param widening of each further one, so that all before it cost little beside it
 * @param rootWidth the root is labelled this wide in any case, for its schedules
 * @param outlook labelling widens if so many rises like the last would close the branch
 * @param windowOutlook the same with time windows, where a split gains less
 * @param splitsPerKind candidates by cost, by arc and by time
 * @param decidedFlow an arc with less flow, or less missing, is no candidate
 * @param probes candidates that are tried, each at two rounds of ascent
 * @param topDepth above it a split decides so much that twice as many are tried
 * @param leastGain keeps a split that helps only one side from scoring 0
 * @param poorScore an untried split is preferred to one that scored less
 * @param goodScore no more are tried after one that scored this
 */
record BranchSettings(
    int narrowWidth,
    int firstWidth,
    int widening,
    int rootWidth,
    double outlook,
    double windowOutlook,
    int splitsPerKind,
    double decidedFlow,
    int probes,
    int topDepth,
    double leastGain,
    double poorScore,
    double goodScore) {
  static final BranchSettings BRANCHING =
      new BranchSettings(
          /* narrowWidth= */ 500,
          /* firstWidth= */ 2_000,
          /* widening= */ 8,
          /* rootWidth= */ 16_000,
          /* outlook= */ 1.4,
          /* windowOutlook= */ 2,
          /* splitsPerKind= */ 5,
          /* decidedFlow= */ 0.05,
          /* probes= */ 3,
          /* topDepth= */ 2,
          /* leastGain= */ 0.01,
          /* poorScore= */ 0.01,
          /* goodScore= */ 0.015);
}
