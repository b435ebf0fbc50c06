package org.dueline.benchmarks.peers;

import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import org.dueline.benchmarks.peers.TimefoldModel.Machine;
import org.dueline.benchmarks.peers.TimefoldModel.Plan;
import org.dueline.benchmarks.peers.TimefoldModel.Task;
import org.dueline.model.internal.FlatInstance;
import org.dueline.model.solver.SolveContext;

/** Timefold's community edition with its default search, which uses one thread. */
public final class TimefoldPeer extends Peer {
  @Override
  void improve(FlatInstance instance, int[] first, SolveContext context) {
    SolverConfig config =
        new SolverConfig()
            .withSolutionClass(Plan.class)
            .withEntityClasses(Machine.class, Task.class)
            .withConstraintProviderClass(TimefoldModel.class)
            .withEnvironmentMode(EnvironmentMode.NO_ASSERT)
            .withRandomSeed(context.seed());
    Solver<Plan> solver = SolverFactory.<Plan>create(config).buildSolver();
    solver.addEventListener(
        event -> offerInTime(TimefoldModel.order(event.getNewBestSolution()), context));
    supervise(
        () -> solver.solve(TimefoldModel.plan(instance, first)), solver::terminateEarly, context);
  }
}
