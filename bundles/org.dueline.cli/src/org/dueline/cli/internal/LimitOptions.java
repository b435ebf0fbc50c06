package org.dueline.cli.internal;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import org.dueline.model.Instance;
import org.dueline.model.Scale;
import org.dueline.model.solver.SolveRequest;
import picocli.CommandLine.Option;

/** The options that every solver obeys: when to stop, the seed and the threads. */
final class LimitOptions {
  private static final Scale NANOSECONDS = new Scale(9);

  @Option(
      names = "--time-limit",
      order = 10,
      paramLabel = "SECONDS",
      description = "Stop after this time. Default: 10, or none with --iterations.")
  Optional<BigDecimal> seconds = Optional.empty();

  @Option(
      names = "--iterations",
      order = 11,
      paramLabel = "N",
      description =
          "Stop after N passes of the solver's main loop. With --threads 1, the schedule is then"
              + " the same on any machine.")
  Optional<Long> iterations = Optional.empty();

  @Option(
      names = "--target",
      order = 12,
      paramLabel = "VALUE",
      description = "Stop at this cost or less.")
  Optional<BigDecimal> target = Optional.empty();

  @Option(
      names = "--gap",
      order = 13,
      paramLabel = "PERCENT",
      description = "Stop when the cost is proved to be this close to the best possible.")
  Optional<BigDecimal> gap = Optional.empty();

  @Option(
      names = "--seed",
      order = 14,
      paramLabel = "N",
      description = "Seed the random choices. Default: 1.")
  long seed = SolveRequest.DEFAULT_SEED;

  @Option(
      names = "--threads",
      order = 15,
      paramLabel = "N",
      description = "Use this many threads. Default: all cores.")
  Optional<Integer> threads = Optional.empty();

  /** A request with these limits. */
  SolveRequest request(Instance instance) {
    SolveRequest request = new SolveRequest(instance).seed(seed);
    apply(
        "--time-limit",
        seconds,
        value -> request.timeLimit(Duration.ofNanos(NANOSECONDS.floorTicks(value))));
    apply("--iterations", iterations, request::iterations);
    apply("--target", target, value -> request.target(instance.costScale().floorTicks(value)));
    apply("--gap", gap, value -> request.gap(value.doubleValue() / 100));
    apply("--threads", threads, request::threads);
    return request;
  }

  private static <T> void apply(String option, Optional<T> value, Function<T, SolveRequest> set) {
    value.ifPresent(given -> UsageException.blaming(option, () -> set.apply(given)));
  }
}
