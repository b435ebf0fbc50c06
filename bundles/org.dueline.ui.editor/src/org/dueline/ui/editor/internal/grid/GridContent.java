package org.dueline.ui.editor.internal.grid;

import java.util.List;

/** What a {@link CellGrid} shows. Only the visible cells are asked for. */
public interface GridContent {
  /**
   * One cell.
   *
   * @param text what is edited and copied
   * @param placeholder shown faintly if there is no text, such as the default
   * @param shade how strongly the cell is tinted, from 0 to 1
   * @param problem what is wrong with the cell, or the empty string
   * @param lock why the cell cannot be edited, or the empty string
   */
  record Cell(String text, String placeholder, double shade, String problem, String lock) {
    /** A cell can always be edited to mend its problem. */
    public boolean editable() {
      return lock.isEmpty() || !problem.isEmpty();
    }

    String note() {
      return problem.isEmpty() ? lock : problem;
    }
  }

  /**
   * One column.
   *
   * @param characters the width that it needs
   * @param numeric whether it is aligned to the right
   * @param help what it holds, for the tooltip of its header
   */
  record Column(String title, int characters, boolean numeric, String help) {
    /** The width of a column that takes all the room that is left. */
    public static final int REST = -1;
  }

  /** The columns. */
  List<Column> columns();

  /** The number of rows. */
  int rowCount();

  /** The number of rows that hold data; any after them are there to be typed into. */
  default int filledRowCount() {
    return rowCount();
  }

  /** Whether the first column says what each row is, and so must not scroll away. */
  default boolean namesRowsInFirstColumn() {
    return false;
  }

  /** Whether the cells are only to be looked at and copied. */
  default boolean isReadOnly() {
    return false;
  }

  /** The header of a row: its number, or a plus if it is there to be typed into. */
  default String rowTitle(int row) {
    return row < filledRowCount() ? String.valueOf(row + 1) : "+";
  }

  /** The text where the headers meet. */
  default String cornerTitle() {
    return "";
  }

  /** A cell. */
  Cell cell(int row, int column);

  /** Writes rows of cells from the given one to the right and down, as one change. */
  void write(int row, int column, List<List<String>> block);
}
