package org.dueline.common.internal.planning.tradeoff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dueline.model.Schedule;
import org.dueline.model.solver.Result;

/** Results of which none is beaten on both lateness and setup time, from least lateness on. */
final class Front {
  /**
   * The space between two neighbours.
   *
   * @param lessLate has less lateness
   * @param lessSetup has less setup time
   */
  record Gap(Schedule lessLate, Schedule lessSetup) {
    long lateness() {
      return lessSetup.tardinessCost() - lessLate.tardinessCost();
    }

    long setup() {
      return lessLate.totalSetup() - lessSetup.totalSetup();
    }
  }

  private final List<Result> points = new ArrayList<>();
  private final Map<Gap, Integer> searches = new HashMap<>();

  /** Lets a result in unless another is as good on both counts, and drops those that it beats. */
  synchronized void add(Result result) {
    if (points.stream().noneMatch(point -> covers(point, result))) {
      points.removeIf(point -> covers(result, point));
      points.add(result);
      points.sort(Comparator.comparingLong(point -> point.schedule().tardinessCost()));
    }
  }

  synchronized List<Result> points() {
    return List.copyOf(points);
  }

  /** Of the gaps that were searched less than so often, the widest in setup time. */
  synchronized Optional<Gap> widest(int mostSearches) {
    return IntStream.range(1, points.size())
        .mapToObj(at -> new Gap(points.get(at - 1).schedule(), points.get(at).schedule()))
        .filter(gap -> gap.setup() > 1 && searches.getOrDefault(gap, 0) < mostSearches)
        .max(Comparator.comparingLong(Gap::setup));
  }

  /** Counts a search of a gap, and returns how many there were before it. */
  synchronized int search(Gap gap) {
    return searches.merge(gap, 1, Integer::sum) - 1;
  }

  private static boolean covers(Result first, Result second) {
    return first.schedule().tardinessCost() <= second.schedule().tardinessCost()
        && first.schedule().totalSetup() <= second.schedule().totalSetup();
  }
}
