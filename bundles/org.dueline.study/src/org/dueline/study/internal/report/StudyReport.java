package org.dueline.study.internal.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.dueline.common.internal.presentation.Texts;
import org.dueline.model.format.InputException;
import org.dueline.study.internal.analysis.Results;
import org.dueline.study.internal.design.DuelineVersion;
import org.dueline.study.internal.design.Limits;
import org.dueline.study.internal.design.StudySettings;
import org.dueline.study.internal.design.Variant;
import org.dueline.study.internal.store.StudyData;
import org.dueline.study.internal.store.StudyFolder;

/**
 * All that there is to say about a study.
 *
 * @param headline one sentence on what was run
 * @param warnings what must not be overlooked
 * @param blocks the tables and charts, in reading order
 */
public record StudyReport(String headline, List<String> warnings, List<Block> blocks) {
  /** The name of the page in a study's folder. */
  public static final String PAGE = "report.html";

  /** Computes every table and chart. */
  public static StudyReport of(Results results) {
    List<Block> blocks = new ArrayList<>(List.of(SolverSummary.table(results)));
    GapTables.optima(results).ifPresent(blocks::add);
    blocks.addAll(PublishedResults.blocks(results));
    for (Group group : Group.all(results)) {
      List<Measure> measures = Measure.usefulFor(group);
      measures.forEach(measure -> blocks.add(Intervals.chart(group, measure)));
      List<Observations> observed =
          measures.stream().map(measure -> measure.observe(group)).toList();
      blocks.add(Intervals.table(group::title, observed));
      blocks.addAll(Significance.tables(group::title, observed));
      blocks.add(TimeToTarget.chart(group, 0));
      blocks.add(TimeToTarget.chart(group, 1));
      if (group.variants().size() > 1) {
        blocks.add(TimeToTarget.matches(group));
      }
    }
    blocks.addAll(GapTables.byInstance(results));
    Versions.table(results.data()).ifPresent(blocks::add);
    blocks.add(setup(results.data()));
    return new StudyReport(
        headline(results.data().settings()), SolverSummary.warnings(results), blocks);
  }

  /** The blocks that are tables. */
  public List<ReportTable> tables() {
    return blocks.stream()
        .filter(ReportTable.class::isInstance)
        .map(ReportTable.class::cast)
        .toList();
  }

  /** Writes {@code report.html}, and its tables as {@code report.md} and {@code report.tex}. */
  public void writeTo(StudyFolder folder) throws InputException {
    folder.replace(PAGE, out -> out.write(Html.of(this)));
    folder.replace("report.md", out -> out.write(Markdown.of(this)));
    folder.replace("report.tex", out -> out.write(Latex.of(this)));
  }

  private static String headline(StudySettings settings) {
    Limits limits = settings.limits();
    List<String> rules = new ArrayList<>();
    if (limits.seconds().isPresent()) {
      BigDecimal seconds = BigDecimal.valueOf(limits.seconds().getAsDouble());
      rules.add("after " + seconds.stripTrailingZeros().toPlainString() + " s");
    }
    limits.iterations().ifPresent(count -> rules.add("after " + Texts.count(count, "iteration")));
    if (limits.stopAtOptimum()) {
      rules.add("at the known value of its plan");
    }
    boolean sweeps = settings.variants().stream().anyMatch(variant -> !variant.swept().isEmpty());
    return "%s on %s with %s. Each run has %s and stops %s.%s"
        .formatted(
            Texts.count(settings.variants().size(), sweeps ? "variant" : "solver"),
            Texts.count(settings.instances().size(), "plan"),
            Texts.count(limits.seeds(), "seed"),
            Texts.count(limits.threads(), "thread"),
            String.join(" or ", rules),
            limits.leastSetup() ? " Ties are broken by setup time." : "");
  }

  private static ReportTable setup(StudyData data) {
    List<List<String>> rows = new ArrayList<>();
    data.machines().forEach(machine -> rows.add(List.of("Machine", machine.description())));
    for (Variant variant : data.settings().variants()) {
      String parameters = variant.parameterText();
      rows.add(List.of(variant.label(), parameters.isEmpty() ? "no parameters" : parameters));
    }
    String began = data.settings().version();
    String note = "Times compare only between runs on like machines.";
    if (!began.equals(DuelineVersion.release())) {
      note += " Dueline " + began + " began this study.";
      note +=
          " A parameter that it lacked is not listed, and today's default need not be what ran.";
    }
    return ReportTable.of("Machines and parameters", note, 2, List.of("Item", "Value"), rows);
  }
}
