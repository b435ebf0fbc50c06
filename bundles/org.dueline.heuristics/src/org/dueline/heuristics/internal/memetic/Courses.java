package org.dueline.heuristics.internal.memetic;

import org.dueline.heuristics.internal.anneal.OrderScales;
import org.dueline.model.internal.SeededRandom;

/**
 * Chooses how hot and how long the next {@link Cycle} is. Cycles grow fast for as long as they beat
 * the best order by themselves, and slowly once they are long enough to give good parts. Each one
 * that fails to improve its parent makes the next hotter. Not thread-safe.
 */
final class Courses {
  // Work for each job: of the first cycle, of one that can afford the full peak, and of an ample
  // one.
  private static final double FIRST_LENGTH = 25_000;
  private static final double FULL_LENGTH = 60_000;
  private static final double AMPLE_LENGTH = 250_000;

  // By what factor the length grows: after a win, else while it is not ample, and from then on.
  private static final double AFTER_WIN = 1.3;
  private static final double UNTIL_AMPLE = 1.12;
  private static final double WHEN_AMPLE = 1.01;

  /**
   * The peak where each job is a batch. It is divided by the length of longer ones, up to a limit.
   */
  private static final double PEAK = 1.1;

  private static final double LONG_BATCH = 5;

  /** The peak is scattered by up to this factor, and raised by the next for each failure. */
  private static final double SPREAD = 1.3;

  private static final double AFTER_FAILURE = 1.25;

  /** Slow cooling ends at this share of the peak before scattering. */
  private static final double FROZEN = 0.22;

  // The descent's work for each job, and the share of the length that is added.
  private static final double DESCENT = 4_000;
  private static final double DESCENT_SHARE = 0.01;

  /** A cycle that leaves less than this share of its length for another runs to the end. */
  private static final double SHORTEST_REST = 0.6;

  private static final int CYCLES_TO_RECOVER = 10;

  private final int jobs;
  private double length = FIRST_LENGTH;

  Courses(int jobs) {
    this.jobs = jobs;
  }

  /** A descent alone, with at least the given work for each job. */
  static Course cold(double descent) {
    return new Course(1, 1, 0, Math.max(DESCENT, descent));
  }

  /**
   * The next course.
   *
   * @param failures see {@link Lineage#failures}
   * @param workLeft about what the rest of the run can do for this cycle and those that follow it
   */
  Course next(OrderScales scales, int failures, double workLeft, SeededRandom random) {
    double affordable = Math.max(1, workLeft / jobs);
    double chosen = affordable < (1 + SHORTEST_REST) * length ? affordable : length;
    double peak =
        PEAK
            * Math.min(1, Math.sqrt(chosen / FULL_LENGTH))
            / Math.min(LONG_BATCH, scales.jobsPerBatch());
    return new Course(
        peak * random.nextScale(1 / SPREAD, SPREAD) * StrictMath.pow(AFTER_FAILURE, failures),
        peak * FROZEN,
        chosen,
        DESCENT + DESCENT_SHARE * chosen);
  }

  /** Whether so much work is enough to recover from a restart. */
  boolean allowsRestart(double workLeft) {
    return workLeft > CYCLES_TO_RECOVER * Math.max(length, AMPLE_LENGTH) * jobs;
  }

  /** Learns from a cycle, and from whether its own result was the best order. */
  void learn(Course course, boolean won) {
    double growth = won ? AFTER_WIN : length < AMPLE_LENGTH ? UNTIL_AMPLE : WHEN_AMPLE;
    length = Math.max(length, Math.min(length, course.length()) * growth);
  }
}
