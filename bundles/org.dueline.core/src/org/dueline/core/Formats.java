package org.dueline.core;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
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

/** Reads files by their content and writes them by their extension, whole or not at all. */
public final class Formats {
  private final List<Contribution<Format>> formats;

  Formats(List<Contribution<Format>> formats) {
    this.formats = formats;
  }

  /** The contributed formats. */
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

  /** Reads an instance. */
  public Instance read(Source source, ReadOptions options) throws InputException {
    try {
      return reader(source, options.format()).read(source, options);
    } catch (IOException e) {
      throw unreadable(source, e);
    }
  }

  /** How many instances a file holds. */
  public int count(Source source) throws InputException {
    try {
      return reader(source, Optional.empty()).count(source);
    } catch (IOException e) {
      throw unreadable(source, e);
    }
  }

  /** Reads an order of job ids. */
  public List<String> readSequence(Source source) throws InputException {
    try {
      for (Contribution<Format> format : formats) {
        if (format.create() instanceof SequenceReader reader && reader.recognisesSequence(source)) {
          return reader.readSequence(source);
        }
      }
    } catch (IOException e) {
      throw unreadable(source, e);
    }
    throw new InputException(
        Problem.of(source.name(), "The file holds no order of jobs.", "List one id per line."));
  }

  /** Writes an instance. */
  public void write(Instance instance, Path file) throws InputException {
    InstanceWriter writer = writer(InstanceWriter.class, file);
    replace(file, out -> writer.write(instance, out));
  }

  /** Writes a result. */
  public void write(Result result, Path file) throws InputException {
    ResultWriter writer = writer(ResultWriter.class, file);
    replace(file, out -> writer.write(result, out));
  }

  /** The format that plays the given role for a file's extension. */
  public <T extends Format> T writer(Class<T> role, Path file) throws InputException {
    String name = file.toString().toLowerCase(Locale.ROOT);
    for (Contribution<Format> format : formats) {
      if (extensionsOf(format).stream().anyMatch(extension -> name.endsWith("." + extension))) {
        Format candidate = format.create();
        if (role.isInstance(candidate)) {
          return role.cast(candidate);
        }
      }
    }
    throw new InputException(
        Problem.of(
            file.toString(),
            "No format writes this with such an extension.",
            "End the name in ." + String.join(", .", extensions(role)) + "."));
  }

  private InstanceReader reader(Source source, Optional<String> id)
      throws IOException, InputException {
    for (Contribution<Format> format : formats) {
      if (format.create() instanceof InstanceReader reader
          && (id.isPresent() ? id.get().equals(format.id()) : reader.recognises(source))) {
        return reader;
      }
    }
    throw new InputException(
        Problem.of(source.name(), "The format is not recognised.", "Name the format."));
  }

  private static List<String> extensionsOf(Contribution<Format> format) {
    return Arrays.stream(format.attribute("extensions").split(","))
        .map(String::strip)
        .filter(extension -> !extension.isEmpty())
        .toList();
  }

  private static InputException unreadable(Source source, IOException cause) {
    return new InputException(
        Problem.of(source.name(), "The file cannot be read: " + cause + ".", "Check the path."));
  }

  private interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private static void replace(Path file, Content content) throws InputException {
    Path draft = file.resolveSibling("." + UUID.randomUUID() + ".tmp");
    try {
      try {
        try (OutputStream out = Files.newOutputStream(draft)) {
          content.writeTo(out);
        }
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw new InputException(
          Problem.of(file.toString(), "The file cannot be written: " + e + ".", "Check the path."));
    }
  }
}
