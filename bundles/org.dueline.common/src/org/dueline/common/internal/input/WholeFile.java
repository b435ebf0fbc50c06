package org.dueline.common.internal.input;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;
import org.dueline.model.format.InputException;
import org.dueline.model.format.Problem;

/** Writes a file beside its target and then renames it, so that no reader sees half of it. */
public final class WholeFile {
  /** What goes into a file. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** The text of a file. */
  public interface TextContent {
    void writeTo(Writer out) throws IOException;
  }

  /** What becomes of a finished draft. */
  private interface DraftUse {
    void accept(Path draft) throws IOException;
  }

  private WholeFile() {}

  /** Text as UTF-8. */
  public static Content text(TextContent content) {
    return out -> {
      try (Writer writer =
          new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8))) {
        content.writeTo(writer);
      } catch (UncheckedIOException e) {
        throw e.getCause();
      }
    };
  }

  public static void checkWritable(Path file) throws InputException {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || Files.isDirectory(file)) {
      throw refusal(file, "This is a folder.", "Name a file.");
    }
    if (!Files.isDirectory(folder)) {
      throw refusal(file, "The folder " + folder + " does not exist.", "Create it first.");
    }
    if (!Files.isWritable(Files.exists(file) ? file : folder)) {
      throw refusal(file, "You may not write here.", "Choose another name or folder.");
    }
  }

  /** Keeps the permissions of an old file and any link to it; a pipe or device is written to. */
  public static void write(Path file, Content content) throws InputException {
    checkWritable(file);
    try {
      if (!Files.exists(file)) {
        replace(file, content);
      } else if (Files.isRegularFile(file)) {
        replace(file.toRealPath(), content);
      } else {
        try (OutputStream out = Files.newOutputStream(file)) {
          content.writeTo(out);
        }
      }
    } catch (IOException e) {
      throw refusal(
          file,
          "The file cannot be written: " + reason(e) + ".",
          "Close it in other programs, or choose another name or format.");
    }
  }

  /** Of several processes that try at once, one succeeds: a hard link never replaces a file. */
  public static void createUnlessPresent(Path file, Content content) throws IOException {
    withDraft(
        file,
        content,
        draft -> {
          try {
            Files.createLink(file, draft);
          } catch (FileSystemException | UnsupportedOperationException lostOrNoLinks) {
            if (!Files.exists(file)) {
              Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            }
          }
        });
  }

  /** What went wrong, without a class name or the name of a temporary file. */
  public static String reason(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return "permission is denied";
    }
    String reason =
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
    return reason == null ? "the system gives no reason" : reason;
  }

  private static void replace(Path file, Content content) throws IOException {
    withDraft(file, content, draft -> Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE));
  }

  private static void withDraft(Path file, Content content, DraftUse use) throws IOException {
    Path draft = file.resolveSibling("." + UUID.randomUUID() + ".tmp");
    try {
      try (FileChannel channel =
          FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        if (Files.exists(file)
            && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
          Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
        }
        OutputStream out =
            new BufferedOutputStream(Channels.newOutputStream(channel)) {
              /** The content may close its stream, but the channel has yet to reach the disk. */
              @Override
              public void close() throws IOException {
                flush();
              }
            };
        content.writeTo(out);
        out.flush();
        channel.force(false);
      }
      use.accept(draft);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** The error for users about a file or folder as a whole. */
  public static InputException refusal(Path file, String cause, String remedy) {
    return new InputException(Problem.of(file.toString(), cause, remedy));
  }
}
