package org.dueline.model.solver;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Function;
import org.dueline.model.Instance;
import org.dueline.model.Rule;
import org.dueline.model.Schedule;
import org.dueline.model.internal.Timed;
import org.dueline.model.relaxation.Relaxation;
import org.eclipse.jdt.annotation.Nullable;

/**
 * One run of the solver within a solve, on an instance of its own. It checks what the solver offers
 * and claims, and ends when the bound meets the cost or its {@link Purpose} is served.
 */
final class Stage implements SolveContext, Timed {
  /** A bound that closes less of the gap than this is no reason to go on. */
  private static final double NOTABLE_RISE = 0.1;

  /** What the request fixes for all stages. */
  record Settings(
      Solver solver,
      long seed,
      int threads,
      OptionalLong iterationLimit,
      ParameterValues parameters,
      Function<String, Relaxation> relaxations,
      Consumer<String> log) {}

  /** What a stage is run for. */
  @FunctionalInterface
  interface Purpose {
    /** Whether to stop, though the stage's instance is not solved. */
    boolean isServed(Stage stage);

    /** See {@link Timed}. */
    default double elapsedShare() {
      return 0;
    }

    /** Hears of each better schedule. */
    default void found(Schedule schedule) {}

    /** Hears of each higher bound. */
    default void bounded(long bound) {}

    /** Hears of the multipliers' prices. */
    default void priced(double[] prices) {}

    /** Whether the solver's lines go to the log. */
    default boolean isLogged() {
      return false;
    }
  }

  private final Instance instance;
  private final Settings settings;
  private final Optional<int[]> start;
  private final Purpose purpose;
  private final StallDetector stall;
  private volatile @Nullable Schedule best;
  private volatile long bound;
  private volatile @Nullable List<Rule> conflict;
  private volatile boolean over;
  private long notedBound;

  Stage(Instance instance, Settings settings, Optional<int[]> start, Purpose purpose) {
    this.instance = instance;
    this.settings = settings;
    this.start = start;
    this.purpose = purpose;
    // Counting would let one thread count it as stalled while the one with the proof waits.
    boolean byClock = settings.iterationLimit().isEmpty() || settings.threads() > 1;
    stall = new StallDetector(instance.size(), byClock);
  }

  /** Runs the solver, and returns its own reason for ending. */
  StopReason run() {
    start.ifPresent(this::offer);
    return settings.solver().solve(this);
  }

  /** Whether schedule and bound have stopped improving. */
  boolean hasStalled() {
    return stall.hasStalled();
  }

  /** Present if no order is allowed; the list is empty if the proof may need all rules. */
  Optional<List<Rule>> conflict() {
    return Optional.ofNullable(conflict);
  }

  @Override
  public Instance instance() {
    return instance;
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
    return start.map(int[]::clone);
  }

  @Override
  public boolean shouldStop() {
    if (!over && purpose.isServed(this)) {
      over = true;
    }
    return over;
  }

  @Override
  public boolean offer(int[] sequence) {
    Schedule schedule = Schedule.of(instance, sequence);
    synchronized (this) {
      Schedule before = best;
      if (before != null && Ranking.PLAIN.compare(before, schedule) <= 0) {
        return false;
      }
      check(schedule, bound);
      best = schedule;
      stall.gained();
      purpose.found(schedule);
      return true;
    }
  }

  @Override
  public OptionalLong bestCost() {
    Schedule schedule = best;
    return schedule != null && schedule.isAllowed()
        ? OptionalLong.of(schedule.cost())
        : OptionalLong.empty();
  }

  @Override
  public Optional<int[]> bestSequence() {
    return Optional.ofNullable(best).filter(Schedule::isAllowed).map(Schedule::sequence);
  }

  @Override
  public synchronized void raiseBound(long value) {
    if (value <= bound) {
      return;
    }
    check(best, value);
    bound = value;
    if (value - notedBound >= NOTABLE_RISE * (bestCost().orElse(Long.MAX_VALUE) - notedBound)) {
      notedBound = value;
      stall.gained();
    }
    purpose.bounded(value);
  }

  @Override
  public synchronized void reportInfeasible(List<Rule> rules) {
    if (conflict == null) {
      conflict = List.copyOf(rules);
      check(best, bound);
    }
  }

  @Override
  public double elapsedShare() {
    return purpose.elapsedShare();
  }

  @Override
  public long lowerBound() {
    return bound;
  }

  @Override
  public void reportPrices(double[] prices) {
    purpose.priced(prices);
  }

  @Override
  public void log(String line) {
    if (purpose.isLogged()) {
      settings.log().accept("  " + line);
    }
  }

  /** Refuses claims that a schedule refutes, and ends the stage once it is solved. */
  private void check(@Nullable Schedule schedule, long claimedBound) {
    if (schedule == null || !schedule.isAllowed()) {
      return;
    }
    if (conflict != null) {
      throw new IllegalStateException("The solver claimed that no order is allowed, but one is.");
    }
    if (claimedBound > schedule.cost()) {
      throw new IllegalStateException(
          "The solver claimed a lower bound of %d ticks, but a schedule costs only %d."
              .formatted(claimedBound, schedule.cost()));
    }
    if (claimedBound == schedule.cost()) {
      over = true;
    }
  }
}
