package org.dueline.common.internal.planning.replan;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dueline.model.Instance;
import org.dueline.model.Job;
import org.dueline.model.Scale;
import org.dueline.model.Setups;

/**
 * Makes the moment of a replan a plan's time 0, so that solvers need know nothing of it and nothing
 * can start in the past. The job in progress keeps only its remaining time.
 */
final class Rebase {
  private final Instance plan;
  private final Machine machine;
  private final Scale scale;

  /** How many new ticks make an old one. */
  private final long factor;

  private final long now;
  private final long remaining;

  /** The times are in the plan's unit, and may be finer than its ticks. */
  Rebase(Instance plan, BigDecimal now, Machine machine, BigDecimal remaining) {
    this.plan = plan;
    this.machine = machine;
    int decimals =
        Stream.of(now, remaining, machine.changeoverLeft())
            .mapToInt(amount -> Times.plain(amount).scale())
            .reduce(plan.timeScale().decimals(), Math::max);
    scale = new Scale(decimals);
    factor = scale.toTicks(plan.timeScale().toDecimal(1));
    this.now = scale.toTicks(now);
    this.remaining = scale.toTicks(remaining);
  }

  /** All but the calendar, which is the caller's to move. */
  Instance.Builder builder() {
    Map<String, Long> deadlines = new HashMap<>();
    Map<String, List<String>> after = new HashMap<>();
    for (int job = 0; job < plan.size(); job++) {
      String id = plan.job(job).id();
      plan.deadline(job).ifPresent(deadline -> deadlines.put(id, moment(deadline)));
      if (!id.equals(machine.running())) {
        after.put(id, IntStream.of(plan.after(job)).mapToObj(it -> plan.job(it).id()).toList());
      }
    }
    return plan.toBuilder()
        .jobs(plan.jobs().stream().map(this::job).toList())
        .scales(scale, plan.weightScale())
        .deadlines(deadlines)
        .after(after)
        .setups(setups());
  }

  private Job job(Job job) {
    boolean running = job.id().equals(machine.running());
    return new Job(
        job.id(),
        running ? remaining : length(job.duration()),
        job.due().stream().map(this::moment).findAny(),
        job.weight(),
        running ? 0 : Math.max(0, moment(job.release())),
        job.family());
  }

  /**
   * A changeover that has begun is finished first. What must not follow the last job must not
   * follow it by way of a changeover to something that was never run, either.
   */
  private Setups setups() {
    Setups old = plan.setups();
    int state = row(machine.state());
    int last = row(machine.lastRun());
    long left = scale.toTicks(machine.changeoverLeft());
    // Ready for a job: the family's own setup between two jobs is made, or under way.
    int ready = machine.runs() || !machine.setUpFor().isEmpty() ? state : Setups.START;
    // Between jobs, the diagonal never applies.
    int free = old.by() == Setups.By.JOB ? state : ready;
    UnaryOperator<Setups.Times> fromState =
        values ->
            (from, to) ->
                from == Setups.START && to == free
                    ? 0
                    : length(values.time(from == Setups.START ? state : from, to));
    Setups.Times times = fromState.apply(old::time);
    return Setups.of(
            old.by(),
            old.labels(),
            (from, to) -> (from == Setups.START ? left : 0) + times.time(from, to))
        .withCosts(fromState.apply(old::cost))
        .withTimeCost(old.timeCost())
        .forbidding(
            (from, to) ->
                from == Setups.START
                    ? to != ready && (old.isForbidden(state, to) || old.isForbidden(last, to))
                    : old.isForbidden(from, to));
  }

  private int row(String label) {
    int index = plan.setups().labels().indexOf(label);
    return index < 0 ? Setups.START : index;
  }

  private long length(long ticks) {
    return Math.multiplyExact(ticks, factor);
  }

  private long moment(long ticks) {
    return Math.subtractExact(length(ticks), now);
  }
}
