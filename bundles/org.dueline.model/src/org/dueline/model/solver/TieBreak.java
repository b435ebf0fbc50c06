package org.dueline.model.solver;

import java.util.Optional;
import java.util.Set;
import org.dueline.model.Feature;
import org.dueline.model.Instance;
import org.dueline.model.Job;
import org.dueline.model.Schedule;
import org.dueline.model.Setups;
import org.dueline.model.internal.Rebuild;

/**
 * The search for the least setup time among the orders of one cost, as a problem of the usual kind.
 *
 * @param instance has the same jobs, and the objective {@code factor} * cost + setup time
 * @param factor more than any setup time that could be saved, unless that would overflow; 0 where
 *     the instance allows only the orders that cost nothing
 */
record TieBreak(Instance instance, long factor) {
  private static final Set<Feature> NEEDED =
      Set.of(Feature.DEADLINES, Feature.FORBIDDEN_CHANGEOVERS, Feature.SETUP_COSTS);

  /** Whether the plan has ties to break, and the solver can. */
  static boolean isPossible(Solver solver, Instance instance) {
    return instance.setups().by() != Setups.By.NONE && solver.supports().containsAll(NEEDED);
  }

  /** Whether the cost is a multiple of the setup time, so that equal costs mean equal times. */
  static boolean costFixesSetup(Instance instance) {
    return instance.setups().timeCost() > 0
        && !instance.setups().hasCosts()
        && instance.jobs().stream().noneMatch(TieBreak::canBeLate);
  }

  /** The problem that follows an allowed schedule; empty if it has no setup time to save. */
  static Optional<TieBreak> after(Schedule best) {
    Instance plan = best.instance();
    if (best.totalSetup() == 0) {
      return Optional.empty();
    }
    for (long factor = best.cost() == 0 ? 0 : best.totalSetup() + 1;
        ;
        factor = Math.max(1, factor / 2)) {
      try {
        Rebuild derived = factor == 0 ? new Rebuild(plan).forbiddingCosts() : new Rebuild(plan);
        return Optional.of(new TieBreak(derived.objective(factor, 1).build(), factor));
      } catch (IllegalArgumentException overflow) {
        if (factor == 1) {
          return Optional.empty();
        }
      }
    }
  }

  /** The least setup time of the orders of a given cost, by a bound on {@link #instance}. */
  long setupBound(long bound, long cost) {
    return Math.max(0, bound - factor * cost);
  }

  private static boolean canBeLate(Job job) {
    return job.weight() > 0 && job.due().isPresent();
  }
}
