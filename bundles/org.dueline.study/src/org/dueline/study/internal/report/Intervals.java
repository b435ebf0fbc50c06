package org.dueline.study.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.dueline.study.internal.analysis.Sample;
import org.dueline.study.internal.design.Variant;
import org.dueline.study.internal.report.Observations.Method;
import org.dueline.study.internal.report.ReportChart.Point;
import org.dueline.study.internal.report.ReportChart.Series;
import org.dueline.study.internal.report.ReportTable.Column;

/** Mean gaps with their 95% confidence intervals: by solver, or in a sweep against the value. */
final class Intervals {
  private static final String NOTE =
      " The interval is Student's, for the mean of these values; it can reach below 0, as gaps are"
          + " skewed.";

  /** How far apart solvers stand at one swept value, in units of the distance between values. */
  private static final double DODGE = 0.12;

  private Intervals() {}

  static ReportTable table(UnaryOperator<String> title, List<Observations> measures) {
    List<Column> columns = ReportTable.columns(1, List.of("Solver"));
    for (Observations measure : measures) {
      Stream.of("%", "from", "to")
          .forEach(it -> columns.add(new Column(measure.measure(), it, true)));
    }
    List<List<String>> rows = new ArrayList<>();
    List<Method> methods = measures.get(0).methods();
    for (int index = 0; index < methods.size(); index++) {
      List<String> row = new ArrayList<>(List.of(methods.get(index).label()));
      for (Observations measure : measures) {
        Sample sample = measure.methods().get(index).sample();
        DoubleStream.of(0, -sample.margin(), sample.margin())
            .forEach(offset -> row.add(ReportNumbers.percent(sample.mean() + offset, 3)));
      }
      rows.add(row);
    }
    String note =
        "Means over the %d plans on which every solver has a value, in percent."
            .formatted(measures.get(0).instances());
    return new ReportTable(title.apply("95% confidence intervals"), note, columns, rows, List.of());
  }

  /** One interval for each method. */
  static ReportChart chart(UnaryOperator<String> title, Observations observations) {
    List<Series> series = new ArrayList<>();
    for (Method method : observations.methods()) {
      series.add(new Series(method.label(), List.of(point(series.size(), method.sample()))));
    }
    Axis names = Axis.categories("", observations.methods().stream().map(Method::name).toList());
    return chart(subject -> title.apply(subject + " by solver"), observations, names, series);
  }

  /** In a sweep, one interval for each solver and value. */
  static ReportChart chart(Group group, Measure measure) {
    if (group.swept().isEmpty()) {
      return chart(group::title, measure.observe(group));
    }
    List<String> solvers = group.variants().stream().map(Variant::solver).distinct().toList();
    List<String> places =
        group.variants().stream()
            .map(Variant::sweptValue)
            .distinct()
            .sorted(Comparator.comparing(String::isEmpty))
            .toList();
    List<Series> series = new ArrayList<>();
    for (String solver : solvers) {
      double dodge =
          (series.size() - (solvers.size() - 1) / 2.0) * Math.min(DODGE, 0.8 / solvers.size());
      List<Point> points = new ArrayList<>();
      for (Variant variant : group.variants()) {
        if (variant.solver().equals(solver)) {
          points.add(
              point(places.indexOf(variant.sweptValue()) + dodge, group.sample(variant, measure)));
        }
      }
      series.add(new Series(solver, points));
    }
    Axis values =
        Axis.categories(
            group.swept(),
            places.stream().map(place -> place.isEmpty() ? "baseline" : place).toList());
    return chart(
        subject -> subject + " against " + group.swept(), measure.observe(group), values, series);
  }

  private static ReportChart chart(
      UnaryOperator<String> title, Observations observations, Axis places, List<Series> series) {
    String measure = observations.measure();
    String subject = Character.toUpperCase(measure.charAt(0)) + measure.substring(1);
    Axis gaps = covering(subject + " in percent, with its 95% interval", series);
    String note = observations.note() + NOTE;
    return new ReportChart(
        title.apply(subject), note, places, gaps, ReportChart.Style.INTERVALS, series);
  }

  private static Point point(double place, Sample sample) {
    return new Point(place, 100 * sample.mean(), 100 * sample.margin());
  }

  private static Axis covering(String label, List<Series> series) {
    Sample ends =
        new Sample(
            series.stream()
                .flatMap(one -> one.points().stream())
                .flatMapToDouble(
                    point ->
                        DoubleStream.of(
                            point.y(), point.y() - point.margin(), point.y() + point.margin()))
                .filter(Double::isFinite)
                .toArray());
    return Axis.linear(label, Math.min(0, ends.min()), ends.max());
  }
}
