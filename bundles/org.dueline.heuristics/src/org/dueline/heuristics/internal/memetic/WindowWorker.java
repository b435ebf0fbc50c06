package org.dueline.heuristics.internal.memetic;

import java.util.function.BooleanSupplier;
import org.dueline.heuristics.internal.anneal.Annealing;
import org.dueline.heuristics.internal.descent.Descent;
import org.dueline.heuristics.internal.descent.Penalties;
import org.dueline.heuristics.internal.descent.RepairPhase;
import org.dueline.heuristics.internal.descent.Successors;
import org.dueline.heuristics.internal.moves.Window;
import org.dueline.heuristics.internal.moves.WindowOrder;
import org.dueline.heuristics.internal.rules.Rules;
import org.dueline.model.internal.SeededRandom;

/** Does for one thread what a {@link Loan} asks. */
final class WindowWorker {
  private final Rules rules;
  private final BooleanSupplier stop;
  private final boolean checked;
  private final SeededRandom random;
  private final Penalties penalties;

  WindowWorker(Rules rules, BooleanSupplier stop, boolean checked, SeededRandom random) {
    this.rules = rules;
    this.stop = stop;
    this.checked = checked;
    this.random = random;
    penalties = new Penalties(rules);
  }

  /**
   * The window in its new order.
   *
   * @param feasible whether some order is known to keep the rules
   */
  WindowOrder improve(Loan loan, boolean feasible) {
    WindowOrder sequence = new WindowOrder(new Window(rules, loan.order(), loan.from(), loan.to()));
    if (feasible) {
      sequence.range.trustDeadlines();
    }
    switch (loan.task()) {
      case HOLD -> annealing(sequence, loan).run(loan.temperature(), loan.work());
      case DESCEND -> descend(sequence, true, loan.work());
      case REPAIR -> {
        annealing(sequence, loan).reheat(loan.temperature(), loan.work());
        descend(sequence, false, loan.work());
      }
    }
    return sequence;
  }

  private Annealing annealing(WindowOrder sequence, Loan loan) {
    return new Annealing(sequence, loan.cycle().scales, penalties, checked, stop, random);
  }

  /** Descends from all jobs, or else only from those around broken rules. */
  private void descend(WindowOrder sequence, boolean fromAll, long work) {
    Descent descent = new Descent(sequence, Successors.cheapest(sequence.window), checked, stop);
    if (fromAll) {
      descent.varyTolerance(random);
      descent.wakeAll(random);
    }
    new RepairPhase(sequence, descent, penalties).descendStrictly(sequence.work() + work);
  }
}
