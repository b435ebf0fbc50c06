package org.dueline.common.internal.planning;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dueline.model.Instance;
import org.dueline.model.Schedule;

/** What one order of a plan costs more than another, and which jobs bear that. */
public final class CostShift {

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

  /** The jobs that pay (sign 1) or save (sign -1), by id, the largest change first. */
  public Map<String, BigDecimal> jobs(int sign) {
    Map<String, BigDecimal> jobs = new LinkedHashMap<>();
    IntStream.range(0, change.length)
        .filter(job -> Long.signum(change[job]) == sign)
        .boxed()
        .sorted(Comparator.comparingLong(job -> -Math.abs(change[job])))
        .forEach(job -> jobs.put(plan.job(job).id(), of(job)));
    return jobs;
  }
}
