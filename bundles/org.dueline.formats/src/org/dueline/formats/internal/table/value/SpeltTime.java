package org.dueline.formats.internal.table.value;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dueline.model.PlanCalendar.Unit;

/**
 * A length of time that names its units: 1,5 Std., 45m, 1h30, 1 day 02:00:00 or PT1H30M.
 *
 * @param number in the notation of its table
 * @param unit that of the number
 * @param hasDays whether any of it is in days
 */
record SpeltTime(String number, Unit unit, boolean hasDays) {
  private static final int LONGEST = 60;
  private static final Pattern SINGLE =
      Pattern.compile("(\\P{L}*\\d|[\\d.]+[eE][-+]?\\d+)\\h*(\\p{L}+)\\.?");
  private static final Pattern PART = Pattern.compile("\\G(\\d{1,6})\\h*(\\p{L}+|$)[.,]?\\h*");
  private static final Pattern CLOCK = Pattern.compile("(?<=\\h)(\\d\\d?):([0-5]\\d):([0-5]\\d)$");
  private static final Pattern ISO = Pattern.compile("P(\\d+D)?(?:T((?:[\\d.]+[HMS])+))?");

  static Optional<SpeltTime> in(String text) {
    if (text.length() > LONGEST || text.chars().noneMatch(Character::isLetter)) {
      return Optional.empty();
    }
    Matcher iso = ISO.matcher(text);
    String words = iso.matches() ? iso.replaceAll("$1$2") : text;
    Matcher single = SINGLE.matcher(words);
    return single.matches()
        ? unit(single.group(2)).map(unit -> new SpeltTime(single.group(1), unit, unit == Unit.DAYS))
        : inParts(CLOCK.matcher(words).replaceAll("$1h $2min $3s"));
  }

  /** Each unit is finer than the one before. The last may be left out after two digits. */
  private static Optional<SpeltTime> inParts(String text) {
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
    if (end < text.length()) {
      return Optional.empty();
    }
    Unit unit = seconds % 60 == 0 ? Unit.MINUTES : Unit.SECONDS;
    return Optional.of(new SpeltTime("" + seconds / unit.seconds().longValue(), unit, hasDays));
  }

  private static Optional<Unit> unit(String word) {
    return Units.named(word.equalsIgnoreCase("m") ? "min" : word);
  }
}
