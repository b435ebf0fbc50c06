package org.dueline.launch.internal.settings;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dueline.core.Catalog;
import org.dueline.model.Instance;
import org.dueline.model.solver.SolveRequest;

/**
 * What a launch configuration says, as the user typed it. Methods that interpret it throw {@link
 * IllegalArgumentException} with a cause and remedy fit for users.
 *
 * @param values by {@link Setting#key()}
 * @param reading how to read a spreadsheet, in the formats' own terms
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

  /** The text of a setting; empty for the default. */
  public String text(Setting setting) {
    return values.getOrDefault(setting.key(), "");
  }

  /** The checked text of a setting, unless it is left at its default. */
  public Optional<String> given(Setting setting) {
    Optional<String> text = Optional.of(text(setting)).filter(value -> !value.isEmpty());
    text.ifPresent(setting::check);
    return text;
  }

  /** The id of the chosen solver, or of the default one. */
  public String solver() {
    return given(Setting.SOLVER).orElseGet(() -> Catalog.get().solvers().get(0).id());
  }

  /** These settings with one changed; blank text restores the default. */
  public SolveSettings with(Setting setting, String text) {
    Optional<String> value = Optional.of(text.strip()).filter(it -> !it.isEmpty());
    return new SolveSettings(
        put(values, setting.key(), value), reading, parameters, startOrder, outputs);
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

  /** A request with these limits and parameters, but without the start order. */
  public SolveRequest request(Instance instance) {
    SolveRequest request = new SolveRequest(instance);
    number(Setting.TIME_LIMIT)
        .map(seconds -> Duration.ofNanos(seconds.movePointRight(9).longValue()))
        .ifPresent(request::timeLimit);
    number(Setting.ITERATIONS).map(BigDecimal::longValue).ifPresent(request::iterations);
    number(Setting.TARGET).map(instance.costScale()::floorTicks).ifPresent(request::target);
    number(Setting.GAP).ifPresent(percent -> request.gap(percent.movePointLeft(2).doubleValue()));
    number(Setting.SEED).map(BigDecimal::longValue).ifPresent(request::seed);
    number(Setting.THREADS).map(BigDecimal::intValue).ifPresent(request::threads);
    request.freeze(frozen());
    parameters.forEach(request::parameter);
    return request;
  }

  /** The seed in force. */
  public long seed() {
    return number(Setting.SEED).map(BigDecimal::longValue).orElse(SolveRequest.DEFAULT_SEED);
  }

  /** How many jobs at the front stay in place. */
  public int frozen() {
    return number(Setting.FREEZE).map(BigDecimal::intValue).orElse(0);
  }

  private Optional<BigDecimal> number(Setting setting) {
    return given(setting).map(BigDecimal::new);
  }

  private static Map<String, String> put(
      Map<String, String> map, String key, Optional<String> value) {
    Map<String, String> changed = new HashMap<>(map);
    value.ifPresentOrElse(text -> changed.put(key, text), () -> changed.remove(key));
    return changed;
  }
}
