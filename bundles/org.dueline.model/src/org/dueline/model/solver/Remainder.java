package org.dueline.model.solver;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dueline.model.Instance;
import org.dueline.model.Rule;
import org.dueline.model.Schedule;
import org.dueline.model.Setups;
import org.dueline.model.Violation;
import org.dueline.model.internal.Rebuild;

/**
 * The jobs that are not frozen, as an instance of their own whose time 0 is the end of the last
 * frozen job. Solvers therefore need know nothing of freezing.
 */
final class Remainder {
  private final Instance whole;
  private final Instance instance;
  private final int[] frozenJobs;
  private final int[] freeJobs;
  private final long frozenCost;
  private final long frozenSetup;
  private final Optional<Rule> brokenRule;

  /** Takes out the first {@code frozen} jobs of the baseline, which must leave at least one. */
  Remainder(Schedule baseline, int frozen) {
    whole = baseline.instance();
    int[] sequence = baseline.sequence();
    frozenJobs = Arrays.copyOf(sequence, frozen);
    freeJobs = Arrays.stream(sequence, frozen, sequence.length).sorted().toArray();
    List<Schedule.Entry> front = baseline.entries().subList(0, frozen);
    long cost = front.stream().mapToLong(Schedule.Entry::cost).sum();
    for (int at = 0; at < frozen; at++) {
      cost += whole.changeoverCost(at == 0 ? Setups.START : sequence[at - 1], sequence[at]);
    }
    frozenCost = cost;
    frozenSetup = front.stream().mapToLong(Schedule.Entry::setup).sum();
    brokenRule =
        baseline.violations().stream()
            .filter(violation -> Arrays.binarySearch(freeJobs, violation.job()) < 0)
            .map(Violation::rule)
            .findFirst();
    instance =
        frozen == 0
            ? whole
            : new Rebuild(whole)
                .without(front.stream().map(entry -> entry.job().id()).collect(Collectors.toSet()))
                .from(front.get(frozen - 1).end())
                .setUpFor(whole.setupLabel(sequence[frozen - 1]))
                .build();
  }

  Instance instance() {
    return instance;
  }

  long frozenCost() {
    return frozenCost;
  }

  long frozenSetup() {
    return frozenSetup;
  }

  /** A rule that the frozen jobs break, whatever follows them. */
  Optional<Rule> brokenRule() {
    return brokenRule;
  }

  /** A rule of the remainder as the whole instance states it. */
  Rule original(Rule rule) {
    if (frozenJobs.length == 0
        || rule.kind() != Rule.Kind.CHANGEOVER
        || rule.before().isPresent()) {
      return rule;
    }
    int state = whole.setupLabel(frozenJobs[frozenJobs.length - 1]);
    return new Rule(rule.kind(), rule.subject(), Optional.of(whole.setups().labels().get(state)));
  }

  /** The free jobs of a schedule of the whole instance, as indices of the remainder. */
  int[] restrict(Schedule schedule) {
    return Arrays.stream(schedule.sequence())
        .skip(frozenJobs.length)
        .map(job -> Arrays.binarySearch(freeJobs, job))
        .toArray();
  }

  /** The frozen jobs, followed by an order of the remainder. */
  Schedule complete(Schedule rest) {
    if (rest.instance() == whole) {
      return rest;
    }
    IntStream free = rest.entries().stream().mapToInt(entry -> freeJobs[entry.index()]);
    int[] all = IntStream.concat(IntStream.of(frozenJobs), free).toArray();
    return Schedule.of(whole, all);
  }

  /** Prices by index of the whole instance; frozen jobs have price 0. */
  List<Double> completePrices(double[] prices) {
    if (prices.length != freeJobs.length || !Arrays.stream(prices).allMatch(Double::isFinite)) {
      throw new IllegalArgumentException("There must be one finite price for each job.");
    }
    double[] all = new double[whole.size()];
    for (int job = 0; job < prices.length; job++) {
      all[freeJobs[job]] = prices[job];
    }
    return Arrays.stream(all).boxed().toList();
  }
}
