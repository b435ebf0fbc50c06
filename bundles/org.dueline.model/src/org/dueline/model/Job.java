package org.dueline.model;

import java.util.OptionalLong;

/**
 * One job. Times are in ticks of {@link Instance#timeScale()}, the weight in ticks of {@link
 * Instance#weightScale()}.
 *
 * @param id the user's name for the job; not blank
 * @param duration p, at least 0
 * @param due d; may be negative, and a job without one is never late
 * @param weight w, at least 0
 * @param release r, the earliest start, at least 0
 * @param family the job's family, or the empty string
 */
public record Job(
    String id, long duration, OptionalLong due, long weight, long release, String family) {

  /** Refuses a blank id and negative amounts. */
  public Job {
    if (id.isBlank()) {
      throw new IllegalArgumentException("A job's id is blank. Give every job a name.");
    }
    requireNotNegative(id, "duration", duration);
    requireNotNegative(id, "weight", weight);
    requireNotNegative(id, "release", release);
  }

  /** How late the job is if it ends at the given time: max(0, end - d). */
  public long tardiness(long end) {
    return due.isPresent() && end > due.getAsLong() ? end - due.getAsLong() : 0;
  }

  private static void requireNotNegative(String id, String field, long value) {
    if (value < 0) {
      throw new IllegalArgumentException(
          "The " + field + " of job \"" + id + "\" is negative. Use 0 or more.");
    }
  }
}
