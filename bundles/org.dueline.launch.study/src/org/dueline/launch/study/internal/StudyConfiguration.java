package org.dueline.launch.study.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.dueline.common.internal.input.options.Option;
import org.dueline.common.internal.input.options.Options;
import org.dueline.core.Catalog;
import org.dueline.core.Formats;
import org.dueline.model.format.InputException;
import org.dueline.study.internal.design.Engine;
import org.dueline.study.internal.design.Limits;
import org.dueline.study.internal.design.PublishedTable;
import org.dueline.study.internal.design.Selection;
import org.dueline.study.internal.design.Shard;
import org.dueline.study.internal.design.SolverList;
import org.dueline.study.internal.design.StudyDesign;
import org.dueline.study.internal.run.Execution;
import org.dueline.study.internal.store.StudyFolder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;

/**
 * The values of a launch configuration, as the study takes them. The methods that interpret them
 * throw {@link IllegalArgumentException} with a cause and remedy fit for users.
 *
 * @param values the text of each attribute
 */
public record StudyConfiguration(Map<StudyAttribute, String> values) {
  /** The id of the launch configuration type. */
  public static final String TYPE = "org.dueline.launch.study";

  /** Reads a launch configuration. */
  public static StudyConfiguration of(ILaunchConfiguration configuration) throws CoreException {
    Map<StudyAttribute, String> values = new EnumMap<>(StudyAttribute.class);
    for (StudyAttribute attribute : StudyAttribute.values()) {
      values.put(attribute, configuration.getAttribute(attribute.key(), attribute.defaultValue()));
    }
    return new StudyConfiguration(values);
  }

  /** The contributed solvers and formats. */
  static Engine engine() {
    Catalog catalog = Catalog.get();
    Formats formats = catalog.formats();
    return new Engine(catalog::parameters, catalog::newSolve, formats::count, formats::read);
  }

  /** An attribute as it was typed. */
  public String text(StudyAttribute attribute) {
    return values.getOrDefault(attribute, attribute.defaultValue());
  }

  /** The ids of the solvers. */
  public List<String> solvers() {
    return split(StudyAttribute.SOLVERS, ",");
  }

  /** Checks all that can be checked without reading a file. */
  public void check() {
    if (!text(StudyAttribute.FORMAT).equals(StudyAttribute.FORMAT.defaultValue())) {
      throw new IllegalArgumentException(
          "This configuration has format %s, which a newer Dueline wrote. Update Dueline."
              .formatted(text(StudyAttribute.FORMAT)));
    }
    List<Path> paths = new ArrayList<>(selection().inputs());
    optima().ifPresent(paths::add);
    published().ifPresent(table -> paths.add(table.file()));
    for (Path path : paths) {
      if (!Files.exists(path)) {
        throw new IllegalArgumentException(path + " does not exist. Choose it again.");
      }
    }
    solverList().variants(engine());
    limits().checkOptima(optima());
    execution();
    folder();
  }

  StudyDesign design(Consumer<String> notices) throws InputException {
    return StudyDesign.of(
        engine(), selection(), solverList(), limits(), optima(), published(), notices);
  }

  Execution execution() {
    return new Execution(
        Shard.WHOLE,
        whole(StudyAttribute.RUNS_AT_ONCE, "number of runs at a time"),
        Boolean.parseBoolean(text(StudyAttribute.RETRY_FAILED)));
  }

  StudyFolder folder() {
    return filled(StudyAttribute.FOLDER)
        .map(text -> new StudyFolder(Locations.resolve(text)))
        .orElseThrow(
            () -> new IllegalArgumentException("The study has no results folder. Choose one."));
  }

  private Selection selection() {
    return new Selection(
        split(StudyAttribute.INPUTS, "\\R").stream().map(Locations::resolve).toList(),
        split(StudyAttribute.NAMES, ","),
        whole(StudyAttribute.EVERY, "step between plans"));
  }

  private SolverList solverList() {
    return new SolverList(
        solvers(), split(StudyAttribute.PARAMETERS, "\\R"), split(StudyAttribute.SWEEPS, "\\R"));
  }

  private Limits limits() {
    return new Limits(
        whole(StudyAttribute.SEEDS, "number of seeds"),
        checked(StudyAttribute.TIME_LIMIT, Options.TIME_LIMIT)
            .mapToDouble(Double::parseDouble)
            .findAny(),
        checked(StudyAttribute.ITERATIONS, Options.ITERATIONS).mapToLong(Long::parseLong).findAny(),
        whole(StudyAttribute.THREADS, Options.THREADS.noun()),
        Boolean.parseBoolean(text(StudyAttribute.STOP_AT_OPTIMUM)),
        Limits.isLeastSetup(text(StudyAttribute.TIE_BREAK).strip()));
  }

  private Optional<Path> optima() {
    return filled(StudyAttribute.OPTIMA).map(Locations::resolve);
  }

  private Optional<PublishedTable> published() {
    return PublishedTable.of(
        filled(StudyAttribute.PUBLISHED).map(Locations::resolve),
        split(StudyAttribute.PUBLISHED_AS, ","));
  }

  private Optional<String> filled(StudyAttribute attribute) {
    return Optional.of(text(attribute).strip()).filter(text -> !text.isEmpty());
  }

  private List<String> split(StudyAttribute attribute, String separator) {
    return Arrays.stream(text(attribute).split(separator))
        .map(String::strip)
        .filter(part -> !part.isEmpty())
        .toList();
  }

  private Stream<String> checked(StudyAttribute attribute, Option option) {
    filled(attribute).ifPresent(option::check);
    return filled(attribute).stream();
  }

  private int whole(StudyAttribute attribute, String meaning) {
    String text = text(attribute).strip();
    try {
      return Integer.parseInt(text);
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(
          "The %s cannot be \"%s\". Use a number such as 5.".formatted(meaning, text), e);
    }
  }
}
