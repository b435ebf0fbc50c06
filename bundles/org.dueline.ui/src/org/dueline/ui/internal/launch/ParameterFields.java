package org.dueline.ui.internal.launch;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.dueline.model.solver.Parameter;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** A field for each parameter that a solver declares. */
final class ParameterFields {
  private static final int FIELD_WIDTH = 130;

  private final ScrolledComposite scroller;
  private final Runnable onChange;
  private final Map<String, String> given = new TreeMap<>();
  private List<Parameter> declared = List.of();

  ParameterFields(Composite parent, Runnable onChange) {
    this.onChange = onChange;
    scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    // An overlay bar would give no sign that there are more parameters below.
    scroller.setScrollbarsMode(SWT.NONE);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.addListener(SWT.Resize, event -> fit());
    GridDataFactory.fillDefaults().grab(true, true).hint(0, 160).applyTo(scroller);
    Button restore =
        Form.button(
            parent,
            "Restore &Defaults",
            () -> {
              show(declared, Map.of());
              onChange.run();
            });
    ((GridData) restore.getLayoutData()).horizontalAlignment = SWT.END;
  }

  /** The values that differ from the defaults, by name. */
  Map<String, String> given() {
    return given;
  }

  void show(List<Parameter> parameters, Map<String, String> values) {
    declared = parameters;
    given.clear();
    given.putAll(values);
    Optional.ofNullable(scroller.getContent()).ifPresent(Control::dispose);
    Composite rows = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(3)
        .spacing(10, 6)
        .extendedMargins(0, 12, 0, 0)
        .applyTo(rows);
    if (parameters.isEmpty()) {
      Form.note(rows, "This solver has no parameters.", 3);
    }
    for (Parameter parameter : parameters) {
      new Label(rows, SWT.NONE).setText(LegacyActionTools.escapeMnemonics(parameter.name()) + ":");
      Control field =
          field(rows, parameter, values.getOrDefault(parameter.name(), parameter.defaultValue()));
      field.setToolTipText(
          "Use " + parameter.range() + ". The default is " + parameter.defaultValue() + ".");
      GridDataFactory.swtDefaults()
          .align(SWT.FILL, SWT.CENTER)
          .hint(FIELD_WIDTH, SWT.DEFAULT)
          .applyTo(field);
      Form.note(rows, parameter.help(), 1);
    }
    scroller.setContent(rows);
    fit();
  }

  private Control field(Composite rows, Parameter parameter, String value) {
    if (parameter.type() == Parameter.Type.FLAG) {
      Button flag = new Button(rows, SWT.CHECK);
      flag.setSelection(Boolean.parseBoolean(value));
      flag.addListener(SWT.Selection, event -> set(parameter, String.valueOf(flag.getSelection())));
      return flag;
    }
    if (!parameter.choices().isEmpty()) {
      Combo combo = new Combo(rows, SWT.READ_ONLY);
      combo.setItems(parameter.choices().toArray(String[]::new));
      combo.setText(value);
      combo.addModifyListener(event -> set(parameter, combo.getText()));
      return combo;
    }
    Text text = new Text(rows, SWT.BORDER);
    text.setText(value);
    text.setMessage(parameter.defaultValue());
    text.addModifyListener(event -> set(parameter, text.getText().strip()));
    return text;
  }

  private void set(Parameter parameter, String value) {
    if (value.isEmpty() || value.equals(parameter.defaultValue())) {
      given.remove(parameter.name());
    } else {
      given.put(parameter.name(), value);
    }
    onChange.run();
  }

  private void fit() {
    Control rows = scroller.getContent();
    if (rows != null && !rows.isDisposed()) {
      scroller.setMinHeight(rows.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y);
    }
  }
}
