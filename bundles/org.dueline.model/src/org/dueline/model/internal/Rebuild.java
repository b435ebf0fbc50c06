package org.dueline.model.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.dueline.model.Instance;
import org.dueline.model.Job;
import org.dueline.model.Rule;
import org.dueline.model.Scale;
import org.dueline.model.Setups;

/**
 * The one place where a plan is derived from another: shifted, scaled, cut down or given other
 * rules. Whatever a method does not name stays as it is. A new part of a job or a plan must be
 * treated by each method that bears on it, and {@code RebuildTest} fails until it is listed there.
 */
public final class Rebuild {
  /** All that a plan says of one job in times, costs and rules. */
  private static final class Row {
    final Job original;
    final List<String> after = new ArrayList<>();
    long duration;
    long weight;
    long release;
    OptionalLong due;
    OptionalLong deadline;

    Row(Instance plan, int job) {
      original = plan.job(job);
      duration = original.duration();
      weight = original.weight();
      release = original.release();
      due = original.due();
      deadline = plan.deadline(job);
      IntStream.of(plan.after(job)).forEach(earlier -> after.add(plan.job(earlier).id()));
    }

    String id() {
      return original.id();
    }

    void mapMoments(LongUnaryOperator map) {
      release = Math.max(0, map.applyAsLong(release));
      due = due.stream().map(map).findAny();
      deadline = deadline.stream().map(map).findAny();
    }
  }

  private final Instance plan;
  private final List<Row> rows = new ArrayList<>();
  private Setups setups;
  private Scale timeScale;

  /** Starts with the plan as it is. */
  public Rebuild(Instance plan) {
    this.plan = plan;
    IntStream.range(0, plan.size()).forEach(job -> rows.add(new Row(plan, job)));
    setups = plan.setups();
    timeScale = plan.timeScale();
  }

  /** Takes jobs out as done, so that none waits for them. */
  public Rebuild without(Set<String> ids) {
    rows.removeIf(row -> ids.contains(row.id()));
    rows.forEach(row -> row.after.removeIf(ids::contains));
    return this;
  }

  /** Makes a later time the time 0. The calendar is the caller's to move, which takes a date. */
  public Rebuild from(long now) {
    rows.forEach(row -> row.mapMoments(time -> Math.subtractExact(time, now)));
    return this;
  }

  /** Leaves a job, if the plan has it, only its remaining time and nothing to wait for. */
  public Rebuild inProgress(String id, long remaining) {
    for (Row row : rows) {
      if (row.id().equals(id)) {
        row.duration = remaining;
        row.release = 0;
        row.after.clear();
      }
    }
    return this;
  }

  /**
   * Counts the same times in finer ticks, and with them the costs.
   *
   * @throws ArithmeticException if they overflow
   */
  public Rebuild inTicksOf(Scale finer) {
    long factor = finer.toTicks(timeScale.toDecimal(1));
    LongUnaryOperator scaled = ticks -> Math.multiplyExact(ticks, factor);
    timeScale = finer;
    for (Row row : rows) {
      row.duration = scaled.applyAsLong(row.duration);
      row.mapMoments(scaled);
    }
    Setups old = setups;
    return factor == 1
        ? this
        : changeovers(
            (from, to) -> scaled.applyAsLong(old.time(from, to)),
            (from, to) -> scaled.applyAsLong(old.cost(from, to)),
            old::isForbidden);
  }

  /** Lets the machine start from the changeovers that follow a label, by its index. */
  public Rebuild setUpFor(int label) {
    setups = setups.startingFrom(label);
    return this;
  }

  /** Replaces the changeovers before the first job, by the index of its label. */
  public Rebuild firstChangeovers(
      IntToLongFunction time, IntToLongFunction cost, IntPredicate forbidden) {
    Setups old = setups;
    return changeovers(
        (from, to) -> from == Setups.START ? time.applyAsLong(to) : old.time(from, to),
        (from, to) -> from == Setups.START ? cost.applyAsLong(to) : old.cost(from, to),
        (from, to) -> from == Setups.START ? forbidden.test(to) : old.isForbidden(from, to));
  }

