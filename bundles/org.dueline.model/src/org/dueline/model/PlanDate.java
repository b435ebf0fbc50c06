package org.dueline.model;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A due date or release as the user states it, on the wall clock of the plan's zone.
 *
 * @param day the date
 * @param time the time of day, to the second; if absent, the whole day is meant
 */
public record PlanDate(LocalDate day, Optional<LocalTime> time) {
  private static final Pattern SYNTAX =
      Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)(?:[T ](\\d\\d:\\d\\d(?::\\d\\d)?))?");

  /** Refuses a fraction of a second. */
  public PlanDate {
    if (time.isPresent() && time.get().getNano() != 0) {
      throw new IllegalArgumentException("A time has a fraction of a second. Round it.");
    }
  }

  /**
   * Reads {@code 2027-03-01} or {@code 2027-03-01T14:00}.
   *
   * @throws IllegalArgumentException with a cause and remedy fit for users
   */
  public static PlanDate parse(String text) {
    Matcher parts = SYNTAX.matcher(text.strip());
    String message = "\"%.60s\" is not a date. Write it like 2027-03-01 or 2027-03-01T14:00.";
    if (!parts.matches()) {
      throw new IllegalArgumentException(message.formatted(text));
    }
    try {
      return new PlanDate(
          LocalDate.parse(parts.group(1)),
          Optional.ofNullable(parts.group(2)).map(LocalTime::parse));
    } catch (DateTimeException e) {
      throw new IllegalArgumentException(message.formatted(text), e);
    }
  }

  /** What it means as a release: without a time, the midnight at which the day begins. */
  public LocalDateTime earliest() {
    return day.atTime(time.orElse(LocalTime.MIDNIGHT));
  }

  /** What it means as a due date: without a time, the midnight at which the day ends. */
  public LocalDateTime latest() {
    return time.isPresent() ? earliest() : earliest().plusDays(1);
  }

  /** The form that {@link #parse} reads. */
  @Override
  public String toString() {
    return time.isPresent() ? earliest().toString() : day.toString();
  }
}
