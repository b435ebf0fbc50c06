package org.dueline.heuristics.internal.paper;

import java.util.List;
import org.dueline.model.internal.FlatInstance;
import org.dueline.model.solver.Parameter;
import org.dueline.model.solver.SolveContext;
import org.dueline.model.solver.Solver;
import org.dueline.model.solver.StopReason;

/** The paper's ILSi: iterated local search without multipliers, from NEH or the start order. */
public final class IlsSolver implements Solver {
  @Override
  public List<Parameter> parameters() {
    return IteratedLocalSearch.PARAMETERS;
  }

  @Override
  public StopReason solve(SolveContext context) {
    FlatInstance flat = new FlatInstance(context.instance());
    int[] initial = context.start().orElseGet(() -> Neh.byDueDate(flat, context::shouldStop));
    context.offer(initial);
    long limit = context.iterationLimit().orElse(Long.MAX_VALUE);
    long made = new IteratedLocalSearch(flat, context).run(initial, new double[flat.size], limit);
    return made == limit ? StopReason.ITERATION_LIMIT : StopReason.COMPLETED;
  }
}
