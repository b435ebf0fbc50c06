package org.dueline.study.internal.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;

/** Writes files through a draft, so that no reader and no kill ever meets half of one. */
final class WholeFiles {
  private interface DraftUse {
    void accept(Path draft) throws IOException;
  }

  private WholeFiles() {}

  static void replace(Path file, StudyFolder.Content content) throws IOException {
    withDraft(file, content, draft -> Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE));
  }

  /** A hard link never replaces a file, so of several processes that try, only one succeeds. */
  static void createUnlessPresent(Path file, StudyFolder.Content content) throws IOException {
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

  private static void withDraft(Path file, StudyFolder.Content content, DraftUse use)
      throws IOException {
    Path draft = file.resolveSibling("." + UUID.randomUUID() + ".tmp");
    try {
      try (Writer out = Files.newBufferedWriter(draft)) {
        content.writeTo(out);
      } catch (UncheckedIOException e) {
        throw e.getCause();
      }
      use.accept(draft);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
