package org.dueline.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.dueline.core.Formats;
import org.dueline.model.Instance;
import org.dueline.model.format.InputException;
import org.dueline.model.format.ReadOptions;
import org.dueline.model.format.Source;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The instance file and the options that say how to read it. */
final class InputOptions {
  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "The plan: a .dueline file, a spreadsheet or a benchmark file.")
  Path file = Path.of("");

  @Option(
      names = "--setups",
      order = 40,
      paramLabel = "FILE",
      description = "The setup times, if they are in a file of their own.")
  Optional<Path> setups = Optional.empty();

  @Option(
      names = "--index",
      order = 41,
      paramLabel = "K",
      description = "Which instance of a file with many, from 1.")
  Optional<Integer> index = Optional.empty();

  @Option(
      names = "--format",
      order = 42,
      paramLabel = "ID",
      description = "The format of FILE. Default: recognised by content.")
  Optional<String> format = Optional.empty();

  @Mixin SettingOptions settings = new SettingOptions();

  /** The files that are read. */
  List<Path> files() {
    List<Path> files = new ArrayList<>(List.of(file));
    setups.ifPresent(files::add);
    return files;
  }

  /** Reads the instance, and passes on what the user should know about how it was read. */
  Instance read(Formats formats, Consumer<String> notices) throws InputException {
    Optional<Source> setupSource =
        setups.isPresent() ? Optional.of(InputFiles.open(setups.get())) : Optional.empty();
    OptionalInt chosen = index.isPresent() ? OptionalInt.of(index.get()) : OptionalInt.empty();
    return formats.read(
        InputFiles.open(file),
        new ReadOptions(format, chosen, setupSource, settings.given(), notices));
  }
}
