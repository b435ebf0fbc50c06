package org.dueline.formats.internal.table.header;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.dueline.formats.internal.draft.InputPlace;
import org.dueline.formats.internal.sheet.Cell;
import org.dueline.formats.internal.sheet.Row;
import org.dueline.formats.internal.sheet.Sheet;
import org.dueline.model.format.InputException;

/** A sheet with a job in each column, turned so that it has one in each row. */
public final class SidewaysSheet extends Sheet {
  private final Sheet upright;
  private final List<Row> turned = new ArrayList<>();

  private SidewaysSheet(Sheet upright, List<Row> rows) {
    super(upright.place(0).file(), upright.name(), upright.isHidden());
    this.upright = upright;
    int width = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    int height = rows.get(rows.size() - 1).line();
    for (int column = 0; column < width; column++) {
      List<Cell> cells = new ArrayList<>(Collections.nCopies(height, Cell.EMPTY));
      for (Row row : rows) {
        cells.set(row.line() - 1, row.cell(column));
      }
      if (!cells.stream().allMatch(Cell::isEmpty)) {
        turned.add(new Row(column + 1, cells, false));
      }
    }
  }

  /** The sheet turned, unless it has more rows than a job has fields. Titles are left out. */
  static Optional<Sheet> of(Sheet sheet) throws IOException, InputException {
    List<Row> rows =
        sheet.head().stream()
            .filter(row -> row.filled().count() > 1 || Columns.isKnown(row.cell(0).text()))
            .toList();
    return sheet.head().size() >= HEAD_ROWS
            || rows.size() < 2
            || rows.get(rows.size() - 1).line() > Columns.MAX_COLUMNS
        ? Optional.empty()
        : Optional.of(new SidewaysSheet(sheet, rows));
  }

  @Override
  public Optional<Character> separator() {
    return upright.separator();
  }

  @Override
  public void rows(Visitor visitor) throws InputException {
    for (Row row : turned) {
      if (!visitor.visit(row)) {
        return;
      }
    }
  }

  @Override
  public InputPlace place(int line, int column) {
    return upright.place(column + 1, line - 1);
  }

  @Override
  public InputPlace place(int line) {
    return line == 0
        ? upright.place(0)
        : upright.place(turned.get(0).filled().findFirst().orElse(0) + 1, line - 1);
  }
}
