package org.dueline.ui.editor.internal.wizards;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.dueline.core.Catalog;
import org.dueline.core.Contribution;
import org.dueline.formats.internal.preview.TablePreview;
import org.dueline.model.format.Format;
import org.dueline.model.format.InputException;
import org.dueline.model.format.InstanceReader;
import org.dueline.model.format.ReadOptions;
import org.dueline.model.format.Source;
import org.dueline.ui.editor.internal.problems.PlanCheck;

/**
 * What the user has chosen to import.
 *
 * @param index which instance, from 1, if the file has many
 */
record ImportRequest(Path file, Optional<Path> setups, int index, Map<String, String> settings) {
  private static final List<String> TABLE_FORMATS = List.of("csv", "xlsx", "ods", "xls");

  /**
   * What the request gives.
   *
   * @param count the number of instances in the file
   * @param table the first rows, if the file is a spreadsheet
   */
  record Outcome(
      int count, Optional<TablePreview> table, PlanCheck verdict, List<String> notices) {}

  /** Reads the files, which may take seconds. */
  Outcome read() {
    Source source = source(file);
    int count = count(source);
    List<String> notices = new ArrayList<>();
    OptionalInt chosen = count > 1 ? OptionalInt.of(Math.min(index, count)) : OptionalInt.empty();
    Optional<Source> matrix = setups.map(ImportRequest::source);
    ReadOptions options = new ReadOptions(Optional.empty(), chosen, matrix, settings, notices::add);
    PlanCheck verdict = PlanCheck.of(source, options);
    return new Outcome(count, table(source), verdict, List.copyOf(notices));
  }

  private Optional<TablePreview> table(Source source) {
    try {
      return isSpreadsheet(source)
          ? Optional.of(TablePreview.of(source, settings))
          : Optional.empty();
    } catch (InputException | IOException reportedByTheVerdict) {
      return Optional.empty();
    }
  }

  /** Any text can be previewed as a table, so ask which format will read it. */
  private static boolean isSpreadsheet(Source source) throws IOException {
    for (Contribution<Format> format : Catalog.get().formats().all()) {
      if (format.create() instanceof InstanceReader reader && reader.recognises(source)) {
        return TABLE_FORMATS.contains(format.id());
      }
    }
    return false;
  }

  private static int count(Source source) {
    try {
      return Catalog.get().formats().count(source);
    } catch (InputException reportedByTheVerdict) {
      return 1;
    }
  }

  /** Messages name the file without its folders, which the user has just chosen. */
  private static Source source(Path path) {
    return new Source(path.getFileName().toString(), Source.of(path).content());
  }
}
