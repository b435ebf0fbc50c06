package org.dueline.heuristics.internal.memetic;

import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.dueline.model.Feature;
import org.dueline.model.internal.FlatInstance;
import org.dueline.model.internal.Method;
import org.dueline.model.internal.SeededRandom;
import org.dueline.model.solver.Parameter;
import org.dueline.model.solver.SolveContext;
import org.dueline.model.solver.Solver;
import org.dueline.model.solver.StopReason;

/** Runs the {@link PopulationSearch} on all threads. An iteration is one step of one worker. */
public final class MemeticSolver implements Solver {
  private static final Parameter CHECK =
      Parameter.flag(
          "check", false, "Recompute every move from scratch, and fail if one differs. Slow.");

  @Override
  public List<Parameter> parameters() {
    return List.of(CHECK);
  }

  @Override
  public Set<Feature> supports() {
    return Set.of(
        Feature.DEADLINES, Feature.PRECEDENCES, Feature.FORBIDDEN_CHANGEOVERS, Feature.SETUP_COSTS);
  }

  @Override
  public StopReason solve(SolveContext context) {
    FlatInstance instance = new FlatInstance(context.instance());
    PopulationSearch search =
        new PopulationSearch(instance, context, context.parameters().flag(CHECK));
    context.log(instance.profile.describe());
    context.log(Method.Part.SEARCH.describe(instance.methods));
    if (instance.size < 2) {
      return StopReason.COMPLETED;
    }
    List<SeededRandom> streams = new SeededRandom(context.seed()).split(context.threads());
    AtomicLong stepsLeft = new AtomicLong(context.iterationLimit().orElse(Long.MAX_VALUE));
    Threads.run(
        context.threads(),
        (index, abandoned) -> {
          SearchWorker worker = search.newWorker(streams.get(index));
          while (!context.shouldStop()
              && !abandoned.getAsBoolean()
              && stepsLeft.getAndDecrement() > 0) {
            worker.step();
          }
        });
    return StopReason.ITERATION_LIMIT;
  }
}
