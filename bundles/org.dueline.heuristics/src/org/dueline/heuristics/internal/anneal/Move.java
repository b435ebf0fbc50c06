package org.dueline.heuristics.internal.anneal;

/** A kind of random change to an order. */
interface Move {
  /** Draws one, and makes it if the {@link Acceptance} allows its price. */
  void attempt();
}
