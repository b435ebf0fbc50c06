package org.dueline.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dueline.model.format.InputException;
import org.dueline.model.format.Problem;

/** Checks a file that is to be written, so that a mistake shows before the work and not after. */
final class Destination {
  private Destination() {}

  /** Refuses a file that cannot be written, or that is one of the inputs under any name. */
  static void check(Path file, List<Path> inputs) throws InputException {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || Files.isDirectory(file)) {
      throw refusal(file, "This is a folder.", "Name a file.");
    }
    if (!Files.isDirectory(folder)) {
      throw refusal(file, "The folder " + folder + " does not exist.", "Create it first.");
    }
    if (!Files.isWritable(folder) || Files.exists(file) && !Files.isWritable(file)) {
      throw refusal(file, "You may not write there.", "Choose another place.");
    }
    if (inputs.stream().anyMatch(input -> isSameFile(input, file))) {
      throw refusal(file, "The output would replace an input file.", "Choose another name.");
    }
  }

  private static boolean isSameFile(Path input, Path output) {
    try {
      return Files.exists(output) && Files.isSameFile(input, output);
    } catch (IOException missingInput) {
      return false;
    }
  }

  private static InputException refusal(Path file, String cause, String remedy) {
    return new InputException(Problem.of(file.toString(), cause, remedy));
  }
}
