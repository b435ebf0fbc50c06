package org.dueline.study.internal.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dueline.common.internal.input.WholeFile;
import org.dueline.model.format.InputException;
import org.dueline.study.internal.design.KnownValue;
import org.dueline.study.internal.design.PublishedValue;
import org.dueline.study.internal.design.Reason;
import org.dueline.study.internal.design.RunKey;
import org.dueline.study.internal.design.Shard;
import org.dueline.study.internal.design.StudyDesign;
import org.dueline.study.internal.design.StudySettings;

/**
 * The folder of a study. The settings and the journals are its record. Every other file is made
 * from them and replaced whole, so any number of processes may use the folder, and be killed, at
 * any time.
 *
 * @param path where it is
 */
public record StudyFolder(Path path) {
  /** The name of the file that makes a folder a study. */
  public static final String SETTINGS = "study.json";

  /** The name of the table of runs. */
  public static final String RUNS = "runs.csv";

  /** The name of the file of published results. */
  public static final String PUBLISHED = "published.json";

  private static final String KNOWN = "known-values.csv";
  private static final String JOURNALS = "journals";

  /**
   * Starts a study here, or checks that the one that is here has the same settings.
   *
   * @return the design to run, as {@link StudyDesign#resuming} gives it
   */
  public StudyDesign claim(StudyDesign design, Consumer<String> notices) throws InputException {
    try {
      Files.createDirectories(path);
      // A study's settings appear before its table, so look for them last.
      boolean hasTable = Files.exists(path.resolve(RUNS));
      if (!Files.exists(path.resolve(SETTINGS))) {
        if (hasTable) {
          throw problem("The folder has a runs.csv but no study.json.", "Choose another folder.");
        }
        String json = SettingsJson.write(design.settings()).toPrettyString() + "\n";
        WholeFile.createUnlessPresent(
            path.resolve(SETTINGS), WholeFile.text(out -> out.write(json)));
      }
    } catch (IOException e) {
      throw unwritable(e);
    }
    StudyDesign resumed = design.resuming(design.withFormerValues(settings()), notices);
    Optional<String> difference = difference(design);
    if (difference.isPresent()) {
      throw problem(
          "The folder holds a study with different settings: " + difference.get() + ".",
          "Restore them to resume it, or choose another folder.");
    }
    if (!design.known().isEmpty()) {
      replace(KNOWN, out -> CsvTables.known(design.known(), out));
    }
    if (!design.published().isEmpty()) {
      String json = PublishedJson.write(design.published()).toPrettyString() + "\n";
      replace(PUBLISHED, out -> out.write(json));
    }
    return resumed;
  }

  /** How the study that is here differs from a design, if there is one and it does. */
  public Optional<String> difference(StudyDesign design) throws InputException {
    if (!Files.exists(path.resolve(SETTINGS))) {
      return Optional.empty();
    }
    StudySettings stored = design.withFormerValues(settings());
    return SettingsJson.difference(stored, design.resuming(stored, notice -> {}).settings());
  }

  /**
   * Reads the settings and merges all journals. Of two runs with one key, the first to succeed
   * counts.
   */
  public StudyData read() throws InputException {
    StudySettings settings = settings();
    Map<RunKey, StudyRun> byKey = new HashMap<>();
    Set<Machine> machines = new LinkedHashSet<>();
    try {
      for (Path journal : journals()) {
        Journal.read(
            journal,
            machines::add,
            run -> byKey.merge(run.key(), run, (first, second) -> first.failed() ? second : first));
      }
    } catch (IOException e) {
      throw problem(
          "The finished runs cannot be read: " + Reason.of(e) + ".",
          "Check the folder's permissions.");
    }
    List<StudyRun> runs =
        settings.runs(Shard.WHOLE).stream()
            .flatMap(key -> Optional.ofNullable(byKey.get(key)).stream())
            .toList();
    return new StudyData(settings, known(settings), published(), runs, List.copyOf(machines));
  }

