package org.dueline.study.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.dueline.study.internal.analysis.Results;
import org.dueline.study.internal.analysis.Sample;
import org.dueline.study.internal.analysis.SeedRuns;
import org.dueline.study.internal.design.Variant;
import org.dueline.study.internal.store.StudyRun;

/**
 * Variants that are compared with each other: those of one sweep, together with the solvers that no
 * sweep concerns. A study without sweeps is one group.
 *
 * @param results the whole study
 * @param swept the parameter that varies, or the empty string
 * @param variants the members
 * @param instances those on which every member has a result
 */
record Group(Results results, String swept, List<Variant> variants, List<String> instances) {

  /** The groups that have results to compare. */
  static List<Group> all(Results results) {
    List<String> sweeps =
        results.variants().stream()
            .map(Variant::swept)
            .filter(name -> !name.isEmpty())
            .distinct()
            .toList();
    List<Group> groups = new ArrayList<>();
    for (String swept : sweeps.isEmpty() ? List.of("") : sweeps) {
      List<Variant> members =
          results.variants().stream()
              .filter(variant -> variant.swept().isEmpty() || variant.swept().equals(swept))
              .filter(variant -> !results.cells(results.instances(), variant).isEmpty())
              .toList();
      List<String> shared = results.sharedInstances(members);
      if (!members.isEmpty() && !shared.isEmpty()) {
        groups.add(new Group(results, swept, members, shared));
      }
    }
    return groups;
  }

  /** A heading that tells this group's blocks from those of other sweeps. */
  String title(String subject) {
    return swept.isEmpty() ? subject : subject + " (" + swept + ")";
  }

  /** A member's results, by instance. */
  List<SeedRuns> cells(Variant variant) {
    return results.cells(instances, variant);
  }

  /** The members' runs that have a value. */
  Stream<StudyRun> runs() {
    return variants.stream().flatMap(it -> cells(it).stream()).flatMap(it -> it.runs().stream());
  }

  /** One figure for each instance. */
  Sample sample(Variant variant, Measure measure) {
    return Sample.of(cells(variant), measure::of);
  }
}
