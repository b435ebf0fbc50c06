package org.dueline.dual.internal.path;

/**
 * The constants by which a grid is chosen. Arcs are those of one sweep, each slot counted.
 *
 * @param quickArcs a sweep of so many takes a few milliseconds
 * @param exactArcs an exact grid may have more, as reduced costs close most at once
 * @param arcsUnderRules rules hold on any grid, so a fine one gains less
 * @param roughArcs so few need no vectors, and so no wait for the compiler
 * @param mostArcs a sweep of so many still takes under a second
 * @param roughSlotsPerJob enough where time only orders the jobs
 * @param leastSlotsPerJob with fewer, the vectors run half empty
 * @param mostSlotsPerJob rounding then hides about half a percent of the time
 * @param refinement how many times finer the next grid is, to be worth a new ascent
 * @param blurred the share of the gap that rounding must explain for that to pay
 */
public record GridSettings(
    long quickArcs,
    long exactArcs,
    long arcsUnderRules,
    long roughArcs,
    long mostArcs,
    int roughSlotsPerJob,
    int leastSlotsPerJob,
    int mostSlotsPerJob,
    int refinement,
    double blurred) {
  public static final GridSettings GRID =
      new GridSettings(
          /* quickArcs= */ 100_000_000,
          /* exactArcs= */ 1_200_000_000,
          /* arcsUnderRules= */ 10_000_000,
          /* roughArcs= */ 1_500_000,
          /* mostArcs= */ 4_000_000_000L,
          /* roughSlotsPerJob= */ 8,
          /* leastSlotsPerJob= */ 24,
          /* mostSlotsPerJob= */ 100,
          /* refinement= */ 4,
          /* blurred= */ 0.2);
}
