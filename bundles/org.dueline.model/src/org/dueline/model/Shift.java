package org.dueline.model;

import java.time.DayOfWeek;
import java.time.LocalTime;
import java.time.format.TextStyle;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Working hours that recur each week. A shift belongs to the day on which it begins.
 *
 * @param days on which it begins; at least one
 * @param from when it begins, on the wall clock
 * @param to when it ends; on the next day unless it is after {@code from}
 */
public record Shift(Set<DayOfWeek> days, LocalTime from, LocalTime to) {
  private static final String DASH = "\\s*[-\u2013]\\s*";
  private static final String TIME = "([01]?\\d|2[0-3]|24(?!:(?!00)))(?::([0-5]\\d))?";
  private static final Pattern SYNTAX = Pattern.compile("(\\D{3,200}?)" + TIME + DASH + TIME);
  private static final int HOURS_PER_DAY = 24;

  /** Refuses a shift without days, or with seconds. */
  public Shift {
    if (days.isEmpty() || hasSeconds(from) || hasSeconds(to)) {
      throw new IllegalArgumentException("A shift needs a day of the week, and whole minutes.");
    }
    days = Collections.unmodifiableSet(EnumSet.copyOf(days));
  }

  /**
   * Reads {@code Mon-Fri 06:00-14:00} or {@code Mon,Wed,Sat 22:00-06:00}.
   *
   * @throws IllegalArgumentException with a cause and remedy fit for users
   */
  public static Shift parse(String text) {
    Matcher parts = SYNTAX.matcher(text.strip());
    if (!parts.matches() || parts.group(2).equals("24")) {
      throw malformed(text);
    }
    Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
    for (String range : parts.group(1).strip().split("\\s*,\\s*", -1)) {
      String[] ends = range.split(DASH, 2);
      DayOfWeek last = day(ends[ends.length - 1], text);
      for (DayOfWeek day = day(ends[0], text); day != last; day = day.plus(1)) {
        days.add(day);
      }
      days.add(last);
    }
    return new Shift(days, time(parts, 2), time(parts, 4));
  }

  /** The form that {@link #parse} reads. */
  @Override
  public String toString() {
    StringJoiner ranges = new StringJoiner(",");
    for (DayOfWeek first : days) {
      if (first == DayOfWeek.MONDAY || !days.contains(first.minus(1))) {
        DayOfWeek last = first;
        while (last != DayOfWeek.SUNDAY && days.contains(last.plus(1))) {
          last = last.plus(1);
        }
        ranges.add(first == last ? name(first) : name(first) + "-" + name(last));
      }
    }
    return ranges + " " + from + "-" + (to.equals(LocalTime.MIDNIGHT) ? "24:00" : to);
  }

  private static boolean hasSeconds(LocalTime time) {
    return !time.truncatedTo(ChronoUnit.MINUTES).equals(time);
  }

  private static String name(DayOfWeek day) {
    return day.getDisplayName(TextStyle.SHORT, Locale.US);
  }

  private static DayOfWeek day(String name, String text) {
    return Arrays.stream(DayOfWeek.values())
        .filter(day -> name.length() >= 2 && day.name().startsWith(name.toUpperCase(Locale.ROOT)))
        .findAny()
        .orElseThrow(() -> malformed(text));
  }

  private static LocalTime time(Matcher parts, int group) {
    String minutes = parts.group(group + 1);
    return LocalTime.of(
        Integer.parseInt(parts.group(group)) % HOURS_PER_DAY,
        minutes == null ? 0 : Integer.parseInt(minutes));
  }

  private static IllegalArgumentException malformed(String text) {
    return new IllegalArgumentException(
        "\"%.60s\" is not a shift. Write it like Mon-Fri 06:00-14:00.".formatted(text));
  }
}
