package org.dueline.common.internal.presentation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.dueline.common.internal.input.options.Wording;
import org.dueline.common.internal.planning.CostShift;
import org.dueline.common.internal.planning.RunComparison;
import org.dueline.model.Schedule;
import org.dueline.model.solver.Result;

/** What is shown of two orders or runs side by side. */
public final class Comparisons {
  private static final int MOST_NAMED = 3;

  public static final String LONGEST_LATENESS = "Longest lateness";

  public static final String MAKESPAN = "Makespan";

  /** One figure of both runs, and B - A if it is a number. */
  public record Line(String name, String first, String second, String change) {}

  private Comparisons() {}

  /** Such as "Costs 2 more than before. Paid by C (+3), B (+2). Saved on A (-3)." */
  public static String describe(CostShift shift, String other) {
    int sign = shift.total().signum();
    String amount =
        sign == 0
            ? "the same as"
            : Texts.number(shift.total().abs()) + (sign > 0 ? " more" : " less") + " than";
    return "Costs %s %s.%s%s"
        .formatted(
            amount, other, jobs(" Paid by ", shift.jobs(1)), jobs(" Saved on ", shift.jobs(-1)));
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

  /** The figures that either run has. */
  public static List<Line> lines(RunComparison runs) {
    List<Figure> before = figures(runs.first());
    List<Figure> after = figures(runs.second());
    return Stream.concat(after.stream(), before.stream())
        .map(Figure::name)
        .distinct()
        .map(name -> line(name, named(name, before), named(name, after), runs.isBetweenPlans()))
        .toList();
  }

  private static Optional<Figure> named(String name, List<Figure> figures) {
    return figures.stream().filter(figure -> figure.name().equals(name)).findFirst();
  }

  private static Line line(
      String name, Optional<Figure> before, Optional<Figure> after, boolean comparable) {
    Value a = before.map(Figure::value).orElse(Value.NONE);
    Value b = after.map(Figure::value).orElse(Value.NONE);
    Optional<BigDecimal> change = b.number().flatMap(it -> a.number().map(it::subtract));
    return new Line(
        name,
        before.map(Figure::brief).orElse(""),
        after.map(Figure::brief).orElse(""),
        change
            .filter(it -> comparable && a.date().isEmpty() && b.date().isEmpty())
            .map(Texts::signed)
            .orElse(""));
  }

  private static String jobs(String opening, Map<String, BigDecimal> jobs) {
    String named =
        Wording.few(
            jobs.entrySet(),
            MOST_NAMED,
            job -> "%.40s (%s)".formatted(job.getKey(), Texts.signed(job.getValue())));
    return jobs.isEmpty() ? "" : opening + named + ".";
  }
}
