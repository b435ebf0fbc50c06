package org.dueline.hybrid.internal.auto;

import static org.dueline.hybrid.internal.auto.SharingSettings.SHARING;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.dueline.heuristics.internal.memetic.PopulationSearch;
import org.dueline.heuristics.internal.memetic.SearchWorker;
import org.dueline.heuristics.internal.memetic.Threads;
import org.dueline.model.Feature;
import org.dueline.model.internal.FlatInstance;
import org.dueline.model.internal.MemoryBudget;
import org.dueline.model.internal.Method.Part;
import org.dueline.model.internal.SeededRandom;
import org.dueline.model.solver.Parameter;
import org.dueline.model.solver.SolveContext;
import org.dueline.model.solver.Solver;
import org.dueline.model.solver.StopReason;

/**
 * Every thread takes turns at the search and at the bounds, as {@link TimeSharing} says. The search
 * gives the bounds a schedule to beat, and takes in the orders that they come upon. One iteration
 * is one turn.
 */
public final class AutoSolver implements Solver {

  private static final Parameter GUIDANCE =
      Parameter.flag(
          "guidance",
          true,
          "Whether the orders that the bounds come upon join the population search.");

  @Override
  public List<Parameter> parameters() {
    return List.of(GUIDANCE);
  }

  @Override
  public Set<Feature> supports() {
    return Set.of(
        Feature.DEADLINES, Feature.PRECEDENCES, Feature.FORBIDDEN_CHANGEOVERS, Feature.SETUP_COSTS);
  }

  @Override
  public StopReason solve(SolveContext context) {
    FlatInstance flat = new FlatInstance(context.instance());
    PopulationSearch search = new PopulationSearch(flat, context);
    Consumer<int[]> receiver = context.parameters().flag(GUIDANCE) ? search::inject : order -> {};
    TimeSharing sharing = new TimeSharing(flat);
    context.bestCost().ifPresent(cost -> sharing.reachedCost(Part.SEARCH, cost));
    // Under an iteration limit no clock is read, so that the run is the same on every machine.
    boolean byClock = context.iterationLimit().isEmpty();
    AtomicLong turnsLeft = new AtomicLong(context.iterationLimit().orElse(Long.MAX_VALUE));
    List<SeededRandom> streams = new SeededRandom(context.seed()).split(context.threads());
    try (MemoryBudget memory = MemoryBudget.reserve()) {
      Bounds bounds = new Bounds(flat, context, sharing, memory.bytes(), receiver);
      Threads.run(
          context.threads(),
          (thread, abandoned) -> {
            SearchWorker worker = search.newWorker(streams.get(thread));
            while (!context.shouldStop()
                && !abandoned.getAsBoolean()
                && turnsLeft.getAndDecrement() > 0) {
              long began = System.nanoTime();
              Part part = stepOfABound(bounds, sharing, thread).orElse(Part.SEARCH);
              double counted =
                  part == Part.SEARCH
                      ? SHARING.workSeconds() * worker.step()
                      : sharing.typicalStep(part);
              if (part == Part.SEARCH) {
                context.bestCost().ifPresent(cost -> sharing.reachedCost(part, cost));
              }
              sharing.endStep(part, byClock ? (System.nanoTime() - began) / 1e9 : counted);
            }
          });
    }
    context.log(flat.profile.describe());
    sharing.summary().forEach(context::log);
    return StopReason.ITERATION_LIMIT;
  }

  /** Does a step of the first bound that is due and has work for a thread, and tells which. */
  private static Optional<Part> stepOfABound(Bounds bounds, TimeSharing sharing, int thread) {
    for (Part part : sharing.due(bounds.next(thread))) {
      if (bounds.step(part, thread)) {
        return Optional.of(part);
      }
    }
    return Optional.empty();
  }
}
