package org.dueline.model.solver;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.dueline.model.Schedule;
import org.dueline.model.relaxation.Relaxation;

/**
 * One run of a solver on a request. One thread calls {@link #run()}; any other may watch {@link
 * #progress()} or {@link #cancel()} it, at any time.
 */
public final class Solve {
  private final String solverId;
  private final Solver solver;
  private final RunningContext.Settings settings;
  private final Optional<Schedule> start;
  private final Schedule baseline;
  private final int frozen;
  private final StopRules rules;
  private final Incumbent incumbent;

  /**
   * Prepares a run.
   *
   * @param relaxations the relaxations that the solver's parameters may name, by id
   * @throws IllegalArgumentException if a parameter is unknown or out of range
   */
  public Solve(
      String solverId,
      Solver solver,
      Map<String, Supplier<Relaxation>> relaxations,
      SolveRequest request) {
    this.solverId = solverId;
    this.solver = solver;
    List<String> ids = List.copyOf(relaxations.keySet());
    List<Parameter> declared =
        solver.parameters().stream().map(parameter -> parameter.offering(ids)).toList();
    Map<String, Supplier<Relaxation>> copy = Map.copyOf(relaxations);
    Function<String, Relaxation> lookup =
        id -> Optional.ofNullable(copy.get(id)).orElseThrow().get();
    settings =
        new RunningContext.Settings(
            request.seed,
            request.threads,
            request.iterations,
            ParameterValues.of(declared, request.parameters),
            lookup);
    start = request.start;
    baseline = start.orElseGet(() -> Schedule.inFileOrder(request.instance));
    frozen = request.frozen;
    rules = new StopRules(request);
    incumbent = new Incumbent(rules);
  }

  /**
   * Runs the solver on this thread, once. If it is stopped before it has offered an order, the
   * result holds the file's order. What the solver throws is passed on.
   */
  public Result run() {
    rules.startClock();
    start.ifPresent(incumbent::offer);
    StopReason ownReason = StopReason.COMPLETED;
    if (frozen == baseline.instance().size()) {
      incumbent.raiseBound(baseline.cost());
    } else {
      Remainder remainder = new Remainder(baseline, frozen);
      incumbent.raiseBound(remainder.frozenCost());
      ownReason = solver.solve(new RunningContext(remainder, incumbent, rules, start, settings));
    }
    if (incumbent.best().isEmpty()) {
      incumbent.offer(baseline);
    }
    Progress end = incumbent.progress().orElseThrow();
    StopReason reason = rules.reasonOr(ownReason);
    if (end.lowerBound() == end.schedule().cost()) {
      reason = StopReason.PROVED;
    } else if (reason == StopReason.PROVED) {
      throw new IllegalStateException("The solver claimed a proof that its bound does not give.");
    }
    return new Result(solverId, settings.seed(), reason, end, baseline, start.isPresent(), frozen);
  }

  /** Asks the solver to stop. {@link #run()} then returns the best schedule so far. */
  public void cancel() {
    rules.fire(StopReason.CANCELLED);
  }

  /** The present state; empty until there is a schedule. */
  public Optional<Progress> progress() {
    return incumbent.progress();
  }

  /** The time limit in force, if there is one. */
  public Optional<Duration> timeLimit() {
    return rules.timeLimit();
  }
}
