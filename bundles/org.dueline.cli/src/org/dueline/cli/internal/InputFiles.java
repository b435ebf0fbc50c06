package org.dueline.cli.internal;

import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dueline.model.format.InputException;
import org.dueline.model.format.Problem;
import org.dueline.model.format.Source;

/** Opens what the user names as input, and keeps it from being overwritten. */
final class InputFiles {
  private static final int MAX_PIPE_MEGABYTES = 64;

  private InputFiles() {}

  /** A file, or a pipe such as /dev/stdin, which is kept in memory since it can be read once. */
  static Source open(Path path) throws InputException {
    if (!Files.exists(path) || Files.isRegularFile(path)) {
      return Source.of(path);
    }
    if (Files.isDirectory(path)) {
      throw refusal(path, "This is a folder.", "Name a file.");
    }
    // The buffer hides FileInputStream's own readNBytes, which asks a pipe for its position.
    try (InputStream in = new BufferedInputStream(new FileInputStream(path.toFile()))) {
      byte[] bytes = in.readNBytes(MAX_PIPE_MEGABYTES << 20);
      if (in.read() >= 0) {
        throw refusal(
            path, "The pipe holds over " + MAX_PIPE_MEGABYTES + " MB.", "Save it to a file first.");
      }
      return Source.of(path.toString(), bytes);
    } catch (IOException e) {
      throw refusal(path, "It cannot be read: " + e.getMessage() + ".", "Name a file.");
    }
  }

  /** Refuses an output that is one of the inputs, under any name. */
  static void protect(List<Path> inputs, Path output) throws InputException {
    if (inputs.stream().anyMatch(input -> isSameFile(input, output))) {
      throw refusal(output, "The output would replace an input file.", "Choose another name.");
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
