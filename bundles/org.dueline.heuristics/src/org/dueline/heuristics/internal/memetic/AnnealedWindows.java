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
 * slowly, which settles its outline. Then single windows are reheated and cooled, and kept if they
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
  private static final double TEMPERATURE = 0.8;
  private static final double MOST_TEMPERATURE = 1.3;

  // The temperature of a reheat as a share of the peak, and at least.
  private static final double REHEATED = 0.7;
  private static final double LEAST_REHEATED = 0.15;

  // The share of the steps that kick, while the whole order cools and afterwards.
  private static final double KICKS_WHILE_COOLING = 0.1;
  private static final double KICKS = 0.5;

  // Work per job: of a step that holds the temperature, and of a reheat in a cycle of one step per
  // job.
  private static final long HOLDING_WORK = 12_000;
  private static final double REHEATING_WORK = 35_000;
  private static final double LEAST_REHEATING_WORK = 6_000;
  private static final double MOST_REHEATING_WORK = 300_000;

  // Widths in jobs, which grow with the root of the length of the batches.
  private static final double NARROWEST_REHEAT = 50;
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

  @Override
  public long step(Moment moment) {
    double peak = Math.min(MOST_TEMPERATURE, TEMPERATURE * Math.sqrt(moment.stepsPerJob()));
    boolean cools = !moment.cold() && moment.stepsPerJob() >= SHORTEST_COOLING;
    if (cools && moment.progress() < COOLING) {
      double temperature = peak * StrictMath.pow(Annealing.FROZEN, moment.progress() / COOLING);
      return random.nextDouble() < KICKS_WHILE_COOLING ? kicked.improve(0) : hold(temperature);
    }
    return random.nextDouble() < KICKS ? kicked.improve(0) : reheat(peak, moment);
  }

  private long hold(double temperature) {
    OrderScales scales = scales();
    Loan loan = borrow(NARROWEST_HOLD, scales);
    WindowOrder sequence = loan.cutOut(rules);
    annealing(sequence, scales).run(temperature, HOLDING_WORK * sequence.size);
    order.giveBack(loan, sequence, true);
    return sequence.work();
  }

  private long reheat(double peak, Moment moment) {
    OrderScales scales = scales();
    Loan loan = borrow(NARROWEST_REHEAT, scales);
    WindowOrder sequence = loan.cutOut(rules);
    long before = sequence.cost();
    double perJob = REHEATING_WORK * Math.sqrt(moment.stepsPerJob());
    long work =
        sequence.size
            * (long) Math.max(LEAST_REHEATING_WORK, Math.min(MOST_REHEATING_WORK, perJob));
    annealing(sequence, scales).reheat(Math.max(LEAST_REHEATED, REHEATED * peak), work);
    Descent descent =
        new Descent(sequence, Successors.cheapest(sequence.window), checked, context::shouldStop);
    descent.varyTolerance(random);
    descent.wakeAll(random);
    descent.run(sequence.work() + work);
    double uphill = moment.cold() ? 0 : peak * (1 - moment.progress());
    double allowance = uphill * scales.typicalSetup() * sequence.tardyWeightBehind(0);
    order.giveBack(loan, sequence, sequence.cost() - before < allowance);
    return sequence.work();
  }

  private OrderScales scales() {
    int[] best = order.best();
    return OrderScales.of(rules.instance, best, 0, best.length);
  }

  private Loan borrow(double narrowest, OrderScales scales) {
    double width = random.nextScale(narrowest, WIDEST) * Math.sqrt(scales.jobsPerBatch());
    return order.borrow((int) Math.min(rules.instance.size, width), random);
  }

  private Annealing annealing(WindowOrder sequence, OrderScales scales) {
    return new Annealing(sequence, scales.typicalSetup(), checked, context::shouldStop, random);
  }
}