  /** A journal for this process alone. Its file appears with its first run. */
  public Journal newJournal(Machine machine) {
    return new Journal(path.resolve(JOURNALS), machine);
  }

  /** Writes {@code runs.csv}. */
  public void writeRuns(StudyData data) throws InputException {
    replace(RUNS, out -> CsvTables.runs(data, out));
  }

  /** Writes {@code machines.txt}. */
  public void writeMachines(List<Machine> machines) throws InputException {
    Stream<String> lines = machines.stream().distinct().map(it -> it.description() + "\n");
    replace("machines.txt", out -> out.write(lines.collect(Collectors.joining())));
  }

  /** Writes {@code traces.csv}. */
  public void writeTraces(StudyData data) throws InputException {
    replace("traces.csv", out -> CsvTables.traces(data, out));
  }

  /** Adds a row to {@code runs.csv}, so that it is up to date while the study runs. */
  public void appendRow(StudyDesign design, StudyRun run) throws IOException {
    StringWriter row = new StringWriter();
    CsvTables.run(design, run, row);
    Files.writeString(path.resolve(RUNS), row.toString(), StandardOpenOption.APPEND);
  }

  /** Writes a file whole or not at all. */
  public void replace(String name, WholeFile.TextContent content) throws InputException {
    WholeFile.write(path.resolve(name), WholeFile.text(content));
  }

  /** The error for users when the folder cannot be written. */
  public InputException unwritable(IOException cause) {
    return problem(
        "The study cannot be written: " + Reason.of(cause) + ".",
        "Check the path, its permissions and the free space, then start the study again.");
  }

  private StudySettings settings() throws InputException {
    try {
      JsonNode root = new ObjectMapper().readTree(Files.readAllBytes(path.resolve(SETTINGS)));
      int format = root.required("format").asInt();
      if (format > SettingsJson.FORMAT) {
        throw problem(
            "The study has format %d, and this Dueline reads up to format %d."
                .formatted(format, SettingsJson.FORMAT),
            "Update Dueline.");
      }
      return SettingsJson.read(root);
    } catch (NoSuchFileException e) {
      throw problem("The folder has no study.json.", "Choose the folder that a study wrote.");
    } catch (IOException | IllegalArgumentException e) {
      throw problem(
          "Its study.json cannot be read: " + Reason.of(e) + ".",
          "Restore the file, or choose another folder.");
    }
  }

  private Map<String, KnownValue> known(StudySettings settings) throws InputException {
    Path file = path.resolve(KNOWN);
    Map<String, KnownValue> stored = Files.exists(file) ? KnownValue.read(file) : Map.of();
    Map<String, KnownValue> known = new LinkedHashMap<>();
    for (StudySettings.Entry entry : settings.instances()) {
      Optional.ofNullable(stored.get(CsvTables.text(entry.name()).strip()))
          .ifPresent(value -> known.put(entry.name(), value));
    }
    return known;
  }

  private List<PublishedValue> published() throws InputException {
    try {
      return PublishedJson.read(
          new ObjectMapper().readTree(Files.readAllBytes(path.resolve(PUBLISHED))));
    } catch (NoSuchFileException noneGiven) {
      return List.of();
    } catch (IOException | IllegalArgumentException e) {
      throw problem(
          "Its " + PUBLISHED + " cannot be read: " + Reason.of(e) + ".",
          "Give the study its published results again, or delete the file.");
    }
  }

  private List<Path> journals() throws IOException {
    try (Stream<Path> files = Files.list(path.resolve(JOURNALS))) {
      return files.filter(file -> file.toString().endsWith(Journal.EXTENSION)).sorted().toList();
    } catch (NoSuchFileException noRunYet) {
      return List.of();
    }
  }

  private InputException problem(String cause, String remedy) {
    return WholeFile.refusal(path, cause, remedy);
  }
}
