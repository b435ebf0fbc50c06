package org.dueline.common.internal.planning.replan;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.dueline.common.internal.input.options.Options;
import org.dueline.common.internal.input.options.Wording;
import org.dueline.common.internal.planning.replan.EarlierPlan.Slot;
import org.dueline.model.PlanCalendar;
import org.dueline.model.Stop;

/**
 * Finds how far an earlier plan with dates has come. It ran in its own shifts, and nothing happened
 * sooner than it said. Holidays and stops that have been added since have held it up.
 */
final class Replay {
  private final EarlierPlan earlier;
  private final PlanCalendar present;
  private final PlanCalendar past;

  Replay(EarlierPlan earlier, PlanCalendar present) {
    this.earlier = earlier;
    this.present = present;
    past =
        new PlanCalendar(
                present.start(),
                present.zone(),
                present.unit(),
                earlier.calendar().orElse(present).shifts(),
                present.holidays())
            .withStops(present.stops());
  }

  /** The time on the earlier plan's axis that the machine has reached at a moment. */
  BigDecimal timeOf(LocalDateTime moment) {
    BigDecimal now = past.timeOf(moment);
    BigDecimal free = earlier.now();
    // What must be taken from a time of the present axis to get the progress on the earlier one.
    BigDecimal lag = steady(BigDecimal.ZERO, firstLag());
    for (Slot slot : earlier.slots()) {
      BigDecimal ready = free.add(slot.setup());
      if (now.subtract(lag).compareTo(ready) < 0) {
        break;
      }
      BigDecimal waiting = slot.start().subtract(ready);
      lag = steady(lag, lag.subtract(waiting).max(lagAt(slot.startsAt(), slot.start())));
      if (now.subtract(lag).compareTo(slot.end()) < 0) {
        return now.subtract(lag).max(ready);
      }
      lag = steady(lag, lag.max(lagAt(slot.endsAt(), slot.end())));
      if (now.subtract(lag).compareTo(slot.end()) < 0) {
        return now.subtract(lag).max(slot.start());
      }
      free = slot.end();
    }
    return now.subtract(lag);
  }

  /** Warns of changes to the calendar that may have been made unawares. */
  void compareCalendars(LocalDateTime moment, Wording wording, Consumer<String> warnings) {
    boolean hadShifts =
        earlier.calendar().map(it -> !it.shifts().isEmpty()).orElseGet(earlier::paused);
    if (hadShifts
        && (earlier.calendar().isPresent() ? present.shifts().isEmpty() : !present.hasPauses())) {
      warnings.accept(
          "The earlier plan had pauses, but this one works around the clock. Give its shifts ("
              + wording.name(Options.SHIFTS)
              + ") and holidays.");
    } else if (shiftsMatter(moment)) {
      warnings.accept(
          "The shifts have changed. Those of the earlier plan count until now, and the new ones from now on.");
    }
    List<String> dropped = earlier.calendar().stream().flatMap(it -> dropped(it, moment)).toList();
    if (!dropped.isEmpty()) {
      warnings.accept(
          "The earlier plan paused for %s, and this one does not. Give all holidays and stops that are still to come (%s)."
              .formatted(JobFinder.names(dropped), wording.name(Options.HOLIDAYS)));
    }
  }

  /** Whether the old and the new shifts differ in how much has been worked. */
  private boolean shiftsMatter(LocalDateTime moment) {
    LocalDateTime since = earlier.startsAt().map(OffsetDateTime::toLocalDateTime).orElse(moment);
    BigDecimal worked = past.timeOf(moment).subtract(past.timeOf(since));
    return !steady(worked, present.timeOf(moment).subtract(present.timeOf(since))).equals(worked);
  }

  private Stream<String> dropped(PlanCalendar before, LocalDateTime moment) {
    return Stream.concat(
            before.holidays().stream()
                .filter(day -> !day.isBefore(moment.toLocalDate()))
                .filter(day -> !present.holidays().contains(day)),
            before.stops().stream().filter(stop -> worksDuring(stop, moment)))
        .map(String::valueOf);
  }

  private boolean worksDuring(Stop stop, LocalDateTime since) {
    BigDecimal from = present.timeOf(stop.from()).max(present.timeOf(since));
    return present.timeOf(stop.to()).compareTo(from) > 0;
  }

  /** A result that states no calendar has no date before that of its first job. */
  private BigDecimal firstLag() {
    Slot first = earlier.slots().get(0);
    return earlier.startsAt().isPresent()
        ? lagAt(earlier.startsAt(), earlier.now())
        : lagAt(first.startsAt(), first.start());
  }

  private BigDecimal lagAt(Optional<OffsetDateTime> date, BigDecimal time) {
    return past.timeAt(Times.onClock(date.orElseThrow(), past).toInstant()).subtract(time);
  }

  /** Dates are rounded to the second, which is no reason to change the lag. */
  private BigDecimal steady(BigDecimal lag, BigDecimal next) {
    BigDecimal second = past.unit().fromSeconds(BigDecimal.ONE);
    return next.subtract(lag).abs().compareTo(second) < 0 ? lag : next;
  }
}
