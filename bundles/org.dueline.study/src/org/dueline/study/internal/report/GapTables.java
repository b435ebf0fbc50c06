package org.dueline.study.internal.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.dueline.study.internal.analysis.Reference;
import org.dueline.study.internal.analysis.Results;
import org.dueline.study.internal.analysis.Sample;
import org.dueline.study.internal.analysis.SeedRuns;
import org.dueline.study.internal.design.StudySettings;
import org.dueline.study.internal.design.Variant;
import org.dueline.study.internal.report.ReportTable.Column;

/** The tables by instance: the paper's Table 2, and the count of optima. */
final class GapTables {
  /** More do not fit across a page. */
  private static final int VARIANTS_PER_TABLE = 4;

  private record Figure(String name, int decimals, ToDoubleFunction<SeedRuns> value) {}

  private static final List<Figure> FIGURES =
      List.of(
          new Figure("W", 2, cell -> 100 * cell.gaps().max()),
          new Figure("M", 2, cell -> 100 * cell.gaps().median()),
          new Figure("B", 2, cell -> 100 * cell.gaps().min()),
          new Figure("T", 3, SeedRuns::secondsToBest));

  static final String MARKS =
      "A reference is an optimum, unless it is marked as best known (*) or as the best of this study (**).";

  private static final String NOTE =
      "W, M and B are the worst, median and best gap over the seeds, in percent. Gap = (objective -"
          + " reference) / objective: the denominator is the run's own objective. T is the mean of"
          + " the seconds to the best schedule, over the runs with the best objective. "
          + MARKS;

  private GapTables() {}

  static List<ReportTable> byInstance(Results results) {
    List<Variant> variants = results.variants();
    int parts = (variants.size() + VARIANTS_PER_TABLE - 1) / VARIANTS_PER_TABLE;
    List<ReportTable> tables = new ArrayList<>();
    for (int part = 0; part < parts; part++) {
      int from = part * VARIANTS_PER_TABLE;
      String title = "Gaps by plan" + (parts == 1 ? "" : ", " + (part + 1) + " of " + parts);
      int to = Math.min(variants.size(), from + VARIANTS_PER_TABLE);
      tables.add(table(title, results, variants.subList(from, to)));
    }
    return tables;
  }

  /** Empty if no optimum is known. */
  static Optional<ReportTable> optima(Results results) {
    List<String> solved = results.instances(it -> it.kind() == Reference.Kind.OPTIMUM);
    if (solved.isEmpty()) {
      return Optional.empty();
    }
    List<String> aboveZero =
        results.instances(it -> it.kind() == Reference.Kind.OPTIMUM && it.value().signum() > 0);
    int seeds = results.data().settings().limits().seeds();
    List<Map<String, String>> rows = new ArrayList<>();
    for (Variant variant : results.variants()) {
      Map<String, String> row = new LinkedHashMap<>();
      row.put("Solver", variant.label());
      row.put("Found by some seed", share(results, variant, solved, cell -> cell.hits() > 0));
      row.put("Found by every seed", share(results, variant, solved, cell -> cell.hits() == seeds));
      row.put("Proved", share(results, variant, solved, cell -> cell.proofs() > 0));
      row.put("Proved above 0", share(results, variant, aboveZero, cell -> cell.proofs() > 0));
      rows.add(row);
    }
    String note =
        "Counts of the plans whose optimum is known. Found means that an objective equals it;"
            + " proved, that the run's own bound does too, with some seed. An objective of 0 proves"
            + " itself, so the last column leaves those plans out.";
    return Optional.of(ReportTable.of("Optima found and proved", note, 1, rows));
  }

  private static String share(
      Results results, Variant variant, List<String> instances, Predicate<SeedRuns> test) {
    long passed = results.cells(instances, variant).stream().filter(test).count();
    return ReportNumbers.share(passed, instances.size());
  }

  private static ReportTable table(String title, Results results, List<Variant> variants) {
    List<Column> columns = ReportTable.columns(1, List.of("Plan", "Jobs", "Reference"));
    for (Variant variant : variants) {
      FIGURES.forEach(figure -> columns.add(new Column(variant.label(), figure.name(), true)));
    }
    List<List<String>> rows = new ArrayList<>();
    for (StudySettings.Entry entry : results.data().settings().instances()) {
      String name = entry.name();
      String reference = results.reference(name).map(GapTables::text).orElse(ReportNumbers.NONE);
      List<String> head = List.of(name, String.valueOf(entry.jobs()), reference);
      rows.add(row(head, results, variants, List.of(name), Sample::mean));
    }
    List<String> all = results.instances();
    List<List<String>> footer =
        List.of(
            row(List.of("Average", "", ""), results, variants, all, Sample::mean),
            row(List.of("Standard deviation", "", ""), results, variants, all, Sample::deviation));
    return new ReportTable(title, NOTE, columns, rows, footer);
  }

  private static List<String> row(
      List<String> head,
      Results results,
      List<Variant> variants,
      List<String> instances,
      ToDoubleFunction<Sample> statistic) {
    List<String> row = new ArrayList<>(head);
    for (Variant variant : variants) {
      for (Figure figure : FIGURES) {
        Sample sample = Sample.of(results.cells(instances, variant), figure.value());
        row.add(ReportNumbers.fixed(statistic.applyAsDouble(sample), figure.decimals()));
      }
    }
    return row;
  }

  static String text(Reference reference) {
    return reference.value().toPlainString()
        + switch (reference.kind()) {
          case OPTIMUM -> "";
          case BEST_KNOWN -> "*";
          case BEST_FOUND -> "**";
        };
  }
}
