package org.dueline.study.internal.design;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.dueline.model.Instance;
import org.dueline.model.Scale;
import org.dueline.model.format.InputException;
import org.dueline.model.solver.Parameter;
import org.dueline.model.solver.SolveRequest;

/**
 * A checked study, ready to run.
 *
 * @param settings what decides the outcome of the runs
 * @param solverList the solvers and parameters as the user gave them
 * @param files where the instances are, by name
 * @param known the user's known values for these instances, by name; solvers never see them
 * @param published results from the literature on these instances
 * @param parameters those that each solver declares, by its id
 */
public record StudyDesign(
    StudySettings settings,
    SolverList solverList,
    Map<String, InstanceFile> files,
    Map<String, KnownValue> known,
    List<PublishedValue> published,
    Map<String, List<Parameter>> parameters) {

  /**
   * Checks the user's choices and reads each instance once, so that a study fails now or not at
   * all.
   *
   * @param optima a table of {@link KnownValue known values}
   * @param notices receives what was skipped or is missing
   * @throws IllegalArgumentException with a cause and remedy fit for users
   */
  public static StudyDesign of(
      Engine engine,
      Selection selection,
      SolverList solverList,
      Limits limits,
      Optional<Path> optima,
      Optional<PublishedTable> published,
      Consumer<String> notices)
      throws InputException {
    List<Variant> variants = solverList.variants(engine);
    limits.checkOptima(optima);
    Map<String, KnownValue> listed = optima.isPresent() ? KnownValue.read(optima.get()) : Map.of();
    Map<String, KnownValue> known = new LinkedHashMap<>();
    Map<String, InstanceFile> files = new LinkedHashMap<>();
    Map<String, Scale> scales = new LinkedHashMap<>();
    List<StudySettings.Entry> entries = new ArrayList<>();
    for (InstanceFile file : selection.find(engine, notices)) {
      Instance instance = file.read(engine, notice -> notices.accept(file.name() + ": " + notice));
      checkSupport(engine, variants, file, instance);
      KnownValue value = listed.get(file.name());
      OptionalLong target = OptionalLong.empty();
      if (value != null) {
        known.put(file.name(), value);
        if (limits.stopAtOptimum()) {
          target = OptionalLong.of(instance.costScale().floorTicks(value.value()));
        }
      }
      scales.put(file.name(), instance.costScale());
      files.put(file.name(), file);
      entries.add(
          new StudySettings.Entry(file.name(), instance.size(), Fingerprint.of(instance), target));
    }
    List<String> unlisted =
        files.keySet().stream().filter(name -> !known.containsKey(name)).toList();
    if (optima.isPresent() && !unlisted.isEmpty()) {
      notices.accept(
          "%s has no value for %d of the plans, such as %s. Their gaps refer to the study's best run."
              .formatted(optima.get(), unlisted.size(), unlisted.get(0)));
    }
    Map<String, List<Parameter>> parameters = new HashMap<>();
    variants.forEach(variant -> parameters.computeIfAbsent(variant.solver(), engine.parameters()));
    StudySettings settings = new StudySettings(DuelineVersion.release(), entries, variants, limits);
    List<PublishedValue> values =
        published.isPresent() ? published.get().read(scales, known, notices) : List.of();
    return new StudyDesign(settings, solverList, files, known, values, parameters);
  }

  /**
   * A stored study with what its solvers have gained since: each new parameter that has a {@link
   * Parameter#formerValue() former value} is at that value, with which the stored runs were made.
   */
  public StudySettings withFormerValues(StudySettings stored) {
    List<Variant> variants = new ArrayList<>();
    for (Variant variant : stored.variants()) {
      Map<String, String> values = new HashMap<>(variant.parameters());
      for (Parameter parameter : parameters.getOrDefault(variant.solver(), List.of())) {
        parameter.formerValue().ifPresent(value -> values.putIfAbsent(parameter.name(), value));
      }
      variants.add(new Variant(variant.solver(), values, variant.swept()));
    }
    return new StudySettings(stored.version(), stored.instances(), variants, stored.limits());
  }

  /**
   * This design as a continuation of a stored study. Parameters that it lacks are left to their
   * defaults, and defaults that another version has changed keep their stored values.
   *
   * @param notices hears of each value that is kept
   */
  public StudyDesign resuming(StudySettings stored, Consumer<String> notices) {
    boolean otherVersion = !stored.version().equals(settings.version());
    List<Variant> variants =
        solverList.resuming(stored.variants(), settings.variants(), otherVersion);
    for (Variant kept : variants) {
      Map<String, String> defaults = new LinkedHashMap<>();
      settings.variants().stream()
          .filter(present -> present.label().equals(kept.label()))
          .forEach(present -> defaults.putAll(present.parameters()));
      defaults.forEach(
          (name, usual) -> {
            String value = kept.parameters().getOrDefault(name, usual);
            if (!value.equals(usual)) {
              notices.accept(
                  "%s of %s stays %s, as when Dueline %s began this study. Its default is %s."
                      .formatted(name, kept.label(), value, stored.version(), usual));
            }
          });
    }
    StudySettings resumed =
        new StudySettings(stored.version(), settings.instances(), variants, settings.limits());
    return new StudyDesign(resumed, solverList, files, known, published, parameters);
  }

  /** Preparing a solve refuses a solver that lacks a feature, and names those that have it. */
  private static void checkSupport(
      Engine engine, List<Variant> variants, InstanceFile file, Instance instance) {
    if (instance.features().isEmpty()) {
      return;
    }
    try {
      for (String solver : variants.stream().map(Variant::solver).distinct().toList()) {
        engine.solves().apply(solver, new SolveRequest(instance));
      }
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(file.file() + ": " + e.getMessage(), e);
    }
  }
}
