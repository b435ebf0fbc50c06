package org.dueline.study.internal.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.dueline.study.internal.analysis.Sample;
import org.dueline.study.internal.analysis.SeedRuns;
import org.dueline.study.internal.design.Variant;
import org.dueline.study.internal.report.ReportChart.Point;
import org.dueline.study.internal.report.ReportChart.Series;
import org.dueline.study.internal.store.StudyRun;

/** How soon the solvers get there, from the traces of their runs. */
final class TimeToTarget {
  /** Shorter times are drawn at this power of ten, in seconds. */
  private static final int SHORTEST_EXPONENT = -4;

  /** Steps closer than this share of a power of ten are drawn as one. */
  private static final double RESOLUTION = 0.005;

  private TimeToTarget() {}

  /** The share of runs that have come within a gap of the reference, against time. */
  static ReportChart chart(Group group, int gapPercent) {
    List<Series> series = new ArrayList<>();
    group
        .variants()
        .forEach(it -> series.add(new Series(it.label(), curve(group, it, gapPercent))));
    double earliest =
        series.stream()
            .flatMap(one -> one.points().stream())
            .mapToDouble(Point::x)
            .min()
            .orElse(SHORTEST_EXPONENT);
    double latest = group.runs().mapToDouble(run -> logarithm(run.seconds())).max().orElse(0);
    int first = (int) Math.floor(earliest);
    String target = gapPercent == 0 ? "the reference" : "a gap of " + gapPercent + "%";
    return new ReportChart(
        group.title("Time to " + target),
        "The share of all runs whose best schedule had reached "
            + target
            + " by each time. A curve that ends below 100% has runs that never did.",
        Axis.logarithmic("Seconds", first, Math.max(first + 1, (int) Math.ceil(latest))),
        Axis.linear("Runs on target, in percent", 0, 100),
        ReportChart.Style.STEPS,
        series);
  }

  /** How long each solver needs for the final objective of each other one. */
  static ReportTable matches(Group group) {
    List<List<String>> rows = new ArrayList<>();
    for (Variant variant : group.variants()) {
      group.variants().stream()
          .filter(other -> !other.equals(variant))
          .forEach(other -> rows.add(match(group, variant, other)));
    }
    String note =
        "How often, and how soon, A reaches the objective with which B ended on the same plan"
            + " and seed. Both medians are over all pairs of runs; A's is a dash unless A got there"
            + " in more than half of them.";
    List<String> names = List.of("A", "B", "A reached B's value", "Median s of A", "Median s of B");
    return ReportTable.of(group.title("Time to match"), note, 2, names, rows);
  }

  private static List<String> match(Group group, Variant variant, Variant other) {
    List<Double> ownTimes = new ArrayList<>();
    List<Double> otherTimes = new ArrayList<>();
    for (String instance : group.instances()) {
      List<StudyRun> goals = group.results().cell(instance, other).orElseThrow().runs();
      List<StudyRun> runs =
          new ArrayList<>(group.results().cell(instance, variant).orElseThrow().runs());
      runs.addAll(group.results().withoutOrder(List.of(instance), variant));
      for (StudyRun run : runs) {
        for (StudyRun goal : goals) {
          if (goal.key().seed() == run.key().seed()) {
            ownTimes.add(run.secondsToReach(goal.objective()).orElse(Double.POSITIVE_INFINITY));
            otherTimes.add(goal.secondsToBest());
          }
        }
      }
    }
    return List.of(
        variant.label(),
        other.label(),
        ReportNumbers.share(ownTimes.stream().filter(Double::isFinite).count(), ownTimes.size()),
        ReportNumbers.fixed(Sample.of(ownTimes, Double::doubleValue).median(), 4),
        ReportNumbers.fixed(Sample.of(otherTimes, Double::doubleValue).median(), 4));
  }

  private static List<Point> curve(Group group, Variant variant, int gapPercent) {
    List<SeedRuns> cells = group.cells(variant);
    int runs =
        cells.stream().mapToInt(cell -> cell.runs().size()).sum()
            + group.results().withoutOrder(group.instances(), variant).size();
    BigDecimal kept = BigDecimal.valueOf(100 - gapPercent, 2);
    DoubleStream.Builder reached = DoubleStream.builder();
    for (SeedRuns cell : cells) {
      BigDecimal target = cell.reference().value().divide(kept, MathContext.DECIMAL128);
      cell.runs().forEach(run -> run.secondsToReach(target).ifPresent(reached));
    }
    double[] times = reached.build().map(TimeToTarget::logarithm).sorted().toArray();
    return IntStream.range(0, times.length)
        .filter(
            i ->
                i == times.length - 1
                    || Math.floor(times[i] / RESOLUTION) < Math.floor(times[i + 1] / RESOLUTION))
        .mapToObj(i -> new Point(times[i], 100.0 * (i + 1) / runs, Double.NaN))
        .toList();
  }

  private static double logarithm(double seconds) {
    return Math.max(SHORTEST_EXPONENT, Math.log10(seconds));
  }
}
