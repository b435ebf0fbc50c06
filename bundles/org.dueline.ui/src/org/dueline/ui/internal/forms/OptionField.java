package org.dueline.ui.internal.forms;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dueline.common.internal.input.options.Option;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;

/** The field of an {@link Option}: a combo box if there is something to choose, or else text. */
public final class OptionField {
  private static final String AUTOMATIC = "(automatic)";
  private static final String NONE = "(none)";

  private final Form form;
  private final Option option;
  private final Control control;

  /** The values, by what the combo box calls them. */
  private final Map<String, String> items = new LinkedHashMap<>();

  /**
   * Adds the field to a form.
   *
   * @param closed whether the user must choose among what is {@link #offer offered}
   */
  public OptionField(Form form, Option option, boolean closed) {
    this.form = form;
    this.option = option;
    String label = option.labelWithUnit();
    int style = closed || option.kind() == Option.Kind.CHOICE ? SWT.READ_ONLY : SWT.DROP_DOWN;
    control =
        namesPartOfFile(option)
                || option.kind() == Option.Kind.FORMAT
                || !option.choices().isEmpty()
            ? form.combo(label, style, List.of())
            : form.text(label, option.hint());
    control.setToolTipText(Controls.literal(option.help()));
    offer(List.of());
    show(Optional.empty());
  }

  /** Whether an option's value is a sheet or a column. */
  public static boolean namesPartOfFile(Option option) {
    return option.kind() == Option.Kind.SHEET || option.kind() == Option.Kind.COLUMN;
  }

  /** The text field or combo box. */
  public Control control() {
    return control;
  }

  /** Lists values after the option's own choices. Call {@link #show} next. */
  public void offer(List<String> values) {
    items.clear();
    items.put(AUTOMATIC, "");
    if (option.allowsNone()) {
      items.put(NONE, "");
    }
    option.choices().forEach((value, name) -> items.put(name, value));
    values.forEach(value -> items.putIfAbsent(value, value));
    String[] names = items.keySet().toArray(String[]::new);
    if (control instanceof Combo combo && !Arrays.equals(names, combo.getItems())) {
      form.load(() -> combo.setItems(names));
    }
  }

  /** The value, unless it is left to the default. Empty text says that there is none. */
  public Optional<String> value() {
    String text = control instanceof Combo combo ? combo.getText() : ((Text) control).getText();
    return text.isBlank() || text.equals(AUTOMATIC)
        ? Optional.empty()
        : Optional.of(items.getOrDefault(text, text.strip()));
  }

  /** Shows a value, even one that is not offered. */
  public void show(Optional<String> value) {
    if (control instanceof Combo combo) {
      String name =
          value
              .map(it -> it.isEmpty() ? NONE : option.choices().getOrDefault(it, it))
              .orElse(AUTOMATIC);
      if (combo.indexOf(name) < 0) {
        items.put(name, value.orElse(""));
        combo.add(name);
      }
      form.load(() -> combo.setText(name));
    } else {
      form.load(() -> ((Text) control).setText(value.orElse("")));
    }
  }
}
