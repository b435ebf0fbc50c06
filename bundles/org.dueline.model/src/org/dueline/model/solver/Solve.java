package org.dueline.model.solver;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.dueline.model.Feature;
import org.dueline.model.Rule;
import org.dueline.model.Schedule;
import org.dueline.model.Violation;
import org.dueline.model.relaxation.Relaxation;

/**
 * One run of a solver on a request. One thread calls {@link #run()}; any other may watch {@link
 * #progress()} or {@link #cancel()} it, at any time.
 */
public final class Solve {
  private final String solverId;
  private final Stage.Settings settings;
  private final boolean leastSetup;
  private final Optional<Schedule> start;
  private final Schedule baseline;
  private final int frozen;
  private final StopCriteria criteria;
  private final Incumbent incumbent;

  /**
   * Prepares a run.
   *
   * @param relaxations the relaxations that the solver's parameters may name, by id
   * @throws IllegalArgumentException if a parameter is unknown or out of range, or if the plan has
   *     a feature that the solver does not support
   */
  public Solve(
      String solverId,
      Solver solver,
      Map<String, Supplier<Relaxation>> relaxations,
      SolveRequest request) {
    this.solverId = solverId;
    requireSupport(solverId, solver, request.instance.features());
    List<String> ids = List.copyOf(relaxations.keySet());
    List<Parameter> declared =
        solver.parameters().stream().map(parameter -> parameter.offering(ids)).toList();
    Map<String, Supplier<Relaxation>> copy = Map.copyOf(relaxations);
    Function<String, Relaxation> lookup =
        id -> Optional.ofNullable(copy.get(id)).orElseThrow().get();
    settings =
        new Stage.Settings(
            solver,
            request.seed,
            request.threads,
            request.iterations,
            ParameterValues.of(declared, request.parameters),
            lookup,
            request.log);
    start = request.start;
    baseline = start.orElseGet(() -> Schedule.inFileOrder(request.instance));
    frozen = request.frozen;
    criteria = new StopCriteria(request);
    leastSetup = request.leastSetup && TieBreak.isPossible(solver, request.instance);
    incumbent = new Incumbent(criteria, leastSetup ? Ranking.WITH_SETUP : Ranking.PLAIN);
  }

  /**
   * Runs the solver on this thread, once. If it is stopped before it has offered an order, the
   * result holds the file's order. What the solver throws is passed on.
   */
  public Result run() {
    criteria.startClock();
    start.ifPresent(incumbent::offer);
    Stages.Outcome outcome =
        frozen == baseline.instance().size()
            ? onlyOrder()
            : new Stages(settings, criteria, incumbent, new Remainder(baseline, frozen))
                .run(baseline, start.isPresent(), leastSetup);
    Progress last = incumbent.progress().orElseThrow();
    Schedule schedule = last.schedule();
    StopReason reason = criteria.reasonOr(outcome.reason());
    if (outcome.conflict().isPresent()) {
      reason = StopReason.INFEASIBLE;
    } else if (schedule.isAllowed() && last.lowerBound() == schedule.cost()) {
      reason = StopReason.PROVED;
    } else if (reason == StopReason.PROVED || reason == StopReason.INFEASIBLE) {
      throw new IllegalStateException("The solver claimed a proof that its bound does not give.");
    }
    Progress end =
        new Progress(
            schedule.withProof(outcome.setupBound(), outcome.conflict().orElse(List.of())),
            last.lowerBound(),
            last.seconds(),
            last.secondsToBest(),
            last.trace(),
            last.prices());
    return new Result(solverId, settings.seed(), reason, end, baseline, start.isPresent(), frozen);
  }

  /** Asks the solver to stop. {@link #run()} then returns the best schedule so far. */
  public void cancel() {
    criteria.fire(StopReason.CANCELLED);
  }

  /** The present state; empty until there is a schedule. */
  public Optional<Progress> progress() {
    return incumbent.progress();
  }

  /** The time limit in force, if there is one. */
  public Optional<Duration> timeLimit() {
    return criteria.timeLimit();
  }

  /** With all jobs frozen there is one order, which is the best or proves that none is allowed. */
  private Stages.Outcome onlyOrder() {
    incumbent.offer(baseline);
    incumbent.raiseBound(baseline.cost());
    Optional<List<Rule>> conflict =
        baseline.violations().stream().map(Violation::rule).map(List::of).findFirst();
    return new Stages.Outcome(
        StopReason.COMPLETED, baseline.isAllowed() ? baseline.totalSetup() : 0, conflict);
  }

  private static void requireSupport(String solverId, Solver solver, Set<Feature> features) {
    if (!solver.supports().containsAll(features)) {
      throw new IllegalArgumentException(
          "The solver \"" + solverId + "\" does not support all that this plan has. Use another.");
    }
  }
}
