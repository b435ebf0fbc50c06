package org.dueline.ui.editor.internal.grid;

import java.util.Optional;
import org.dueline.ui.editor.internal.grid.GridContent.Cell;
import org.dueline.ui.internal.forms.Controls;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;

/** What keys and the mouse do in a {@link CellGrid}, beyond NatTable's moving and selecting. */
final class GridInput {
  private static final int RIGHT_BUTTON = 3;

  private final CellGrid grid;

  private GridInput(CellGrid grid) {
    this.grid = grid;
  }

  static void install(CellGrid grid) {
    GridInput input = new GridInput(grid);
    grid.addListener(SWT.KeyDown, input::press);
    grid.addListener(SWT.MouseDoubleClick, input::doubleClick);
    grid.addListener(SWT.MenuDetect, input::selectUnderMenu);
    grid.addListener(SWT.FocusIn, event -> grid.redraw());
    grid.addListener(SWT.FocusOut, event -> grid.redraw());
    grid.addListener(SWT.MouseMove, input::updateTooltip);
    grid.getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(event -> event.result = input.currentCellName()));
  }

  private void press(Event event) {
    int modifiers = event.stateMask & (SWT.CTRL | SWT.ALT | SWT.COMMAND);
    // Windows reports AltGr, which types characters such as @, as Ctrl and Alt.
    boolean plain = modifiers == 0 || modifiers == (SWT.CTRL | SWT.ALT);
    if (modifiers == 0 && (event.keyCode == SWT.DEL || event.keyCode == SWT.BS)) {
      grid.fill("");
    } else if (plain && event.character > ' ' && !Character.isISOControl(event.character)) {
      grid.startTyping(String.valueOf(event.character));
    }
  }

  private void doubleClick(Event event) {
    if (event.button != RIGHT_BUTTON && cellAt(new Point(event.x, event.y)).isPresent()) {
      grid.startTyping("");
    }
  }

  /** A menu acts on the cell under the pointer, unless that is already part of the selection. */
  private void selectUnderMenu(Event event) {
    Point point = grid.toControl(event.x, event.y);
    int row = grid.getRowPositionByY(point.y);
    int column = Math.max(1, grid.getColumnPositionByX(point.x));
    if (event.detail == SWT.MENU_MOUSE && row > 0) {
      Rectangle cell =
          new Rectangle(
              grid.getColumnIndexByPosition(column), grid.getRowIndexByPosition(row), 1, 1);
      if (!grid.isSelected(cell.y, cell.x)) {
        grid.select(cell);
        grid.notifyListeners(SWT.Selection, new Event());
      }
    }
    grid.forceFocus();
  }

  private void updateTooltip(Event event) {
    String tooltip = Controls.literal(tooltipAt(new Point(event.x, event.y)));
    if (!tooltip.equals(grid.getToolTipText())) {
      grid.setToolTipText(tooltip);
    }
  }

  /** An ordinary cell has none, as it would cover its neighbours. */
  private String tooltipAt(Point pixel) {
    int column = grid.getColumnPositionByX(pixel.x);
    if (column > 0 && grid.getRowPositionByY(pixel.y) == 0) {
      return grid.content().columns().get(grid.getColumnIndexByPosition(column)).help();
    }
    return cellAt(pixel).map(cell -> grid.content().cell(cell.y, cell.x).note()).orElse("");
  }

  private String currentCellName() {
    Rectangle cell = grid.selection();
    if (cell.isEmpty()) {
      return "";
    }
    GridContent content = grid.content();
    Cell current = content.cell(cell.y, cell.x);
    String title = content.columns().get(cell.x).title();
    return String.join(", ", content.rowTitle(cell.y), title, current.text(), current.note());
  }

  /** The column and row of the body's cell at a pixel. */
  private Optional<Point> cellAt(Point pixel) {
    int column = grid.getColumnPositionByX(pixel.x);
    int row = grid.getRowPositionByY(pixel.y);
    return column < 1 || row < 1
        ? Optional.empty()
        : Optional.of(
            new Point(grid.getColumnIndexByPosition(column), grid.getRowIndexByPosition(row)));
  }
}
