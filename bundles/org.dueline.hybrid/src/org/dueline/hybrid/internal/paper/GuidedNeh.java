package org.dueline.hybrid.internal.paper;

import org.dueline.heuristics.internal.dispatch.JobOrders;
import org.dueline.heuristics.internal.paper.Neh;
import org.dueline.model.internal.FlatInstance;
import org.dueline.model.internal.SeededRandom;
import org.dueline.model.solver.SolveContext;

/** Steps 3 (i) and (ii) of the paper's section 2.4: NEH on the jobs by falling price. */
final class GuidedNeh {
  private final FlatInstance flat;
  private final SolveContext context;
  private final SeededRandom random;
  private final Neh.Ties positionTies;
  private final boolean shuffles;

  /** The order of jobs that have the same price. */
  private final int[] jobs;

  GuidedNeh(FlatInstance flat, SolveContext context, Readings readings) {
    this.flat = flat;
    this.context = context;
    SeededRandom stream = new SeededRandom(context.seed()).split();
    random = stream;
    positionTies =
        switch (context.parameters().text(readings.positionTies)) {
          case Readings.LEAST_SETUP -> Neh.Ties.leastSetup(flat);
          case Readings.RANDOM -> (previous, job, next) -> stream.nextLong();
          default -> Neh.Ties.FIRST;
        };
    shuffles = context.parameters().text(readings.priceTies).equals(Readings.RANDOM);
    jobs = JobOrders.byDueDate(flat);
  }

  /** Builds an order, offers it and returns it. */
  int[] build(double[] prices) {
    if (shuffles) {
      random.shuffle(jobs);
    }
    int[] built = Neh.build(flat, Neh.list(jobs, prices), positionTies, context::shouldStop);
    context.offer(built);
    return built;
  }
}
