package org.dueline.hybrid.internal.auto;

/**
 * Divides the threads' time between search and bounds. Under an iteration limit it counts steps at
 * fixed lengths instead of reading the clock, so that the run is the same on every machine.
 */
final class Effort {
  private static final double SEARCH_STEP_SECONDS = 0.0005;
  private static final double BOUND_STEP_SECONDS = 0.02;

  /** Bounds that had nothing to do cannot save up more time than this. */
  private static final double MOST_CREDIT_SECONDS = 0.2;

  /** The bounds have gained when the gap has shrunk to this share. */
  private static final double NARROWER = 0.9;

  /** The search has made a leap when the cost has fallen to this share. */
  private static final double LEAP = 0.97;

  private static final double BOUNDS_GRACE_SECONDS = 1.5;

  private final boolean byClock;
  private final double headStart;
  private double credit;
  private double searched;
  private double searchedAtBest;
  private long bestCost = Long.MAX_VALUE;
  private double searchedAtLeap;
  private long costAtLeap = Long.MAX_VALUE;
  private double bounded;
  private double boundedAtGain;
  private long gapAtGain = Long.MAX_VALUE;

  /** The search has the first {@code headStart} seconds to itself. */
  Effort(double headStart, boolean byClock) {
    this.headStart = headStart;
    this.byClock = byClock;
  }

  /** Whether the bounds have had less than their share. */
  synchronized boolean boundsAreDue() {
    return credit >= 0 && searched >= headStart;
  }

  /** How long the search has run, on all threads together. */
  synchronized double searchedSeconds() {
    return searched;
  }

  /** Whether the search has found nothing for twice as long as it took to find the best. */
  synchronized boolean searchHasStalled() {
    return searched > 3 * searchedAtBest + headStart;
  }

  /** Whether the search has found nothing for nine times as long as it took to find the best. */
  synchronized boolean searchIsSpent() {
    return searched > 10 * searchedAtBest + headStart;
  }

  /** Whether the search has made a leap in the last third of its time. */
  synchronized boolean searchGainsMuch() {
    return searched < 1.5 * searchedAtLeap;
  }

  /** Whether the gap has stood for half as long as it took to get there, and a grace. */
  synchronized boolean boundsHaveStalled() {
    return bounded > 1.5 * boundedAtGain + BOUNDS_GRACE_SECONDS;
  }

  /** Books a step of the search, while the bounds are to have the given share of the time. */
  synchronized void searched(long nanos, double share, long cost) {
    double seconds = byClock ? nanos / 1e9 : SEARCH_STEP_SECONDS;
    credit = Math.min(MOST_CREDIT_SECONDS, credit + seconds * share);
    searched += seconds;
    if (cost < bestCost) {
      bestCost = cost;
      searchedAtBest = searched;
    }
    if (cost < LEAP * costAtLeap) {
      costAtLeap = cost;
      searchedAtLeap = searched;
    }
  }

  /** Books a step of the bounds, which are to have the given share of the time. */
  synchronized void bounded(long nanos, double share, long gap) {
    double seconds = byClock ? nanos / 1e9 : BOUND_STEP_SECONDS;
    credit -= seconds * (1 - share);
    bounded += seconds;
    if (gap < NARROWER * gapAtGain) {
      gapAtGain = gap;
      boundedAtGain = bounded;
    }
  }
}
