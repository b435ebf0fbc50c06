package org.dueline.formats.internal.json;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.dueline.common.internal.input.options.Option;
import org.dueline.common.internal.input.options.Options;
import org.dueline.common.internal.planning.replan.EarlierPlan;
import org.dueline.common.internal.planning.replan.EarlierPlan.Slot;
import org.dueline.common.internal.planning.replan.Machine;
import org.dueline.formats.internal.draft.Amounts;
import org.dueline.formats.internal.draft.CalendarDraft;
import org.dueline.formats.internal.draft.InputPlace;
import org.dueline.formats.internal.draft.Pauses;
import org.dueline.formats.internal.draft.PlanDraft;
import org.dueline.formats.internal.draft.Problems;
import org.dueline.model.PlanCalendar;
import org.dueline.model.PlanCalendar.Unit;
import org.dueline.model.PlanDate;
import org.dueline.model.Shift;
import org.dueline.model.format.InputException;
import org.dueline.model.format.Source;

/** Reads from a JSON result when its jobs were to run. */
final class EarlierPlanReader {
  private static final String REMEDY = "Use the result as Dueline wrote it.";
  private static final List<String> NUMBERS =
      List.of("setup", "start", "end", "now", "duration", "changeoverLeft");
  private static final List<String> TEXTS =
      List.of("id", "family", "startsAt", "endsAt", "inProgress", "lastRun", "setUpFor");

  private final Problems problems = new Problems();
  private final List<Slot> slots = new ArrayList<>();
  private final List<String> sequence = new ArrayList<>();
  private final Map<Option, List<String>> calendar = new HashMap<>();
  private Optional<InputPlace> calendarPlace = Optional.empty();
  private final List<String> done = new ArrayList<>();
  private final Members replan = new Members();
  private String unit = "";

  private EarlierPlanReader() {}

  /** Empty for a result whose sequence has been edited, as its times are then of another order. */
  static Optional<EarlierPlan> read(Source source) throws IOException, InputException {
    EarlierPlanReader reader = new EarlierPlanReader();
    JsonInput.read(
        source,
        reader.problems,
        in -> {
          if (in.isArray()) {
            in.skip();
          } else {
            in.object(key -> reader.member(in, key));
          }
        });
    reader.problems.throwIfAny();
    return reader.plan();
  }

  private Optional<EarlierPlan> plan() throws InputException {
    if (slots.isEmpty() || !sequence.equals(slots.stream().map(Slot::id).toList())) {
      return Optional.empty();
    }
    Machine machine =
        new Machine(
            replan.text("inProgress"),
            replan.number("duration"),
            replan.text("lastRun"),
            replan.text("setUpFor"),
            replan.number("changeoverLeft"));
    BigDecimal now = replan.number("now");
    Map<String, String> settings = new HashMap<>();
    calendar.forEach((option, parts) -> settings.put(option.key(), String.join("; ", parts)));
    try {
      Optional<PlanCalendar> stated = calendarPlace.map(place -> statedCalendar());
      stated.ifPresent(it -> slots.replaceAll(slot -> slot.in(it.zone())));
      Optional<OffsetDateTime> startsAt = stated.map(it -> it.startAt(now).toOffsetDateTime());
      return Optional.of(
          new EarlierPlan(unit, slots, stated, settings, now, startsAt, machine, done));
    } catch (IllegalArgumentException | DateTimeException e) {
      throw calendarPlace.orElseThrow().refusal("The calendar cannot be used.", REMEDY);
    }
  }

  private PlanCalendar statedCalendar() {
    Function<Option, List<String>> parts = option -> calendar.getOrDefault(option, List.of());
    Pauses pauses = new Pauses(warning -> {});
    parts.apply(Options.HOLIDAYS).forEach(pauses::add);
    return pauses.calendar(
        PlanDate.parse(String.join("", parts.apply(Options.PLAN_START))),
        CalendarDraft.zone(String.join("", parts.apply(Options.ZONE))),
        Unit.named(unit).orElseThrow(IllegalArgumentException::new),
        parts.apply(Options.SHIFTS).stream().map(Shift::parse).toList());
  }

  private void member(JsonInput in, String key) throws IOException, InputException {
    switch (key) {
      case "format" -> in.version();
      case "unit" -> unit = in.isNull() ? "" : in.text().orElse("");
      case "sequence" -> in.array(index -> JsonResultFormat.addId(in, sequence));
      case "schedule" -> in.array(index -> slot(in));
      case "gone", "goneBefore" -> {
        List<String> ids = new ArrayList<>();
        in.array(index -> JsonResultFormat.addId(in, ids));
        done.addAll(key.equals("gone") ? done.size() : 0, ids);
      }
      case "replan" -> in.object(name -> replan.read(in, name));
      case "calendar" -> calendar(in);
      default -> in.skip();
    }
  }

  private void calendar(JsonInput in) throws IOException, InputException {
    if (in.isNull()) {
      return;
    }
    calendarPlace = Optional.of(in.place());
    in.objectWithoutNulls(
        key -> {
          switch (key) {
            case "start" -> setting(in, Options.PLAN_START);
            case "zone" -> setting(in, Options.ZONE);
            case "shifts" -> setting(in, Options.SHIFTS);
            case "holidays" -> setting(in, Options.HOLIDAYS);
            default -> in.skip();
          }
        });
  }

  private void setting(JsonInput in, Option option) throws IOException, InputException {
    List<String> parts = new ArrayList<>();
    if (option.isList()) {
      in.array(index -> JsonResultFormat.addId(in, parts));
    } else {
      in.text().ifPresent(parts::add);
    }
    calendar.put(option, parts);
  }

  private void slot(JsonInput in) throws IOException, InputException {
    InputPlace place = in.place();
    PlanDraft.checkOrderSize(slots.size() + 1, place);
    Members job = new Members();
    in.object(key -> job.read(in, key));
    try {
      Slot slot =
          new Slot(
              job.text("id"),
              job.text("family"),
              job.number("setup"),
              job.number("start"),
              job.number("end"),
              job.date("startsAt"),
              job.date("endsAt"));
      BigDecimal free = slots.isEmpty() ? BigDecimal.ZERO : slots.get(slots.size() - 1).end();
      if (!job.numbers.containsKey("end")
          || slot.end().compareTo(slot.start()) < 0
          || slot.start().compareTo(free) < 0) {
        problems.add(place, "The job's times are missing or out of order.", REMEDY);
      }
      slots.add(slot);
    } catch (DateTimeException e) {
      problems.add(place, "A date is not written like 2027-03-01T06:00:00Z.", REMEDY);
    }
  }

  /** The known numbers and texts of one object. */
  private final class Members {
    private final Map<String, BigDecimal> numbers = new HashMap<>();
    private final Map<String, String> texts = new HashMap<>();

    void read(JsonInput in, String key) throws IOException {
      if (NUMBERS.contains(key)) {
        BigDecimal number = Amounts.checked(in.number(), in::place, problems);
        if (number.signum() < 0) {
          in.report("The time is negative.", REMEDY);
        }
        numbers.put(key, number);
      } else if (TEXTS.contains(key) && !in.isNull()) {
        in.text().ifPresent(text -> texts.put(key, text));
      } else {
        in.skip();
      }
    }

    BigDecimal number(String key) {
      return numbers.getOrDefault(key, BigDecimal.ZERO);
    }

    String text(String key) {
      return texts.getOrDefault(key, "");
    }

    Optional<OffsetDateTime> date(String key) {
      return Optional.ofNullable(texts.get(key))
          .map(text -> OffsetDateTime.parse(text.replace(' ', 'T')));
    }
  }
}
