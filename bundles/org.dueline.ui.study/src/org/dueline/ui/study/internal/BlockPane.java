package org.dueline.ui.study.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.dueline.study.internal.report.Block;
import org.dueline.study.internal.report.ChartPainter;
import org.dueline.study.internal.report.ReportChart;
import org.dueline.study.internal.report.ReportTable;
import org.dueline.ui.internal.chart.ScreenPen;
import org.dueline.ui.internal.forms.Controls;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** Shows one table or chart of a report, with its note below. */
final class BlockPane {
  private static final int CELL_MARGIN = 24;

  private final Composite area;
  private final StackLayout stack = new StackLayout();
  private final Table grid;
  private final Canvas canvas;
  private final Label note;
  private Optional<Block> shown = Optional.empty();
  private List<List<String>> rows = List.of();

  BlockPane(Composite parent) {
    Composite pane = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().applyTo(pane);
    area = new Composite(pane, SWT.NONE);
    area.setLayout(stack);
    GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(area);
    grid = new Table(area, SWT.VIRTUAL | SWT.FULL_SELECTION);
    grid.setHeaderVisible(true);
    grid.addListener(
        SWT.SetData,
        event -> ((TableItem) event.item).setText(rows.get(event.index).toArray(String[]::new)));
    canvas = new Canvas(area, SWT.DOUBLE_BUFFERED);
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
    note = new Label(pane, SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(note);
  }

  void show(Optional<Block> block) {
    if (block.equals(shown)) {
      return;
    }
    shown = block;
    stack.topControl = block.isEmpty() ? null : table().isPresent() ? grid : canvas;
    table().ifPresent(this::fill);
    note.setText(Controls.literal(block.map(Block::note).orElse("")));
    area.getParent().layout(true, true);
    canvas.redraw();
  }

  /** The table on show, unless it is a chart. */
  private Optional<ReportTable> table() {
    return shown.filter(ReportTable.class::isInstance).map(ReportTable.class::cast);
  }

  /** Puts the table on the clipboard as Markdown. */
  void copy() {
    table().map(ReportTable::markdown).ifPresent(Controls::copy);
  }

  private void fill(ReportTable table) {
    List<String> names = table.columns().stream().map(ReportTable.Column::fullName).toList();
    if (!names.equals(grid.getData())) {
      grid.removeAll();
      Arrays.stream(grid.getColumns()).forEach(TableColumn::dispose);
      for (ReportTable.Column column : table.columns()) {
        new TableColumn(grid, column.numeric() ? SWT.RIGHT : SWT.LEFT)
            .setText(Controls.literal(column.fullName()));
      }
      // GTK stretches the last column, which would carry its numbers far from the others.
      new TableColumn(grid, SWT.NONE).setWidth(1);
      grid.setData(names);
    }
    rows = table.allRows();
    grid.setItemCount(rows.size());
    grid.clearAll();
    GC graphics = new GC(grid);
    for (int i = 0; i < names.size(); i++) {
      int column = i;
      String longest =
          rows.stream()
              .map(row -> row.get(column))
              .max(Comparator.comparingInt(String::length))
              .orElse("");
      int width = Math.max(graphics.stringExtent(longest).x, graphics.stringExtent(names.get(i)).x);
      grid.getColumn(i).setWidth(width + width / 6 + CELL_MARGIN);
    }
    graphics.dispose();
  }

  private void paint(GC graphics) {
    if (shown.isPresent() && shown.get() instanceof ReportChart chart) {
      Rectangle bounds = canvas.getClientArea();
      graphics.setAntialias(SWT.ON);
      ScreenPen pen = new ScreenPen(graphics, ScreenPen.themeOf(canvas));
      new ChartPainter(chart, pen, bounds.width, bounds.height).paint();
    }
  }
}
