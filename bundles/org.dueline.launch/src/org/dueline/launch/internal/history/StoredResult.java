package org.dueline.launch.internal.history;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.dueline.common.internal.planning.replan.Replan;
import org.dueline.model.Instance;
import org.dueline.model.Rule;
import org.dueline.model.Scale;
import org.dueline.model.Schedule;
import org.dueline.model.solver.Progress;
import org.dueline.model.solver.Result;
import org.dueline.model.solver.StopReason;
import org.dueline.model.solver.TracePoint;

/**
 * The part of a result that its {@link RunSummary} lacks. The components' names are the JSON keys.
 * Amounts are in the file's units, since a snapshot may be read back with ticks of another size.
 *
 * @param replan one, or none
 */
record StoredResult(
    long seed,
    String stopReason,
    double secondsToBest,
    List<String> sequence,
    List<String> baseline,
    boolean warmStarted,
    int frozen,
    List<Point> trace,
    List<Double> prices,
    BigDecimal setupBound,
    List<StoredRule> conflict,
    List<String> warnings,
    List<Replan> replan) {
  /** A {@link Rule}, with one name in {@code before} or none. */
  record StoredRule(Rule.Kind kind, String subject, List<String> before) {
    static StoredRule of(Rule rule) {
      return new StoredRule(rule.kind(), rule.subject(), rule.before().stream().toList());
    }

    Rule restore(Instance plan) {
      boolean known =
          switch (kind) {
            case DEADLINE ->
                plan.indexOf(subject).stream().anyMatch(job -> plan.deadline(job).isPresent());
            case PRECEDENCE -> before.size() == 1;
            case CHANGEOVER -> plan.setups().labels().contains(subject);
          };
      if (!known) {
        throw new IllegalArgumentException("The plan has no such rule.");
      }
      return new Rule(kind, subject, before.stream().findFirst());
    }
  }

  record Point(double seconds, BigDecimal cost, BigDecimal lowerBound) {}

  static StoredResult of(Result result) {
    Scale scale = result.instance().costScale();
    Progress progress = result.progress();
    double ticksPerUnit = Math.pow(10, scale.decimals());
    return new StoredResult(
        result.seed(),
        result.stopReason().id(),
        progress.secondsToBest(),
        JobIds.of(result.schedule()),
        JobIds.of(result.baseline()),
        result.warmStarted(),
        result.frozen(),
        progress.trace().stream()
            .map(
                point ->
                    new Point(
                        point.seconds(),
                        scale.toDecimal(point.cost()),
                        scale.toDecimal(point.lowerBound())))
            .toList(),
        progress.prices().stream().map(price -> price / ticksPerUnit).toList(),
        result.instance().timeScale().toDecimal(result.schedule().setupBound()),
        result.schedule().conflict().stream().map(StoredRule::of).toList(),
        result.instance().warnings(),
        Replan.of(result.instance()).stream().toList());
  }

  /** Evaluates the order anew, and refuses it unless it is what the summary says. */
  Result restore(Instance snapshot, RunSummary summary) {
    Instance warned = snapshot.toBuilder().warn(warnings).build();
    Instance instance = replan.isEmpty() ? warned : replan.get(0).attachedTo(warned);
    Scale scale = instance.costScale();
    Schedule schedule =
        JobIds.schedule(instance, sequence)
            .withProof(
                instance.timeScale().floorTicks(setupBound),
                conflict.stream().map(rule -> rule.restore(instance)).toList());
    if (scale.toDecimal(schedule.cost()).compareTo(summary.objective()) != 0
        || schedule.isAllowed() != summary.allowed()) {
      throw new IllegalArgumentException("The order is not what was recorded.");
    }
    double ticksPerUnit = Math.pow(10, scale.decimals());
    Progress progress =
        new Progress(
            schedule,
            scale.floorTicks(summary.lowerBound()),
            summary.seconds(),
            secondsToBest,
            trace.stream()
                .map(
                    point ->
                        new TracePoint(
                            point.seconds(),
                            scale.floorTicks(point.cost()),
                            scale.floorTicks(point.lowerBound())))
                .toList(),
            prices.stream().map(price -> price * ticksPerUnit).toList());
    StopReason reason =
        Arrays.stream(StopReason.values())
            .filter(candidate -> candidate.id().equals(stopReason))
            .findFirst()
            .orElseThrow(() -> new IllegalArgumentException("The stop reason is unknown."));
    Schedule before = JobIds.schedule(instance, baseline);
    return new Result(summary.solver(), seed, reason, progress, before, warmStarted, frozen);
  }
}
