package org.dueline.common.internal.planning;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.dueline.model.Schedule;
import org.dueline.model.solver.Result;

/**
 * Two results side by side. Jobs are matched by id, since the input may have changed in between.
 *
 * @param first A, the earlier run
 * @param second B, the later run
 */
public record RunComparison(Result first, Result second) {

  /** A job's position, from 1, and its cost with that of its changeover, in one run. */
  public record Slot(BigDecimal position, BigDecimal cost) {}

  /** One job in both runs; it may be missing from either. */
  public record JobChange(String id, Optional<Slot> first, Optional<Slot> second) {
    public BigDecimal costChange() {
      return cost(second).subtract(cost(first));
    }

    private static BigDecimal cost(Optional<Slot> place) {
      return place.map(Slot::cost).orElse(BigDecimal.ZERO);
    }
  }

  public boolean isBetweenPlans() {
    return first.schedule().isAllowed() && second.schedule().isAllowed();
  }

  /** The jobs of either run, those whose cost changed most first. */
  public List<JobChange> jobs() {
    Map<String, Slot> before = places(first);
    Map<String, Slot> after = places(second);
    return Stream.concat(after.keySet().stream(), before.keySet().stream())
        .distinct()
        .map(
            id ->
                new JobChange(
                    id, Optional.ofNullable(before.get(id)), Optional.ofNullable(after.get(id))))
        .sorted(Comparator.comparing(job -> job.costChange().abs().negate()))
        .toList();
  }

  private static Map<String, Slot> places(Result result) {
    Map<String, Slot> places = new LinkedHashMap<>();
    for (Schedule.Entry entry : result.schedule().entries()) {
      long ticks = CostShift.costAt(result.schedule(), places.size());
      BigDecimal cost = result.instance().costScale().toDecimal(ticks);
      places.put(entry.job().id(), new Slot(BigDecimal.valueOf(places.size() + 1), cost));
    }
    return places;
  }
}
