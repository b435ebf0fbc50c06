package org.dueline.heuristics.internal.paper;

import org.dueline.model.internal.FlatInstance;
import org.dueline.model.solver.SolveContext;
import org.dueline.model.solver.Solver;
import org.dueline.model.solver.StopReason;

/** NEH on the jobs in the order of their due dates. */
public final class NehSolver implements Solver {
  @Override
  public StopReason solve(SolveContext context) {
    FlatInstance flat = new FlatInstance(context.instance());
    context.offer(Neh.byDueDate(flat, context::shouldStop));
    return StopReason.COMPLETED;
  }
}
