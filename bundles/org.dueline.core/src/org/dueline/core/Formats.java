package org.dueline.core;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.dueline.common.internal.input.WholeFile;
import org.dueline.common.internal.input.options.Options;
import org.dueline.common.internal.input.options.Wording;
import org.dueline.model.Instance;
import org.dueline.model.format.Format;
import org.dueline.model.format.InputException;
import org.dueline.model.format.InstanceReader;
import org.dueline.model.format.InstanceWriter;
import org.dueline.model.format.Problem;
import org.dueline.model.format.ReadOptions;
import org.dueline.model.format.ResultWriter;
import org.dueline.model.format.SequenceReader;
import org.dueline.model.format.Source;
import org.dueline.model.solver.Result;

/**
 * Reads files by their content and writes them by their extension, whole or not at all. A format
 * whose class cannot be loaded is left out, and named in a notice whenever a plan is read.
 */
public final class Formats {
  /** Reads an order in one format, if it is in that. */
  private interface Attempt {
    Optional<List<String>> with(SequenceReader reader) throws IOException, InputException;
  }

  private final List<Contribution<Format>> formats;

  /** What is wrong with each of the others. */
  private final Map<Contribution<Format>, String> broken = new LinkedHashMap<>();

  Formats(List<Contribution<Format>> contributed) {
    contributed.forEach(format -> format.fault().ifPresent(fault -> broken.put(format, fault)));
    formats = contributed.stream().filter(format -> !broken.containsKey(format)).toList();
  }

  /** The contributed formats that can be created. */
  public List<Contribution<Format>> all() {
    return formats;
  }

  /** The extensions, without dots, of the formats that implement the given interface. */
  public List<String> extensions(Class<? extends Format> role) {
    return formats.stream()
        .filter(format -> role.isInstance(format.create()))
        .flatMap(format -> extensionsOf(format).stream())
        .distinct()
        .toList();
  }

  /** Reads an instance. A file with many needs {@link ReadOptions#index()}. */
  public Instance read(Source source, ReadOptions options) throws InputException {
    broken.values().forEach(options.notices());
    try {
      Contribution<Format> format = formatOf(source, options.format(), options.notices());
      InstanceReader reader = (InstanceReader) format.create();
      try {
        checkIndex(source, reader.count(source), options);
        return reader.read(source, options);
      } catch (LinkageError e) {
        throw refusal(source, format.faultOf(e), "");
      }
    } catch (IOException e) {
      throw unreadable(source, e);
    }
  }

  /**
   * Whether a run on this file seeks the least setup time among orders of equal cost, unless the
   * user says otherwise. Planners' formats ask for that; benchmarks are measured by their cost
   * alone.
   *
   * @see org.dueline.model.solver.SolveRequest#leastSetup
   */
  public boolean wantsLeastSetup(Source source, ReadOptions options) throws InputException {
    try {
      return formatOf(source, options.format(), notice -> {})
          .attribute("tieBreak")
          .equals("setups");
    } catch (IOException e) {
      throw unreadable(source, e);
    }
  }

  /** How many instances a file holds. */
  public int count(Source source) throws InputException {
    try {
      return ((InstanceReader) formatOf(source, Optional.empty(), notice -> {}).create())
          .count(source);
    } catch (IOException e) {
      throw unreadable(source, e);
    }
  }

  /** Reads the entries of an order of jobs, which {@link JobOrder} matches to an instance. */
  public List<String> readSequence(Source source) throws InputException {
    return firstSequence(
        source,
        reader ->
            reader.recognisesSequence(source)
                ? Optional.of(reader.readSequence(source))
                : Optional.empty());
  }

  private List<String> firstSequence(Source source, Attempt attempt) throws InputException {
    try {
      for (Contribution<Format> format : formats) {
        Optional<List<String>> ids =
            format.create() instanceof SequenceReader reader
                ? attempt.with(reader)
                : Optional.empty();
        if (ids.isPresent()) {
          if (!ids.get().isEmpty()) {
            return ids.get();
          }
          break;
        }
      }
    } catch (IOException e) {
      throw unreadable(source, e);
    }
    throw refusal(
        source,
        "The file holds no order of jobs.",
        "Give a result, a table with an id column, or one id to a line.");
  }

  /** Reads an order of jobs and matches it to an instance. */
  public JobOrder readOrder(Source source, Instance instance) throws InputException {
    return readOrder(source, instance, Map.of());
  }

