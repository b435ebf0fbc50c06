package org.dueline.study.internal.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.dueline.study.internal.analysis.SampleComparison;

/** The tables of the statistical tests. */
final class Significance {
  private Significance() {}

  /** Nothing, unless there are two solvers and two instances. */
  static List<ReportTable> tables(UnaryOperator<String> title, List<Observations> measures) {
    int methods = measures.get(0).methods().size();
    if (methods < 2 || measures.get(0).instances() < 2) {
      return List.of();
    }
    List<ReportTable> tables = new ArrayList<>();
    List<List<String>> rows = new ArrayList<>();
    for (Observations measure : measures) {
      SampleComparison comparison =
          new SampleComparison(
              measure.methods().stream().map(Observations.Method::sample).toList());
      rows.add(
          List.of(
              measure.measure(),
              ReportNumbers.fixed(comparison.anovaF(), 3),
              (methods - 1) + ", " + comparison.freedom(),
              ReportNumbers.probability(comparison.anovaP())));
      tables.add(pairs(title, measure, comparison));
    }
    String note =
        "One-way ANOVA, with one value for each solver and plan. A small p says that the"
            + " solvers' means differ. A dash means that no solver's values vary.";
    List<String> names = List.of("Measure", "F", "Degrees of freedom", "p");
    tables.add(0, ReportTable.of(title.apply("Analysis of variance"), note, 1, names, rows));
    return tables;
  }

  private static ReportTable pairs(
      UnaryOperator<String> title, Observations measure, SampleComparison comparison) {
    List<SampleComparison.Pair> pairs = comparison.pairs();
    double[] corrected =
        SampleComparison.holm(
            pairs.stream().mapToDouble(SampleComparison.Pair::wilcoxon).toArray());
    List<Map<String, String>> rows = new ArrayList<>();
    for (SampleComparison.Pair pair : pairs) {
      Map<String, String> row = new LinkedHashMap<>();
      row.put("A", measure.methods().get(pair.first()).label());
      row.put("B", measure.methods().get(pair.second()).label());
      row.put("A - B, %", ReportNumbers.percent(pair.difference(), 3));
      row.put("Tukey p", ReportNumbers.probability(pair.tukey()));
      row.put("A better", String.valueOf(pair.lower()));
      row.put("Ties", String.valueOf(measure.instances() - pair.lower() - pair.higher()));
      row.put("B better", String.valueOf(pair.higher()));
      row.put("Wilcoxon p", ReportNumbers.probability(pair.wilcoxon()));
      row.put("Holm p", ReportNumbers.probability(corrected[rows.size()]));
      rows.add(row);
    }
    String note =
        measure.note()
            + " Tukey's test assumes independent, normal values of equal variance, which gaps are"
            + " far from. Wilcoxon's signed-rank test pairs the values by plan and drops ties."
            + " Holm corrects its p for the number of pairs. Prefer that column.";
    return ReportTable.of(title.apply("Pairs by " + measure.measure()), note, 2, rows);
  }
}
