package org.dueline.ui.editor.internal.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dueline.ui.internal.forms.Blocks;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.config.CellConfigAttributes;
import org.eclipse.nebula.widgets.nattable.coordinate.PositionCoordinate;
import org.eclipse.nebula.widgets.nattable.selection.event.ISelectionEvent;
import org.eclipse.nebula.widgets.nattable.viewport.event.ScrollEvent;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;

/**
 * A virtual grid that is edited like a spreadsheet. It sends {@link SWT#Selection} when the user
 * selects, and {@link SWT#Modify} when a cell's editor opens or closes.
 *
 * <p>The workbench's Cut, Copy, Paste and Select All call the methods of those names on whichever
 * control has the focus, so they serve the grid and the cell's editor alike.
 */
public final class CellGrid extends NatTable {
  private static final int ROW_PADDING = 8;

  /** Leaves room for names with many wide letters. */
  private static final double WIDER_THAN_DIGITS = 1.05;

  private final GridContent content;
  private final GridLayers layers;
  private @Nullable CellEditor editor;
  private boolean quiet;

  /** Creates a grid. */
  public CellGrid(Composite parent, GridContent content) {
    this(parent, content, new GridLayers(content));
  }

  private CellGrid(Composite parent, GridContent content, GridLayers layers) {
    super(parent, DEFAULT_STYLE_OPTIONS, layers.whole, false);
    this.content = content;
    this.layers = layers;
    configure();
    getConfigRegistry()
        .registerConfigAttribute(CellConfigAttributes.CELL_PAINTER, new GridPainter(this));
    GridInput.install(this);

    addLayerListener(
        event -> {
          if (event instanceof ScrollEvent) {
            keepEditorOverCell();
          } else if (event instanceof ISelectionEvent && !quiet) {
            notifyListeners(SWT.Selection, new Event());
          }
        });
    reload();
  }

  /** What the grid shows. */
  public GridContent content() {
    return content;
  }

  /** Shows the content anew, and keeps as much of the selection as still exists. */
  public void reload() {
    finishTyping(false);
    List<Rectangle> blocks = List.copyOf(layers.selection.getSelectionModel().getSelections());
    PositionCoordinate anchor = new PositionCoordinate(layers.selection.getSelectionAnchor());
    GC gc = new GC(this);
    layers.fit(
        gc.stringExtent("0").x * WIDER_THAN_DIGITS, gc.getFontMetrics().getHeight() + ROW_PADDING);
    gc.dispose();
    quiet = true;
    refresh();
    layers.pin();
    mark(blocks.isEmpty() ? selection() : blocks.get(0));
    blocks.stream()
        .skip(1)
        .map(allCells()::intersection)
        .filter(block -> !block.isEmpty())
        .forEach(layers.selection::addSelection);
    if (isSelected(anchor.rowPosition, anchor.columnPosition)) {
      layers.selection.moveSelectionAnchor(anchor.columnPosition, anchor.rowPosition);
    }
    quiet = false;
  }

  /** The smallest block, in columns and rows, that holds the selected cells. */
  public Rectangle selection() {
    return layers.selection.getSelectionModel().getSelections().stream()
        .reduce(Rectangle::union)
        .orElse(new Rectangle(0, 0, 1, 1))
        .intersection(allCells());
  }

  /** The filled rows that have a selected cell, in ascending order. */
  public List<Integer> selectedRows() {
    return layers.selection.getSelectedRowPositions().stream()
        .flatMapToInt(
            rows -> IntStream.range(rows.start, Math.min(rows.end, content.filledRowCount())))
        .sorted()
        .distinct()
        .boxed()
        .toList();
  }

  /** Selects a block, in columns and rows, and scrolls to it, without sending an event. */
  public void select(Rectangle block) {
    finishTyping(true);
    quiet = true;
    mark(block);
    quiet = false;
    Rectangle shown = selection();
    if (!shown.isEmpty() && !getClientArea().isEmpty()) {
      layers.viewport.moveCellPositionIntoViewport(shown.x, shown.y);
    }
    redraw();
  }

  /** Selects whole rows, and scrolls to the first, without sending an event. */
  public void selectRows(List<Integer> rows) {
    int width = content.columns().size();
    select(new Rectangle(0, rows.get(0), width, 1));
    rows.forEach(row -> layers.selection.addSelection(new Rectangle(0, row, width, 1)));
  }

  /** Copies the selected cells, and clears them. */
  public void cut() {
    copy();
    fill("");
  }

  /** Copies the selected cells. */
  public void copy() {
    copy(false);
  }

  /** Copies the selected cells under their column titles, and beside their rows' if these name. */
  public void copyWithHeaders() {
    copy(true);
  }

