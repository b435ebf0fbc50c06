package org.dueline.model.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dueline.model.Schedule;
import org.eclipse.jdt.annotation.Nullable;

/** The best schedule and bound of one solve and their history, shared by its threads. */
final class Incumbent {
  private static final int MAX_TRACE = 1024;

  private final StopRules rules;
  private List<TracePoint> trace = new ArrayList<>();
  private List<Double> prices = List.of();
  private double secondsToBest;
  private volatile @Nullable Schedule best;
  private volatile long bound;

  Incumbent(StopRules rules) {
    this.rules = rules;
  }

  Optional<Schedule> best() {
    return Optional.ofNullable(best);
  }

  long bound() {
    return bound;
  }

  synchronized boolean offer(Schedule schedule) {
    Schedule before = best;
    if (before != null && before.cost() <= schedule.cost()) {
      return false;
    }
    requireConsistent(schedule, bound);
    best = schedule;
    secondsToBest = rules.seconds();
    record(secondsToBest, schedule);
    return true;
  }

  synchronized void raiseBound(long value) {
    if (value <= bound) {
      return;
    }
    Schedule schedule = best;
    if (schedule == null) {
      bound = value;
    } else {
      requireConsistent(schedule, value);
      bound = value;
      record(rules.seconds(), schedule);
    }
  }

  synchronized void setPrices(List<Double> values) {
    prices = values;
  }

  synchronized Optional<Progress> progress() {
    return best()
        .map(
            schedule ->
                new Progress(schedule, bound, rules.seconds(), secondsToBest, trace, prices));
  }

  private void record(double seconds, Schedule schedule) {
    if (trace.size() == MAX_TRACE) {
      thinTrace(seconds);
    }
    trace.add(new TracePoint(seconds, schedule.cost(), bound));
    rules.observe(schedule.cost(), bound);
  }

  /** Keeps the first point, and the last of each of MAX_TRACE / 2 equal spans of time. */
  private void thinTrace(double now) {
    double span = Math.max(now, Double.MIN_NORMAL) / (MAX_TRACE / 2);
    List<TracePoint> kept = new ArrayList<>();
    for (int i = 0; i < trace.size(); i++) {
      if (i == 0
          || i == trace.size() - 1
          || (long) (trace.get(i).seconds() / span) != (long) (trace.get(i + 1).seconds() / span)) {
        kept.add(trace.get(i));
      }
    }
    trace = kept;
  }

  private static void requireConsistent(Schedule schedule, long bound) {
    if (bound > schedule.cost()) {
      throw new IllegalStateException(
          "The solver claimed a lower bound of %d ticks, but a schedule costs only %d."
              .formatted(bound, schedule.cost()));
    }
  }
}
