package org.dueline.heuristics.internal.memetic;

import org.dueline.heuristics.internal.anneal.Annealing;
import org.dueline.heuristics.internal.descent.Descent;
import org.dueline.heuristics.internal.descent.Successors;
import org.dueline.heuristics.internal.memetic.Cycles.Moment;
import org.dueline.heuristics.internal.memetic.SharedOrder.Loan;
import org.dueline.heuristics.internal.moves.WindowOrder;
import org.dueline.heuristics.internal.rules.Rules;
import org.dueline.model.internal.SeededRandom;
import org.dueline.model.solver.SolveContext;

/**
 * One thread's steps in a plan with setups and without rules. A cycle first cools the whole order
 * slowly, which settles its outline. Then single windows are melted and cooled, and kept if they
 * come out better; kicked windows take turns with these.
 */
final class AnnealedWindows implements WindowSteps {
  /** The cold cycle is about one descent through the plan, and the last begins soon. */
  static final Cycles.Pace PACE = new Cycles.Pace(0.01, 0.03);

  /** The share of a cycle in which the whole order cools. */
  private static final double COOLING = 0.7;

  /** In a cycle of fewer steps per job, the order would not recover from being heated whole. */
  private static final double SHORTEST_COOLING = 0.3;

  // The peak of a cycle of one step per job, and the limit up to which it grows with the length.
  private static final double HEAT = 0.8;
  private static final double MOST_HEAT = 1.3;

  // The heat of a melt as a share of the peak, and at least.
  private static final double MELTED = 0.7;
  private static final double LEAST_MELTED = 0.15;

  // The share of the steps that kick, while the whole order cools and afterwards.
  private static final double KICKS_WHILE_COOLING = 0.1;
  private static final double KICKS = 0.5;

  // Work per job: of a step that holds the heat, and of a melt in a cycle of one step per job.
  private static final long HOLDING_WORK = 12_000;
  private static final double MELTING_WORK = 35_000;
  private static final double LEAST_MELTING_WORK = 6_000;
  private static final double MOST_MELTING_WORK = 300_000;

  // Widths in jobs, which grow with the root of the length of the batches.
  private static final double NARROWEST_MELT = 50;
  private static final double NARROWEST_HOLD = 200;
  private static final double WIDEST = 400;

  private final Rules rules;
  private final SolveContext context;
  private final SharedOrder order;
  private final KickedWindows kicked;
  private final boolean checked;
  private final SeededRandom random;

  AnnealedWindows(
      Rules rules, SolveContext context, SharedOrder order, boolean checked, SeededRandom random) {
    this.rules = rules;
    this.context = context;
    this.order = order;
    this.checked = checked;
    this.random = random;
    kicked = new KickedWindows(rules, context, order, checked, random);
  }

  /** Whether a plan is of this kind. */
  static boolean suit(Rules rules) {
    return !rules.apply && rules.instance.classes > 1;
  }

  @Override
  public long step(Moment moment) {
    double peak = Math.min(MOST_HEAT, HEAT * Math.sqrt(moment.stepsPerJob()));
    boolean cools = !moment.cold() && moment.stepsPerJob() >= SHORTEST_COOLING;
    if (cools && moment.progress() < COOLING) {
      double heat = peak * StrictMath.pow(Annealing.FROZEN, moment.progress() / COOLING);
      return random.nextDouble() < KICKS_WHILE_COOLING ? kicked.improve(0) : hold(heat);
    }
    return random.nextDouble() < KICKS ? kicked.improve(0) : melt(peak, moment);
  }

  private long hold(double heat) {
    Grain grain = grain();
    Loan loan = borrow(NARROWEST_HOLD, grain);
    WindowOrder line = loan.cutOut(rules);
    annealing(line, grain).run(heat, HOLDING_WORK * line.size);
    order.giveBack(loan, line, true);
    return line.work();
  }

  private long melt(double peak, Moment moment) {
    Grain grain = grain();
    Loan loan = borrow(NARROWEST_MELT, grain);
    WindowOrder line = loan.cutOut(rules);
    long before = line.cost();
    double perJob = MELTING_WORK * Math.sqrt(moment.stepsPerJob());
    long work =
        line.size * (long) Math.max(LEAST_MELTING_WORK, Math.min(MOST_MELTING_WORK, perJob));
    annealing(line, grain).melt(Math.max(LEAST_MELTED, MELTED * peak), work);
    Descent descent =
        new Descent(line, Successors.cheapest(line.window), checked, context::shouldStop);
    descent.varyTolerance(random);
    descent.wakeAll(random);
    descent.run(line.work() + work);
    double uphill = moment.cold() ? 0 : peak * (1 - moment.progress());
    double allowance = uphill * grain.typicalSetup() * line.tardyWeightBehind(0);
    order.giveBack(loan, line, line.cost() - before < allowance);
    return line.work();
  }

  private Grain grain() {
    int[] best = order.best();
    return Grain.of(rules.instance, best, 0, best.length);
  }

  private Loan borrow(double narrowest, Grain grain) {
    double width = random.nextScale(narrowest, WIDEST) * Math.sqrt(grain.jobsPerBatch());
    return order.borrow((int) Math.min(rules.instance.size, width), random);
  }

  private Annealing annealing(WindowOrder line, Grain grain) {
    return new Annealing(line, grain.typicalSetup(), checked, context::shouldStop, random);
  }
}
