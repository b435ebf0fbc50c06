package org.dueline.ui.editor.internal.grid;

import java.util.List;

/** What a {@link Grid} shows. Only the visible cells are asked for. */
public interface GridContent {
  /**
   * One cell.
   *
   * @param text what is edited and copied
   * @param placeholder shown faintly if there is no text, such as the default
   * @param shade how strongly the cell is tinted, from 0 to 1
   * @param problem what is wrong with the cell, or the empty string
   * @param editable false for a cell whose value never applies
   */
  record Cell(String text, String placeholder, double shade, String problem, boolean editable) {}

  /**
   * One column.
   *
   * @param characters the width that it needs
   * @param numeric whether it is aligned to the right
   */
  record Column(String title, int characters, boolean numeric) {}

  /** The columns. */
  List<Column> columns();

  /** The number of rows. */
  int rowCount();

  /** The number of rows that hold data; any after them are there to be typed into. */
  default int filledRowCount() {
    return rowCount();
  }

  /** The header of a row. */
  String rowTitle(int row);

  /** The text where the headers meet. */
  default String cornerTitle() {
    return "";
  }

  /** A cell. */
  Cell cell(int row, int column);

  /** What a cell means, for its tooltip. */
  String describe(int row, int column);

  /** Writes rows of cells from the given one to the right and down, as one change. */
  void write(int row, int column, List<List<String>> block);
}
