package org.dueline.study.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.dueline.study.internal.analysis.Sample;
import org.dueline.study.internal.analysis.SeedRuns;
import org.dueline.study.internal.design.Variant;
import org.dueline.study.internal.report.Observations.Method;
import org.dueline.study.internal.store.StudyRun;

/**
 * One figure for the runs of a variant on an instance. Instances, not runs, are the independent
 * observations.
 */
enum Measure {
  BEST_GAP(
      "best gap",
      "the smallest (objective - reference) / objective over the seeds",
      cell -> cell.gaps().min()),
  MEAN_GAP(
      "mean gap",
      "the mean of (objective - reference) / objective over the seeds",
      cell -> cell.gaps().mean()),
  CERTIFIED_GAP(
      "certified gap",
      "the mean of (objective - bound) / objective over the seeds",
      cell -> Sample.of(cell.runs(), StudyRun::certifiedGap).mean());

  private final String label;
  private final String definition;
  private final ToDoubleFunction<SeedRuns> figure;

  Measure(String label, String definition, ToDoubleFunction<SeedRuns> figure) {
    this.label = label;
    this.definition = definition;
    this.figure = figure;
  }

  /** The measures that tell a group's members apart, without repeating each other. */
  static List<Measure> usefulFor(Group group) {
    List<Measure> measures = new ArrayList<>();
    if (group.results().data().settings().limits().seeds() > 1 && group.swept().isEmpty()) {
      measures.add(BEST_GAP);
    }
    measures.add(MEAN_GAP);
    if (group.runs().anyMatch(run -> run.lowerBound() > 0)) {
      measures.add(CERTIFIED_GAP);
    }
    return measures;
  }

  /** This figure of each member of a group. */
  Observations observe(Group group) {
    List<Method> methods = new ArrayList<>();
    for (Variant variant : group.variants()) {
      methods.add(new Method(variant.label(), false, group.sample(variant, this)));
    }
    return new Observations(label, definition, methods);
  }

  double of(SeedRuns cell) {
    return figure.applyAsDouble(cell);
  }
}