  /**
   * Makes the objective {@code factor} * the present one + {@code rate} * setup time.
   *
   * @throws IllegalArgumentException with a cause and remedy fit for users, if a cost overflows
   */
  public Rebuild objective(long factor, long rate) {
    try {
      rows.forEach(row -> row.weight = Math.multiplyExact(factor, row.weight));
      setups =
          setups.withTimeCost(Math.addExact(Math.multiplyExact(factor, setups.timeCost()), rate));
      return scaleCosts(factor);
    } catch (ArithmeticException e) {
      throw new IllegalArgumentException(
          "The costs are so large that their sum could overflow. Use smaller ones, or fewer decimals.",
          e);
    }
  }

  /** Makes the objective the weighted tardiness alone. */
  public Rebuild withFreeChangeovers() {
    setups = setups.withTimeCost(0);
    return scaleCosts(0);
  }

  /** Puts a rule against all that would cost something, apart from setup time. */
  public Rebuild forbiddingCosts() {
    Setups old = setups;
    if (old.hasCosts()) {
      setups = old.forbidding((from, to) -> old.isForbidden(from, to) || old.cost(from, to) > 0);
    }
    return endingBy(job -> job.weight() > 0 ? job.due() : OptionalLong.empty());
  }

  /** Adds hard deadlines. Of two for one job, the earlier holds. */
  public Rebuild endingBy(Function<Job, OptionalLong> deadline) {
    for (Row row : rows) {
      row.deadline =
          LongStream.concat(row.deadline.stream(), deadline.apply(job(row)).stream()).min();
    }
    return this;
  }

  /** Adds, by job id, the ids of jobs that must come earlier. */
  public Rebuild after(Map<String, List<String>> earlier) {
    rows.forEach(row -> row.after.addAll(earlier.getOrDefault(row.id(), List.of())));
    return this;
  }

  /** Drops all rules but these. */
  public Rebuild keepingOnly(Set<Rule> rules) {
    for (Row row : rows) {
      row.deadline = rules.contains(Rule.deadline(row.id())) ? row.deadline : OptionalLong.empty();
      row.after.removeIf(earlier -> !rules.contains(Rule.precedence(earlier, row.id())));
    }
    Setups old = setups;
    if (old.hasForbidden()) {
      setups =
          old.forbidding(
              (from, to) ->
                  old.isForbidden(from, to) && rules.contains(Rule.changeover(old, from, to)));
    }
    return this;
  }

  /** The setups so far. */
  public Setups setups() {
    return setups;
  }

  /** The new plan, for the caller to add warnings, a calendar or an attachment to. */
  public Instance.Builder builder() {
    Map<String, Long> deadlines = new HashMap<>();
    Map<String, List<String>> after = new HashMap<>();
    for (Row row : rows) {
      row.deadline.ifPresent(deadline -> deadlines.put(row.id(), deadline));
      if (!row.after.isEmpty()) {
        after.put(row.id(), row.after);
      }
    }
    return plan.toBuilder()
        .jobs(rows.stream().map(Rebuild::job).toList())
        .scales(timeScale, plan.weightScale())
        .setups(setups)
        .deadlines(deadlines)
        .after(after);
  }

  /** See {@link Instance.Builder#build()}. */
  public Instance build() {
    return builder().build();
  }

  private Rebuild scaleCosts(long factor) {
    Setups old = setups;
    if (old.hasCosts()) {
      setups = old.withCosts((from, to) -> Math.multiplyExact(factor, old.cost(from, to)));
    }
    return this;
  }

  private Rebuild changeovers(Setups.Times times, Setups.Times costs, Setups.Bans bans) {
    setups =
        Setups.of(setups.by(), setups.labels(), times)
            .withCosts(costs)
            .withTimeCost(setups.timeCost())
            .forbidding(bans);
    return this;
  }

  private static Job job(Row row) {
    return new Job(row.id(), row.duration, row.due, row.weight, row.release, row.original.family());
  }
}
