package com.example.solvers;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.dueline.model.Instance;
import org.dueline.model.solver.Parameter;
import org.dueline.model.solver.SolveContext;
import org.dueline.model.solver.Solver;
import org.dueline.model.solver.StopReason;

/** Orders the jobs by duration. */
public final class ShortestFirstSolver implements Solver {
  private static final Parameter REVERSE =
      Parameter.flag("reverse", false, "Put the longest job first instead.");

  @Override
  public List<Parameter> parameters() {
    return List.of(REVERSE);
  }

  @Override
  public StopReason solve(SolveContext context) {
    Instance instance = context.instance();
    long sign = context.parameters().flag(REVERSE) ? -1 : 1;
    context.offer(
        IntStream.range(0, instance.size())
            .boxed()
            .sorted(Comparator.comparingLong(job -> sign * instance.job(job).duration()))
            .mapToInt(Integer::intValue)
            .toArray());
    return StopReason.COMPLETED;
  }
}
