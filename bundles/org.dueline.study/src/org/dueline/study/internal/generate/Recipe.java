package org.dueline.study.internal.generate;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.dueline.model.Instance;
import org.dueline.model.solver.Parameter;
import org.dueline.model.solver.ParameterValues;

/** A way to draw plans. The same values and seed give the same plan on every machine. */
public abstract sealed class Recipe permits OrderBookRecipe, TextbookRecipe, WeekRecipe {
  static final Parameter JOBS =
      Parameter.integer("jobs", 40, 1, Instance.MAX_JOBS, "How many jobs to make.");
  static final Parameter RELEASES =
      Parameter.real(
          "releases",
          0,
          0,
          1,
          "How late a job may be released, as a share of its due date less its duration.");

  private final String id;
  private final String name;
  private final String description;
  private final List<Parameter> parameters;

  Recipe(String id, String name, String description, List<Parameter> parameters) {
    this.id = id;
    this.name = name;
    this.description = description;
    this.parameters = parameters;
  }

  /** The recipes; the first is the default. */
  public static List<Recipe> all() {
    return List.of(
        new AppendixRecipe(), new CicirelloRecipe(), new WeekRecipe(), new OrderBookRecipe());
  }

  /**
   * The recipe with the given id.
   *
   * @throws IllegalArgumentException that lists the known ids, if there is none
   */
  public static Recipe byId(String id) {
    List<String> ids = all().stream().map(Recipe::id).toList();
    if (!ids.contains(id)) {
      throw new IllegalArgumentException(
          "There is no recipe \"%s\". Use one of %s.".formatted(id, String.join(", ", ids)));
    }
    return all().get(ids.indexOf(id));
  }

  /** The name on the command line. */
  public final String id() {
    return id;
  }

  /** A short label. */
  public final String name() {
    return name;
  }

  /** A sentence on what the plans look like. */
  public final String description() {
    return description;
  }

  /** What users may set. The command's options and the wizard's form derive from this. */
  public final List<Parameter> parameters() {
    return parameters;
  }

  /**
   * Checks values, by parameter name, without drawing anything.
   *
   * @throws IllegalArgumentException with a cause and remedy fit for users
   */
  public final ParameterValues check(Map<String, String> given) {
    List<String> names = parameters().stream().map(Parameter::name).toList();
    for (String name : given.keySet()) {
      if (!names.contains(name)) {
        throw new IllegalArgumentException(
            "The recipe %s has no parameter \"%s\". Use one of %s, or another recipe."
                .formatted(id(), name, String.join(", ", names)));
      }
    }
    ParameterValues values = ParameterValues.of(parameters(), given);
    checkTogether(values);
    return values;
  }

  /**
   * Draws a plan. A parameter that is not given has its default.
   *
   * @throws IllegalArgumentException with a cause and remedy fit for users
   */
  public abstract Instance generate(Map<String, String> given, long seed);

  /** Refuses values that are each in range, but do not go together. */
  void checkTogether(ParameterValues values) {
    // Most recipes take any values.
  }

  final String planName(ParameterValues values, long seed) {
    return id() + "-n" + values.integer(JOBS) + "-s" + seed;
  }

  /**
   * Random's algorithms are fixed by its specification. The odd factor parts neighbouring seeds,
   * whose first draws would otherwise be almost equal.
   */
  static Random random(long seed) {
    return new Random(seed * 0x9e3779b97f4a7c15L);
  }

  /** A whole number between the two limits, which are rounded down and both included. */
  static long uniform(Random random, double low, double high) {
    return (long) low + (long) (random.nextDouble() * ((long) high - (long) low + 1));
  }
}
