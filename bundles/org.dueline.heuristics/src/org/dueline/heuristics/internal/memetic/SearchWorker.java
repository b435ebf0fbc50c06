package org.dueline.heuristics.internal.memetic;

/**
 * One thread's share of a {@link PopulationSearch}. It holds nothing between steps that others
 * need.
 */
@FunctionalInterface
public interface SearchWorker {
  /**
   * Does one iteration, which takes microseconds to tens of milliseconds: one start, one child or
   * one window.
   *
   * @return its work, in units of a few nanoseconds that are the same on every machine
   */
  long step();
}
