package org.dueline.ui.internal.forms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dueline.ui.internal.Icon;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/**
 * A table that sorts by the column whose header is clicked; a third click restores the given order.
 *
 * <p>GTK asks a virtual table for rows while they are being removed, and SWT may then keep items
 * that point at freed memory. Setting an image while it asks replaces the renderer that is drawing.
 * So no row or column is ever removed: a table that would shrink is replaced by a new one. And a
 * table with icons is not virtual.
 *
 * @param <T> a row
 */
public final class SortedTable<T> {
  private static final int MEASURED_ROWS = 30;
  private static final int PADDING = 18;
  private static final int WIDEST = 320;

  private record Column<T>(
      String title, int alignment, Function<T, String> text, Comparator<T> order) {}

  private final Composite holder;
  private final int style;
  private final List<Column<T>> columns = new ArrayList<>();

  /** What each table gets when it is made. */
  private final List<Consumer<Table>> fittings = new ArrayList<>();

  private Table table;
  private List<Column<T>> built = List.of();
  private Optional<Function<T, Icon>> icons = Optional.empty();
  private Optional<String> sortTitle = Optional.empty();
  private boolean descending;
  private List<T> given = List.of();
  private List<T> rows = List.of();

  public SortedTable(Composite parent, int style) {
    this.style = style;
    holder = new Composite(parent, SWT.NONE);
    holder.setLayout(new FillLayout());
    table = new Table(holder, style);
  }

  /** What holds the table. It stays the same. */
  public Composite control() {
    return holder;
  }

  /** Listens to this table and to those that replace it. */
  public void listen(int type, Listener listener) {
    fit(it -> it.addListener(type, listener));
  }

  public void contextMenu(List<List<IAction>> groups) {
    fit(it -> Commands.contextMenu(it, groups));
  }

  /** Appends a column, with SWT.LEFT or SWT.RIGHT as its alignment. It comes with the next rows. */
  public void column(String title, int alignment, Function<T, String> text, Comparator<T> order) {
    columns.add(new Column<>(title, alignment, text, order));
  }

  /** Appends a column of values that a row may lack; such rows sort last. */
  public <V extends Comparable<V>> void column(
      String title,
      int alignment,
      Function<T, Optional<V>> value,
      Function<V, String> text,
      Function<T, String> absent) {
    Comparator<Optional<V>> order =
        (a, b) ->
            a.isEmpty() || b.isEmpty()
                ? Boolean.compare(a.isEmpty(), b.isEmpty())
                : a.get().compareTo(b.get());
    column(
        title,
        alignment,
        row -> value.apply(row).map(text).orElseGet(() -> absent.apply(row)),
        Comparator.comparing(value, order));
  }

  /** Appends a column that cannot be sorted. */
  public void column(String title, int alignment, Function<T, String> text) {
    column(title, alignment, text, (a, b) -> 0);
  }

  /** Makes way for other columns. The sorting stays if one of them has the same title. */
  public void clearColumns() {
    columns.clear();
  }

  /** Gives each row an icon. To be called before the first rows are set. */
  public void icons(Function<T, Icon> icon) {
    icons = Optional.of(icon);
  }

  public void setRows(List<T> value) {
    List<T> before = rows;
    given = value;
    List<T> sorted = new ArrayList<>(value);
    columns.stream()
        .filter(this::sorts)
        .findFirst()
        .ifPresent(by -> sorted.sort(descending ? by.order().reversed() : by.order()));
    if (value.size() < before.size() || !built.equals(columns)) {
      replaceTable(sorted);
    } else {
      rows = sorted;
      refill(before);
    }
  }

  /** From top to bottom. */
  public List<T> rows() {
    return rows;
  }

  /** Widens the columns to a sample of the rows; {@code anew} lets them shrink too. */
  public void fitColumns(boolean anew) {
    GC gc = new GC(table);
    int stride = Math.max(1, rows.size() / MEASURED_ROWS);
    for (int at = 0; at < built.size(); at++) {
      Column<T> column = built.get(at);
      int width = gc.stringExtent(column.title()).x + PADDING / 2;
      for (int row = rows.size() - 1; row >= 0; row -= stride) {
        width = Math.max(width, gc.stringExtent(column.text().apply(rows.get(row))).x);
      }
      width = Math.min(WIDEST, width + PADDING + (at == 0 && icons.isPresent() ? PADDING + 2 : 0));
      if (anew || width > table.getColumn(at).getWidth()) {
        table.getColumn(at).setWidth(width);
      }
    }
    gc.dispose();
  }

