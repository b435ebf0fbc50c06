package org.dueline.model.solver;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.dueline.model.Instance;
import org.dueline.model.Schedule;

/**
 * What to solve and when to stop. The setters throw {@link IllegalArgumentException} with a cause
 * and remedy fit for users. A {@link Solve} takes a copy, so a request may be changed and reused.
 */
public final class SolveRequest {
  /** The time limit of a request that sets neither a time nor an iteration limit. */
  public static final Duration DEFAULT_TIME_LIMIT = Duration.ofSeconds(10);

  /** The seed of a request that sets none. */
  public static final long DEFAULT_SEED = 1;

  /** The most threads that a solve may use. */
  public static final int MAX_THREADS = 256;

  final Instance instance;
  final Map<String, String> parameters = new HashMap<>();
  Optional<Duration> timeLimit = Optional.empty();
  OptionalLong iterations = OptionalLong.empty();
  long seed = DEFAULT_SEED;
  int threads = Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors());
  OptionalLong target = OptionalLong.empty();
  boolean leastSetup;
  double gap;
  Optional<Schedule> start = Optional.empty();
  int frozen;
  Consumer<String> log = line -> {};

  /** A request with the default time limit and seed, on all cores. */
  public SolveRequest(Instance instance) {
    this.instance = instance;
  }

  /** What is to be solved. */
  public Instance instance() {
    return instance;
  }

  /** Stops after this time. */
  public SolveRequest timeLimit(Duration limit) {
    require(!limit.isNegative(), "The time limit is negative. Use 0 seconds or more.");
    timeLimit = Optional.of(limit);
    return this;
  }

  /**
   * Stops after this many passes of the solver's main loop. Unless a time limit is set too, there
   * is then none, so that the result does not depend on the machine's speed.
   */
  public SolveRequest iterations(long limit) {
    require(limit >= 1, "The iteration limit is " + limit + ". Use 1 or more.");
    iterations = OptionalLong.of(limit);
    return this;
  }

  /** Seeds the solver's random choices. */
  public SolveRequest seed(long value) {
    seed = value;
    return this;
  }

  /** Lets the solver keep this many threads busy. */
  public SolveRequest threads(int count) {
    require(
        count >= 1 && count <= MAX_THREADS,
        "The number of threads is " + count + ". Use 1 to " + MAX_THREADS + ".");
    threads = count;
    return this;
  }

  /** Stops at this cost or less, in cost ticks. */
  public SolveRequest target(long cost) {
    require(cost >= 0, "The target is negative, which no schedule can reach. Use 0 or more.");
    target = OptionalLong.of(cost);
    return this;
  }

  /** Stops at this {@link Result#gap() gap} or less, a fraction of the objective. */
  public SolveRequest gap(double fraction) {
    require(fraction >= 0 && fraction <= 1, "The gap is out of range. Use 0 to 100 percent.");
    gap = fraction;
    return this;
  }

  /**
   * Whether to seek, among the orders of the best cost, the one with the least setup time; by
   * default not. It needs a solver that {@link Solver#supports() can}, and reaching the target ends
   * the run without it.
   */
  public SolveRequest leastSetup(boolean wanted) {
    leastSetup = wanted;
    return this;
  }

  /** Sets one of the solver's parameters. It is checked when the solve is created. */
  public SolveRequest parameter(String name, String value) {
    parameters.put(name, value);
    return this;
  }

  /** Starts from this order of all job indices. The result is never worse. */
  public SolveRequest start(int[] sequence) {
    start = Optional.of(Schedule.of(instance, sequence));
    return this;
  }

  /** Keeps the first jobs of the start order, or else of the file's order, in place. */
  public SolveRequest freeze(int count) {
    require(
        count >= 0 && count <= instance.size(),
        "Cannot freeze " + count + " jobs. Use 0 to " + instance.size() + ".");
    frozen = count;
    return this;
  }

  /** Takes lines for people on what ran, from the solver's threads. Their wording may change. */
  public SolveRequest log(Consumer<String> lines) {
    log = lines;
    return this;
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new IllegalArgumentException(message);
    }
  }
}
