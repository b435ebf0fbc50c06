package org.dueline.model.format;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.jdt.annotation.Nullable;

/** The bytes of a file, or of a pipe that is read once and kept. */
final class FileContent implements Source.Content {
  private static final int MAX_PIPED_MEGABYTES = 64;

  private final Path file;
  private byte @Nullable [] piped;

  FileContent(Path file) {
    this.file = file;
  }

  @Override
  public synchronized InputStream open() throws IOException {
    byte[] bytes = piped;
    if (bytes == null) {
      if (Files.isRegularFile(file)) {
        return Files.newInputStream(file);
      }
      try (InputStream in = Files.newInputStream(file)) {
        bytes = in.readNBytes(MAX_PIPED_MEGABYTES << 20);
        if (in.read() >= 0) {
          throw new IOException("a pipe may give at most " + MAX_PIPED_MEGABYTES + " MB");
        }
      }
      piped = bytes;
    }
    return new ByteArrayInputStream(bytes);
  }
}
