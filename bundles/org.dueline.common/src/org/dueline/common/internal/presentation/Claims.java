package org.dueline.common.internal.presentation;

import java.util.List;
import java.util.StringJoiner;
import org.dueline.common.internal.planning.Pins;
import org.dueline.common.internal.planning.replan.Replan;
import org.dueline.model.Schedule;
import org.dueline.model.solver.Result;
import org.dueline.model.solver.StopReason;

/**
 * The words for what a result has proved. No output has its own, since a proof holds only of the
 * orders that keep the frozen jobs, the job in progress and the pins, and each claim must say so.
 */
public record Claims(Result result) {

  /** A clause that follows "stopped because". */
  public String stop() {
    return result.stopReason().description() + (endedInProof() ? conditions() : "");
  }

  /** Whether the run ended in a proof that its order is optimal, or that none is allowed. */
  public boolean endedInProof() {
    return result.stopReason() == StopReason.PROVED || noOrderExists();
  }

  boolean noOrderExists() {
    return result.stopReason() == StopReason.INFEASIBLE;
  }

  /** Whether the order is optimal, as a headline. */
  String optimality() {
    return (result.isOptimal() ? "Proved optimal" : "Not proved optimal") + conditions();
  }

  /** The same as a remark on the gap. */
  String gap() {
    return (result.isOptimal() ? "optimal" : "not proved optimal") + conditions();
  }

  /** What the lower bound says, to follow "no". */
  String bound() {
    return orders() + " costs less";
  }

  /** Whether the setup time is the least. An order that costs more may always need less. */
  String leastSetup() {
    return proved(hasLeastSetup(result.schedule())) + " least at this cost" + conditions();
  }

  /** What the bound on the setup time says, to follow "no". */
  String setupBound() {
    return orders() + " needs less at this cost";
  }

  /** Why a search gave no allowed order, as a clause. */
  String noPlan() {
    return switch (result.stopReason()) {
          case INFEASIBLE -> "no allowed order exists";
          case TIME_LIMIT -> "time ran out before an allowed order was found";
          default -> "no allowed order was found";
        }
        + conditions();
  }

  /** Whether that is final, as a sentence. */
  String certainty() {
    return noOrderExists() ? "That is proved." : "One may still exist.";
  }

  /** A sentence on the two ends of a trade-off, whose last point bears a bound for all orders. */
  static String ends(List<Result> points) {
    Result first = points.get(0);
    String conditions = new Claims(first).conditions();
    return "The least tardiness cost%s is %s, and the least setup time%1$s is %s."
        .formatted(
            conditions,
            proved(first.lowerBound() == first.schedule().tardinessCost()),
            proved(hasLeastSetup(points.get(points.size() - 1).schedule())));
  }

  /** The jobs that were frozen on request; the job in progress stays unasked. */
  int frozen() {
    return result.frozen() > Replan.frozen(result.instance(), 0) ? result.frozen() : 0;
  }

  /** Such as " with 1 job pinned"; may be empty. */
  private String conditions() {
    StringJoiner parts = new StringJoiner(" and ", " with ", "").setEmptyValue("");
    if (result.frozen() > frozen()) {
      parts.add("1 job in progress");
    }
    String asked = Texts.pins(Pins.of(result.instance()), frozen());
    return (asked.isEmpty() ? parts : parts.add(asked)).toString();
  }

  /** Such as "allowed order that keeps the frozen jobs". */
  private String orders() {
    StringJoiner kept = new StringJoiner(" and ", " that ", "").setEmptyValue("");
    if (result.frozen() > 0) {
      kept.add(frozen() > 0 ? "keeps the frozen jobs" : "lets the job in progress run on");
    }
    if (!Pins.of(result.instance()).areNone()) {
      kept.add("keeps the pins");
    }
    return (result.instance().hasRules() ? "allowed order" : "order") + kept;
  }

  private static boolean hasLeastSetup(Schedule schedule) {
    return schedule.setupBound() == schedule.totalSetup();
  }

  private static String proved(boolean proof) {
    return proof ? "proved" : "not proved";
  }
}