  /** Pastes a block at the selection, or one value into every selected cell. */
  public void paste() {
    List<List<String>> block = GridClipboard.read();
    if (block.size() == 1 && Blocks.width(block) == 1) {
      fill(block.get(0).get(0));
    } else if (!block.isEmpty()) {
      content.write(selection().y, selection().x, block);
    }
  }

  /** Writes a text into every selected cell. */
  public void fill(String text) {
    Rectangle area = selection();
    boolean mayAddRow = !text.isEmpty() && area.height == 1;
    int end =
        Math.min(area.y + area.height, mayAddRow ? content.rowCount() : content.filledRowCount());
    List<List<String>> block = new ArrayList<>();
    for (int row = area.y; row < end; row++) {
      List<String> cells = new ArrayList<>(Collections.nCopies(area.width, text));
      for (int column = area.x; column < area.x + area.width; column++) {
        if (!layers.selection.isCellPositionSelected(column, row)) {
          cells.set(column - area.x, content.cell(row, column).text());
        }
      }
      block.add(cells);
    }
    if (!block.isEmpty()) {
      content.write(area.y, area.x, block);
    }
  }

  /** Opens an editor on the current cell, with the cell's text or else with the typed one. */
  public void startTyping(String typed) {
    finishTyping(true);
    int row = layers.selection.getSelectionAnchor().rowPosition;
    int column = layers.selection.getSelectionAnchor().columnPosition;
    if (row < 0 || column < 0 || content.isReadOnly() || !content.cell(row, column).editable()) {
      return;
    }
    select(new Rectangle(column, row, 1, 1));
    Optional<Rectangle> bounds = anchorBounds();
    if (bounds.isEmpty()) {
      return;
    }
    String before = content.cell(row, column).text();
    editor =
        new CellEditor(
            this,
            bounds.get(),
            typed.isEmpty() ? before : typed,
            !typed.isEmpty(),
            after -> {
              if (!after.equals(before)) {
                content.write(row, column, List.of(List.of(after)));
              }
            });
    typingChanged();
  }

  /** Whether a cell's editor is open. */
  public boolean isTyping() {
    CellEditor current = editor;
    return current != null && current.isOpen();
  }

  /** Closes the cell's editor if it is open, and keeps or drops what was typed. */
  public void finishTyping(boolean keep) {
    CellEditor current = editor;
    if (current != null) {
      current.close(keep);
    }
  }

  /** The colour beside the cells, which follows the theme. */
  @Override
  public Color getBackground() {
    return palette().paper();
  }

  GridColors palette() {
    return GridColors.on(getParent().getBackground());
  }

  void typingChanged() {
    notifyListeners(SWT.Modify, new Event());
  }

  boolean isAnchor(int row, int column) {
    PositionCoordinate anchor = layers.selection.getSelectionAnchor();
    return anchor.rowPosition == row && anchor.columnPosition == column;
  }

  boolean isSelected(int row, int column) {
    return layers.selection.isCellPositionSelected(column, row);
  }

  /** The grid also scrolls when it is resized, which must not cut a number short. */
  private void keepEditorOverCell() {
    CellEditor current = editor;
    if (current != null && current.isOpen()) {
      anchorBounds().ifPresentOrElse(current::moveTo, () -> current.close(true));
    }
  }

  /** The pixels of the current cell, unless it is scrolled out of sight. */
  private Optional<Rectangle> anchorBounds() {
    PositionCoordinate anchor = layers.selection.getSelectionAnchor();
    int column =
        IntStream.range(1, getColumnCount())
            .filter(position -> getColumnIndexByPosition(position) == anchor.columnPosition)
            .findFirst()
            .orElse(0);
    int row = layers.viewport.getRowPositionByIndex(anchor.rowPosition) + 1;
    return column < 1 || row < 1
        ? Optional.empty()
        : Optional.ofNullable(getBoundsByPosition(column, row));
  }

  private Rectangle allCells() {
    return new Rectangle(0, 0, content.columns().size(), content.rowCount());
  }

  private void mark(Rectangle block) {
    int columns = content.columns().size();
    int rows = content.rowCount();
    layers.selection.clear(false);
    if (columns > 0 && rows > 0) {
      int x = Math.max(0, Math.min(block.x, columns - 1));
      int y = Math.max(0, Math.min(block.y, rows - 1));
      int width = Math.max(1, Math.min(block.width, columns - x));
      int height = Math.max(1, Math.min(block.height, rows - y));
      layers.selection.selectRegion(x, y, width, height);
      layers.selection.setLastSelectedCell(x + width - 1, y + height - 1);
      layers.selection.moveSelectionAnchor(x, y);
    }
  }

  private void copy(boolean headers) {
    int[] columns =
        Arrays.stream(layers.selection.getSelectedColumnPositions())
            .filter(column -> column < content.columns().size())
            .toArray();
    GridClipboard.write(content, selectedRows(), columns, headers);
  }
}
