package org.dueline.common.internal.presentation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.dueline.common.internal.planning.Changeovers;
import org.dueline.common.internal.presentation.ScheduleColumns.Column;
import org.dueline.model.Instance;
import org.dueline.model.PlanCalendar;
import org.dueline.model.Schedule;
import org.dueline.model.solver.Result;

/**
 * What the points of a {@code Tradeoff} show, one to a row.
 *
 * @param points from least lateness on; at least one
 */
public record TradeoffColumns(List<Result> points, Medium medium) {
  private static final MathContext DIGITS = new MathContext(4, RoundingMode.HALF_UP);

  /** From left to right. */
  public List<Column> list() {
    Notation write = new Notation(plan(), medium);
    List<Column> columns = new ArrayList<>();
    columns.add(column("Point", "", at -> write.count(at + 1)));
    columns.add(column("Tardiness cost", "", at -> write.cost(schedule(at).tardinessCost())));
    columns.add(column("Late jobs", "", at -> write.count(schedule(at).lateJobs())));
    columns.add(column("Total setup", write.unit(), at -> write.length(schedule(at).totalSetup())));
    columns.add(column("Changeovers", "", at -> write.count(Changeovers.count(schedule(at)))));
    if (Changeovers.areCosted(plan())) {
      columns.add(column(Figures.COST, "", at -> write.cost(schedule(at).cost())));
    }
    columns.add(column("Price per " + step() + " saved", "", this::price));
    return columns;
  }

  /** How to read the points, in whole sentences. */
  public List<String> notes() {
    return List.of(
        points.size() == 1
            ? "No order was found that saves changeover time at the price of lateness."
            : "The price is the tardiness cost that each %s of changeover saved adds, against the point before."
                .formatted(step()),
        Claims.ends(points));
  }

  /**
   * The tardiness cost that a point adds to the one before, for each hour or unit that it saves.
   */
  public Value price(int at) {
    if (at == 0) {
      return Value.NONE;
    }
    long saved = schedule(at - 1).totalSetup() - schedule(at).totalSetup();
    long added = schedule(at).tardinessCost() - schedule(at - 1).tardinessCost();
    BigDecimal hour = PlanCalendar.Unit.HOURS.seconds();
    BigDecimal unit =
        PlanCalendar.Unit.named(plan().unit()).map(PlanCalendar.Unit::seconds).orElse(hour);
    BigDecimal price =
        plan()
            .costScale()
            .toDecimal(added)
            .multiply(hour)
            .divide(plan().timeScale().toDecimal(saved).multiply(unit), DIGITS);
    return new Notation(plan(), medium).number(price.stripTrailingZeros());
  }

  private String step() {
    return PlanCalendar.Unit.named(plan().unit()).isPresent() ? "hour" : "unit";
  }

  private static Column column(String title, String unit, IntFunction<Value> cell) {
    return new Column(title, unit, false, cell);
  }

  private Schedule schedule(int at) {
    return points.get(at).schedule();
  }

  private Instance plan() {
    return points.get(0).instance();
  }
}
