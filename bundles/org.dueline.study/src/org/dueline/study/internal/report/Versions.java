package org.dueline.study.internal.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.dueline.study.internal.design.RunKey;
import org.dueline.study.internal.design.Variant;
import org.dueline.study.internal.store.StudyData;
import org.dueline.study.internal.store.StudyRun;

/** Says which version of Dueline made which runs, if several have worked on a study. */
final class Versions {
  private Versions() {}

  static Optional<String> warning(StudyData data) {
    Map<String, List<RunKey>> runs = byVersion(data);
    StringJoiner counts =
        new StringJoiner(", ", "MIXED VERSIONS: The runs may not be comparable: ", ".");
    runs.forEach((version, keys) -> counts.add(keys.size() + " from Dueline " + version));
    return runs.size() < 2
        ? Optional.empty()
        : Optional.of(counts + " The report and runs.csv say which.");
  }

  static Optional<ReportTable> table(StudyData data) {
    Map<String, List<RunKey>> runs = byVersion(data);
    if (runs.size() < 2) {
      return Optional.empty();
    }
    List<List<String>> rows = new ArrayList<>();
    runs.forEach(
        (version, keys) -> {
          for (Variant variant : data.settings().variants()) {
            List<RunKey> own =
                keys.stream().filter(key -> key.variant().equals(variant.label())).toList();
            if (!own.isEmpty()) {
              rows.add(
                  List.of(version, variant.label(), describe(own), String.valueOf(own.size())));
            }
          }
        });
    String note =
        "Several versions of Dueline made these runs, and a solver may differ between them.";
    List<String> names = List.of("Dueline", "Solver", "Plans (seeds)", "Runs");
    return Optional.of(ReportTable.of("Runs by version", note, 3, names, rows));
  }

  /** Such as "a (1, 2); b (2)". */
  private static String describe(List<RunKey> keys) {
    Map<String, String> seeds = new LinkedHashMap<>();
    keys.forEach(key -> seeds.merge(key.instance(), "" + key.seed(), (a, b) -> a + ", " + b));
    StringJoiner plans = new StringJoiner("; ");
    seeds.forEach((plan, list) -> plans.add(plan + " (" + list + ")"));
    return plans.toString();
  }

  private static Map<String, List<RunKey>> byVersion(StudyData data) {
    Map<String, List<RunKey>> runs = new TreeMap<>();
    for (StudyRun run : data.runs()) {
      runs.computeIfAbsent(run.version(), version -> new ArrayList<>()).add(run.key());
    }
    return runs;
  }
}
