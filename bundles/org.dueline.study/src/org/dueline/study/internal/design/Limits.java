package org.dueline.study.internal.design;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.dueline.common.internal.input.options.Options;
import org.dueline.model.Instance;
import org.dueline.model.solver.SolveRequest;

/**
 * What all runs of a study have in common.
 *
 * @param seeds each solver runs with the seeds 1 to this
 * @param seconds the time limit of a run; without either limit, the default of a solve
 * @param iterations the iteration limit of a run
 * @param threads how many threads a run may use
 * @param stopAtOptimum whether a run ends once it reaches the known value of its instance
 * @param leastSetup whether a run seeks the least setup time among the orders of its best cost
 */
public record Limits(
    int seeds,
    OptionalDouble seconds,
    OptionalLong iterations,
    int threads,
    boolean stopAtOptimum,
    boolean leastSetup) {
  private static final int MAX_SEEDS = 100_000;

  /** Refuses what no run could use, with a cause and remedy fit for users. */
  public Limits {
    if (seeds < 1 || seeds > MAX_SEEDS) {
      throw new IllegalArgumentException(
          "The number of seeds is %d. Use 1 to %d.".formatted(seeds, MAX_SEEDS));
    }
    seconds.ifPresent(limit -> Options.TIME_LIMIT.check(String.valueOf(limit)));
    iterations.ifPresent(limit -> Options.ITERATIONS.check(String.valueOf(limit)));
    Options.THREADS.check(String.valueOf(threads));
    if (seconds.isEmpty() && iterations.isEmpty()) {
      seconds = OptionalDouble.of(SolveRequest.DEFAULT_TIME_LIMIT.toSeconds());
    }
  }

  /** Whether a tie-break, in the user's words, asks for the least setup time. */
  public static boolean isLeastSetup(String tieBreak) {
    Options.TIE_BREAK.check(tieBreak);
    return tieBreak.equalsIgnoreCase("setups");
  }

  /** The tie-break in the user's words. */
  public String tieBreak() {
    return leastSetup ? "setups" : "none";
  }

  /** Refuses to stop at optima if there is no file of them. */
  public void checkOptima(Optional<Path> optima) {
    if (stopAtOptimum && optima.isEmpty()) {
      throw new IllegalArgumentException(
          "Runs cannot stop at optima that are not given. Name the file of optima.");
    }
  }

  /** A request under these limits. */
  public SolveRequest request(Instance instance) {
    SolveRequest request = new SolveRequest(instance).threads(threads).leastSetup(leastSetup);
    seconds.ifPresent(limit -> Options.TIME_LIMIT.apply(request, String.valueOf(limit)));
    iterations.ifPresent(request::iterations);
    return request;
  }
}
