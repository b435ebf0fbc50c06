package org.dueline.model.solver;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import org.dueline.model.Instance;
import org.dueline.model.Schedule;
import org.dueline.model.relaxation.Relaxation;

/** Shows a solver the remainder of the instance, and translates what it finds to the whole. */
record RunningContext(
    Remainder remainder,
    Incumbent incumbent,
    StopRules rules,
    Optional<Schedule> warmStart,
    Settings settings)
    implements SolveContext {

  /** What the request fixes for the solver. */
  record Settings(
      long seed,
      int threads,
      OptionalLong iterationLimit,
      ParameterValues parameters,
      Function<String, Relaxation> relaxations) {}

  @Override
  public Instance instance() {
    return remainder.instance();
  }

  @Override
  public long seed() {
    return settings.seed();
  }

  @Override
  public int threads() {
    return settings.threads();
  }

  @Override
  public ParameterValues parameters() {
    return settings.parameters();
  }

  @Override
  public OptionalLong iterationLimit() {
    return settings.iterationLimit();
  }

  @Override
  public Relaxation relaxation(Parameter parameter) {
    return settings.relaxations().apply(parameters().text(parameter));
  }

  @Override
  public Optional<int[]> start() {
    return warmStart.map(remainder::restrict);
  }

  @Override
  public boolean shouldStop() {
    return rules.shouldStop();
  }

  @Override
  public boolean offer(int[] sequence) {
    return incumbent.offer(remainder.complete(sequence));
  }

  @Override
  public OptionalLong bestCost() {
    Optional<Schedule> best = incumbent.best();
    return best.isPresent()
        ? OptionalLong.of(best.get().cost() - remainder.frozenCost())
        : OptionalLong.empty();
  }

  @Override
  public Optional<int[]> bestSequence() {
    return incumbent.best().map(remainder::restrict);
  }

  @Override
  public void raiseBound(long bound) {
    incumbent.raiseBound(Math.addExact(bound, remainder.frozenCost()));
  }

  @Override
  public long lowerBound() {
    return incumbent.bound() - remainder.frozenCost();
  }

  @Override
  public void reportPrices(double[] prices) {
    incumbent.setPrices(remainder.completePrices(prices));
  }
}
