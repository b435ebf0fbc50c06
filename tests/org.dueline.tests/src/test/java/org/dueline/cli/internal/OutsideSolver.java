package org.dueline.cli.internal;

import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.dueline.model.solver.Parameter;
import org.dueline.model.solver.SolveContext;
import org.dueline.model.solver.Solver;
import org.dueline.model.solver.StopReason;

/** Offers three jobs in reverse, and then behaves as it is told. */
public final class OutsideSolver implements Solver {
  private static final Parameter THEN =
      Parameter.choice("then", "end", List.of("end", "throw", "wait", "hang"), "What follows.");

  @Override
  public List<Parameter> parameters() {
    return List.of(THEN);
  }

  @Override
  public StopReason solve(SolveContext context) {
    context.offer(new int[] {2, 1, 0});
    String then = context.parameters().text(THEN);
    if (then.equals("throw")) {
      throw new IllegalArgumentException("A bug in the solver.");
    }
    if (!then.equals("end")) {
      System.err.println("running");
    }
    while (then.equals("hang") || then.equals("wait") && !context.shouldStop()) {
      LockSupport.parkNanos(1_000_000);
    }
    return StopReason.COMPLETED;
  }
}
