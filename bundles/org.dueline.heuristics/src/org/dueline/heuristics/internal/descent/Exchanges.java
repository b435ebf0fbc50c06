package org.dueline.heuristics.internal.descent;

/** A choice among the O(n³) exchanges of two adjacent segments. */
interface Exchanges {
  /**
   * Shows the moves that give the job before a cut a shorter setup to its successor.
   *
   * @param tolerance by how much the first two new setups may exceed the two that they replace
   */
  void relink(int cut, long tolerance, BestMove best);

  /** Shows moves of several jobs that begin or end at a position, and add at most so much setup. */
  void split(int at, long tolerance, BestMove best);
}
