package org.dueline.launch.internal.settings;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.dueline.common.internal.input.options.Option;
import org.dueline.common.internal.input.options.Options;
import org.dueline.common.internal.input.options.RunOption;
import org.dueline.common.internal.planning.replan.Replan;
import org.dueline.core.Catalog;
import org.dueline.launch.internal.Moves;
import org.dueline.model.Instance;
import org.dueline.model.solver.SolveRequest;
import org.eclipse.core.runtime.IPath;

/**
 * What a launch configuration says, as the user typed it. Methods that interpret it throw {@link
 * IllegalArgumentException} with a cause and remedy fit for users.
 *
 * @param values by {@link Option#attribute()}, the {@link #SNAPSHOT} and the {@link #FOLLOW_UP}
 * @param reading the options that are settings of the readers, by {@link Option#key()}
 * @param parameters the solver's parameters that differ from their defaults
 * @param startOrder job ids that take the place of a start file
 * @param outputs the workspace paths of the files to write
 */
public record SolveSettings(
    Map<String, String> values,
    Map<String, String> reading,
    Map<String, String> parameters,
    List<String> startOrder,
    List<String> outputs) {
  /** The attribute with the id of an earlier run, whose snapshot is solved instead of the files. */
  public static final String SNAPSHOT = "snapshot";

  /** The attribute that says how a run goes on from an earlier one, and under which pins. */
  public static final String FOLLOW_UP = "sequel";

  /** The options that name a file to read. */
  public static final List<Option> INPUTS =
      Options.all().stream().filter(option -> option.kind() == Option.Kind.FILE).toList();

  /** Every setting at its default. */
  public static final SolveSettings DEFAULTS =
      new SolveSettings(Map.of(), Map.of(), Map.of(), List.of(), List.of());

  /** Takes copies. */
  public SolveSettings {
    values = Map.copyOf(values);
    reading = Map.copyOf(reading);
    parameters = Map.copyOf(parameters);
    startOrder = List.copyOf(startOrder);
    outputs = List.copyOf(outputs);
  }

  /** The value of an option as it was typed, unless it is left at its default. */
  public Optional<String> value(Option option) {
    return Optional.ofNullable(
        option.isSetting()
            ? reading.get(option.key())
            : values.get(option.attribute().orElseThrow()));
  }

  /** The text of an option; empty for the default. */
  public String text(Option option) {
    return value(option).orElse("");
  }

  /** The checked value of an option, unless it is left at its default. */
  public Optional<String> given(Option option) {
    value(option).ifPresent(option::check);
    return value(option);
  }

  /** The id of the chosen solver, or of the default one. */
  public String solver() {
    return given(Options.SOLVER).orElseGet(() -> Catalog.get().solvers().get(0).id());
  }

  /** These settings with an option given or withdrawn. */
  public SolveSettings with(Option option, Optional<String> value) {
    return option
        .attribute()
        .map(attribute -> with(attribute, value.orElse("")))
        .orElseGet(() -> withReading(option.key(), value));
  }

  /** These settings with an option given; blank text restores the default. */
  public SolveSettings with(Option option, String text) {
    return with(option, Optional.of(text).filter(it -> !it.isBlank()));
  }

  /** These settings with one of the {@link #values} changed; blank text removes it. */
  public SolveSettings with(String attribute, String text) {
    Optional<String> value = Optional.of(text.strip()).filter(it -> !it.isEmpty());
    return new SolveSettings(
        put(values, attribute, value), reading, parameters, startOrder, outputs);
  }

  /** These settings with one choice on how to read made or withdrawn. */
  public SolveSettings withReading(String key, Optional<String> choice) {
    return new SolveSettings(values, put(reading, key, choice), parameters, startOrder, outputs);
  }

  /** These settings with other solver parameters. */
  public SolveSettings withParameters(Map<String, String> given) {
    return new SolveSettings(values, reading, given, startOrder, outputs);
  }

  /** These settings with another start order. */
  public SolveSettings withStartOrder(List<String> ids) {
    return new SolveSettings(values, reading, parameters, ids, outputs);
  }

  /** These settings with other output files. */
  public SolveSettings withOutputs(List<String> paths) {
    return new SolveSettings(values, reading, parameters, startOrder, paths);
  }

  /**
   * These settings with the paths that their files have after some moves. An output follows only
   * its folder: a result that was renamed is meant to be kept.
   */
  public SolveSettings following(Moves moves) {
    UnaryOperator<String> moved =
        path ->
            WorkspaceFiles.at(path)
                .flatMap(file -> moves.of(file.getFullPath()))
                .map(IPath::toPortableString)
                .orElse(path);
    UnaryOperator<String> withFolder =
        path ->
            WorkspaceFiles.at(path)
                .flatMap(
                    file ->
                        moves
                            .of(file.getFullPath().removeLastSegments(1))
                            .map(folder -> folder.append(file.getName())))
                .map(IPath::toPortableString)
                .orElse(path);
    SolveSettings after = withOutputs(outputs.stream().map(withFolder).toList());
    for (Option option : INPUTS) {
      after = after.with(option, moved.apply(text(option)));
    }
    return after;
  }

  /** The file and how to read it, with all else at its default. */
  public SolveSettings forReading() {
    SolveSettings kept = DEFAULTS.with(Options.PLAN, value(Options.PLAN));
    for (Option option : Options.reading()) {
      kept = kept.with(option, value(option));
    }
    return kept;
  }

  /** A request with these limits and parameters, but without the start order. */
  public SolveRequest request(Instance instance) {
    SolveRequest request = new SolveRequest(instance);
    for (RunOption option : Options.solving()) {
      value(option).ifPresent(text -> option.apply(request, text));
    }
    parameters.forEach(request::parameter);
    return request.freeze(frozen(instance));
  }

  /** The seed in force. */
  public long seed() {
    return given(Options.SEED).map(Long::valueOf).orElse(SolveRequest.DEFAULT_SEED);
  }

  /** How many jobs at the front of a plan stay in place. */
  public int frozen(Instance plan) {
    return Replan.frozen(plan, given(Options.FREEZE).map(Integer::valueOf).orElse(0));
  }

  private static Map<String, String> put(
      Map<String, String> map, String key, Optional<String> value) {
    Map<String, String> changed = new HashMap<>(map);
    value.ifPresentOrElse(text -> changed.put(key, text), () -> changed.remove(key));
    return changed;
  }
}
