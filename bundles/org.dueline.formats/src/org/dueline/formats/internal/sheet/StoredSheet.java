package org.dueline.formats.internal.sheet;

import java.util.ArrayList;
import java.util.List;
import org.dueline.model.format.InputException;
import org.dueline.model.format.Source;

/** A sheet whose rows are in memory, as its workbook can only be read from end to end. */
final class StoredSheet extends Sheet {
  private record Run(Row first, int count) {}

  private final List<Run> runs = new ArrayList<>();

  StoredSheet(Source source, String name, boolean hidden) {
    super(source.name(), name, hidden);
  }

  /** Adds a row below the others, so many times. */
  void add(Row row, int count) {
    if (row.filled().findAny().isPresent()) {
      runs.add(new Run(row, count));
    }
  }

  @Override
  public void rows(Visitor visitor) throws InputException {
    Visitor filling = merges.filling(visitor);
    for (Run run : runs) {
      Row row = run.first();
      for (int i = 0; i < run.count(); i++) {
        if (!filling.visit(new Row(row.line() + i, row.cells(), row.hidden()))) {
          return;
        }
      }
    }
  }
}
