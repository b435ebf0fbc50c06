package org.dueline.rivals.internal;

import java.util.List;
import org.dueline.model.solver.Parameter;
import org.dueline.model.solver.ParameterValues;
import org.dueline.model.solver.SolveContext;
import org.dueline.model.solver.Solver;
import org.dueline.model.solver.StopReason;

/**
 * Iterated local search from a GRASP order, after Arroyo, Nunes and Kamke (2009). Each pass
 * perturbs the last local optimum and descends again.
 */
public final class ArroyoSolver implements Solver {
  private static final int MOST = 1_000_000;
  private static final Parameter STARTS =
      Parameter.integer(
          "grasp-starts", 10, 1, MOST, "GRASP orders, of which the search starts from the best.");
  private static final Parameter SWAPS =
      Parameter.integer(
          "swaps",
          4,
          1,
          1000,
          "Swaps of neighbours in one perturbation; half as many exchanges follow.");
  private static final Parameter REACH =
      Parameter.real(
          "reach", 0.2, 0, 1, "How far apart exchanged jobs may be, as a share of all positions.");
  private static final Parameter RETURN =
      Parameter.integer(
          "return-after", 5, 1, MOST, "Failed passes after which it returns to its best order.");
  private static final Parameter RESTART =
      Parameter.integer(
          "restart-after", 1000, 1, MOST, "Failed passes after which it starts from GRASP again.");

  @Override
  public List<Parameter> parameters() {
    return List.of(RandomGreedy.CANDIDATES, STARTS, SWAPS, REACH, RETURN, RESTART);
  }

  @Override
  public StopReason solve(SolveContext context) {
    Search search = new Search(context);
    return search.repeat(new Walk(search, context.parameters())::step);
  }

  /** The state of one run. */
  private static final class Walk {
    private final Search search;
    private final Dispatcher greedy;
    private final int starts;
    private final int swaps;
    private final int reach;
    private final int returnAfter;
    private final int restartAfter;

    /** The best order since the last start. */
    private Order best;

    private Order current;
    private int failures;

    Walk(Search search, ParameterValues values) {
      this.search = search;
      greedy = new RandomGreedy(search, values.real(RandomGreedy.CANDIDATES));
      starts = values.integer(STARTS);
      swaps = values.integer(SWAPS);
      reach = Math.max(1, (int) (values.real(REACH) * search.jobs.size));
      returnAfter = values.integer(RETURN);
      restartAfter = values.integer(RESTART);
      best = search.start().map(search::descend).orElseGet(this::grasp);
      current = best;
    }

    void step() {
      current = search.descend(perturbed());
      if (current.cost() < best.cost()) {
        best = current;
        failures = 0;
      } else if (++failures == restartAfter) {
        best = grasp();
        current = best;
        failures = 0;
      } else if (failures % returnAfter == 0) {
        current = best;
      }
    }

    private Order grasp() {
      return search.bestOf(starts, () -> search.descend(greedy.build()));
    }

    private Order perturbed() {
      int[] sequence = current.sequence();
      for (int move = 0; move < swaps + (swaps + 1) / 2; move++) {
        int first = search.random.nextInt(sequence.length - 1);
        int room = Math.min(move < swaps ? 1 : reach, sequence.length - 1 - first);
        Move.SWAP.apply(sequence, first, first + 1 + search.random.nextInt(room));
      }
      return new Order(search.jobs, sequence);
    }
  }
}
