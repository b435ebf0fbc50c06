package org.dueline.formats.internal.table.value;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dueline.common.internal.input.fields.Vocabulary;
import org.dueline.common.internal.input.options.Options;
import org.dueline.formats.internal.draft.CalendarDraft;
import org.dueline.formats.internal.draft.PlanDraft;
import org.dueline.formats.internal.draft.Problems;
import org.dueline.formats.internal.sheet.Cell;
import org.dueline.model.PlanDate;

/**
 * Reads dates that are written as text. Whether 03/04/2027 is in March or April is taken from the
 * user, the header or the other dates of the table; if none of them tells, it is refused.
 */
public final class DateStyle {
  private static final String WEEKDAY =
      "(?:(?:" + Vocabulary.of("weekday").any().replace("(", "(?:") + ")(?:-feira)?[.,]{0,2}\\h+)?";
  private static final String PART = "(\\d{1,4}|[a-z]{3,10})(?:st|nd|rd|th|er|o)?";
  private static final String DATE = PART + "([-/.,\\h]{1,2})" + PART + "[-/.,\\h]{1,2}(\\d{1,4})";
  private static final String TIME =
      "(?<hour>\\d\\d?)(?:(?:[:.]|\\h?h\\h?)(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:[.,]\\d+)?)?(?:\\h?(?:h|hrs))?"
          + "|\\h?h|(?=\\h*[ap]\\.?m))\\h*(?:(?<half>[ap])\\.?m\\.?)?\\h*(?<offset>z|utc|[-+]\\d\\d(?::?\\d\\d)?)?";
  private static final Pattern SYNTAX =
      Pattern.compile(WEEKDAY + DATE + "(?:(?:t|,?\\h+)" + TIME + ")?");
  private static final Pattern TIME_ALONE = Pattern.compile("(?!\\d+\\.\\d+$)" + TIME);
  private static final Pattern FILLER =
      Pattern.compile("(?:^|\\h+)(?:" + Vocabulary.of("date filler").any() + ")(?=\\h|$)");
  private static final Pattern DOTTED = Pattern.compile("\\d\\d?\\.\\d\\d?\\.(\\d\\d){1,2}( .*)?");
  private static final Pattern GROUPED = Pattern.compile("\\d+\\D\\d{3}\\D");
  private static final Pattern YEAR_FIRST = Pattern.compile("\\d{4}");
  private static final int MONTHS = 12;

  private final PlanDraft draft;
  private final Optional<Boolean> chosen;
  private final Set<Boolean> dayFirstSeen = new HashSet<>();

  public DateStyle(PlanDraft draft) {
    this.draft = draft;
    chosen = draft.settings().choice(Options.DATE_ORDER, draft.problems()).map("dmy"::equals);
  }

  public static boolean isDate(Cell cell) {
    return cell instanceof Cell.Date
        || cell instanceof Cell.Words && matcher(cell.text()).matches();
  }

  /** Notes the order in a header such as "Due (dd/mm/yyyy)". */
  public void learn(Heading heading) {
    if (heading.note().matches("([dtj]+\\W+m+|m+\\W+d+)\\W+[yja].*")) {
      dayFirstSeen.add(!heading.note().startsWith("m"));
    }
  }

  /** Whether a cell holds a time without a date. A workbook may put it on its day 0. */
  public static boolean isTimeOfDay(Cell cell) {
    return cell instanceof Cell.Clock
        || cell instanceof Cell.Date date
            && date.value().day().getYear() <= 1900
            && date.value().time().isPresent()
        || cell instanceof Cell.Words && TIME_ALONE.matcher(cleaned(cell.text())).matches();
  }

  /** Whether a cell is a date such as 01.03.2027. */
  static boolean isDotted(Cell cell) {
    return cell.text().length() >= 6 && DOTTED.matcher(cell.text()).matches();
  }

  /** A date with the time of day of a second cell. Throws as {@link #parse} does. */
  public PlanDate at(PlanDate date, Cell time) {
    Matcher parts =
        TIME_ALONE.matcher(
            time instanceof Cell.Date on
                ? on.value().earliest().toLocalTime().toString()
                : cleaned(time.text()));
    try {
      if (isTimeOfDay(time) && parts.matches()) {
        PlanDate moment = at(date.day(), parts);
        if (date.earliest().toLocalTime().equals(LocalTime.MIDNIGHT) || date.equals(moment)) {
          return moment;
        }
        throw new IllegalArgumentException(
            "The date has another time of day than the " + time.text() + " beside it. Keep one.");
      }
    } catch (DateTimeException e) {
      throw notATime(time);
    }
    throw notATime(time);
  }

  /**
   * The moment of a date whose offset puts it in the second of two hours that the clock shows
   * alike.
   */
  public Optional<Instant> repeatedMoment(Cell cell) {
    if (!(cell instanceof Cell.Words) || !draft.settings().has(Options.ZONE)) {
      return Optional.empty();
    }
    Matcher parts = matcher(cell.text());
    if (!parts.matches() || parts.group("offset") == null) {
      return Optional.empty();
    }
    ZonedDateTime moment = inZone(local(day(parts, cell.text()), parts), parts.group("offset"));
    return moment.equals(moment.withEarlierOffsetAtOverlap())
        ? Optional.empty()
        : Optional.of(moment.toInstant());
  }

  private static IllegalArgumentException notATime(Cell time) {
    return new IllegalArgumentException(
        Problems.quote(time.text())
            + " beside the date is not a time of day. Write it like 14:00.");
  }

