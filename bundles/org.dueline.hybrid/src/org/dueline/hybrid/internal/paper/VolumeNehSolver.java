package org.dueline.hybrid.internal.paper;

import java.util.List;
import java.util.function.Consumer;
import org.dueline.heuristics.internal.ils.Neh;
import org.dueline.model.internal.FlatInstance;
import org.dueline.model.solver.Parameter;
import org.dueline.model.solver.SolveContext;
import org.dueline.model.solver.Solver;
import org.dueline.model.solver.StopReason;

/** The paper's VNi: the Volume algorithm, whose multipliers order the jobs for NEH. */
public final class VolumeNehSolver implements Solver {
  @Override
  public List<Parameter> parameters() {
    return VolumeParameters.ALL;
  }

  @Override
  public StopReason solve(SolveContext context) {
    FlatInstance flat = new FlatInstance(context.instance());
    Consumer<double[]> heuristic =
        prices -> context.offer(Neh.build(flat, Neh.list(flat, prices), context::shouldStop));
    return new GuidedRun(flat, context, heuristic).run();
  }
}
