package org.dueline.hybrid.internal.paper;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.dueline.heuristics.internal.paper.IteratedLocalSearch;
import org.dueline.model.internal.FlatInstance;
import org.dueline.model.solver.Parameter;
import org.dueline.model.solver.SolveContext;
import org.dueline.model.solver.Solver;
import org.dueline.model.solver.StopReason;

/**
 * The paper's HLM: the Volume algorithm, whose multipliers guide NEH and iterated local search. A
 * start order gets one run of the local search first.
 */
public final class HlmSolver implements Solver {
  @Override
  public List<Parameter> parameters() {
    return Stream.of(
            VolumeParameters.ALL, Readings.HLM.parameters(), IteratedLocalSearch.PARAMETERS)
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public StopReason solve(SolveContext context) {
    FlatInstance flat = new FlatInstance(context.instance());
    IteratedLocalSearch search = new IteratedLocalSearch(flat, context);
    context.start().ifPresent(start -> search.run(start, new double[flat.size], Long.MAX_VALUE));
    GuidedNeh neh = new GuidedNeh(flat, context, Readings.HLM);
    Consumer<double[]> heuristic = prices -> search.run(neh.build(prices), prices, Long.MAX_VALUE);
    return new GuidedRun(flat, context, Readings.HLM, heuristic).run();
  }
}