  /** Notes the order of a date that can be read in only one way. */
  public void learn(Cell cell) {
    if (!(cell instanceof Cell.Words) || YEAR_FIRST.matcher(cell.text()).lookingAt()) {
      return;
    }
    Matcher parts = matcher(cell.text());
    if (parts.matches() && isShort(parts.group(1)) && isShort(parts.group(3))) {
      boolean dayFirst = Integer.parseInt(parts.group(1)) > MONTHS;
      if (dayFirst != Integer.parseInt(parts.group(3)) > MONTHS) {
        dayFirstSeen.add(dayFirst);
      }
    }
  }

  /** Throws {@link IllegalArgumentException} with a cause and remedy fit for users. */
  public PlanDate parse(Cell cell) {
    if (cell instanceof Cell.Date date) {
      return date.value();
    }
    Matcher parts = matcher(cell.text());
    try {
      if (parts.matches()) {
        LocalDate day = day(parts, cell.text());
        return parts.group("hour") == null ? new PlanDate(day, Optional.empty()) : at(day, parts);
      }
    } catch (DateTimeException | NumberFormatException e) {
      throw notADate(cell.text());
    }
    throw notADate(cell.text());
  }

  private LocalDate day(Matcher parts, String text) {
    String first = parts.group(1);
    String second = parts.group(3);
    String third = parts.group(4);
    if (YEAR_FIRST.matcher(first).matches()) {
      return LocalDate.of(Integer.parseInt(first), month(second), Integer.parseInt(third));
    }
    if (third.length() % 2 != 0) {
      throw notADate(text);
    }
    int year = Integer.parseInt(third) + (third.length() == 2 ? 2000 : 0);
    boolean dayFirst =
        isShort(first) && (!isShort(second) || isDayFirst(first, second, parts.group(2), text));
    LocalDate day =
        LocalDate.of(
            year, month(dayFirst ? second : first), Integer.parseInt(dayFirst ? first : second));
    if (isShort(first) && isShort(second) || third.length() == 2) {
      draft.noticeOnce(
          "date order",
          () ->
              "Dates are read with the %s first: %s is %s."
                  .formatted(dayFirst ? "day" : "month", Problems.quote(text), day));
    }
    return day;
  }

  /** Those who write dates with points put the day first. */
  private boolean isDayFirst(String first, String second, String separator, String text) {
    if (chosen.isPresent()) {
      return chosen.get();
    }
    if (dayFirstSeen.size() == 1) {
      return dayFirstSeen.contains(true);
    }
    if (Integer.parseInt(first) == Integer.parseInt(second)
        || Integer.parseInt(first) > MONTHS && dayFirstSeen.isEmpty()
        || separator.startsWith(".") && dayFirstSeen.isEmpty()) {
      return true;
    }
    throw new IllegalArgumentException(
        "%s is ambiguous, as %s. Give the order of day and month %s."
            .formatted(
                Problems.quote(text),
                dayFirstSeen.isEmpty()
                    ? "no date shows whether the day or the month comes first"
                    : "some dates have the day first and others the month",
                draft.mention(Options.DATE_ORDER)));
  }

  private static LocalDateTime local(LocalDate day, Matcher parts) {
    int hour = number(parts, "hour");
    String half = parts.group("half");
    if (half != null && hour <= 12) {
      hour = hour % 12 + (half.equals("p") ? 12 : 0);
    }
    return hour == 24 && number(parts, "minute") == 0
        ? day.plusDays(1).atStartOfDay()
        : day.atTime(hour, number(parts, "minute"), number(parts, "second"));
  }

  private ZonedDateTime inZone(LocalDateTime moment, String offset) {
    return moment
        .atOffset(offset.matches("z|utc") ? ZoneOffset.UTC : ZoneOffset.of(offset))
        .atZoneSameInstant(CalendarDraft.zone(draft.settings().value(Options.ZONE)));
  }

  private PlanDate at(LocalDate day, Matcher parts) {
    LocalDateTime moment = local(day, parts);
    String offset = parts.group("offset");
    if (offset != null) {
      moment = inZone(moment, offset).toLocalDateTime();
      if (draft.settings().get(Options.ZONE).isEmpty()) {
        draft.noticeOnce(
            "zone",
            () ->
                "Dates state an offset, but the plan has no zone %s: its start and shifts are in UTC."
                    .formatted(draft.mention(Options.ZONE)));
      }
    }
    return new PlanDate(moment.toLocalDate(), Optional.of(moment.toLocalTime()));
  }

  private static int month(String text) {
    if (Character.isDigit(text.charAt(0))) {
      return Integer.parseInt(text);
    }
    Set<Integer> months = new HashSet<>();
    for (String language : Vocabulary.of("months").lines()) {
      String[] names = language.split("\\|");
      IntStream.range(0, MONTHS)
          .filter(month -> names[month].startsWith(text))
          .forEach(months::add);
    }
    if (months.size() != 1) {
      throw new DateTimeException(text);
    }
    return months.iterator().next() + 1;
  }

  private static int number(Matcher parts, String group) {
    String digits = parts.group(group);
    return digits == null ? 0 : Integer.parseInt(digits);
  }

  private static boolean isShort(String part) {
    return part.length() <= 2;
  }

  /** A number such as 1.234.567 or 1,234.56 has three digits in the middle, which no date has. */
  private static Matcher matcher(String text) {
    boolean grouped = GROUPED.matcher(text).lookingAt();
    return SYNTAX.matcher(grouped ? "" : cleaned(text));
  }

  private static String cleaned(String text) {
    return text.chars().noneMatch(Character::isLetter)
        ? text
        : FILLER
            .matcher(Vocabulary.plain(text).replaceAll("(?<=\\h\\d\\d?)\\h+uhr", "h"))
            .replaceAll("")
            .strip();
  }

  private static IllegalArgumentException notADate(String text) {
    return new IllegalArgumentException(
        Problems.quote(text) + " is not a date. Write it like 2027-03-01 or 2027-03-01 14:00.");
  }
}
