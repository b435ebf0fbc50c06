package org.dueline.formats.internal.sheet;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.Locale;
import java.util.Optional;
import org.dueline.model.PlanDate;

/** The value of one cell. All cells of a text file are {@link Words}. */
public sealed interface Cell {
  /** A cell with nothing in it. */
  Cell EMPTY = new Words("");

  /** The most characters that a cell may have, if it is to be used. */
  int MAX_LENGTH = 1000;

  /** The value as text. */
  String text();

  /** Whether there is nothing in it. */
  default boolean isEmpty() {
    return this instanceof Words words && words.text().isEmpty();
  }

  /** Text without the spaces around it, including those that do not break or have no width. */
  static Cell of(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isSpace(text.charAt(from))) {
      from++;
    }
    while (from < to && isSpace(text.charAt(to - 1))) {
      to--;
    }
    if (to - from > MAX_LENGTH) {
      return new Unusable(
          text.substring(from, from + 20) + "...",
          "The cell is past the limit of " + MAX_LENGTH + " characters.",
          "Shorten it.");
    }
    return from == to ? EMPTY : new Words(text.substring(from, to));
  }

  /** Whether {@link #of} takes a character off the ends of a text. */
  static boolean isSpace(char c) {
    return c <= ' ' || Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF';
  }

  /** Text, which may spell a number or a date. */
  record Words(String text) implements Cell {}

  /** A number. */
  record Amount(BigDecimal value) implements Cell {
    @Override
    public String text() {
      return value.stripTrailingZeros().toPlainString();
    }
  }

  /** A number that is formatted as a date. */
  record Date(PlanDate value) implements Cell {
    /** A date with its time. */
    public static Cell of(LocalDateTime moment) {
      return new Date(new PlanDate(moment.toLocalDate(), Optional.of(moment.toLocalTime())));
    }

    @Override
    public String text() {
      return value.toString().replace('T', ' ');
    }
  }

  /** A number that is formatted as hours and minutes. */
  record Clock(long seconds) implements Cell {
    @Override
    public String text() {
      long size = Math.abs(seconds);
      String sign = seconds < 0 ? "-" : "";
      return String.format(
          Locale.ROOT, "%s%d:%02d:%02d", sign, size / 3600, size / 60 % 60, size % 60);
    }
  }

  /** What is a problem only if the plan needs it, such as a formula that failed. */
  record Unusable(String text, String cause, String remedy) implements Cell {}
}
