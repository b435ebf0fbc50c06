package org.dueline.heuristics.internal.dispatch;

import java.util.List;
import org.dueline.model.internal.FlatInstance;
import org.dueline.model.solver.Parameter;
import org.dueline.model.solver.SolveContext;
import org.dueline.model.solver.Solver;
import org.dueline.model.solver.StopReason;

/** One pass of {@link Atcs}. */
public final class AtcsSolver implements Solver {
  private static final Parameter SLACK_SCALE =
      Parameter.real(
          "k1", 0, 0, 1e6, "How far to look ahead, in mean durations; 0 derives it from the plan.");
  private static final Parameter SETUP_SCALE =
      Parameter.real(
          "k2",
          0,
          0,
          1e6,
          "How much setup to put up with, in mean setups; 0 derives it from the plan.");

  @Override
  public List<Parameter> parameters() {
    return List.of(SLACK_SCALE, SETUP_SCALE);
  }

  @Override
  public StopReason solve(SolveContext context) {
    Atcs atcs = new Atcs(new FlatInstance(context.instance()));
    double slackScale = context.parameters().real(SLACK_SCALE);
    double setupScale = context.parameters().real(SETUP_SCALE);
    context.offer(
        atcs.order(
            slackScale > 0 ? slackScale : atcs.slackScale(),
            setupScale > 0 ? setupScale : atcs.setupScale(),
            context::shouldStop));
    return StopReason.COMPLETED;
  }
}
