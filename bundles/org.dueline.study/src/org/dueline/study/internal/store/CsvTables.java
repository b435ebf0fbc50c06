package org.dueline.study.internal.store;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.dueline.model.solver.TracePoint;
import org.dueline.study.internal.design.KnownValue;
import org.dueline.study.internal.design.RunKey;
import org.dueline.study.internal.design.StudyDesign;
import org.dueline.study.internal.design.StudySettings;
import org.eclipse.jdt.annotation.Nullable;

/** The study's data as CSV, in the instances' own units. */
final class CsvTables {
  private CsvTables() {}

  static void runs(StudyData data, Writer out) throws IOException {
    Map<String, Function<StudyRun, String>> columns = columns(data.settings(), data.known());
    try (CsvWriter csv = writer(out)) {
      csv.writeRecord(columns.keySet());
      data.runs().forEach(run -> csv.writeRecord(row(columns, run)));
    }
  }

  static void run(StudyDesign design, StudyRun run, Writer out) throws IOException {
    try (CsvWriter csv = writer(out)) {
      csv.writeRecord(row(columns(design.settings(), design.known()), run));
    }
  }

  static void traces(StudyData data, Writer out) throws IOException {
    try (CsvWriter csv = writer(out)) {
      csv.writeRecord("instance", "variant", "seed", "seconds", "objective", "bound");
      for (StudyRun run : data.runs()) {
        RunKey key = run.key();
        for (TracePoint point : run.trace()) {
          csv.writeRecord(
              text(key.instance()),
              text(key.variant()),
              String.valueOf(key.seed()),
              seconds(point.seconds()),
              run.scale().format(point.cost()),
              run.scale().format(point.lowerBound()));
        }
      }
    }
  }

  static void known(Map<String, KnownValue> known, Writer out) throws IOException {
    try (CsvWriter csv = writer(out)) {
      csv.writeRecord("instance", "value", "status");
      known.forEach((name, it) -> csv.writeRecord(text(name), value(it), it.status()));
    }
  }

  /** Users' text, with an apostrophe in front if a spreadsheet would take it for a formula. */
  static String text(String text) {
    return !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
  }

  /** Those of {@code runs.csv}, by their heads. */
  private static Map<String, Function<StudyRun, String>> columns(
      StudySettings settings, Map<String, KnownValue> known) {
    Map<String, Function<StudyRun, String>> all = new LinkedHashMap<>();
    all.put("instance", run -> text(run.key().instance()));
    all.put("solver", run -> text(settings.variant(run.key()).solver()));
    all.put("seed", run -> String.valueOf(run.key().seed()));
    all.put("parameters", run -> text(settings.variant(run.key()).parameterText()));
    all.put("objective", run -> run.hasValue() ? run.objective().toPlainString() : "");
    all.put("bound", run -> run.hasValue() ? run.bound().toPlainString() : "");
    all.put("status", StudyRun::status);
    all.put("seconds", run -> run.failed() ? "" : seconds(run.seconds()));
    all.put("seconds_to_best", run -> run.hasValue() ? seconds(run.secondsToBest()) : "");
    all.put("stop_reason", StudyRun::stopReason);
    all.put("variant", run -> text(run.key().variant()));
    all.put("jobs", run -> String.valueOf(settings.instance(run.key()).jobs()));
    all.put("known_value", run -> value(known.get(run.key().instance())));
    all.put("error", run -> text(run.error()));
    all.put("setup_time", run -> run.setupTime().map(BigDecimal::toPlainString).orElse(""));
    all.put("version", run -> text(run.version()));
    return all;
  }

  private static List<String> row(Map<String, Function<StudyRun, String>> columns, StudyRun run) {
    return columns.values().stream().map(column -> column.apply(run)).toList();
  }

  private static String value(@Nullable KnownValue known) {
    return known == null ? "" : known.value().toPlainString();
  }

  private static String seconds(double seconds) {
    return BigDecimal.valueOf(Math.round(seconds * 1e6), 6).toPlainString();
  }

  private static CsvWriter writer(Writer out) {
    return CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
  }
}
