package org.dueline.heuristics.internal.memetic;

import org.dueline.heuristics.internal.descent.Descent;
import org.dueline.heuristics.internal.descent.Kicks;
import org.dueline.heuristics.internal.descent.Penalties;
import org.dueline.heuristics.internal.descent.RepairPhase;
import org.dueline.heuristics.internal.descent.Successors;
import org.dueline.heuristics.internal.memetic.Cycles.Moment;
import org.dueline.heuristics.internal.memetic.SharedOrder.Loan;
import org.dueline.heuristics.internal.moves.Window;
import org.dueline.heuristics.internal.moves.WindowOrder;
import org.dueline.heuristics.internal.rules.Rules;
import org.dueline.heuristics.internal.rules.Score;
import org.dueline.model.internal.FlatInstance;
import org.dueline.model.internal.SeededRandom;
import org.dueline.model.solver.SolveContext;

/** One thread's steps that descend in a window, and spend the rest of their work on kicks. */
final class KickedWindows implements WindowSteps {
  /** The cold cycle lasts until kicks that only lead downhill gain little. */
  static final Cycles.Pace PACE = new Cycles.Pace(0.125, 0.1);

  // The work of a step, 5 to 50 ms, against which cutting out its window is cheap.
  private static final long LEAST_WORK = 3_000_000;
  private static final long WORK_PER_JOB = 1_500;

  private static final int NARROWEST = 35;
  private static final int RANGE_OF_WIDTHS = 20;

  /** Without batches most gains are near, and only one window in {@link #RARELY} may be wider. */
  private static final int USUAL_WIDEST = 500;

  private static final int RARELY = 8;

  // The peak of a cycle as long as the cold one, and the limit up to which it grows with the
  // length.
  private static final double FIRST_TEMPERATURE = 0.5;
  private static final double MOST_TEMPERATURE = 2;

  private final Rules rules;
  private final FlatInstance instance;
  private final SolveContext context;
  private final SharedOrder order;
  private final boolean checked;
  private final SeededRandom random;
  private final Penalties penalties;

  KickedWindows(
      Rules rules, SolveContext context, SharedOrder order, boolean checked, SeededRandom random) {
    this.rules = rules;
    instance = rules.instance;
    this.context = context;
    this.order = order;
    this.checked = checked;
    this.random = random;
    penalties = new Penalties(rules);
  }

  @Override
  public long step(Moment moment) {
    double peak =
        Math.min(MOST_TEMPERATURE, FIRST_TEMPERATURE * moment.stepsPerJob() / PACE.cold());
    double left = 1 - moment.progress();
    return improve(moment.cold() ? 0 : peak * left * left);
  }

  /**
   * Does one step, and returns its work.
   *
   * @param temperature the mean rise in cost that a kick may cause, as a multiple of what a typical
   *     setup costs there
   */
  long improve(double temperature) {
    Loan loan = order.borrow(width(), random);
    WindowOrder sequence = loan.cutOut(rules);
    Descent descent =
        new Descent(sequence, Successors.cheapest(sequence.window), checked, context::shouldStop);
    long work = LEAST_WORK + WORK_PER_JOB * sequence.size;
    descent.varyTolerance(random);
    if (random.nextInt(4) == 0) {
      descent.dropTolerance();
    }
    RepairPhase repairPhase = new RepairPhase(sequence, descent, penalties);
    if (!sequence.score().isAllowed()) {
      descent.dropTolerance();
      repairPhase.descendStrictly(work);
    }
    descent.wakeAll(random);
    repairPhase.descendStrictly(work);

    Kicks kicks = new Kicks(sequence, descent, random);
    double temperatureInTicks =
        temperature * OrderScales.of(instance, loan.order(), loan.from(), loan.to()).typicalSetup();
    int[] kept = new int[sequence.size];
    sequence.copyTo(kept);
    while (descent.mayWork(work)) {
      int at = 1 + random.nextInt(sequence.size);
      Score before = sequence.score();
      long tickPrice = Math.max(1, instance.timeCost) + sequence.tardyWeightBehind(at);
      double allowance = -temperatureInTicks * tickPrice * StrictMath.log(1 - random.nextDouble());
      descent.varyTolerance(random);
      repairPhase.relax();
      kicks.kickAt(at);
      repairPhase.descend(before, value -> value - before.cost() <= allowance, work);
      if (sequence.score().isWithin(allowance, before)) {
        sequence.copyTo(kept);
      } else {
        sequence.load(kept);
      }
    }
    order.giveBack(loan, sequence, temperature > 0);
    return sequence.work();
  }

  private int width() {
    boolean wide = instance.profile.hasFamilies() || random.nextInt(RARELY) == 0;
    double widest = wide ? instance.size : Math.min(instance.size, USUAL_WIDEST);
    if (!instance.profile.isPlain() && instance.classes > Window.MOST_COPIED_CLASSES) {
      widest = Math.min(widest, Window.MOST_COPIED_CLASSES);
    }
    return (int) random.nextScale(Math.max(NARROWEST, widest / RANGE_OF_WIDTHS), widest);
  }
}
