package org.dueline.common.internal.planning.tradeoff;

import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import org.dueline.common.internal.planning.tradeoff.Front.Gap;
import org.dueline.model.Feature;
import org.dueline.model.Instance;
import org.dueline.model.Job;
import org.dueline.model.Schedule;
import org.dueline.model.internal.Rebuild;
import org.dueline.model.solver.Progress;
import org.dueline.model.solver.Result;
import org.dueline.model.solver.Solve;
import org.dueline.model.solver.SolveRequest;
import org.dueline.model.solver.Solver;
import org.dueline.model.solver.StopReason;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Finds allowed orders from least lateness to least setup time, none beaten on both by another.
 * Lateness is the weighted tardiness; the plan's own changeover costs play no part in the search.
 *
 * <p>After the two ends it fills the widest gap, with the price of setup time at which both its
 * neighbours cost the same. If that finds nothing between them, and the machine never waits, it
 * limits the setup time through a deadline for all jobs, which also reaches the orders that no
 * price favours. One thread calls {@link #run()}; any other may watch or cancel it.
 */
public final class Tradeoff {
  /** How many orders are sought unless the user says. */
  public static final int DEFAULT_POINTS = 6;

  /** The most orders that may be sought. */
  public static final int MOST_POINTS = 100;

  private final Instance plan;
  private final Instance lateness;
  private final int wanted;
  private final Function<Instance, SolveRequest> requests;
  private final Function<SolveRequest, Solve> solves;
  private final Optional<Duration> timeLimit;
  private final Front front = new Front();
  private long startNanos;
  private volatile boolean cancelled;
  private volatile @Nullable Solve running;

  /**
   * Prepares the search.
   *
   * @param requests makes a request for a variant of the plan; its time limit is for all points
   * @param solves prepares a run of a solver that supports deadlines and changeover costs
   * @throws IllegalArgumentException with a cause and remedy fit for users
   */
  public Tradeoff(
      Instance plan,
      int points,
      Function<Instance, SolveRequest> requests,
      Function<SolveRequest, Solve> solves) {
    checkPoints(points);
    this.plan = plan;
    this.wanted = points;
    this.requests = requests;
    this.solves = solves;
    lateness = new Rebuild(plan).withFreeChangeovers().build();
    timeLimit = solves.apply(requests.apply(blend(0, 1))).timeLimit();
  }

  /** Refuses a number of points that is out of range, as the constructor does. */
  public static void checkPoints(int points) {
    if (points < 2 || points > MOST_POINTS) {
      throw new IllegalArgumentException(
          "A trade-off cannot have " + points + " points. Use 2 to " + MOST_POINTS + ".");
    }
  }

  /** Refuses a solver that could not take every variant of a plan. */
  public static void checkSolver(String id, Solver solver) {
    if (!solver.supports().containsAll(EnumSet.of(Feature.DEADLINES, Feature.SETUP_COSTS))) {
      throw new IllegalArgumentException(
          "The solver \""
              + id
              + "\" cannot weigh changeovers against lateness. Use the default solver.");
    }
  }

  /**
   * Searches, once.
   *
   * @return the points from least lateness on; or, if no allowed order was found, the one result
   *     that says so
   */
  public List<Result> run() {
    startNanos = System.nanoTime();
    Result first = solve(requests.apply(lateness).leastSetup(true), 2.0 / (wanted + 3));
    if (first.status().equals("unknown") && hasTime()) {
      first = solve(requests.apply(lateness).leastSetup(true), 0.7);
    }
    if (!first.schedule().isAllowed()) {
      return List.of(restated(first, first, 0));
    }
    front.add(first);
    long leastSetup = hasTime() ? findLeastSetup(first.schedule()) : 0;
    int searches = plan.jobs().stream().allMatch(job -> job.release() == 0) ? 2 : 1;
    while (found() < wanted && hasTime()) {
      Optional<Gap> gap = front.widest(1).or(() -> front.widest(searches));
      if (gap.isEmpty()) {
        break;
      }
      fill(gap.get());
    }
    Result lessLate = first;
    return front.points().stream().map(point -> restated(point, lessLate, leastSetup)).toList();
  }

  /** How many points there are so far. */
  public int found() {
    return front.points().size();
  }

  /** Asks it to stop. {@link #run()} then returns the points so far. */
  public void cancel() {
    cancelled = true;
    Optional.ofNullable(running).ifPresent(Solve::cancel);
  }

  /** Returns a bound on the setup time of any allowed order. */
  private long findLeastSetup(Schedule lessLate) {
    Result least = improve(blend(0, 1), lessLate, false);
    Schedule lessSetup = Schedule.of(lateness, least.schedule().sequence());
    if (hasTime() && lessSetup.tardinessCost() > lessLate.tardinessCost()) {
      improve(priced(1, lessSetup.tardinessCost() + 1), lessSetup, false);
    }
    return least.lowerBound();
  }

  private void fill(Gap gap) {
    if (front.search(gap) == 0) {
      improve(priced(gap.setup(), gap.lateness()), gap.lessLate(), false);
      return;
    }
    long end =
        plan.jobs().stream().mapToLong(Job::duration).sum() + gap.lessLate().totalSetup() - 1;
    try {
      improve(
          new Rebuild(lateness).endingBy(job -> OptionalLong.of(end)).build(),
          gap.lessSetup(),
          true);
    } catch (IllegalArgumentException overflow) {
      // With times this large the gap stays as it is.
    }
  }

  /** The plan with about the objective factor * lateness + rate * setup time, as far as it fits. */
  private Instance priced(long factor, long rate) {
    try {
      return blend(factor, rate);
    } catch (IllegalArgumentException overflow) {
      return priced(Math.max(1, factor / 2), rate / 2);
    }
  }

  private Instance blend(long factor, long rate) {
    return new Rebuild(lateness).objective(factor, rate).build();
  }

  /** Solves a variant from an order that it allows, and offers the result to the front. */
  private Result improve(Instance variant, Schedule start, boolean leastSetup) {
    SolveRequest request = requests.apply(variant).start(start.sequence()).leastSetup(leastSetup);
    Result result = solve(request, 1.0 / (wanted - found() + 1));
    Schedule schedule = Schedule.of(lateness, result.schedule().sequence());
    front.add(withSchedule(result, schedule, 0, result.baseline(), result.warmStarted()));
    return result;
  }

  private Result solve(SolveRequest request, double shareOfTimeLeft) {
    if (timeLimit.isPresent()) {
      request.timeLimit(Duration.ofNanos((long) (shareOfTimeLeft * Math.max(0, nanosLeft()))));
    }
    Solve solve = solves.apply(request);
    running = solve;
    if (cancelled) {
      solve.cancel();
    }
    return solve.run();
  }

  private boolean hasTime() {
    return !cancelled && nanosLeft() > 0;
  }

  private long nanosLeft() {
    return timeLimit.map(Duration::toNanos).orElse(Long.MAX_VALUE)
        - (System.nanoTime() - startNanos);
  }

  /** A point as a result of the plan itself, on whose cost the first solve's bound holds too. */
  private Result restated(Result point, Result first, long leastSetup) {
    Schedule schedule = Schedule.of(plan, point.schedule().sequence());
    // The last point, even if it is the first too, bears only the bound that holds at any cost.
    boolean sameCost = schedule.cost() == first.objective() && found() > 1;
    long setupBound =
        Math.max(
            leastSetup,
            sameCost && plan.features().equals(lateness.features())
                ? first.schedule().setupBound()
                : 0);
    return withSchedule(
        point,
        schedule.withProof(setupBound, point.schedule().conflict()),
        first.lowerBound(),
        Schedule.of(plan, first.baseline().sequence()),
        first.warmStarted());
  }

  private static Result withSchedule(
      Result run, Schedule schedule, long bound, Schedule baseline, boolean warmStarted) {
    Progress progress =
        new Progress(
            schedule,
            bound,
            run.progress().seconds(),
            run.progress().secondsToBest(),
            List.of(),
            List.of());
    StopReason reason =
        run.stopReason() == StopReason.PROVED ? StopReason.COMPLETED : run.stopReason();
    return new Result(
        run.solver(),
        run.seed(),
        progress.gap() == 0 ? StopReason.PROVED : reason,
        progress,
        baseline,
        warmStarted,
        run.frozen());
  }
}
