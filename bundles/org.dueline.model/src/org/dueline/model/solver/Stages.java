package org.dueline.model.solver;

import java.util.List;
import java.util.Optional;
import org.dueline.model.Rule;
import org.dueline.model.Schedule;

/**
 * The course of a solve. The solver first seeks the least cost. It is then run again: to break the
 * tie if it found an allowed order, or to narrow down the rules in conflict if there is none.
 */
final class Stages implements Stage.Purpose {
  /** The share of the time limit after which an unproved cost gives way to the next stage. */
  private static final double SHARE_FOR_COST = 0.9;

  /**
   * What the stages have proved.
   *
   * @param reason why the first stage ended, unless a stop criterion says otherwise
   * @param setupBound no order of the best cost has less setup time
   * @param conflict present if no order is allowed; empty unless a few rules are to blame
   */
  record Outcome(StopReason reason, long setupBound, Optional<List<Rule>> conflict) {}

  private final Stage.Settings settings;
  private final StopCriteria criteria;
  private final Incumbent incumbent;
  private final Remainder remainder;
  private boolean tieBreakFollows;
  private volatile boolean gaveWay;

  Stages(Stage.Settings settings, StopCriteria criteria, Incumbent incumbent, Remainder remainder) {
    this.settings = settings;
    this.criteria = criteria;
    this.incumbent = incumbent;
    this.remainder = remainder;
  }

  Outcome run(Schedule baseline, boolean warmStarted, boolean leastSetup) {
    int[] given = remainder.restrict(baseline);
    tieBreakFollows = leastSetup && !TieBreak.costFixesSetup(remainder.instance());
    incumbent.raiseBound(remainder.frozenCost());
    Stage first =
        new Stage(
            remainder.instance(),
            settings,
            warmStarted ? Optional.of(given) : Optional.empty(),
            this);
    settings.log().accept("Seeking the least cost:");
    StopReason own = first.run();
    if (first.bestCost().isEmpty()) {
      first.offer(given);
    }
    StopReason reason = gaveWay ? StopReason.TIME_LIMIT : own;
    if (remainder.brokenRule().isPresent() || first.conflict().isPresent()) {
      return new Outcome(reason, 0, Optional.of(conflict(first)));
    }
    Optional<int[]> best = first.bestSequence();
    if (best.isPresent() && TieBreak.costFixesSetup(remainder.instance())) {
      // The cost is the setup time by another name, so only the bound on it proves anything.
      long least = first.lowerBound() / remainder.instance().setups().timeCost();
      return new Outcome(reason, remainder.frozenSetup() + least, Optional.empty());
    }
    boolean breaksTie = best.isPresent() && tieBreakFollows && !criteria.shouldStop();
    return new Outcome(reason, breaksTie ? breakTie(best.get()) : 0, Optional.empty());
  }

  @Override
  public boolean isServed(Stage first) {
    if (criteria.shouldStop() || criteria.isCloseEnough()) {
      return true;
    }
    boolean hopeless = remainder.brokenRule().isPresent() || first.conflict().isPresent();
    if (hopeless) {
      return first.hasStalled() || criteria.elapsedShare() > 0.5;
    }
    if (tieBreakFollows
        && criteria.elapsedShare() > SHARE_FOR_COST
        && first.bestCost().isPresent()) {
      gaveWay = true;
    }
    return gaveWay;
  }

  @Override
  public void found(Schedule schedule) {
    incumbent.offer(remainder.complete(schedule));
  }

  @Override
  public double elapsedShare() {
    return criteria.elapsedShare() / (tieBreakFollows ? SHARE_FOR_COST : 1);
  }

  @Override
  public void bounded(long bound) {
    incumbent.raiseBound(Math.addExact(bound, remainder.frozenCost()));
  }

  @Override
  public boolean isLogged() {
    return true;
  }

  @Override
  public void priced(double[] prices) {
    incumbent.setPrices(remainder.completePrices(prices));
  }

  private List<Rule> conflict(Stage first) {
    if (remainder.brokenRule().isPresent()) {
      return List.of(remainder.brokenRule().get());
    }
    return new ConflictSearch(remainder.instance(), settings, criteria)
        .narrow(first.conflict().orElseThrow()).stream().map(remainder::original).toList();
  }

  /** Returns a bound on the setup time of the whole plan. */
  private long breakTie(int[] best) {
    Optional<TieBreak> tie = TieBreak.after(Schedule.of(remainder.instance(), best));
    if (tie.isEmpty()) {
      return remainder.frozenSetup();
    }
    Stage.Purpose purpose =
        new Stage.Purpose() {
          @Override
          public boolean isServed(Stage stage) {
            return criteria.shouldStop()
                || (!gaveWay || criteria.isCloseEnough()) && stage.hasStalled();
          }

          @Override
          public void found(Schedule schedule) {
            Stages.this.found(schedule);
          }

          @Override
          public boolean isLogged() {
            return true;
          }
        };
    Stage second = new Stage(tie.get().instance(), settings, Optional.of(best), purpose);
    settings.log().accept("Seeking the least setup time at that cost:");
    second.run();
    long cost = incumbent.best().orElseThrow().cost() - remainder.frozenCost();
    return remainder.frozenSetup() + tie.get().setupBound(second.lowerBound(), cost);
  }
}
