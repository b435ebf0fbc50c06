package org.dueline.model.solver;

import java.util.concurrent.atomic.AtomicLong;

/**
 * Tells when a stage has stalled: when it has gained nothing for as long as its last gain took, and
 * for a least time that grows with the plan. Under an iteration limit on one thread it counts how
 * often it is asked instead of reading the clock, so that the run is the same on every machine.
 */
final class StallDetector {
  private static final double SECONDS_PER_PAIR_OF_JOBS = 0.002;
  private static final double LEAST_SECONDS = 0.3;
  private static final double MOST_SECONDS = 3;
  private static final double SECONDS_PER_QUESTION = 0.0001;

  private final boolean byClock;
  private final double least;
  private final long startNanos = System.nanoTime();
  private final AtomicLong questions = new AtomicLong();
  private volatile double lastGain;

  StallDetector(int jobs, boolean byClock) {
    this.byClock = byClock;
    least = Math.max(LEAST_SECONDS, Math.min(MOST_SECONDS, SECONDS_PER_PAIR_OF_JOBS * jobs * jobs));
  }

  void gained() {
    lastGain = seconds();
  }

  boolean hasStalled() {
    if (!byClock) {
      questions.incrementAndGet();
    }
    double gain = lastGain;
    return seconds() - gain > Math.max(least, gain);
  }

  private double seconds() {
    return byClock
        ? (System.nanoTime() - startNanos) / 1e9
        : questions.get() * SECONDS_PER_QUESTION;
  }
}
