package org.dueline.model.solver;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;

/** Checked values for a solver's parameters. One that the user did not set has its default. */
public final class ParameterValues {
  /** Every parameter at its default. */
  public static final ParameterValues DEFAULTS = new ParameterValues(Map.of());

  private final Map<String, String> given;

  private ParameterValues(Map<String, String> given) {
    this.given = Map.copyOf(given);
  }

  /**
   * Checks the user's values, by name, against the declarations.
   *
   * @throws IllegalArgumentException with a cause and remedy fit for users
   */
  public static ParameterValues of(List<Parameter> declared, Map<String, String> given) {
    List<String> names = declared.stream().map(Parameter::name).toList();
    for (Map.Entry<String, String> value : given.entrySet()) {
      int index = names.indexOf(value.getKey());
      if (index < 0) {
        String remedy =
            names.isEmpty()
                ? "It takes none; leave it out."
                : "Use one of " + String.join(", ", names) + ".";
        throw new IllegalArgumentException(
            "The solver has no parameter \"" + value.getKey() + "\". " + remedy);
      }
      declared.get(index).check(value.getValue());
    }
    return new ParameterValues(given);
  }

  /** The value as text. */
  public String text(Parameter parameter) {
    return given.getOrDefault(parameter.name(), parameter.defaultValue());
  }

  /** The value of an integer parameter. */
  public int integer(Parameter parameter) {
    return new BigDecimal(text(parameter)).intValueExact();
  }

  /** The value of a real parameter. */
  public double real(Parameter parameter) {
    return new BigDecimal(text(parameter)).doubleValue();
  }

  /** The value of a flag. */
  public boolean flag(Parameter parameter) {
    return Boolean.parseBoolean(text(parameter));
  }
}
