package org.dueline.study.internal.design;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.dueline.model.solver.Parameter;
import org.dueline.model.solver.ParameterValues;

/**
 * Which solvers to compare. A parameter or sweep applies to every solver that declares its name.
 *
 * @param solvers the solvers' ids
 * @param parameters fixed values, each as {@code NAME=VALUE}
 * @param sweeps values to try one parameter at a time, each as {@code NAME=V1,V2,...}
 */
public record SolverList(List<String> solvers, List<String> parameters, List<String> sweeps) {

  /**
   * One variant for each solver and swept value. A solver that no sweep concerns has one variant.
   *
   * @throws IllegalArgumentException with a cause and remedy fit for users
   */
  public List<Variant> variants(Engine engine) {
    if (solvers.isEmpty()) {
      throw new IllegalArgumentException("The study has no solver. Choose at least one.");
    }
    Map<String, String> fixed = fixed();
    Set<String> known = new LinkedHashSet<>();
    List<Variant> variants = new ArrayList<>();
    for (String solver : ids()) {
      List<Parameter> declared = engine.parameters().apply(solver);
      Map<String, String> base = new HashMap<>();
      for (Parameter parameter : declared) {
        known.add(parameter.name());
        base.put(parameter.name(), fixed.getOrDefault(parameter.name(), parameter.defaultValue()));
      }
      for (Variant variant : variantsOf(solver, base)) {
        ParameterValues.of(declared, variant.parameters());
        variants.add(variant);
      }
    }
    for (String name : named()) {
      if (!known.contains(name)) {
        String remedy =
            known.isEmpty() ? "Leave it out." : "Use one of " + String.join(", ", known) + ".";
        throw new IllegalArgumentException(
            "No solver of the study has a parameter \"%s\". %s".formatted(name, remedy));
      }
    }
    return variants;
  }

  /**
   * What this list means in a stored study, whose solvers may since have gained or lost parameters.
   * It gives the stored variants unless the user has asked for something else.
   *
   * @param present the {@link #variants} with today's parameters
   * @param keepDefaults whether a parameter that the user does not set keeps its stored value
   */
  List<Variant> resuming(List<Variant> stored, List<Variant> present, boolean keepDefaults) {
    Set<String> newlyNamed = new HashSet<>(named());
    stored.forEach(variant -> newlyNamed.removeAll(variant.parameters().keySet()));
    Set<String> fixed = fixed().keySet();
    List<Variant> variants = new ArrayList<>();
    for (String solver : ids()) {
      Map<String, String> base = baseOf(solver, stored);
      for (Map.Entry<String, String> today : baseOf(solver, present).entrySet()) {
        String name = today.getKey();
        boolean replaced = base.containsKey(name) && (fixed.contains(name) || !keepDefaults);
        if (replaced || newlyNamed.contains(name)) {
          base.put(name, today.getValue());
        }
      }
      variants.addAll(variantsOf(solver, base));
    }
    return variants;
  }

  /** A solver's values where no sweep has set them. */
  private static Map<String, String> baseOf(String solver, List<Variant> variants) {
    Map<String, String> base = new HashMap<>();
    for (Variant variant : variants) {
      if (variant.solver().equals(solver)) {
        Map<String, String> values = new HashMap<>(variant.parameters());
        if (base.containsKey(variant.swept())) {
          values.remove(variant.swept());
        }
        base.putAll(values);
      }
    }
    return base;
  }

  private List<String> ids() {
    return solvers.stream().map(String::strip).distinct().toList();
  }

  private Map<String, String> fixed() {
    return assignments(parameters, "NAME=VALUE");
  }

  private Map<String, String> swept() {
    return assignments(sweeps, "NAME=V1,V2,...");
  }

  private List<String> named() {
    return Stream.concat(fixed().keySet().stream(), swept().keySet().stream()).toList();
  }

  private List<Variant> variantsOf(String solver, Map<String, String> base) {
    List<Variant> variants = new ArrayList<>();
    Map<String, String> lists = swept();
    for (String name : lists.keySet().stream().filter(base::containsKey).toList()) {
      Stream<String> listed = Stream.of(lists.getOrDefault(name, "").split(",", -1));
      for (String value : listed.map(String::strip).distinct().toList()) {
        Map<String, String> values = new HashMap<>(base);
        values.put(name, value);
        variants.add(new Variant(solver, values, name));
      }
    }
    if (variants.isEmpty()) {
      variants.add(new Variant(solver, base, ""));
    }
    return variants;
  }

  private static Map<String, String> assignments(List<String> texts, String form) {
    Map<String, String> values = new LinkedHashMap<>();
    for (String text : texts) {
      int sign = text.indexOf('=');
      if (sign < 1) {
        throw new IllegalArgumentException(
            "\"%s\" names no parameter and value. Write it as %s.".formatted(text, form));
      }
      String name = text.substring(0, sign).strip();
      if (values.put(name, text.substring(sign + 1).strip()) != null) {
        throw new IllegalArgumentException(
            "The parameter %s is given twice. Give it once, as %s.".formatted(name, form));
      }
    }
    return values;
  }
}
