package org.dueline.common.internal.planning;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dueline.common.internal.presentation.Texts;
import org.dueline.model.Instance;
import org.dueline.model.Schedule;

/** What one order of a plan costs more than another, and which jobs bear that. */
public final class CostShift {
  private static final int MOST_NAMED = 3;

  private final Instance plan;

  /** By job index, in cost ticks. */
  private final long[] change;

  private CostShift(Schedule before, Schedule after) {
    plan = after.instance();
    change = new long[plan.size()];
    for (int position = 0; position < change.length; position++) {
      change[after.entries().get(position).index()] += costAt(after, position);
      change[before.entries().get(position).index()] -= costAt(before, position);
    }
  }

  /** The shift between two orders, unless one breaks a rule and so has no cost to compare. */
  public static Optional<CostShift> between(Schedule before, Schedule after) {
    return before.isAllowed() && after.isAllowed()
        ? Optional.of(new CostShift(before, after))
        : Optional.empty();
  }

  /** The cost of the job in a position, with that of its changeover. */
  static long costAt(Schedule schedule, int position) {
    return schedule.entries().get(position).cost() + Changeovers.cost(schedule, position);
  }

  public BigDecimal total() {
    return plan.costScale().toDecimal(Arrays.stream(change).sum());
  }

  public BigDecimal of(int job) {
    return plan.costScale().toDecimal(change[job]);
  }

  /** Such as "Costs 2 more than before. Paid by C (+3), B (+2). Saved on A (-3)." */
  public String describe(String other) {
    int sign = total().signum();
    String amount =
        sign == 0
            ? "the same as"
            : Texts.number(total().abs()) + (sign > 0 ? " more" : " less") + " than";
    return "Costs " + amount + " " + other + "." + jobs(" Paid by ", 1) + jobs(" Saved on ", -1);
  }

  private String jobs(String opening, int sign) {
    List<Integer> jobs =
        IntStream.range(0, change.length)
            .filter(job -> Long.signum(change[job]) == sign)
            .boxed()
            .sorted(Comparator.comparingLong(job -> -Math.abs(change[job])))
            .toList();
    String named =
        jobs.stream()
            .limit(MOST_NAMED)
            .map(job -> "%.40s (%s)".formatted(plan.job(job).id(), Texts.signed(of(job))))
            .collect(Collectors.joining(", "));
    String more =
        jobs.size() > MOST_NAMED ? " and " + Texts.number(jobs.size() - MOST_NAMED) + " more" : "";
    return jobs.isEmpty() ? "" : opening + named + more + ".";
  }
}
