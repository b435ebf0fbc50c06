package org.dueline.formats.internal.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.dueline.formats.internal.sheet.Cell;
import org.dueline.model.Instance;
import org.dueline.model.PlanCalendar;
import org.dueline.model.Schedule;
import org.dueline.model.Shift;
import org.dueline.model.solver.Result;

/** What a reader of a schedule wants to know first, in words and figures. */
final class Summary {
  /** A figure and its name. */
  record Fact(String name, Cell value) {}

  private final Result result;
  private final Instance instance;

  Summary(Result result) {
    this.result = result;
    this.instance = result.instance();
  }

  String title() {
    return instance.name().isBlank() ? "Schedule" : instance.name();
  }

  /** How good the order is known to be. The gap is rounded up, so that the claim stays true. */
  String verdict() {
    String others =
        result.frozen() == 0
            ? "No order"
            : "No order that keeps the first "
                + (result.frozen() == 1 ? "job" : result.frozen() + " jobs");
    if (result.isOptimal()) {
      return "Proved optimal. " + others + " costs less.";
    }
    return result.lowerBound() == 0
        ? "The best order found. There is no bound on how much better another could be."
        : "%s costs less than %s, so at most %s%% more can be saved."
            .formatted(others, cost(result.lowerBound()).text(), gapPercent());
  }

  List<Fact> figures() {
    Schedule schedule = result.schedule();
    ScheduleTable table = new ScheduleTable(schedule);
    String unit = instance.unit().isEmpty() ? "" : " (" + instance.unit() + ")";
    String baseline = result.warmStarted() ? "the start order" : "the file's order";
    return List.of(
        new Fact("Cost (weighted tardiness)", cost(result.objective())),
        new Fact("Saved against " + baseline, cost(result.baseline().cost() - result.objective())),
        new Fact(
            "Late jobs, of " + instance.size(),
            new Cell.Amount(BigDecimal.valueOf(schedule.lateJobs()))),
        new Fact("Setup time" + unit, table.length(schedule.totalSetup())),
        new Fact(
            "Last job ends" + (instance.calendar().isPresent() ? "" : unit),
            table.end(schedule.makespan())));
  }

  List<Fact> details() {
    List<Fact> facts = new ArrayList<>();
    facts.add(new Fact("Lower bound", cost(result.lowerBound())));
    facts.add(new Fact("Gap (%)", new Cell.Amount(gapPercent())));
    if (instance.calendar().isPresent()) {
      PlanCalendar calendar = instance.calendar().get();
      facts.add(new Fact("Plan start", Cell.Date.of(calendar.start())));
      facts.add(new Fact("Zone", new Cell.Words(calendar.zone().getId())));
      String shifts =
          calendar.shifts().stream().map(Shift::toString).collect(Collectors.joining("; "));
      facts.add(new Fact("Shifts", new Cell.Words(shifts.isEmpty() ? "around the clock" : shifts)));
    }
    facts.add(new Fact("Solver", new Cell.Words(result.solver() + ", seed " + result.seed())));
    facts.add(new Fact("Stopped because", new Cell.Words(result.stopReason().description())));
    return facts;
  }

  private BigDecimal gapPercent() {
    return BigDecimal.valueOf(result.objective() - result.lowerBound())
        .movePointRight(2)
        .divide(BigDecimal.valueOf(Math.max(1, result.objective())), 2, RoundingMode.UP);
  }

  private Cell cost(long ticks) {
    return new Cell.Amount(instance.costScale().toDecimal(ticks));
  }
}
