package org.dueline.ui.internal.results;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dueline.launch.internal.Figures;
import org.dueline.model.Schedule;
import org.dueline.model.solver.Result;

/**
 * Two results side by side. Jobs are matched by id, since the input may have changed in between.
 *
 * @param first A, the earlier run
 * @param second B, the later run
 */
record Comparison(Result first, Result second) {
  /** One figure of both runs, and B - A if it is a number. */
  record Line(String name, String first, String second, String change) {}

  /** A job's position, from 1, and cost in one run. */
  record Place(int position, BigDecimal cost) {}

  /** One job in both runs; it may be missing from either. */
  record JobChange(String id, Optional<Place> first, Optional<Place> second) {
    BigDecimal costChange() {
      return cost(second).subtract(cost(first));
    }

    private static BigDecimal cost(Optional<Place> place) {
      return place.map(Place::cost).orElse(BigDecimal.ZERO);
    }
  }

  List<Line> lines() {
    return List.of(
        amount("Cost", it -> it.instance().costScale().toDecimal(it.objective())),
        amount("Lower bound", it -> it.instance().costScale().toDecimal(it.lowerBound())),
        words("Gap", it -> Figures.percent(it.gap())),
        amount("Late jobs", it -> BigDecimal.valueOf(it.schedule().lateJobs())),
        amount(
            "Total setup", it -> it.instance().timeScale().toDecimal(it.schedule().totalSetup())),
        words("Seed", it -> String.valueOf(it.seed())),
        words("Time to best", it -> Figures.seconds(it.progress().secondsToBest())),
        words("Time", it -> Figures.seconds(it.progress().seconds())));
  }

  /** The jobs of either run, those whose cost changed most first. */
  List<JobChange> jobs() {
    Map<String, Place> before = places(first);
    Map<String, Place> after = places(second);
    return Stream.concat(after.keySet().stream(), before.keySet().stream())
        .distinct()
        .map(
            id ->
                new JobChange(
                    id, Optional.ofNullable(before.get(id)), Optional.ofNullable(after.get(id))))
        .sorted(Comparator.comparing(job -> job.costChange().abs().negate()))
        .toList();
  }

  private Line words(String name, Function<Result, String> text) {
    return new Line(name, text.apply(first), text.apply(second), "");
  }

  private Line amount(String name, Function<Result, BigDecimal> value) {
    BigDecimal before = value.apply(first);
    BigDecimal after = value.apply(second);
    return new Line(
        name,
        Figures.number(before),
        Figures.number(after),
        Figures.signed(after.subtract(before)));
  }

  private static Map<String, Place> places(Result result) {
    Map<String, Place> places = new LinkedHashMap<>();
    for (Schedule.Entry entry : result.schedule().entries()) {
      BigDecimal cost = result.instance().costScale().toDecimal(entry.cost());
      places.put(entry.job().id(), new Place(places.size() + 1, cost));
    }
    return places;
  }
}
