package org.dueline.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.dueline.common.internal.input.options.Options;
import org.dueline.common.internal.input.options.SettingsFile;
import org.dueline.common.internal.planning.replan.Replanning;
import org.dueline.core.Contribution;
import org.dueline.core.Formats;
import org.dueline.model.Instance;
import org.dueline.model.format.InputException;
import org.dueline.model.format.Problem;
import org.dueline.model.format.ReadOptions;
import org.dueline.model.format.Source;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The plan's file and the options that say how to read it. */
final class InputOptions {
  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "The plan: a .dueline file, a spreadsheet or a benchmark file.")
  Path file = Path.of("");

  @Mixin Flags flags = new Flags(Options.reading());

  @picocli.CommandLine.Option(
      names = "--save-settings",
      order = Integer.MAX_VALUE,
      description =
          "Keep the options of reading in a file beside the table, so that it needs none next time.")
  boolean save;

  /** The files that are read. */
  List<Path> files() throws InputException {
    List<Path> files = new ArrayList<>(List.of(file));
    flags.all(Options.SETUPS).forEach(name -> files.add(Path.of(name)));
    Optional<Source> saved = SettingsFile.beside(Source.of(file));
    if (saved.isPresent()) {
      for (SettingsFile.Line line : SettingsFile.read(saved.get())) {
        if (SettingsFile.option(line.label()).equals(Optional.of(Options.SETUPS))) {
          saved.get().sibling(line.value()).ifPresent(setups -> files.add(Path.of(setups.name())));
        }
      }
    }
    return files;
  }

  /** Reads the plan, and passes on what the user should know about how it was read. */
  Instance read(Formats formats, Consumer<String> notices) throws InputException {
    Instance plan = formats.read(Source.of(file), options(flags.settings(), notices));
    saveSettings(notices);
    return plan;
  }

  /** Reads the plan and the start order, and replans as some flags of solving say. */
  Replanning.Start start(
      Formats formats, Optional<Path> start, Flags solving, Consumer<String> notices)
      throws InputException {
    Optional<Source> order = start.map(Source::of);
    Map<String, String> settings = flags.settings();
    Replanning replanning =
        new Replanning(
            order,
            formats.all().stream().map(Contribution::create).toList(),
            solving::given,
            options(settings, notices));
    Instance plan = replanning.read(Source.of(file), formats::read);
    saveSettings(notices);
    try {
      return replanning.apply(
          plan, source -> formats.readOrder(source, plan, settings).completed(notices));
    } catch (IllegalArgumentException refused) {
      throw new InputException(
          Problem.of(file.toString(), String.valueOf(refused.getMessage()), ""));
    }
  }

  private void saveSettings(Consumer<String> notices) throws InputException {
    if (save) {
      Map<String, String> settings = new HashMap<>(flags.settings());
      Path folder = file.toAbsolutePath().resolveSibling("").normalize();
      putSetups(settings, 0, path -> path.startsWith(folder) ? folder.relativize(path) : path);
      notices.accept("Saved the settings in " + SettingsFile.save(file, settings) + ".");
    }
  }

  /** Whether the file's format asks for the least setup time among orders of equal cost. */
  boolean wantsLeastSetup(Formats formats) throws InputException {
    return formats.wantsLeastSetup(Source.of(file), options(Map.of(), notice -> {}));
  }

  private ReadOptions options(Map<String, String> given, Consumer<String> notices) {
    OptionalInt index = UsageException.blaming(Options.INDEX.flag(), this::index);
    Optional<Source> setups = flags.path(Options.SETUPS).map(Source::of);
    Map<String, String> settings = new HashMap<>(given);
    putSetups(settings, 1, path -> path);
    return new ReadOptions(flags.given(Options.FORMAT), index, setups, settings, notices);
  }

  /** Names the files of setups in a setting, but for some that are passed on as sources. */
  private void putSetups(Map<String, String> settings, int skipped, UnaryOperator<Path> form) {
    String paths =
        flags.all(Options.SETUPS).stream()
            .skip(skipped)
            .map(name -> form.apply(Path.of(name).toAbsolutePath().normalize()).toString())
            .collect(Collectors.joining("\n"));
    if (!paths.isEmpty()) {
      settings.put(Options.SETUPS.key(), paths);
    }
  }

  private OptionalInt index() {
    flags.given(Options.INDEX).ifPresent(Options.INDEX::check);
    return flags.given(Options.INDEX).stream().mapToInt(Integer::parseInt).findAny();
  }
}
