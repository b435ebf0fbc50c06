package org.dueline.common.internal.planning;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.dueline.common.internal.presentation.Figure;
import org.dueline.common.internal.presentation.Figures;
import org.dueline.common.internal.presentation.Medium;
import org.dueline.common.internal.presentation.Notation;
import org.dueline.common.internal.presentation.Texts;
import org.dueline.common.internal.presentation.Value;
import org.dueline.model.Schedule;
import org.dueline.model.solver.Result;

/**
 * Two results side by side. Jobs are matched by id, since the input may have changed in between.
 *
 * @param first A, the earlier run
 * @param second B, the later run
 */
public record RunComparison(Result first, Result second) {
  public static final String LONGEST_LATENESS = "Longest lateness";
  public static final String MAKESPAN = "Makespan";

  /** One figure of both runs, and B - A if it is a number. */
  public record Line(String name, String first, String second, String change) {}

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

  /** The figures of a result, and after the main ones two more that tell runs apart. */
  public static List<Figure> figures(Result result) {
    Notation write = new Notation(result.instance(), Medium.SCREEN);
    Schedule schedule = result.schedule();
    long worst = schedule.entries().stream().mapToLong(Schedule.Entry::tardiness).max().orElse(0);
    List<Figure> figures = new ArrayList<>(Figures.of(result, Medium.SCREEN));
    figures.add(new Figure(true, LONGEST_LATENESS, write.lengthWithUnit(worst), "", ""));
    figures.add(new Figure(true, MAKESPAN, write.lengthWithUnit(schedule.makespan()), "", ""));
    figures.sort(Comparator.comparing(figure -> !figure.key()));
    return figures;
  }

  public boolean isBetweenPlans() {
    return first.schedule().isAllowed() && second.schedule().isAllowed();
  }

  /** The figures that either run has. */
  public List<Line> lines() {
    List<Figure> before = figures(first);
    List<Figure> after = figures(second);
    return Stream.concat(after.stream(), before.stream())
        .map(Figure::name)
        .distinct()
        .map(name -> line(name, named(name, before), named(name, after)))
        .toList();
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

  private static Optional<Figure> named(String name, List<Figure> figures) {
    return figures.stream().filter(figure -> figure.name().equals(name)).findFirst();
  }

  private Line line(String name, Optional<Figure> before, Optional<Figure> after) {
    Value a = before.map(Figure::value).orElse(Value.NONE);
    Value b = after.map(Figure::value).orElse(Value.NONE);
    Optional<BigDecimal> change = b.number().flatMap(it -> a.number().map(it::subtract));
    return new Line(
        name,
        before.map(Figure::brief).orElse(""),
        after.map(Figure::brief).orElse(""),
        change
            .filter(it -> isBetweenPlans() && a.date().isEmpty() && b.date().isEmpty())
            .map(Texts::signed)
            .orElse(""));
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
