package org.dueline.study.internal.store;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.dueline.model.Scale;
import org.dueline.model.solver.TracePoint;
import org.dueline.study.internal.design.DuelineVersion;
import org.dueline.study.internal.design.RunKey;

/**
 * The runs that one process has finished: a line of JSON for its machine, then one for each run. No
 * two processes write to one journal, so a shared folder needs no locks.
 */
public final class Journal {
  static final String EXTENSION = ".jsonl";

  private static final ObjectMapper JSON =
      new ObjectMapper()
          .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

  private final Path file;
  private final Machine machine;
  private boolean begun;

  Journal(Path folder, Machine machine) {
    String start = Instant.now().truncatedTo(ChronoUnit.SECONDS).toString().replace(":", "");
    this.file = folder.resolve(start + "-" + UUID.randomUUID() + EXTENSION);
    this.machine = machine;
  }

  /** Adds a run with its order of job ids. It is on the disk when this returns. */
  public synchronized void append(StudyRun run, List<String> sequence) throws IOException {
    ObjectNode node = toJson(run);
    sequence.forEach(node.putArray("sequence")::add);
    String lines = (begun ? "" : JSON.valueToTree(machine).toString() + "\n") + node + "\n";
    Files.createDirectories(file.getParent());
    Files.write(
        file,
        lines.getBytes(StandardCharsets.UTF_8),
        StandardOpenOption.CREATE,
        StandardOpenOption.APPEND,
        StandardOpenOption.DSYNC);
    begun = true;
  }

  /** Passes on what a journal holds. A line that a kill has cut short counts as not written. */
  static void read(Path file, Consumer<Machine> machines, Consumer<StudyRun> runs)
      throws IOException {
    try (BufferedReader reader =
        new BufferedReader(
            new InputStreamReader(Files.newInputStream(file), StandardCharsets.UTF_8))) {
      String version = "";
      for (String line = reader.readLine(); line != null; line = reader.readLine()) {
        try {
          JsonNode node = JSON.readTree(line);
          if (node.has("processor")) {
            Machine machine = JSON.treeToValue(node, Machine.class);
            version = DuelineVersion.releaseOf(machine.dueline());
            machines.accept(machine);
          } else {
            runs.accept(toRun(node, version));
          }
        } catch (JsonProcessingException | IllegalArgumentException cutShort) {
          // Its run is missing, and will be made again.
        }
      }
    }
  }

  private static ObjectNode toJson(StudyRun run) {
    RunKey key = run.key();
    ObjectNode node = JSON.createObjectNode();
    node.put("instance", key.instance()).put("variant", key.variant()).put("seed", key.seed());
    if (run.failed()) {
      return node.put("error", run.error());
    }
    node.put("stopReason", run.stopReason()).put("decimals", run.scale().decimals());
    node.put("seconds", run.seconds());
    if (!run.hasValue()) {
      return node.put("status", run.status());
    }
    node.put("cost", run.cost()).put("lowerBound", run.lowerBound());
    run.setupTime().ifPresent(time -> node.put("setupTime", time.toPlainString()));
    node.put("secondsToBest", run.secondsToBest());
    ArrayNode trace = node.putArray("trace");
    for (TracePoint point : run.trace()) {
      trace.addArray().add(point.seconds()).add(point.cost()).add(point.lowerBound());
    }
    return node;
  }

  private static StudyRun toRun(JsonNode node, String version) {
    RunKey key =
        new RunKey(
            node.required("instance").asText(),
            node.required("variant").asText(),
            node.required("seed").asInt());
    if (node.has("error")) {
      return StudyRun.failure(key, version, node.get("error").asText());
    }
    List<TracePoint> trace = new ArrayList<>();
    for (JsonNode point : node.path("trace")) {
      trace.add(
          new TracePoint(
              point.required(0).asDouble(),
              point.required(1).asLong(),
              point.required(2).asLong()));
    }
    long cost = node.path("cost").asLong();
    long lowerBound = node.path("lowerBound").asLong();
    String status =
        node.has("cost")
            ? cost == lowerBound ? StudyRun.OPTIMAL : StudyRun.FEASIBLE
            : node.required("status").asText();
    return new StudyRun(
        key,
        version,
        status,
        node.required("stopReason").asText(),
        new Scale(node.required("decimals").asInt()),
        cost,
        lowerBound,
        Optional.ofNullable(node.get("setupTime")).map(time -> new BigDecimal(time.asText())),
        node.required("seconds").asDouble(),
        node.path("secondsToBest").asDouble(),
        trace,
        "");
  }
}
