package org.dueline.launch.internal.history;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.dueline.common.internal.input.WholeFile;
import org.dueline.core.Catalog;
import org.dueline.launch.internal.settings.SolveSettings;
import org.dueline.model.Instance;
import org.dueline.model.format.InputException;
import org.dueline.model.format.Problem;
import org.dueline.model.format.ReadOptions;
import org.dueline.model.format.Source;
import org.dueline.model.solver.Result;

/**
 * A folder of finished runs. A run is {@code ID.run.json}, which is small and written last, and
 * {@code ID.result.json}. Its input is {@code DIGEST.dueline}, shared by the runs of equal input.
 * Format 1 knew no rules, and lacks the status, the setup bound, the conflict, the warnings and the
 * replan. Formats 1 and 2 lack the origin, and their settings hold no pins. Any may lack a label.
 */
public final class RunStore {
  private static final int VERSION = 3;
  private static final String HEADER = ".run.json";
  private static final String RESULT = ".result.json";
  private static final String SNAPSHOT = ".dueline";

  /** The components' names are the JSON keys. */
  record Header(
      int format,
      String name,
      String started,
      String snapshot,
      SolveSettings settings,
      List<String> notices,
      RunSummary summary,
      String label,
      Origin origin) {}

  private final Path folder;
  private final ObjectMapper json =
      new ObjectMapper()
          .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
          .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

  /** A store in a folder, which is created on first use. */
  public RunStore(Path folder) {
    this.folder = folder;
  }

  /** The stored runs. One that cannot be read is listed as failed, with the reason. */
  public synchronized List<Run> list() throws IOException {
    List<Run> runs = new ArrayList<>();
    for (Path file : filesEndingIn(HEADER)) {
      String id = file.getFileName().toString().replace(HEADER, "");
      try {
        runs.add(run(id, header(id)));
      } catch (InputException e) {
        Instant written = Files.getLastModifiedTime(file).toInstant();
        Run run = new Run(id, "Unreadable run", written, SolveSettings.DEFAULTS);
        run.failure = e.getMessage();
        run.state = Run.State.FAILED;
        runs.add(run);
      }
    }
    return runs;
  }

  /** Reads the snapshot of a run, and evaluates its order on it. */
  public Result read(String id) throws InputException {
    Header header = header(id);
    Source snapshot = Source.of(folder.resolve(header.snapshot() + SNAPSHOT));
    Instance instance = Catalog.get().formats().read(snapshot, ReadOptions.DEFAULTS);
    Path file = folder.resolve(id + RESULT);
    try {
      JsonNode tree = json.readTree(file.toFile());
      if (!tree.isObject()) {
        throw damaged(file);
      }
      if (header.format() == 1) {
        json.updateValue(
            tree,
            Map.of(
                "setupBound",
                0,
                "conflict",
                List.of(),
                "warnings",
                List.of(),
                "replan",
                List.of()));
      }
      return json.treeToValue(tree, StoredResult.class)
          .restore(FollowUp.of(header.settings()).pins().attachedTo(instance), header.summary());
    } catch (IOException | IllegalArgumentException e) {
      throw damaged(file);
    }
  }

  /** Stores a run, and returns the digest of its snapshot. */
  synchronized String write(Run run, Result result) throws IOException, InputException {
    Files.createDirectories(folder);
    Path draft = folder.resolve("draft" + SNAPSHOT);
    Catalog.get().formats().write(result.instance(), draft);
    String digest = digest(draft);
    Files.move(draft, folder.resolve(digest + SNAPSHOT), StandardCopyOption.ATOMIC_MOVE);
    byte[] stored = json.writeValueAsBytes(StoredResult.of(result));
    WholeFile.write(folder.resolve(run.id() + RESULT), out -> out.write(stored));
    Header header =
        new Header(
            VERSION,
            run.name(),
            run.started().toString(),
            digest,
            run.settings().withStartOrder(List.of()),
            run.notices(),
            RunSummary.of(result),
            run.label,
            run.origin);
    writeHeader(run, header);
    return digest;
  }

  /** Stores the label and the settings of a run anew, in the format that it has. */
  synchronized void amend(Run run) throws IOException, InputException {
    Path file = folder.resolve(run.id() + HEADER);
    if (run.summary.isPresent()
        && Files.exists(file)
        && json.readTree(file.toFile()) instanceof ObjectNode header) {
      header.put("label", run.label);
      header.putPOJO("settings", run.settings().withStartOrder(List.of()));
      writeHeader(run, header);
    }
  }

  /** Deletes runs, and the snapshots that no remaining run mentions, whatever its format. */
  public synchronized void delete(List<Run> runs) throws IOException {
    for (Run run : runs) {
      Files.deleteIfExists(folder.resolve(run.id() + HEADER));
      Files.deleteIfExists(folder.resolve(run.id() + RESULT));
    }
    StringBuilder remaining = new StringBuilder();
    for (Path file : filesEndingIn(HEADER)) {
      remaining.append(Files.readString(file, StandardCharsets.ISO_8859_1));
    }
    for (Path snapshot : filesEndingIn(SNAPSHOT)) {
      if (remaining.indexOf(snapshot.getFileName().toString().replace(SNAPSHOT, "")) < 0) {
        Files.delete(snapshot);
      }
    }
  }

  private void writeHeader(Run run, Object header) throws IOException, InputException {
    byte[] listed = json.writerWithDefaultPrettyPrinter().writeValueAsBytes(header);
    WholeFile.write(folder.resolve(run.id() + HEADER), out -> out.write(listed));
  }

  private Header header(String id) throws InputException {
    Path file = folder.resolve(id + HEADER);
    try {
      JsonNode tree = json.readTree(file.toFile());
      int format = tree.path("format").asInt();
      if (format > VERSION) {
        String cause = "The run has format %d, but this Dueline reads format %d.";
        throw new InputException(
            Problem.of(file.toString(), cause.formatted(format, VERSION), "Update Dueline."));
      }
      if (format < 1 || !tree.path("snapshot").asText().matches("\\p{XDigit}+")) {
        throw damaged(file);
      }
      JsonNode summary = tree.path("summary");
      if (format == 1 && summary.isObject()) {
        boolean proved = summary.path("gap").asDouble() == 0;
        json.updateValue(summary, Map.of("status", proved ? "optimal" : "feasible"));
      }
      if (format < 3) {
        json.updateValue(
            tree, Map.of("label", tree.path("label").asText(), "origin", Origin.UNKNOWN));
      }
      return json.treeToValue(tree, Header.class);
    } catch (IOException e) {
      throw damaged(file);
    }
  }

  private Run run(String id, Header header) throws InputException {
    try {
      FollowUp.of(header.settings());
      Run run = new Run(id, header.name(), Instant.parse(header.started()), header.settings());
      run.snapshot = header.snapshot();
      run.label = header.label();
      run.origin = header.origin();
      run.notices.addAll(header.notices());
      run.summary = Optional.of(header.summary());
      run.state = Run.State.FINISHED;
      return run;
    } catch (DateTimeException | IllegalArgumentException e) {
      throw damaged(folder.resolve(id + HEADER));
    }
  }

  private List<Path> filesEndingIn(String ending) throws IOException {
    Files.createDirectories(folder);
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(ending)).sorted().toList();
    }
  }

  private static InputException damaged(Path file) {
    return new InputException(
        Problem.of(
            file.toString(), "The stored run is damaged or deleted.", "Solve the file again."));
  }

  private static String digest(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      MessageDigest digest = sha256();
      in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
      return HexFormat.of().formatHex(digest.digest());
    }
  }

  static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java runtime has SHA-256.", e);
    }
  }
}
