package org.dueline.model.solver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.dueline.model.Schedule;
import org.eclipse.jdt.annotation.Nullable;

/** The best schedule and bound of one solve and their history, shared by its threads. */
final class Incumbent {
  private static final int MAX_TRACE = 1024;

  private final StopCriteria criteria;
  private final Comparator<Schedule> ranking;
  private List<TracePoint> trace = new ArrayList<>();
  private List<Double> prices = List.of();
  private double secondsToBest;
  private volatile @Nullable Schedule best;
  private long bound;

  Incumbent(StopCriteria criteria, Comparator<Schedule> ranking) {
    this.ranking = ranking;
    this.criteria = criteria;
  }

  Optional<Schedule> best() {
    return Optional.ofNullable(best);
  }

  synchronized void offer(Schedule schedule) {
    Schedule before = best;
    if (before != null && ranking.compare(before, schedule) <= 0) {
      return;
    }
    best = schedule;
    secondsToBest = criteria.seconds();
    if (schedule.isAllowed()
        && (before == null || !before.isAllowed() || before.cost() > schedule.cost())) {
      record(secondsToBest, schedule);
    }
  }

  synchronized void raiseBound(long value) {
    if (value > bound) {
      bound = value;
      best()
          .filter(Schedule::isAllowed)
          .ifPresent(schedule -> record(criteria.seconds(), schedule));
    }
  }

  synchronized void setPrices(List<Double> values) {
    prices = values;
  }

  synchronized Optional<Progress> progress() {
    return best()
        .map(
            schedule ->
                new Progress(
                    schedule,
                    schedule.isAllowed() ? bound : 0,
                    criteria.seconds(),
                    secondsToBest,
                    trace,
                    prices));
  }

  private void record(double seconds, Schedule schedule) {
    if (trace.size() == MAX_TRACE) {
      thinTrace(seconds);
    }
    trace.add(new TracePoint(seconds, schedule.cost(), bound));
    criteria.observe(schedule.cost(), bound);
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
}
