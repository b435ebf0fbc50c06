package org.dueline.study.internal.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.dueline.study.internal.analysis.Reference;
import org.dueline.study.internal.analysis.Results;
import org.dueline.study.internal.analysis.Sample;
import org.dueline.study.internal.design.PublishedValue;
import org.dueline.study.internal.design.Variant;
import org.dueline.study.internal.report.Observations.Method;

/** Sets the best of each variant's runs beside published results, as the paper's Table 3 does. */
final class PublishedResults {
  private static final String NOTE =
      "The best gap of each method, in percent. Published results were not run here. Whichever way"
          + " they were printed, all gaps are (objective - reference) / objective. The excess"
          + " divides by the reference instead, as many papers do, and is undefined above a"
          + " reference of 0. "
          + GapTables.MARKS;

  /** A column of the comparison, with its best results by instance. */
  private record Column(String name, boolean published, Map<String, BigDecimal> best) {}

  private final Results results;
  private final List<Column> columns = new ArrayList<>();

  private PublishedResults(Results results) {
    this.results = results;
    results.variants().forEach(variant -> columns.add(column(variant)));
    columns.addAll(published(PublishedValue::objective));
  }

  /** Nothing, unless the study has published results. */
  static List<Block> blocks(Results results) {
    if (results.data().published().isEmpty()) {
      return List.of();
    }
    PublishedResults all = new PublishedResults(results);
    List<Block> blocks = new ArrayList<>(List.of(all.table()));
    blocks.addAll(statistics(all.bestGaps(), "with published results"));
    all.asPrinted().ifPresent(printed -> blocks.addAll(statistics(printed, "as printed")));
    return blocks;
  }

  /** A sentence for each published result that is better than an optimum. */
  static List<String> doubts(Results results) {
    List<String> doubts = new ArrayList<>();
    for (PublishedValue value : results.data().published()) {
      Optional<BigDecimal> optimum =
          results
              .reference(value.instance())
              .filter(it -> it.kind() == Reference.Kind.OPTIMUM)
              .map(Reference::value);
      if (optimum.isPresent() && value.objective().compareTo(optimum.get()) < 0) {
        String claim =
            value.instance() + ", " + value.method() + ": " + value.objective().toPlainString();
        doubts.add(claim + " is below the optimum " + optimum.get().toPlainString() + ".");
      }
    }
    return doubts;
  }

  private static List<Block> statistics(Observations observations, String scope) {
    if (observations.instances() == 0) {
      return List.of();
    }
    UnaryOperator<String> title = subject -> subject + " (" + scope + ")";
    List<Block> blocks = new ArrayList<>();
    blocks.add(Intervals.chart(title, observations));
    blocks.add(Intervals.table(title, List.of(observations)));
    blocks.addAll(Significance.tables(title, List.of(observations)));
    return blocks;
  }

  private Column column(Variant variant) {
    Map<String, BigDecimal> best = new HashMap<>();
    for (String instance : results.instances()) {
      results.cell(instance, variant).ifPresent(cell -> best.put(instance, cell.best()));
    }
    return new Column(variant.label(), false, best);
  }

  /** A column for each published method. */
  private List<Column> published(Function<PublishedValue, BigDecimal> figure) {
    Map<String, Column> byMethod = new LinkedHashMap<>();
    for (PublishedValue value : results.data().published()) {
      Column column =
          byMethod.computeIfAbsent(value.method(), it -> new Column(it, true, new HashMap<>()));
      column.best().put(value.instance(), figure.apply(value));
    }
    return List.copyOf(byMethod.values());
  }

  /** Without a known value, the best of all columns, so that a published lead shows. */
  private Optional<Reference> reference(String instance) {
    Optional<Reference> given = results.reference(instance);
    if (given.isPresent() && given.get().kind() != Reference.Kind.BEST_FOUND) {
      return given;
    }
    return columns.stream()
        .flatMap(column -> Optional.ofNullable(column.best().get(instance)).stream())
        .min(BigDecimal::compareTo)
        .map(best -> new Reference(best, Reference.Kind.BEST_FOUND));
  }

  private ReportTable table() {
    List<ReportTable.Column> heads = ReportTable.columns(1, List.of("Plan", "Reference"));
    for (Column column : columns) {
      heads.add(
          new ReportTable.Column(column.published() ? "Published" : "Run", column.name(), true));
    }
    List<List<String>> rows = new ArrayList<>();
    for (String name : results.instances()) {
      String reference = reference(name).map(GapTables::text).orElse(ReportNumbers.NONE);
      rows.add(
          row(name, reference, it -> percent(sample(it, List.of(name), Reference::gap).mean())));
    }
    List<String> all = results.instances();
    List<List<String>> footer =
        List.of(
            row("Average", "", it -> percent(sample(it, all, Reference::gap).mean())),
            row(
                "Standard deviation",
                "",
                it -> percent(sample(it, all, Reference::gap).deviation())),
            row("Average excess", "", it -> percent(sample(it, all, Reference::excess).mean())),
            row("References reached", "", this::reached));
    return new ReportTable("Best gaps beside published results", NOTE, heads, rows, footer);
  }

  private List<String> row(String head, String reference, Function<Column, String> cell) {
    return Stream.concat(Stream.of(head, reference), columns.stream().map(cell)).toList();
  }

  private String reached(Column column) {
    double[] gaps = sample(column, results.instances(), Reference::gap).values();
    return ReportNumbers.share(Arrays.stream(gaps).filter(gap -> gap == 0).count(), gaps.length);
  }

  private static String percent(double fraction) {
    return ReportNumbers.percent(fraction, 2);
  }

  /** A column's figures on those of the instances for which it has a result. */
  private Sample sample(
      Column column, List<String> instances, ToDoubleBiFunction<Reference, BigDecimal> figure) {
    return Sample.of(
        instances.stream().filter(column.best()::containsKey).toList(),
        name ->
            figure.applyAsDouble(
                reference(name).orElseThrow(), Objects.requireNonNull(column.best().get(name))));
  }

  private Observations bestGaps() {
    return observe(
        columns.stream().filter(column -> !column.best().isEmpty()).toList(),
        Reference::gap,
        "the smallest (objective - reference) / objective over the seeds, or that of the published result");
  }

  /** The published percentages alone and unconverted, if converting them has changed any. */
  private Optional<Observations> asPrinted() {
    List<PublishedValue.Kind> kinds =
        results.data().published().stream().map(PublishedValue::kind).distinct().toList();
    if (kinds.contains(PublishedValue.Kind.VALUE) || !kinds.contains(PublishedValue.Kind.EXCESS)) {
      return Optional.empty();
    }
    String caveat =
        kinds.size() > 1 ? ", although some divide by the objective and others by the optimum" : "";
    return Optional.of(
        observe(
            published(PublishedValue::printed),
            (reference, percent) -> percent.doubleValue() / 100,
            "the percentage as it was printed" + caveat));
  }

  /** Some columns' figures on the instances for which all of them have a result. */
  private Observations observe(
      List<Column> some, ToDoubleBiFunction<Reference, BigDecimal> figure, String definition) {
    List<String> shared = new ArrayList<>(results.instances());
    some.forEach(column -> shared.retainAll(column.best().keySet()));
    List<Method> methods =
        some.stream()
            .map(it -> new Method(it.name(), it.published(), sample(it, shared, figure)))
            .toList();
    return new Observations("best gap", definition, methods);
  }
}
