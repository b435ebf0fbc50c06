package org.dueline.ui.driver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;

/** Finds and works widgets by what a user reads on them. */
public final class Widgets {
  private Widgets() {}

  /** The controls of a type at or below the root, in tab order. */
  public static <T extends Control> List<T> all(Control root, Class<T> type) {
    List<T> found = new ArrayList<>();
    if (type.isInstance(root)) {
      found.add(type.cast(root));
    }
    if (root instanceof Composite composite) {
      for (Control child : composite.getChildren()) {
        found.addAll(all(child, type));
      }
    }
    return found;
  }

  /** The first control of a type that follows the label with the given text. */
  public static <T extends Control> T after(Control root, String label, Class<T> type) {
    return all(root, Control.class).stream()
        .dropWhile(control -> !(control instanceof Label it && reads(it.getText(), label)))
        .skip(1)
        .filter(type::isInstance)
        .map(type::cast)
        .findFirst()
        .orElseThrow(() -> new AssertionError("No " + type.getSimpleName() + " after " + label));
  }

  /** The visible button with the given text. */
  public static Button button(Control root, String text) {
    return all(root, Button.class).stream()
        .filter(button -> button.isVisible() && reads(button.getText(), text))
        .findFirst()
        .orElseThrow(() -> new AssertionError("No button " + text));
  }

  /** Presses a button, which must be enabled. */
  public static void click(Control root, String text) {
    Button button = button(root, text);
    if (!button.isEnabled()) {
      throw new AssertionError("The button " + text + " is disabled");
    }
    if ((button.getStyle() & SWT.CHECK) != 0) {
      button.setSelection(!button.getSelection());
    }
    button.notifyListeners(SWT.Selection, new Event());
  }

  /** The first table that has a column with the given title. */
  public static Table table(Control root, String column) {
    return all(root, Table.class).stream()
        .filter(table -> indexOf(table, column) >= 0)
        .findFirst()
        .orElseThrow(() -> new AssertionError("No table with a column " + column));
  }

  /** The cells of a column, from top to bottom. */
  public static List<String> column(Table table, String title) {
    return Arrays.stream(table.getItems())
        .map(item -> item.getText(indexOf(table, title)))
        .toList();
  }

  /** Clicks the header of a column. */
  public static void clickHeader(Table table, String title) {
    table.getColumn(indexOf(table, title)).notifyListeners(SWT.Selection, new Event());
  }

  /** Selects rows as a user would. */
  public static void select(Table table, int... rows) {
    table.setSelection(rows);
    table.notifyListeners(SWT.Selection, new Event());
  }

  private static int indexOf(Table table, String title) {
    return Arrays.stream(table.getColumns()).map(TableColumn::getText).toList().indexOf(title);
  }

  private static boolean reads(String withMnemonic, String text) {
    return withMnemonic.replace("&", "").equals(text);
  }
}
