package org.dueline.study.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dueline.study.internal.analysis.Reference;
import org.dueline.study.internal.analysis.Results;
import org.dueline.study.internal.analysis.Sample;
import org.dueline.study.internal.analysis.SeedRuns;
import org.dueline.study.internal.design.Variant;
import org.dueline.study.internal.store.StudyData;
import org.dueline.study.internal.store.StudyFolder;
import org.dueline.study.internal.store.StudyRun;

/** One line for each variant, and what must not be overlooked. */
public final class SolverSummary {
  /** How the warning starts that some runs are still missing. */
  public static final String INCOMPLETE = "INCOMPLETE";

  private static final int WARNINGS_SHOWN = 10;
  private static final String NO_ORDER_NOTE =
      "A run that ends with no order that keeps all rules has neither found nor proved a value,"
          + " and counts in no gap or time. ";

  private SolverSummary() {}

  /** The summary for a terminal. */
  public static String text(Results results) {
    ReportTable table = table(results);
    List<List<String>> rows = new ArrayList<>();
    rows.add(table.columns().stream().map(ReportTable.Column::name).toList());
    rows.addAll(table.rows());
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        int column = i;
        int width = rows.stream().mapToInt(cells -> cells.get(column).length()).max().orElse(1);
        text.append(((i == 0 ? "%-" : "  %") + width + "s").formatted(row.get(i)));
      }
      text.append('\n');
    }
    text.append("\nGap = (objective - reference) / objective.");
    text.append(" Certified = (objective - bound) / objective.\n");
    text.append(references(results)).append('\n');
    warnings(results).forEach(warning -> text.append(warning).append('\n'));
    return text.toString();
  }

  /** Wrong answers, failed and missing runs, and new records, the gravest first. */
  public static List<String> warnings(Results results) {
    List<String> warnings = new ArrayList<>();
    add(warnings, "CONTRADICTION", results.contradictions(), StudyFolder.RUNS);
    List<String> failures =
        results.failures().stream().map(run -> run.key() + ": " + run.error()).toList();
    add(warnings, "FAILED", failures, StudyFolder.RUNS);
    List<String> noOrders = results.withoutOrder().stream().map(SolverSummary::noOrder).toList();
    add(warnings, "NO ORDER", noOrders, StudyFolder.RUNS);
    StudyData data = results.data();
    if (data.runs().size() < data.planned()) {
      warnings.add(
          INCOMPLETE
              + ": %d of %d runs are finished.".formatted(data.runs().size(), data.planned()));
    }
    Versions.warning(data).ifPresent(warnings::add);
    add(warnings, "DOUBTFUL", PublishedResults.doubts(results), StudyFolder.PUBLISHED);
    add(warnings, "NEW BEST", results.records(), StudyFolder.RUNS);
    return warnings;
  }

  static ReportTable table(Results results) {
    String note =
        "Found counts the runs that reached an optimum or best-known value, of those on plans"
            + " that have one. Proved counts the runs whose own bound met their objective. Gap ="
            + " (objective - reference) / objective, and certified = (objective - bound) /"
            + " objective, both as means over the runs. Overrun is the most that a run exceeded the"
            + " time limit by. "
            + (results.withoutOrder().isEmpty() ? "" : NO_ORDER_NOTE)
            + references(results);
    return ReportTable.of(
        "Summary", note, 1, results.variants().stream().map(it -> row(results, it)).toList());
  }

  private static Map<String, String> row(Results results, Variant variant) {
    List<SeedRuns> cells = results.cells(results.instances(), variant);
    List<String> referenced = results.instances(it -> it.kind() != Reference.Kind.BEST_FOUND);
    List<SeedRuns> known = results.cells(referenced, variant);
    int withoutOrder = results.withoutOrder(results.instances(), variant).size();
    List<StudyRun> runs = cells.stream().flatMap(cell -> cell.runs().stream()).toList();
    Sample gaps =
        new Sample(
            cells.stream().flatMapToDouble(cell -> Arrays.stream(cell.gaps().values())).toArray());
    Sample seconds = Sample.of(runs, StudyRun::seconds);
    Sample toBest = Sample.of(runs, StudyRun::secondsToBest);
    double limit = results.data().settings().limits().seconds().orElse(Double.NaN);
    long hits = known.stream().mapToLong(SeedRuns::hits).sum();
    long tries =
        known.stream().mapToLong(cell -> cell.runs().size()).sum()
            + results.withoutOrder(referenced, variant).size();
    long proofs = cells.stream().mapToLong(SeedRuns::proofs).sum();
    long failed =
        results.failures().stream()
            .filter(it -> it.key().variant().equals(variant.label()))
            .count();
    Map<String, String> row = new LinkedHashMap<>();
    row.put("Solver", variant.label());
    row.put("Found", ReportNumbers.share(hits, tries));
    row.put("Proved", ReportNumbers.share(proofs, runs.size() + withoutOrder));
    row.put("Gap %", ReportNumbers.percent(gaps.mean(), 4));
    row.put(
        "Certified %", ReportNumbers.percent(Sample.of(runs, StudyRun::certifiedGap).mean(), 3));
    row.put("Mean s", ReportNumbers.seconds(seconds.mean()));
    row.put("Median s", ReportNumbers.seconds(seconds.median()));
    row.put("Mean s to best", ReportNumbers.seconds(toBest.mean()));
    row.put("Median s to best", ReportNumbers.seconds(toBest.median()));
    row.put("Overrun s", ReportNumbers.seconds(Math.max(0, seconds.max() - limit)));
    row.put("Failed", String.valueOf(failed));
    if (!results.withoutOrder().isEmpty()) {
      row.put("No order", String.valueOf(withoutOrder));
    }
    return row;
  }

  private static String references(Results results) {
    return "References: %d optimal, %d best known, %d the best of this study."
        .formatted(
            results.instances(it -> it.kind() == Reference.Kind.OPTIMUM).size(),
            results.instances(it -> it.kind() == Reference.Kind.BEST_KNOWN).size(),
            results.instances(it -> it.kind() == Reference.Kind.BEST_FOUND).size());
  }

  private static String noOrder(StudyRun run) {
    return run.provedInfeasible()
        ? run.key() + ": no order can keep all rules."
        : run.key() + ": it found no order that keeps all rules.";
  }

  private static void add(List<String> warnings, String kind, List<String> sentences, String file) {
    sentences.stream().limit(WARNINGS_SHOWN).forEach(it -> warnings.add(kind + ": " + it));
    if (sentences.size() > WARNINGS_SHOWN) {
      warnings.add("%s: %d more; see %s.".formatted(kind, sentences.size() - WARNINGS_SHOWN, file));
    }
  }
}
