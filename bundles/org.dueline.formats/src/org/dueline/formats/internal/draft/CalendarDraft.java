package org.dueline.formats.internal.draft;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.dueline.common.internal.input.fields.Field;
import org.dueline.common.internal.input.options.Options;
import org.dueline.common.internal.input.options.ReadOption;
import org.dueline.common.internal.presentation.Markup;
import org.dueline.model.PlanCalendar;
import org.dueline.model.PlanCalendar.Unit;
import org.dueline.model.PlanDate;
import org.dueline.model.Shift;

/** Builds the calendar that a draft's settings describe, and gives the jobs' dates their times. */
public final class CalendarDraft {
  static final int MAX_HOLIDAYS = 10_000;
  private static final int LONGEST_QUOTED = 80;

  private static final List<Field> MOMENTS = Field.ofKind(Field.Kind::takesDate);

  private final PlanDraft draft;
  private final DraftSettings settings;
  private final Problems problems;

  CalendarDraft(PlanDraft draft) {
    this.draft = draft;
    this.settings = draft.settings();
    this.problems = draft.problems();
  }

  /**
   * The zone of the dates. Without one it is UTC and not the machine's, so that a file means the
   * same everywhere.
   *
   * @throws IllegalArgumentException with a cause and remedy fit for users
   */
  public static ZoneId zone(String name) {
    try {
      return ZoneId.of(name.isEmpty() ? "UTC" : name.strip());
    } catch (DateTimeException e) {
      throw new IllegalArgumentException(
          Problems.quote(name) + " is not a time zone. Use a name such as Europe/Berlin.", e);
    }
  }

  Optional<PlanCalendar> resolve() {
    inherit();
    Optional<SettingValue> start = settings.get(Options.PLAN_START);
    Optional<InputPlace> need =
        start.map(SettingValue::place).or(this::firstDate).or(this::firstSetting);
    if (need.isEmpty()) {
      return Optional.empty();
    }
    boolean hasStart = !settings.value(Options.PLAN_START).isBlank();
    if (!hasStart) {
      problems.add(
          need.get(),
          "Dates and shifts need a plan start, but there is none.",
          "Give the plan start "
              + draft.mention(Options.PLAN_START)
              + ", such as "
              + Options.PLAN_START.example()
              + ".");
    }
    Optional<Unit> unit = Unit.named(draft.unit());
    if (unit.isEmpty()) {
      problems.add(
          need.get(),
          draft.unit().isEmpty()
              ? "Dates and shifts need to know the unit of the durations."
              : "Dates cannot be counted in " + Problems.quote(draft.unit()) + ".",
          "Set the unit " + draft.mention(Options.UNIT) + " to s, min, h or d.");
    }
    List<PlanDate> starts = hasStart ? parse(Options.PLAN_START, ";", PlanDate::parse) : List.of();
    List<ZoneId> zones = parse(Options.ZONE, ";", CalendarDraft::zone);
    List<Shift> shifts = parse(Options.SHIFTS, ";|\\R|(?<=\\d)\\s*,", Shift::parse);
    Pauses pauses = new Pauses(text -> draft.warnOnce("holiday with a time", () -> text));
    parse(Options.HOLIDAYS, "[,;]|\\R", pauses::add);
    if (starts.isEmpty() || unit.isEmpty()) {
      return Optional.empty();
    }
    try {
      ZoneId zone = zones.isEmpty() ? zone("") : zones.get(0);
      PlanCalendar calendar = pauses.calendar(starts.get(0), zone, unit.get(), shifts);
      draft.jobs().forEach(job -> resolve(job, calendar));
      return Optional.of(calendar);
    } catch (IllegalArgumentException e) {
      problems.add(settings.get(Options.SHIFTS).map(SettingValue::place).orElse(need.get()), e);
      return Optional.empty();
    }
  }

  /** A replan without a plan start takes what its calendar lacks from the earlier plan. */
  private void inherit() {
    if (settings.get(Options.PLAN_START).isPresent()) {
      return;
    }
    List<String> taken = new ArrayList<>();
    for (ReadOption option : Options.settings()) {
      String value = draft.inheritance().calendar().getOrDefault(option.key(), "");
      if (!value.isEmpty() && settings.get(option).isEmpty()) {
        settings.state(option, value, new InputPlace("the earlier plan", 0, option.noun()));
        taken.add(option.noun() + " " + Markup.shorten(value, LONGEST_QUOTED));
      }
    }
    if (!taken.isEmpty()) {
      draft.notice(
          "The file has no plan start, so the replan has " + String.join(", ", taken) + ".");
    }
  }

  private void resolve(JobDraft job, PlanCalendar calendar) {
    job.resolveDates(calendar);
    for (Field field : MOMENTS) {
      BigDecimal time = job.amount(field).orElse(BigDecimal.ZERO);
      if (job.date(field).isPresent()
          && time.multiply(calendar.unit().seconds()).stripTrailingZeros().scale() > 0) {
        draft.noticeOnce(
            "inexact date",
            () ->
                "Dates such as the one at %s are no exact decimal in %s, and count to the nearest second."
                    .formatted(job.place(field).brief(), calendar.unit().symbol()));
      }
    }
  }

  private Optional<InputPlace> firstDate() {
    return draft.jobs().stream()
        .flatMap(
            job -> MOMENTS.stream().filter(field -> job.date(field).isPresent()).map(job::place))
        .findFirst();
  }

  private Optional<InputPlace> firstSetting() {
    return settings
        .get(Options.SHIFTS)
        .or(() -> settings.get(Options.HOLIDAYS))
        .map(SettingValue::place);
  }

  private <T> List<T> parse(ReadOption option, String separator, Function<String, T> parser) {
    List<T> values = new ArrayList<>();
    for (SettingValue setting : settings.all(option)) {
      for (String part : setting.value().strip().split(separator)) {
        try {
          values.add(parser.apply(part.strip()));
        } catch (IllegalArgumentException e) {
          problems.add(setting.place(), e);
        }
      }
    }
    return values;
  }
}
