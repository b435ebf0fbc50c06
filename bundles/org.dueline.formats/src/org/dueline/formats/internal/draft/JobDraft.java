package org.dueline.formats.internal.draft;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.dueline.common.internal.input.fields.Field;
import org.dueline.model.Job;
import org.dueline.model.PlanCalendar;
import org.dueline.model.PlanDate;
import org.dueline.model.Scale;

/** One job as its file states it, in the file's units, with the place of each value. */
public final class JobDraft {
  private final InputPlace place;
  private final Map<Field, InputPlace> places = new EnumMap<>(Field.class);
  private final Map<Field, BigDecimal> amounts = new EnumMap<>(Field.class);
  private final Map<Field, String> texts = new EnumMap<>(Field.class);
  private final Map<Field, PlanDate> dates = new EnumMap<>(Field.class);
  private final Map<String, String> info = new LinkedHashMap<>();
  private final Map<Field, Instant> moments = new EnumMap<>(Field.class);
  private final Problems problems;
  private List<String> after = List.of();

  JobDraft(InputPlace place, Problems problems) {
    this.place = place;
    this.problems = problems;
  }

  /** Sets the id or the family. */
  public void set(Field field, String text, InputPlace at) {
    places.put(field, at);
    texts.put(field, text);
    if (field == Field.ID && text.isBlank()) {
      problems.add(at, "The id is blank.", "Give every job a name.");
    }
  }

  /** Sets a time or the weight. */
  public void set(Field field, BigDecimal number, InputPlace at) {
    places.put(field, at);
    BigDecimal amount = Amounts.checked(number, () -> at, problems);
    if (amount.signum() < 0 && field.kind() != Field.Kind.END) {
      problems.add(
          at,
          "The %s is negative: %s.".formatted(field.key(), amount.toPlainString()),
          "Use 0 or more.");
    } else {
      amounts.put(field, amount);
    }
  }

  /** Sets a time that is stated as a date. */
  public void set(Field field, PlanDate date, InputPlace at) {
    places.put(field, at);
    dates.put(field, date);
  }

  /** Sets the ids of the jobs that must come earlier. */
  public void setAfter(List<String> ids, InputPlace at) {
    places.put(Field.AFTER, at);
    after = ids;
  }

  /** Adds one of the planner's own columns, unless its cell is empty. */
  public void addInfo(String header, String text) {
    if (!text.isEmpty()) {
      info.put(header, text);
    }
  }

  /** Drops one of the planner's own columns, which has turned out to mean more. */
  public void removeInfo(String header) {
    info.remove(header);
  }

  /** Says which moment a date means, where the clock shows its time twice. */
  public void pin(Field field, Instant moment) {
    moments.put(field, moment);
  }

  /** Says where a field stands or belongs, without giving it a value. */
  public void locate(Field field, InputPlace at) {
    places.put(field, at);
  }

  /** The id or the family; empty if there is none. */
  public String text(Field field) {
    return texts.getOrDefault(field, "");
  }

  List<String> after() {
    return after;
  }

  /** The planner's own columns, by header. */
  public Map<String, String> info() {
    return info;
  }

  /** A time or the weight, if the job has it. */
  public Optional<BigDecimal> amount(Field field) {
    return Optional.ofNullable(amounts.get(field));
  }

  Optional<PlanDate> date(Field field) {
    return Optional.ofNullable(dates.get(field));
  }

  void multiplyTimes(BigDecimal factor) {
    amounts.replaceAll(
        (field, amount) ->
            !field.kind().isTime()
                ? amount
                : Amounts.checked(amount.multiply(factor), () -> place(field), problems));
  }

  /** Gives each date its time. */
  void resolveDates(PlanCalendar calendar) {
    dates.forEach(
        (field, date) -> {
          try {
            amounts.put(
                field,
                field.kind() == Field.Kind.END
                    ? calendar.dueTime(date)
                    : calendar.releaseTime(date));
          } catch (IllegalArgumentException e) {
            problems.add(place(field), e);
          }
        });
    moments.forEach(
        (field, moment) -> {
          amounts.computeIfPresent(field, (key, first) -> timeOf(moment, first, calendar));
          dates.remove(field);
        });
  }

  /** A date means the first time that the clock shows it, so the second is kept as a number. */
  private static BigDecimal timeOf(Instant moment, BigDecimal first, PlanCalendar calendar) {
    BigDecimal time = first;
    for (long step = 1 << 13; step > 0; step /= 2) {
      BigDecimal seconds =
          time.multiply(calendar.unit().seconds()).setScale(0, RoundingMode.HALF_UP);
      BigDecimal later = calendar.unit().fromSeconds(seconds.add(BigDecimal.valueOf(step)));
      time = calendar.endAt(later).toInstant().isAfter(moment) ? time : later;
    }
    return time;
  }

  /** Where a field stands, or else the job. */
  public InputPlace place(Field field) {
    return places.getOrDefault(field, place);
  }

  Job toJob(Scale time, Scale weight) {
    return new Job(
        text(Field.ID),
        ticks(Field.DURATION, time, BigDecimal.ZERO),
        stated(Field.DUE, time).map(OptionalLong::of).orElse(OptionalLong.empty()),
        ticks(Field.WEIGHT, weight, BigDecimal.ONE),
        ticks(Field.RELEASE, time, BigDecimal.ZERO),
        text(Field.FAMILY));
  }

  /** A time in ticks, if the job has it. */
  Optional<Long> stated(Field field, Scale time) {
    return amount(field).map(amount -> ticks(field, time, amount));
  }

  private long ticks(Field field, Scale scale, BigDecimal absent) {
    try {
      return scale.toTicks(amounts.getOrDefault(field, absent));
    } catch (ArithmeticException e) {
      problems.add(
          place(field),
          "The %s would overflow when counted to %d decimals."
              .formatted(field.key(), scale.decimals()),
          "Use a coarser unit or fewer decimals.");
      return 0;
    }
  }
}
