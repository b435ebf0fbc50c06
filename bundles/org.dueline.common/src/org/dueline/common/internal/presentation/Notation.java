package org.dueline.common.internal.presentation;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BiFunction;
import org.dueline.common.internal.planning.replan.Move;
import org.dueline.common.internal.planning.replan.Replan;
import org.dueline.model.Instance;
import org.dueline.model.Job;
import org.dueline.model.PlanCalendar;
import org.dueline.model.PlanCalendar.Unit;
import org.dueline.model.PlanDate;
import org.dueline.model.Schedule.Entry;

/**
 * Writes a plan's amounts and points in time. With a calendar, the points are dates.
 *
 * <p>Where jobs take minutes or more, hand-outs show whole minutes, and elsewhere a plan that
 * counts in seconds reads like "116 min 40 s". Only CSV and TSV always have the plan's own numbers.
 */
public final class Notation {
  /** How lengths of time are written. */
  private enum Style {
    AS_COUNTED,
    SPOKEN,
    WHOLE_MINUTES
  }

  /** With shorter jobs than this, in seconds, the seconds matter. */
  private static final int LONG_JOB = 300;

  private static final int SAMPLED_JOBS = 100;
  private static final DateTimeFormatter DAY = Texts.datePattern("EEE d MMM");

  private final Instance plan;
  private final Medium medium;
  private final Optional<Unit> unit;
  private final boolean printsMinutes;
  private final Style style;

  /** The notation of a plan in a medium. */
  public Notation(Instance plan, Medium medium) {
    this.plan = plan;
    this.medium = medium;
    unit = Unit.named(plan.unit());
    double ticks =
        plan.jobs().stream().limit(SAMPLED_JOBS).mapToLong(Job::duration).average().orElse(0);
    boolean longJobs = unit.isPresent() && seconds(Math.round(ticks)).doubleValue() >= LONG_JOB;
    printsMinutes = longJobs && (medium == Medium.PAGE || medium == Medium.WORKBOOK);
    // Hours and days are left as the planner wrote them, unless they have long fractions.
    if (printsMinutes
        && (unit.get().compareTo(Unit.HOURS) < 0 || plan.timeScale().decimals() > 2)) {
      style = Style.WHOLE_MINUTES;
    } else {
      style =
          longJobs && unit.get() == Unit.SECONDS && medium != Medium.SHEET
              ? Style.SPOKEN
              : Style.AS_COUNTED;
    }
  }

  /** The plan whose amounts are written. */
  public Instance plan() {
    return plan;
  }

  /** Where they are shown. */
  public Medium medium() {
    return medium;
  }

  /** The unit of a {@link #length}; empty if it names its own, or the plan has none. */
  public String unit() {
    return switch (style) {
      case AS_COUNTED -> plan.unit();
      case SPOKEN -> "";
      case WHOLE_MINUTES -> unit.get() == Unit.MINUTES ? plan.unit() : Unit.MINUTES.symbol();
    };
  }

  /** What a cost counts, where that is not the {@link #unit} of the lengths; else empty. */
  public String costUnit() {
    return unit().equals(plan.unit()) ? "" : "weighted " + plan.unit();
  }

  /** A cost or bound, given in cost ticks. */
  public Value cost(long ticks) {
    return number(plan.costScale().toDecimal(ticks));
  }

  /** A length of time, given in time ticks, in the {@link #unit}. */
  public Value length(long ticks) {
    return length(plan.timeScale().toDecimal(ticks));
  }

  /** A length of time, given in time ticks, with its unit. */
  public Value lengthWithUnit(long ticks) {
    return length(ticks).in(unit());
  }

  /** A moment on the plan's wall clock. */
  public Value date(LocalDateTime moment) {
    return date(0, new PlanDate(moment.toLocalDate(), Optional.of(moment.toLocalTime())));
  }

  /** A length of time in the plan's unit. The number stays exact where the text is rounded. */
  Value length(BigDecimal amount) {
    if (style == Style.AS_COUNTED) {
      return number(amount);
    }
    BigDecimal seconds = amount.multiply(unit.orElseThrow().seconds());
    if (style == Style.SPOKEN) {
      return number(amount).reading(Texts.spoken(seconds, List.of(Unit.MINUTES, Unit.SECONDS)));
    }
    BigDecimal minutes = unit.get() == Unit.MINUTES ? amount : Unit.MINUTES.fromSeconds(seconds);
    BigDecimal whole = minutes.setScale(0, RoundingMode.HALF_UP);
    return number(minutes)
        .reading(whole.signum() == 0 && amount.signum() > 0 ? "<1" : whole.toPlainString());
  }

