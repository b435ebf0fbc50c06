package org.dueline.study.internal.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.dueline.study.internal.design.Limits;
import org.dueline.study.internal.design.StudySettings;
import org.dueline.study.internal.design.Variant;

/**
 * The settings as {@code study.json}. Reading throws IllegalArgumentException if a key is missing.
 */
final class SettingsJson {
  /** The version of the folder's layout and of all files in it. */
  static final int FORMAT = 1;

  private SettingsJson() {}

  static ObjectNode write(StudySettings settings) {
    Limits limits = settings.limits();
    ObjectNode root = JsonNodeFactory.instance.objectNode();
    root.put("format", FORMAT).put("version", settings.version()).put("seeds", limits.seeds());
    limits.seconds().ifPresent(seconds -> root.put("timeLimit", seconds));
    limits.iterations().ifPresent(iterations -> root.put("iterations", iterations));
    root.put("threads", limits.threads()).put("stopAtOptimum", limits.stopAtOptimum());
    root.put("tieBreak", limits.tieBreak());
    ArrayNode variants = root.putArray("variants");
    for (Variant variant : settings.variants()) {
      ObjectNode node =
          variants.addObject().put("solver", variant.solver()).put("swept", variant.swept());
      ObjectNode parameters = node.putObject("parameters");
      variant.parameters().forEach(parameters::put);
    }
    ArrayNode instances = root.putArray("instances");
    for (StudySettings.Entry entry : settings.instances()) {
      ObjectNode node = instances.addObject();
      node.put("name", entry.name())
          .put("jobs", entry.jobs())
          .put("fingerprint", entry.fingerprint());
      entry.target().ifPresent(target -> node.put("target", target));
    }
    return root;
  }

  static StudySettings read(JsonNode root) {
    List<Variant> variants = new ArrayList<>();
    for (JsonNode node : root.required("variants")) {
      Map<String, String> parameters = new HashMap<>();
      node.required("parameters")
          .properties()
          .forEach(entry -> parameters.put(entry.getKey(), entry.getValue().asText()));
      variants.add(
          new Variant(
              node.required("solver").asText(), parameters, node.required("swept").asText()));
    }
    List<StudySettings.Entry> instances = new ArrayList<>();
    for (JsonNode node : root.required("instances")) {
      instances.add(
          new StudySettings.Entry(
              node.required("name").asText(),
              node.required("jobs").asInt(),
              node.required("fingerprint").asText(),
              optionalLong(node, "target")));
    }
    Limits limits =
        new Limits(
            root.required("seeds").asInt(),
            root.has("timeLimit")
                ? OptionalDouble.of(root.get("timeLimit").asDouble())
                : OptionalDouble.empty(),
            optionalLong(root, "iterations"),
            root.required("threads").asInt(),
            root.required("stopAtOptimum").asBoolean(),
            Limits.isLeastSetup(root.path("tieBreak").asText("none")));
    return new StudySettings(root.required("version").asText(), instances, variants, limits);
  }

  /** The first thing in which two settings differ, as a clause for users. */
  static Optional<String> difference(StudySettings stored, StudySettings wanted) {
    Map<String, String> before = facts(stored);
    Map<String, String> now = facts(wanted);
    for (String name : Stream.concat(before.keySet().stream(), now.keySet().stream()).toList()) {
      if (!Objects.equals(before.get(name), now.get(name))) {
        String was = before.getOrDefault(name, "absent");
        return Optional.of(
            name + " was " + was + " and is now " + now.getOrDefault(name, "absent"));
      }
    }
    return Optional.empty();
  }

  private static Map<String, String> facts(StudySettings settings) {
    Limits limits = settings.limits();
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("the number of seeds", String.valueOf(limits.seeds()));
    limits.iterations().ifPresent(count -> facts.put("the iteration limit", String.valueOf(count)));
    limits.seconds().ifPresent(seconds -> facts.put("the time limit", seconds + " s"));
    facts.put("the number of threads", String.valueOf(limits.threads()));
    facts.put("stopping at the optimum", limits.stopAtOptimum() ? "on" : "off");
    facts.put("the tie-break", limits.tieBreak());
    facts.put(
        "the list of solvers",
        settings.variants().stream().map(Variant::label).toList().toString());
    for (Variant variant : settings.variants()) {
      variant.parameters().forEach((name, it) -> facts.put(name + " of " + variant.label(), it));
    }
    facts.put("the number of plans", String.valueOf(settings.instances().size()));
    int position = 0;
    for (StudySettings.Entry entry : settings.instances()) {
      facts.put("plan " + ++position, entry.name());
      facts.put("the fingerprint of the data in " + entry.name(), entry.fingerprint());
      entry.target().ifPresent(target -> facts.put("the target of " + entry.name(), "" + target));
    }
    return facts;
  }

  private static OptionalLong optionalLong(JsonNode node, String key) {
    return node.has(key) ? OptionalLong.of(node.get(key).asLong()) : OptionalLong.empty();
  }
}
