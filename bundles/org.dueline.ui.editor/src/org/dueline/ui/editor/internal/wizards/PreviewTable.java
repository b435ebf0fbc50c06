package org.dueline.ui.editor.internal.wizards;

import java.util.List;
import java.util.Optional;
import org.dueline.model.Instance;
import org.dueline.ui.editor.internal.JobTable;
import org.dueline.ui.internal.forms.Controls;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** A few rows of text to look at. */
final class PreviewTable {
  private static final int HEIGHT = 150;
  private static final int MOST_JOBS = 50;
  private static final int MOST_COLUMNS = 100;
  private static final int WIDEST = 260;
  private static final int GUTTER = 16;

  private final Table table;

  PreviewTable(Composite parent) {
    table = new Table(parent, SWT.BORDER | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    table.setLinesVisible(true);
    GridDataFactory.fillDefaults().grab(true, true).hint(WIDEST, HEIGHT).applyTo(table);
  }

  /** Shows the first jobs as Dueline understood them. */
  void show(Optional<Instance> instance) {
    instance
        .map(JobTable::new)
        .ifPresentOrElse(
            jobs -> show(jobs.titles(), jobs.rows(MOST_JOBS)), () -> show(List.of(), List.of()));
  }

  void show(List<String> headers, List<List<String>> rows) {
    table.setRedraw(false);
    table.removeAll();
    List.of(table.getColumns()).forEach(TableColumn::dispose);
    headers.stream()
        .limit(MOST_COLUMNS)
        .forEach(header -> new TableColumn(table, SWT.NONE).setText(Controls.literal(header)));
    rows.forEach(row -> new TableItem(table, SWT.NONE).setText(row.toArray(String[]::new)));
    for (TableColumn column : table.getColumns()) {
      column.pack();
      column.setWidth(Math.min(WIDEST, column.getWidth() + GUTTER));
    }
    table.setRedraw(true);
  }
}
