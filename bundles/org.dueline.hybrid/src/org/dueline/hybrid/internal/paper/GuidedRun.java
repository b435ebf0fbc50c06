package org.dueline.hybrid.internal.paper;

import java.util.Optional;
import java.util.function.Consumer;
import org.dueline.dual.internal.paper.volume.Volume;
import org.dueline.heuristics.internal.dispatch.JobOrders;
import org.dueline.model.internal.FlatInstance;
import org.dueline.model.internal.MemoryBudget;
import org.dueline.model.relaxation.Subproblem;
import org.dueline.model.solver.ParameterValues;
import org.dueline.model.solver.SolveContext;
import org.dueline.model.solver.StopReason;

/** Steps 0 to 3 of the paper's section 2.4: the Volume algorithm, guiding a heuristic. */
final class GuidedRun {
  private final FlatInstance flat;
  private final SolveContext context;
  private final ParameterValues values;
  private final Consumer<double[]> heuristic;
  private final int zeroPeriod;

  /** Each job's price, averaged as the solutions are (beta bar). */
  private final double[] prices;

  private final double[] latestPrices;

  /** The heuristic is given the prices by job, and offers what it finds to the context. */
  GuidedRun(
      FlatInstance flat, SolveContext context, Readings readings, Consumer<double[]> heuristic) {
    this.flat = flat;
    this.context = context;
    this.heuristic = heuristic;
    values = context.parameters();
    zeroPeriod = values.integer(readings.zeroPeriod);
    prices = new double[flat.size];
    latestPrices = new double[flat.size];
  }

  StopReason run() {
    context.offer(JobOrders.byDueDate(flat));
    StopReason reason;
    try (MemoryBudget memory = MemoryBudget.reserve()) {
      reason =
          context
              .relaxation(VolumeParameters.RELAXATION)
              .relax(context.instance(), memory.bytes(), context::shouldStop)
              .flatMap(this::ascend)
              .orElse(StopReason.COMPLETED);
    }
    runHeuristic();
    return reason;
  }

  /** Empty if it was stopped. */
  private Optional<StopReason> ascend(Subproblem subproblem) {
    return Volume.start(subproblem, VolumeParameters.settings(values, flat.size))
        .map(volume -> ascend(subproblem, volume));
  }

  private StopReason ascend(Subproblem subproblem, Volume volume) {
    VolumeStopCriteria rules = new VolumeStopCriteria(values, flat.size);
    long limit = context.iterationLimit().orElse(Long.MAX_VALUE);
    double trigger = values.real(VolumeParameters.TRIGGER);
    double nextRunAbove = Double.NEGATIVE_INFINITY;
    context.raiseBound(volume.bound());
    while (!context.shouldStop() && volume.iterate(upperBound())) {
      context.raiseBound(volume.bound());
      blendPrices(subproblem, volume.alpha());
      if (volume.value() > nextRunAbove || isDueAtZero(volume)) {
        nextRunAbove = volume.value() + trigger * Math.abs(volume.value());
        runHeuristic();
      }
      if (volume.iterations() >= limit) {
        return StopReason.ITERATION_LIMIT;
      }
      if (rules.fire(volume, upperBound())) {
        break;
      }
    }
    return StopReason.COMPLETED;
  }

  private boolean isDueAtZero(Volume volume) {
    return zeroPeriod > 0 && volume.value() <= 0 && volume.iterations() % zeroPeriod == 0;
  }

  private long upperBound() {
    return context.bestCost().orElseThrow();
  }

  private void blendPrices(Subproblem subproblem, double alpha) {
    subproblem.jobPrices(latestPrices);
    for (int job = 0; job < prices.length; job++) {
      prices[job] += alpha * (latestPrices[job] - prices[job]);
    }
    context.reportPrices(prices);
  }

  private void runHeuristic() {
    if (!context.shouldStop()) {
      heuristic.accept(prices);
    }
  }
}
