package org.dueline.common.internal.planning.replan;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.dueline.common.internal.input.DurationText;
import org.dueline.common.internal.input.options.Options;
import org.dueline.model.Instance;
import org.dueline.model.PlanCalendar;
import org.dueline.model.PlanCalendar.Unit;
import org.dueline.model.format.Format;
import org.dueline.model.format.InputException;
import org.dueline.model.format.Source;

/**
 * What a stored result says about when its jobs were to run.
 *
 * @param unit of its times
 * @param slots its jobs from first to last; at least one
 * @param calendar if the result states it, which those of release 0.1.0 do not
 * @param settings the same as settings of reading, by their keys
 * @param now the time from which it was replanned, or 0
 * @param startsAt when work was to begin from then, if the calendar is stated
 * @param machine what the machine was doing then
 * @param done the ids that had left the list by then
 */
public record EarlierPlan(
    String unit,
    List<Slot> slots,
    Optional<PlanCalendar> calendar,
    Map<String, String> settings,
    BigDecimal now,
    Optional<OffsetDateTime> startsAt,
    Machine machine,
    List<String> done) {

  /** A format whose results have times. */
  public interface Reader extends Format {
    /** The plan in a file, if that is such a result. */
    Optional<EarlierPlan> readEarlier(Source source) throws IOException, InputException;
  }

  /**
   * A job in its place.
   *
   * @param family empty if it has none, or the result does not say
   */
  public record Slot(
      String id,
      String family,
      BigDecimal setup,
      BigDecimal start,
      BigDecimal end,
      Optional<OffsetDateTime> startsAt,
      Optional<OffsetDateTime> endsAt) {
    /** The same with its dates on the clock of a zone. */
    public Slot in(ZoneId zone) {
      UnaryOperator<OffsetDateTime> local = at -> at.atZoneSameInstant(zone).toOffsetDateTime();
      return new Slot(id, family, setup, start, end, startsAt.map(local), endsAt.map(local));
    }
  }

  /** The plan in a file, if one of the formats finds one there. */
  static Optional<EarlierPlan> read(Source source, List<Format> formats) throws InputException {
    try {
      for (Format format : formats) {
        Optional<EarlierPlan> plan =
            format instanceof Reader reader ? reader.readEarlier(source) : Optional.empty();
        if (plan.isPresent()) {
          return plan;
        }
      }
      return Optional.empty();
    } catch (IOException reportedWhenReadAsAnOrder) {
      return Optional.empty();
    }
  }

  boolean isDated() {
    return slots.stream().allMatch(slot -> slot.startsAt.isPresent() && slot.endsAt.isPresent());
  }

  /** Its calendar, or else as much of that as its first job tells. */
  Map<String, String> knownCalendar() {
    if (calendar.isPresent() || !isDated()) {
      return settings;
    }
    Slot first = slots.get(0);
    OffsetDateTime at = first.startsAt.orElseThrow();
    BigDecimal lead =
        first.start.multiply(Unit.named(unit).map(Unit::seconds).orElse(BigDecimal.ZERO));
    return Map.of(
        Options.PLAN_START.key(),
        at.toLocalDateTime()
            .minusSeconds(lead.setScale(0, RoundingMode.HALF_UP).intValue())
            .toString(),
        Options.ZONE.key(),
        at.getOffset().getTotalSeconds() == 0 ? "UTC" : at.getOffset().getId());
  }

  /** Whether it took longer on the clock than in working time. */
  boolean paused() {
    Slot first = slots.get(0);
    Slot last = slots.get(slots.size() - 1);
    if (!isDated() || Unit.named(unit).isEmpty()) {
      return false;
    }
    double work =
        last.end.subtract(first.start).multiply(Unit.named(unit).get().seconds()).doubleValue();
    return Duration.between(first.startsAt.orElseThrow(), last.endsAt.orElseThrow()).toSeconds()
        > work + 2;
  }

  /** The same with the ids, the families and the unit that a plan has. */
  EarlierPlan inTermsOf(Instance plan) {
    JobFinder jobs = new JobFinder(plan);
    UnaryOperator<BigDecimal> time = amount -> DurationText.convert(amount, unit, plan.unit());
    List<Slot> converted = new ArrayList<>();
    for (Slot slot : slots) {
      String family =
          jobs.find(slot.id).stream()
              .mapToObj(job -> plan.job(job).family())
              .findAny()
              .orElse(slot.family);
      converted.add(
          new Slot(
              jobs.spelling(slot.id),
              family,
              time.apply(slot.setup),
              time.apply(slot.start),
              time.apply(slot.end),
              slot.startsAt,
              slot.endsAt));
    }
    Machine then =
        new Machine(
            jobs.spelling(machine.running()),
            time.apply(machine.duration()),
            machine.lastRun(),
            machine.setUpFor(),
            time.apply(machine.changeoverLeft()));
    return new EarlierPlan(
        plan.unit(), converted, calendar, settings, time.apply(now), startsAt, then, done);
  }
}
