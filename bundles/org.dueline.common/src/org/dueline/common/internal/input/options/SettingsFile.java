package org.dueline.common.internal.input.options;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dueline.common.internal.input.FileNames;
import org.dueline.common.internal.input.WholeFile;
import org.dueline.common.internal.input.fields.Vocabulary;
import org.dueline.model.format.InputException;
import org.dueline.model.format.Problem;
import org.dueline.model.format.Source;

/**
 * The small text file beside a table that says how to read it. Each line has an option's label, a
 * colon and its value; the first gives the version.
 */
public final class SettingsFile {
  /** The name of the file for all tables of a folder that have none of their own. */
  public static final String FOR_FOLDER = "all.dueline-settings";

  /** Says that there is no such column or sheet, where an empty value says nothing. */
  public static final String NONE = "(none)";

  private static final String EXTENSION = ".dueline-settings";
  private static final String FORMAT = "Dueline settings";
  private static final int VERSION = 1;
  private static final int MAX_BYTES = 1 << 20;
  private static final Map<String, ReadOption> OPTIONS = byName();

  /**
   * One line that is no comment.
   *
   * @param number from 1
   */
  public record Line(int number, String label, String value) {}

  private SettingsFile() {}

  /** The name of the file that belongs to a table, without folders. */
  public static String nameFor(String table) {
    return FileNames.stem(table) + EXTENSION;
  }

  /** The file that says how to read a table, if there is one. */
  public static Optional<Source> beside(Source table) {
    return table.sibling(nameFor(table.name())).or(() -> table.sibling(FOR_FOLDER));
  }

  /** The options that the file or a Settings sheet may state. */
  public static List<ReadOption> options() {
    return Stream.concat(Stream.of(Options.SETUPS), Options.settings().stream()).toList();
  }

  /** The option with a label or key. "Zone" will do for "Time zone", and "Shift" for "Shifts". */
  public static Optional<ReadOption> option(String label) {
    String name = name(label);
    return Optional.ofNullable(OPTIONS.get(OPTIONS.containsKey(name) ? name : name + "s"));
  }

  /** The lines after the one with the version. */
  public static List<Line> read(Source file) throws InputException {
    List<String> texts = text(file).lines().toList();
    List<Line> lines = new ArrayList<>();
    for (int index = 0; index < texts.size(); index++) {
      String[] parts = texts.get(index).strip().split(":", 2);
      if (parts.length == 2 && !parts[0].startsWith("#")) {
        lines.add(new Line(index + 1, parts[0].strip(), parts[1].strip()));
      } else if (!parts[0].isEmpty() && !parts[0].startsWith("#")) {
        throw refusal(
            file, index + 1, "The line has no colon.", "Write it like \"Time unit: min\".");
      }
    }
    if (lines.isEmpty() || !lines.get(0).label().equalsIgnoreCase(FORMAT)) {
      throw refusal(
          file,
          1,
          "The version is missing.",
          "Begin the file with \"" + FORMAT + ": " + VERSION + "\".");
    }
    if (!lines.get(0).value().equals("" + VERSION)) {
      throw refusal(
          file,
          lines.get(0).number(),
          "This Dueline reads only settings of version " + VERSION + ".",
          "Update Dueline.");
    }
    return lines.subList(1, lines.size());
  }

  /**
   * Writes a table's own file. Whatever its settings were so far is kept, unless it is given anew.
   *
   * @param given by the options' keys
   * @return the file
   */
  public static Path save(Path table, Map<String, String> given) throws InputException {
    Optional<Source> old = beside(Source.of(table));
    List<String> lines = new ArrayList<>(List.of(FORMAT + ": " + VERSION));
    if (old.isPresent()) {
      Set<Integer> replaced = new HashSet<>();
      for (Line line : read(old.get())) {
        if (option(line.label()).filter(option -> given.containsKey(option.key())).isPresent()) {
          replaced.add(line.number());
        }
      }
      List<String> texts = text(old.get()).lines().toList();
      lines.clear();
      IntStream.range(0, texts.size())
          .filter(index -> !replaced.contains(index + 1))
          .forEach(index -> lines.add(texts.get(index)));
    }
    for (ReadOption option : options()) {
      String value = given.get(option.key());
      if (value != null) {
        (value.isBlank() && option.allowsNone() ? NONE : value)
            .lines()
            .forEach(part -> lines.add(option.label() + ": " + part));
      }
    }
    Path file = table.resolveSibling(nameFor(table.toString()));
    byte[] bytes = (String.join("\n", lines) + "\n").getBytes(StandardCharsets.UTF_8);
    WholeFile.write(file, out -> out.write(bytes));
    return file;
  }

  private static String text(Source file) throws InputException {
    try (InputStream in = file.open()) {
      byte[] bytes = in.readNBytes(MAX_BYTES);
      // Windows PowerShell writes UTF-16 with a mark, whose first byte UTF-8 never has.
      boolean isWide = bytes.length > 0 && (bytes[0] & 0xFE) == 0xFE;
      String text = new String(bytes, isWide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
      if (in.read() >= 0 || text.contains("\uFFFD")) {
        throw refusal(
            file, 0, "The settings are not UTF-8 text of at most 1 MB.", "Save them as that.");
      }
      return text.replace("\uFEFF", "");
    } catch (IOException e) {
      throw refusal(
          file, 0, "The file cannot be read: " + WholeFile.reason(e) + ".", "Mend or remove it.");
    }
  }

  private static InputException refusal(Source file, int line, String cause, String remedy) {
    return new InputException(new Problem(file.name(), line, "", cause, remedy));
  }

  private static Map<String, ReadOption> byName() {
    Map<String, ReadOption> options = new HashMap<>();
    for (ReadOption option : options()) {
      options.put(name(option.label()), option);
      if (option.isSetting()) {
        options.put(name(option.key()), option);
      }
    }
    return options;
  }

  private static String name(String label) {
    return Vocabulary.name(label).replaceAll("^time", "");
  }
}
