package org.dueline.heuristics.internal.dispatch;

import org.dueline.model.Instance;
import org.dueline.model.solver.SolveContext;
import org.dueline.model.solver.Solver;
import org.dueline.model.solver.StopReason;

/** Orders the jobs by due date. */
public final class EddSolver implements Solver {
  @Override
  public StopReason solve(SolveContext context) {
    Instance instance = context.instance();
    context.offer(
        JobOrders.by(instance.size(), job -> instance.job(job).due().orElse(Long.MAX_VALUE)));
    return StopReason.COMPLETED;
  }
}
