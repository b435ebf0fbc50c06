package org.dueline.common.internal.input;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dueline.common.internal.input.fields.Vocabulary;
import org.dueline.model.PlanCalendar.Unit;

/**
 * The one parser of lengths of time, for cells, flags, settings and forms: 1:30, 1,5 Std., 45m,
 * 1h30, 1 day 02:00:00 or PT1H30M.
 *
 * @param number as it was written, since a table decides on its decimal mark as a whole
 * @param unit that of the number
 * @param hasDays whether any of it is in days
 */
public record DurationText(String number, Unit unit, boolean hasDays) {
  private static final int LONGEST = 60;
  private static final int MOST_DIGITS = 15;
  private static final int MOST_DECIMALS = 6;
  private static final Pattern WORD = Pattern.compile("\\p{L}{1,12}\\.?");
  private static final Pattern CLOCK =
      Pattern.compile("(-?)(\\d{1,6}):([0-5]\\d)(?::([0-5]\\d)(?:\\.0+)?)?");
  private static final Pattern SINGLE =
      Pattern.compile("(\\P{L}*\\d|[\\d.]+[eE][-+]?\\d+)\\h*(\\p{L}+)\\.?");
  private static final Pattern PART = Pattern.compile("\\G(\\d{1,6})\\h*(\\p{L}+|$)[.,]?\\h*");
  private static final Pattern LAST_CLOCK =
      Pattern.compile("(?<=\\h)(\\d\\d?):([0-5]\\d):([0-5]\\d)$");
  private static final Pattern ISO = Pattern.compile("P(?=.)(\\d+D)?(?:T((?:[\\d.]+[HMS])+))?");

  /** A time that names its units. */
  public static Optional<DurationText> spelt(String text) {
    if (text.length() > LONGEST || text.chars().noneMatch(Character::isLetter)) {
      return Optional.empty();
    }
    Matcher iso = ISO.matcher(text);
    String words = iso.matches() ? iso.replaceAll("$1$2") : text;
    Matcher single = SINGLE.matcher(words);
    return single.matches()
        ? unit(single.group(2))
            .map(unit -> new DurationText(single.group(1), unit, unit == Unit.DAYS))
        : inParts(LAST_CLOCK.matcher(words).replaceAll("$1h $2min $3s"));
  }

  /** The seconds in hours:minutes, or hours:minutes:seconds. */
  public static OptionalLong clock(String text) {
    Matcher parts = CLOCK.matcher(text.indexOf(':') > 0 ? text : "");
    if (!parts.matches()) {
      return OptionalLong.empty();
    }
    long seconds = 0;
    for (int part = 2; part <= 4; part++) {
      seconds = 60 * seconds + (parts.group(part) == null ? 0 : Long.parseLong(parts.group(part)));
    }
    return OptionalLong.of(parts.group(1).isEmpty() ? seconds : -seconds);
  }

  /** A time in any notation that states its unit. */
  public static Optional<DurationText> in(String text) {
    return clock(text).stream()
        .mapToObj(seconds -> of(seconds, false))
        .findAny()
        .or(() -> spelt(text));
  }

  /**
   * A single time in a plan's unit, which may have any name. A bare number is in that unit.
   *
   * @return empty if it is no time, or does not convert
   */
  public static Optional<BigDecimal> amount(String typed, String unit) {
    String text = typed.strip();
    return single(text.endsWith(unit) ? text.substring(0, text.length() - unit.length()) : text)
        .map(Numbers::plain)
        .or(
            () ->
                in(text)
                    .filter(time -> Unit.named(unit).isPresent())
                    .flatMap(
                        time ->
                            single(time.number).map(it -> convert(it, time.unit.symbol(), unit))));
  }

  /**
   * A time's number where no table shows the decimal mark. A point is that mark, and so is a comma,
   * unless it may group thousands, as in 1,250.
   */
  public static Optional<BigDecimal> single(String text) {
    Optional<BigDecimal> point = Numbers.read(text.strip(), '.');
    Optional<BigDecimal> comma = Numbers.read(text.strip(), ',');
    return point
        .or(() -> comma)
        .filter(it -> point.isEmpty() || comma.isEmpty() || !text.contains(","))
        .filter(
            it ->
                it.signum() >= 0
                    && it.scale() <= MOST_DECIMALS
                    && it.precision() - it.scale() <= MOST_DIGITS);
  }

  /** An amount in another unit, to the second. One that does not convert stays as it is. */
  public static BigDecimal convert(BigDecimal amount, String fromUnit, String toUnit) {
    Optional<Unit> from = Unit.named(fromUnit);
    Optional<Unit> to = Unit.named(toUnit);
    return from.isEmpty() || to.isEmpty() || from.equals(to)
        ? Numbers.plain(amount)
        : to.get().fromSeconds(amount.multiply(from.get().seconds()));
  }

  /** The unit with a name in any language of the {@link Vocabulary}. */
  public static Optional<Unit> unitNamed(String text) {
    if (!WORD.matcher(text).matches()) {
      return Optional.empty();
    }
    String name = Vocabulary.name(text);
    return Arrays.stream(Unit.values())
        .filter(unit -> Vocabulary.of(unit.name().toLowerCase(Locale.ROOT)).has(name))
        .findFirst();
  }

  /** Each unit is finer than the one before. The last may be left out after two digits. */
  private static Optional<DurationText> inParts(String text) {
    long seconds = 0;
    int previous = Unit.values().length;
    int end = 0;
    boolean hasDays = false;
    for (Matcher part = PART.matcher(text); part.find(); end = part.end()) {
      boolean isImplied =
          part.group(2).isEmpty()
              && part.group(1).matches("[0-5]\\d")
              && (previous == Unit.HOURS.ordinal() || previous == Unit.MINUTES.ordinal());
      Optional<Unit> unit =
          isImplied ? Optional.of(Unit.values()[previous - 1]) : unit(part.group(2));
      if (unit.isEmpty() || unit.get().ordinal() >= previous) {
        return Optional.empty();
      }
      long size = Long.parseLong(part.group(1)) * unit.get().seconds().longValue();
      hasDays |= size > 0 && unit.get() == Unit.DAYS;
      seconds += size;
      previous = unit.get().ordinal();
    }
    return end < text.length() ? Optional.empty() : Optional.of(of(seconds, hasDays));
  }

  private static DurationText of(long seconds, boolean hasDays) {
    Unit unit = seconds % 60 == 0 ? Unit.MINUTES : Unit.SECONDS;
    return new DurationText("" + seconds / unit.seconds().longValue(), unit, hasDays);
  }

  private static Optional<Unit> unit(String word) {
    return unitNamed(word.equalsIgnoreCase("m") ? "min" : word);
  }
}
