package org.dueline.formats.internal.table.jobs;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dueline.common.internal.input.fields.Field;
import org.dueline.common.internal.input.options.Options;
import org.dueline.formats.internal.draft.InputPlace;
import org.dueline.formats.internal.draft.JobDraft;
import org.dueline.formats.internal.draft.PlanDraft;
import org.dueline.formats.internal.draft.Problems;
import org.dueline.formats.internal.sheet.Cell;
import org.dueline.formats.internal.sheet.Row;
import org.dueline.formats.internal.table.header.Columns;
import org.dueline.formats.internal.table.value.DateStyle;
import org.dueline.formats.internal.table.value.NumberStyle;
import org.dueline.formats.internal.table.value.Values;
import org.dueline.model.PlanDate;

/** Reads the dates in the column of a due date, a deadline or a release. */
final class DateColumn {
  private static final Pattern COMPACT =
      Pattern.compile(
          "(20\\d\\d|9999)(0[1-9]|1[0-2])([0-3]\\d)(?:([0-2]\\d)([0-5]\\d)([0-5]\\d)?)?");

  /** A spreadsheet's day numbers from 2009 to 2064. */
  private static final Pattern DAY_NUMBER = Pattern.compile("[45]\\d{4}([.,]\\d+)?");

  private static final Pattern ZEROS =
      Pattern.compile("0{8}|0+([-/.]0+){2}( [0:]+)?|0?0[./]0?1[./]1900|0?1/0?0/1900");

  /** What databases and spreadsheets make of an empty date. */
  private static final Set<LocalDate> BLANKS =
      Stream.of(
              "0001-01-01",
              "1753-01-01",
              "1899-12-30",
              "1899-12-31",
              "1900-01-01",
              "1904-01-01",
              "1970-01-01")
          .map(LocalDate::parse)
          .collect(Collectors.toSet());

  /** Order systems write 31 December 9999 for "never". */
  private static final int NEVER = 9999;

  private static final int EARLIEST_YEAR = 1950;

  private final Field field;
  private final Columns columns;
  private final DateStyle style;
  private final PlanDraft draft;
  private boolean isCompact;
  private boolean takesNumbers = true;

  DateColumn(Field field, Columns columns, DateStyle style, PlanDraft draft) {
    this.field = field;
    this.columns = columns;
    this.style = style;
    this.draft = draft;
  }

  /** Looks for dates that the column holds in disguise, and learns how they are written. */
  void examine(List<Row> rows) {
    style.learn(columns.heading(field));
    List<Cell> cells =
        rows.stream()
            .map(row -> columns.cell(field, row))
            .filter(cell -> !Values.isNothing(cell))
            .toList();
    cells.forEach(style::learn);
    List<String> numbers =
        cells.stream()
            .filter(NumberStyle::isNumeric)
            .map(Cell::text)
            .filter(ZEROS.asMatchPredicate().negate())
            .toList();
    if (numbers.isEmpty() || columns.heading(field).namesUnit() || draft.isDuelines()) {
      return;
    }
    isCompact = numbers.stream().allMatch(COMPACT.asMatchPredicate());
    takesNumbers = !isCompact && cells.stream().noneMatch(DateStyle::isDate);
    if (takesNumbers && numbers.stream().allMatch(DAY_NUMBER.asMatchPredicate())) {
      String cause = lostFormat(numbers.get(0));
      String remedy = "Format them as dates, or put their unit in the header, as in \"Due (min)\".";
      if (draft.settings().get(Options.PLAN_START).isPresent()) {
        draft.problems().add(columns.place(field, columns.header()), cause, remedy);
      } else {
        draft.warn(cause + " They are read as times. " + remedy);
      }
    }
  }

  /** Whether a cell is a length of time since the plan start, rather than for {@link #read}. */
  boolean isTime(Cell cell) {
    if (NumberStyle.isNumeric(cell)) {
      return takesNumbers && !ZEROS.matcher(cell.text()).matches();
    }
    return Values.isTime(cell)
        && (!Values.isClock(cell) || columns.heading(field).hasMinutesFirst())
        && !cell.text().matches("(?i)\\d\\d?h\\d\\d");
  }

  /** Throws {@link IllegalArgumentException} with a cause and remedy fit for users. */
  void read(Row row, JobDraft job, InputPlace place) {
    Cell cell = columns.cell(field, row);
    String text = cell.text();
    if (ZEROS.matcher(text).matches() || text.equals("0")) {
      noticeBlank(text, place);
    } else if (isCompact && COMPACT.matcher(text).matches()) {
      set(
          job,
          new Cell.Words(
              COMPACT.matcher(text).replaceAll("$1-$2-$3 $4:$5:$6").replaceAll("[ :]+$", "")),
          row,
          place);
    } else if (DateStyle.isDate(cell)) {
      set(job, cell, row, place);
    } else if (DateStyle.isTimeOfDay(cell) || Values.isClock(cell)) {
      throw new IllegalArgumentException(
          text
              + " may be a time of day or the time since the plan start. Write a date with it, or a number.");
    } else if (DAY_NUMBER.matcher(text).matches()) {
      throw new IllegalArgumentException(lostFormat(text) + " Format them as dates.");
    } else if (NumberStyle.isNumeric(cell)) {
      throw new IllegalArgumentException(
          Problems.quote(text)
              + " is a number among dates. Write a date with its year, such as 2027-03-05, or a time since the plan start with its unit, such as 90 min.");
    } else {
      throw new IllegalArgumentException(
          Problems.quote(text)
              + " is neither a date nor a time. Write a date with its year, such as 2027-03-01 or 2027-03-01 14:00, or leave the cell empty for none.");
    }
  }

  private void set(JobDraft job, Cell cell, Row row, InputPlace place) {
    PlanDate day = style.parse(cell);
    if (BLANKS.contains(day.day())
        && day.earliest().toLocalTime().equals(LocalTime.MIDNIGHT)
        && !draft.isDuelines()) {
      noticeBlank(day.day().toString(), place);
      return;
    }
    if (day.day().getYear() < EARLIEST_YEAR && !draft.isDuelines()) {
      throw new IllegalArgumentException(
          cell.text()
              + " is long ago, and may be a number or a time in a cell that is formatted as a date. Write the date, or leave the cell empty for none.");
    }
    if (field.kind() == Field.Kind.END && day.day().getYear() == NEVER) {
      draft.noticeOnce(
          "never", () -> "A date in 9999, as at " + place.brief() + ", is taken as none.");
      return;
    }
    Cell time =
        columns.furtherColumns(field).stream().map(row::cell).findFirst().orElse(Cell.EMPTY);
    PlanDate date = Values.isNothing(time) ? day : style.at(day, time);
    if (field.kind() == Field.Kind.END && date.time().equals(Optional.of(LocalTime.MIDNIGHT))) {
      draft.noticeOnce(
          "midnight",
          () ->
              "A due time of 00:00, as at %s, is the start of that day. Without a time, its end is meant."
                  .formatted(place.brief()));
    }
    job.set(field, date, place);
    style.repeatedMoment(cell).ifPresent(moment -> job.pin(field, moment));
  }

  /** A release of 0 means the same as none. */
  private void noticeBlank(String text, InputPlace place) {
    if (field.kind() == Field.Kind.END) {
      draft.warnOnce(
          "blank date",
          () ->
              "%s, as at %s, is what programs write for an empty date. Such jobs have no %s, and are never late."
                  .formatted(text, place.brief(), field == Field.DUE ? "due date" : "deadline"));
    }
  }

  private static String lostFormat(String number) {
    return "Numbers such as %s look like dates that lost their format.".formatted(number);
  }
}
