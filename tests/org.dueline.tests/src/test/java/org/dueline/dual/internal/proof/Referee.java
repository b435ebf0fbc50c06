package org.dueline.dual.internal.proof;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.IntStream;
import org.dueline.dual.internal.incumbent.Incumbent;
import org.dueline.model.Instance;
import org.dueline.model.Schedule;
import org.dueline.testing.Oracle;

/** An incumbent that knows the optimum, and fails the test at the first false claim. */
public final class Referee implements Incumbent {
  private final Instance instance;
  private final OptionalLong optimum;
  private final String name;
  private final Random random;
  private double stopChance;
  private boolean deaf;
  private int[] sequence;
  private OptionalLong cost = OptionalLong.empty();
  private long bound;
  private boolean infeasible;

  /** Starts from the file's order, if that is allowed; the optimum is empty if none is. */
  public Referee(Instance instance, OptionalLong optimum, long seed) {
    this.instance = instance;
    this.optimum = optimum;
    name = "seed " + seed;
    random = new Random(seed);
    sequence = IntStream.range(0, instance.size()).toArray();
    Schedule first = Schedule.of(instance, sequence);
    if (first.isAllowed()) {
      cost = OptionalLong.of(first.cost());
    }
  }

  /** The referee that has the optimum from the oracle. */
  public static Referee of(Instance instance, long seed) {
    OptionalLong optimum = Oracle.best(instance).stream().mapToLong(Oracle.Best::cost).findAny();
    return new Referee(instance, optimum, seed);
  }

  /**
   * Claims an order that costs one more than the optimum, and ignores all offers. Every rule then
   * prunes as hard as it ever can, and losing the optimum at any point shows as a false bound.
   */
  Referee justAboveTheOptimum() {
    // If the first order is free, perhaps all are, and none could cost more.
    if (!cost.equals(OptionalLong.of(0))) {
      optimum.ifPresent(least -> cost = OptionalLong.of(least + 1));
    }
    deaf = true;
    return this;
  }

  /** Answers some of the questions whether to stop with yes, so that any phase is cut short. */
  public Referee stopping(double chance) {
    stopChance = chance;
    return this;
  }

  synchronized boolean isDecided() {
    return infeasible || cost.equals(OptionalLong.of(bound));
  }

  /** The highest bound so far. */
  public synchronized long bound() {
    return bound;
  }

  @Override
  public boolean shouldStop() {
    return stopChance > 0 && random.nextDouble() < stopChance;
  }

  @Override
  public synchronized boolean offer(int[] order) {
    Schedule schedule = Schedule.of(instance, order);
    assertTrue(schedule.isAllowed(), name + ": offered an order that breaks a rule");
    if (deaf || schedule.cost() >= cost.orElse(Long.MAX_VALUE)) {
      return false;
    }
    sequence = order.clone();
    cost = OptionalLong.of(schedule.cost());
    return true;
  }

  @Override
  public synchronized OptionalLong bestCost() {
    return cost;
  }

  @Override
  public synchronized Optional<int[]> bestSequence() {
    return cost.isPresent() ? Optional.of(sequence.clone()) : Optional.empty();
  }

  @Override
  public synchronized void raiseBound(long value) {
    assertTrue(value <= optimum.orElse(value), () -> name + ": bound " + value + " > " + optimum);
    bound = Math.max(bound, value);
  }

  @Override
  public synchronized void reportInfeasible() {
    assertTrue(optimum.isEmpty(), name + ": called infeasible");
    infeasible = true;
  }

  @Override
  public void reportPrices(double[] prices) {}
}
