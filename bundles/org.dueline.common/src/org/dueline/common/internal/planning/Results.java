package org.dueline.common.internal.planning;

import org.dueline.model.Instance;
import org.dueline.model.Schedule;
import org.dueline.model.solver.Progress;
import org.dueline.model.solver.Result;

/** Carries a result over to a variant of its plan. */
public final class Results {
  private Results() {}

  /** The same order and proof, for a plan that has the same jobs, times and costs. */
  public static Result on(Instance plan, Result result) {
    if (plan == result.instance()) {
      return result;
    }
    Schedule schedule = result.schedule();
    Progress progress = result.progress();
    return new Result(
        result.solver(),
        result.seed(),
        result.stopReason(),
        new Progress(
            Schedule.of(plan, schedule.sequence())
                .withProof(schedule.setupBound(), schedule.conflict()),
            progress.lowerBound(),
            progress.seconds(),
            progress.secondsToBest(),
            progress.trace(),
            progress.prices()),
        Schedule.of(plan, result.baseline().sequence()),
        result.warmStarted(),
        result.frozen());
  }
}