  public List<T> selection() {
    return Arrays.stream(table.getSelectionIndices()).sorted().mapToObj(rows::get).toList();
  }

  /** Selects rows without telling the listeners, and says whether that changed anything. */
  public boolean select(Predicate<T> wanted) {
    int[] indices = IntStream.range(0, rows.size()).filter(i -> wanted.test(rows.get(i))).toArray();
    if (Arrays.equals(indices, Arrays.stream(table.getSelectionIndices()).sorted().toArray())) {
      return false;
    }
    table.deselectAll();
    table.select(indices);
    return true;
  }

  /** Scrolls to the selection, and lets the arrow keys go on from there. */
  public void revealSelection() {
    table.setSelection(table.getSelectionIndices());
  }

  /** Scrolls to the first row. */
  public void showTop() {
    table.setTopIndex(0);
  }

  /** Copies the selected rows, or else all, under their headers and fit for a spreadsheet. */
  public void copy() {
    Stream<List<String>> header = Stream.of(built.stream().map(Column::title).toList());
    Stream<List<String>> cells =
        (selection().isEmpty() ? rows : selection()).stream().map(this::texts);
    Controls.copy(Blocks.format(Stream.concat(header, cells).toList()));
  }

  private void fit(Consumer<Table> fitting) {
    fittings.add(fitting);
    fitting.accept(table);
  }

  private void replaceTable(List<T> sorted) {
    Table old = table;
    boolean focused = old.isFocusControl();
    int top = old.getTopIndex();
    table =
        new Table(
            holder, style | SWT.MULTI | SWT.FULL_SELECTION | (icons.isEmpty() ? SWT.VIRTUAL : 0));
    table.setHeaderVisible(true);
    for (Column<T> column : columns) {
      TableColumn widget = new TableColumn(table, column.alignment());
      widget.setText(Controls.literal(column.title()));
      widget.addListener(SWT.Selection, event -> sortBy(column));
      Arrays.stream(old.getColumns())
          .filter(it -> it.getText().equals(widget.getText()))
          .forEach(it -> widget.setWidth(it.getWidth()));
    }
    // Takes the spare width, which GTK would otherwise give to the last real column.
    new TableColumn(table, SWT.NONE).setWidth(1);
    fittings.forEach(fitting -> fitting.accept(table));
    if (focused) {
      table.setFocus();
    }
    old.dispose();
    built = List.copyOf(columns);
    rows = sorted;
    table.addListener(SWT.SetData, event -> fill((TableItem) event.item, rows.get(event.index)));
    refill(List.of());
    holder.layout();
    if (top > 0 && top < rows.size()) {
      table.setTopIndex(top);
    }
  }

  private void refill(List<T> before) {
    table.setItemCount(rows.size());
    if (icons.isEmpty()) {
      table.clearAll();
      table.redraw();
    } else {
      for (int index = 0; index < rows.size(); index++) {
        if (index >= before.size() || !Objects.equals(before.get(index), rows.get(index))) {
          fill(table.getItem(index), rows.get(index));
          table.getItem(index).setImage(icons.get().apply(rows.get(index)).image());
        }
      }
    }
    OptionalInt by =
        IntStream.range(0, built.size()).filter(at -> sorts(built.get(at))).findFirst();
    table.setSortColumn(by.isPresent() ? table.getColumn(by.getAsInt()) : null);
    table.setSortDirection(by.isEmpty() ? SWT.NONE : descending ? SWT.DOWN : SWT.UP);
  }

  private void fill(TableItem item, T row) {
    item.setText(texts(row).toArray(String[]::new));
  }

  private List<String> texts(T row) {
    return built.stream().map(column -> column.text().apply(row)).toList();
  }

  private boolean sorts(Column<T> column) {
    return sortTitle.equals(Optional.of(column.title()));
  }

  private void sortBy(Column<T> column) {
    Set<T> selected = new HashSet<>(selection());
    boolean again = sorts(column);
    sortTitle = again && descending ? Optional.empty() : Optional.of(column.title());
    descending = again && !descending;
    setRows(given);
    select(selected::contains);
  }
}
