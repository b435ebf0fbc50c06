package org.dueline.heuristics.internal.anneal;

/** Finds the exchanges worth pricing as the next link of a {@link ExchangeChain}. */
interface Links {
  /** The most third cuts that are shown at once. */
  int MOST_THIRDS = 64;

  /** Where a new chain begins: a cut before a job. */
  int opening();

  /**
   * Shows the chain exchanges that undo a cut, and whose first two new setups are short.
   *
   * @param room the setup time that the chain can afford in place of that at the cut
   */
  void propose(int cut, long room, ExchangeChain chain);
}
