package com.example.solvers;

import java.util.List;
import org.dueline.model.solver.Parameter;
import org.dueline.model.solver.SolveContext;
import org.dueline.model.solver.Solver;
import org.dueline.model.solver.StopReason;

/** Offers one order and then waits, so that a test can act in the middle of a run. */
public final class EndlessSolver implements Solver {
  private static final Parameter DEAF =
      Parameter.flag("deaf", false, "Ignore the request to stop.");
  private static final Parameter NAP =
      Parameter.integer("nap", 5, 1, 100, "Milliseconds between two looks at the stop rules.");

  @Override
  public List<Parameter> parameters() {
    return List.of(DEAF, NAP);
  }

  @Override
  public StopReason solve(SolveContext context) {
    new ShortestFirstSolver().solve(context);
    try {
      while (context.parameters().flag(DEAF) || !context.shouldStop()) {
        Thread.sleep(context.parameters().integer(NAP));
      }
    } catch (InterruptedException abandoned) {
      Thread.currentThread().interrupt();
    }
    return StopReason.COMPLETED;
  }
}
