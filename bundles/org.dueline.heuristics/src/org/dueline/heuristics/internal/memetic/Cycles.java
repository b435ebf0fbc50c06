package org.dueline.heuristics.internal.memetic;

import org.dueline.model.internal.Timed;
import org.dueline.model.solver.SolveContext;

/**
 * Divides the steps of a search into cycles of heating and cooling. The first cycle is cold, and
 * each later one is as long as all before it. The last is stretched so that it has just cooled when
 * the run ends. Thread-safe.
 */
final class Cycles {
  /**
   * Where a step lies.
   *
   * @param cold whether in the first cycle
   * @param progress from 0 to 1 within its cycle
   * @param stepsPerJob the length of that cycle; in the first, the length so far
   */
  record Moment(boolean cold, double progress, double stepsPerJob) {}

  /**
   * How soon the cycles begin and end.
   *
   * @param cold the length of the first cycle, in steps per job
   * @param lastBegins a cycle that would begin after this share of the run is the last
   */
  record Pace(double cold, double lastBegins) {}

  private final Pace pace;
  private final int jobs;
  private final SolveContext context;
  private long step;
  private long begin;
  private double length;
  private double shareAtLast;

  Cycles(Pace pace, int jobs, SolveContext context) {
    this.pace = pace;
    this.jobs = jobs;
    this.context = context;
    length = 1 + (long) (pace.cold * jobs);
  }

  /** Counts a step. */
  synchronized Moment next() {
    if (++step > begin + length && shareAtLast == 0) {
      begin = step - 1;
      length = begin;
      double share = share();
      if (share > pace.lastBegins && share < 1) {
        shareAtLast = share;
        length = begin * (1 - share) / share;
      }
    }
    double progress =
        shareAtLast > 0 ? (share() - shareAtLast) / (1 - shareAtLast) : (step - begin) / length;
    return new Moment(begin == 0, Math.min(1, progress), (begin == 0 ? step : length) / jobs);
  }

  /** The share of the run that is over, by the limit that is nearer. */
  private double share() {
    double steps =
        (double) (step + AtcsTuning.TRIALS) / context.iterationLimit().orElse(Long.MAX_VALUE);
    return Math.max(steps, context instanceof Timed timed ? timed.elapsedShare() : 0);
  }
}