  /**
   * Reads an order that may be a table like the plan's, with the plan's {@link
   * ReadOptions#settings()}.
   */
  public JobOrder readOrder(Source source, Instance instance, Map<String, String> settings)
      throws InputException {
    List<String> ids =
        firstSequence(source, reader -> reader.readSequence(source, instance, settings));
    return JobOrder.match(instance, ids, source.name());
  }

  /** Writes an instance. */
  public void write(Instance instance, Path file) throws InputException {
    InstanceWriter writer = writer(InstanceWriter.class, file);
    WholeFile.write(file, out -> writer.write(instance, out));
  }

  /** Writes a result. */
  public void write(Result result, Path file) throws InputException {
    ResultWriter writer = writer(ResultWriter.class, file);
    WholeFile.write(file, out -> writer.write(result, out));
  }

  /** Refuses a file whose extension or folder would make writing fail, before work is spent. */
  public void checkWritable(Class<? extends Format> role, Path file) throws InputException {
    writer(role, file);
    WholeFile.checkWritable(file);
  }

  /** The format that plays the given role for a file's extension. */
  public <T extends Format> T writer(Class<T> role, Path file) throws InputException {
    String name = file.toString().toLowerCase(Locale.ROOT);
    Predicate<Contribution<Format>> named =
        format -> extensionsOf(format).stream().anyMatch(ending -> name.endsWith("." + ending));
    for (Contribution<Format> format : formats) {
      if (named.test(format)) {
        Format candidate = format.create();
        if (role.isInstance(candidate)) {
          return role.cast(candidate);
        }
      }
    }
    refuseBroken(file.toString(), named);
    throw new InputException(
        Problem.of(
            file.toString(),
            "The extension does not name a format in which this can be written.",
            "End the name in ." + String.join(", .", extensions(role)) + "."));
  }

  /** The format that reads a file as a plan. */
  private Contribution<Format> formatOf(
      Source source, Optional<String> id, Consumer<String> notices)
      throws IOException, InputException {
    try (InputStream in = source.open()) {
      if (in.read() < 0) {
        throw refusal(source, "The file is empty.", "Check that it was saved or copied whole.");
      }
    }
    for (Contribution<Format> format : formats) {
      try {
        if (id.map(format.id()::equals).orElse(true)
            && format.create() instanceof InstanceReader reader
            && (id.isPresent() || reader.recognises(source))) {
          return format;
        }
      } catch (LinkageError e) {
        notices.accept(format.faultOf(e));
      }
    }
    refuseBroken(source.name(), format -> id.equals(Optional.of(format.id())));
    String known =
        formats.stream()
            .filter(format -> format.create() instanceof InstanceReader)
            .map(Contribution::id)
            .collect(Collectors.joining(", "));
    throw refusal(
        source,
        id.map(name -> "No format \"" + name + "\" reads plans.")
            .orElse(
                "The format is not known: the content is in no format that Dueline recognises."),
        "Use one of the formats " + known + ".");
  }

  private void refuseBroken(String file, Predicate<Contribution<Format>> wanted)
      throws InputException {
    for (Map.Entry<Contribution<Format>, String> format : broken.entrySet()) {
      if (wanted.test(format.getKey())) {
        throw new InputException(Problem.of(file, format.getValue(), ""));
      }
    }
  }

  private static void checkIndex(Source source, int count, ReadOptions options)
      throws InputException {
    OptionalInt index = options.index();
    String option = Wording.of(options.settings()).name(Options.INDEX);
    if (index.isEmpty() ? count > 1 : index.getAsInt() < 1 || index.getAsInt() > count) {
      throw count == 1
          ? refusal(
              source, "The file holds only one plan.", "Leave out its number (" + option + ").")
          : refusal(
              source,
              "The file holds " + count + " plans.",
              "Choose one by its number (" + option + "), from 1 to " + count + ".");
    }
  }

  private static List<String> extensionsOf(Contribution<Format> format) {
    return Arrays.stream(format.attribute("extensions").split(","))
        .map(String::strip)
        .filter(extension -> !extension.isEmpty())
        .toList();
  }

  private static InputException unreadable(Source source, IOException cause) {
    return cause instanceof NoSuchFileException
        ? refusal(source, "There is no such file.", "Check the name and the folder.")
        : refusal(
            source,
            "The file cannot be read: " + WholeFile.reason(cause) + ".",
            "Name a file that you may read.");
  }

  private static InputException refusal(Source source, String cause, String remedy) {
    return new InputException(Problem.of(source.name(), cause, remedy));
  }
}
