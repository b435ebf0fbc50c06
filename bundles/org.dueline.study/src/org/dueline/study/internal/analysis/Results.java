package org.dueline.study.internal.analysis;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dueline.study.internal.design.StudySettings;
import org.dueline.study.internal.design.Variant;
import org.dueline.study.internal.store.StudyData;
import org.dueline.study.internal.store.StudyRun;

/** The runs of a study, by instance and variant. Only those with a value have a gap. */
public final class Results {
  private final StudyData data;
  private final List<StudyRun> withoutOrder;
  private final Map<String, Reference> references = new HashMap<>();

  /** The runs with a value, by instance and variant. */
  private final Map<String, Map<String, List<StudyRun>>> cells = new HashMap<>();

  /** Sorts the runs and settles each instance's reference. */
  public Results(StudyData data) {
    this.data = data;
    withoutOrder = data.runs().stream().filter(StudyRun::foundNoOrder).toList();
    Map<String, List<StudyRun>> byInstance =
        successes().stream().collect(Collectors.groupingBy(run -> run.key().instance()));
    for (String name : instances()) {
      List<StudyRun> runs = byInstance.getOrDefault(name, List.of());
      cells.put(name, runs.stream().collect(Collectors.groupingBy(run -> run.key().variant())));
      Reference.of(Optional.ofNullable(data.known().get(name)), runs)
          .ifPresent(reference -> references.put(name, reference));
    }
  }

  /** What the folder holds. */
  public StudyData data() {
    return data;
  }

  /** The variants, in the order of the tables. */
  public List<Variant> variants() {
    return data.settings().variants();
  }

  /** The instances' names, in the order of the tables. */
  public List<String> instances() {
    return data.settings().instances().stream().map(StudySettings.Entry::name).toList();
  }

  /** Those whose reference passes a test. */
  public List<String> instances(Predicate<Reference> test) {
    return instances().stream().filter(name -> reference(name).filter(test).isPresent()).toList();
  }

  /** The instances on which each of the given variants has a result, which alone compare fairly. */
  public List<String> sharedInstances(List<Variant> variants) {
    return instances().stream()
        .filter(name -> variants.stream().allMatch(variant -> cell(name, variant).isPresent()))
        .toList();
  }

  /** An instance's reference, unless it has neither a known value nor a result. */
  public Optional<Reference> reference(String instance) {
    return Optional.ofNullable(references.get(instance));
  }

  /** The results of a variant on an instance, if there are any. */
  public Optional<SeedRuns> cell(String instance, Variant variant) {
    return Optional.ofNullable(cells.getOrDefault(instance, Map.of()).get(variant.label()))
        .map(runs -> new SeedRuns(reference(instance).orElseThrow(), runs));
  }

  /** The results of a variant on those of the given instances that have any. */
  public List<SeedRuns> cells(List<String> instances, Variant variant) {
    return instances.stream().flatMap(name -> cell(name, variant).stream()).toList();
  }

  /** The runs that gave no result. */
  public List<StudyRun> failures() {
    return data.runs().stream().filter(StudyRun::failed).toList();
  }

  /** The runs that ended without an order that keeps all rules. */
  public List<StudyRun> withoutOrder() {
    return withoutOrder;
  }

  /** Those of them that a variant made on the given instances. */
  public List<StudyRun> withoutOrder(List<String> instances, Variant variant) {
    Set<String> names = Set.copyOf(instances);
    return withoutOrder.stream()
        .filter(run -> run.key().variant().equals(variant.label()))
        .filter(run -> names.contains(run.key().instance()))
        .toList();
  }

  /** A sentence for each bound, objective or proof of infeasibility that a known value refutes. */
  public List<String> contradictions() {
    List<String> found = new ArrayList<>();
    for (StudyRun run : successes()) {
      Reference reference = reference(run.key().instance()).orElseThrow();
      BigDecimal value = reference.value();
      if (run.bound().compareTo(value) > 0) {
        found.add(
            sentence(run, "the bound %s is above the known objective %s.", run.bound(), value));
      }
      if (reference.kind() == Reference.Kind.OPTIMUM && run.objective().compareTo(value) < 0) {
        found.add(
            sentence(run, "the objective %s is below the optimum %s.", run.objective(), value));
      }
    }
    for (StudyRun run : withoutOrder) {
      Reference reference = references.get(run.key().instance());
      if (reference != null && run.provedInfeasible()) {
        String claim = "no order is said to keep all rules, but one of objective %s is known.";
        found.add(sentence(run, claim, reference.value()));
      }
    }
    return found;
  }

  /** Whether no run has failed, and none is refuted by a known value. */
  public boolean isSound() {
    return failures().isEmpty() && contradictions().isEmpty();
  }

  /** A sentence for each run that beat a best-known value. */
  public List<String> records() {
    List<String> found = new ArrayList<>();
    for (StudyRun run : successes()) {
      Reference reference = reference(run.key().instance()).orElseThrow();
      if (reference.kind() == Reference.Kind.BEST_KNOWN
          && run.objective().compareTo(reference.value()) < 0) {
        found.add(sentence(run, "%s beats the best-known %s.", run.objective(), reference.value()));
      }
    }
    return found;
  }

  private List<StudyRun> successes() {
    return data.runs().stream().filter(StudyRun::hasValue).toList();
  }

  private static String sentence(StudyRun run, String format, BigDecimal... values) {
    Object[] texts = Stream.of(values).map(BigDecimal::toPlainString).toArray();
    return run.key() + ": " + format.formatted(texts);
  }
}