  /** What has become of a job since the earlier plan, such as "1 h 30 min later". */
  String move(Move move) {
    if (move.by().signum() == 0) {
      return move.kind() == Move.Kind.UNCHANGED ? "" : move.kind().words();
    }
    BigDecimal size = move.by().abs();
    if (plan.calendar().isEmpty()) {
      return length(size).in(unit()).text() + " " + move.kind().words();
    }
    BigDecimal exact = size.multiply(unit.orElseThrow().seconds());
    // Two units say enough.
    Unit finest =
        reaches(exact, Unit.DAYS)
            ? Unit.HOURS
            : printsMinutes || reaches(exact, Unit.HOURS) ? Unit.MINUTES : Unit.SECONDS;
    BigDecimal seconds =
        exact.divide(finest.seconds(), 0, RoundingMode.HALF_UP).multiply(finest.seconds());
    String length =
        seconds.signum() == 0
            ? "<1 " + finest.symbol()
            : Texts.spoken(seconds, List.of(Unit.DAYS, Unit.HOURS, Unit.MINUTES, Unit.SECONDS));
    return length + " " + move.kind().words();
  }

  private static boolean reaches(BigDecimal seconds, Unit unit) {
    return seconds.compareTo(unit.seconds()) >= 0;
  }

  /** When work that starts at a time, given in ticks, does so. */
  Value start(long ticks) {
    return moment(ticks, PlanCalendar::startAt);
  }

  /** Time 0, which is the moment of a replan. */
  Value origin() {
    return withUnit(moment(0, PlanCalendar::endAt));
  }

  private BigDecimal seconds(long ticks) {
    return plan.timeScale().toDecimal(ticks).multiply(unit.orElseThrow().seconds());
  }

  Value count(long count) {
    return number(BigDecimal.valueOf(count));
  }

  Value number(BigDecimal amount) {
    String text = medium == Medium.SCREEN ? Texts.number(amount) : amount.toPlainString();
    return new Value(text, Optional.of(amount), Optional.empty(), "");
  }

  Value release(Entry entry) {
    long release = entry.job().release();
    return plan.releaseDate(entry.index())
        .map(stated -> date(release, stated))
        .orElseGet(() -> release == 0 ? Value.NONE : moment(release, PlanCalendar::startAt));
  }

  Value start(Entry entry) {
    return start(entry.start());
  }

  /** A job without duration that falls on a pause must not end before it starts. */
  Value end(Entry entry) {
    return entry.end() == entry.start() ? start(entry) : moment(entry.end(), PlanCalendar::endAt);
  }

  Value due(Entry entry) {
    return limit(entry.job().due(), plan.dueDate(entry.index()));
  }

  Value deadline(int job) {
    return limit(plan.deadline(job), plan.deadlineDate(job));
  }

  /** A point in time with the plan's unit, unless it is a date. */
  Value withUnit(Value moment) {
    return moment.date().isPresent() ? moment : moment.in(unit());
  }

  private Value limit(OptionalLong ticks, Optional<PlanDate> stated) {
    if (ticks.isEmpty()) {
      return Value.NONE;
    }
    return stated
        .map(given -> date(ticks.getAsLong(), given))
        .orElseGet(() -> moment(ticks.getAsLong(), PlanCalendar::endAt));
  }

  private Value moment(long ticks, BiFunction<PlanCalendar, BigDecimal, ZonedDateTime> mapping) {
    if (plan.calendar().isEmpty()) {
      return length(Replan.time(plan, ticks));
    }
    ZonedDateTime exact = mapping.apply(plan.calendar().get(), plan.timeScale().toDecimal(ticks));
    ZonedDateTime at =
        printsMinutes ? exact.plusSeconds(30).truncatedTo(ChronoUnit.MINUTES) : exact;
    Value value = date(ticks, new PlanDate(at.toLocalDate(), Optional.of(at.toLocalTime())));
    // When daylight saving ends, an hour comes twice, and only the offset tells which is meant.
    boolean twice = !at.withEarlierOffsetAtOverlap().equals(at.withLaterOffsetAtOverlap());
    return twice && !medium.isData() ? value.reading(value.text() + at.getOffset()) : value;
  }

  /** On screen the year is left out if it is that of the plan start. */
  private Value date(long ticks, PlanDate date) {
    String text = date.toString().replace('T', ' ');
    if (medium == Medium.SCREEN) {
      int year = date.day().getYear();
      text =
          DAY.format(date.day())
              + (year == plan.calendar().orElseThrow().start().getYear() ? "" : " " + year)
              + date.time().map(clock -> " " + clock).orElse("");
    }
    return new Value(text, Optional.of(plan.timeScale().toDecimal(ticks)), Optional.of(date), "");
  }
}
