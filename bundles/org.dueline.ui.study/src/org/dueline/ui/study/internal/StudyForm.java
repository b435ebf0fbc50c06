package org.dueline.ui.study.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.dueline.launch.study.internal.StudyAttribute;
import org.dueline.launch.study.internal.StudyConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Group;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** Labelled fields, each tied to an attribute of the launch configuration. */
final class StudyForm {
  private record Field(
      StudyAttribute attribute, Supplier<String> getter, Consumer<String> setter) {}

  private final List<Field> fields = new ArrayList<>();
  private final Runnable onEdit;
  private boolean filling;

  StudyForm(Runnable onEdit) {
    this.onEdit = onEdit;
  }

  static Group group(Composite parent, String title, int columns) {
    Group group = new Group(parent, SWT.NONE);
    group.setText(title);
    GridLayoutFactory.swtDefaults().numColumns(columns).applyTo(group);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(group);
    return group;
  }

  static void button(Composite parent, String label, Runnable action) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(label);
    button.addListener(SWT.Selection, event -> action.run());
    GridDataFactory.fillDefaults().applyTo(button);
  }

  /** A label and a text field of one or more lines. */
  Text text(Composite parent, String label, StudyAttribute attribute, int lines, String help) {
    Label caption = new Label(parent, SWT.NONE);
    caption.setText(label);
    GridDataFactory.swtDefaults()
        .align(SWT.BEGINNING, lines == 1 ? SWT.CENTER : SWT.BEGINNING)
        .applyTo(caption);
    Text text = new Text(parent, SWT.BORDER | (lines == 1 ? SWT.SINGLE : SWT.MULTI | SWT.V_SCROLL));
    text.setToolTipText(help);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(40, lines == 1 ? SWT.DEFAULT : lines * text.getLineHeight())
        .applyTo(text);
    text.addListener(SWT.Modify, event -> edited());
    text.addListener(
        SWT.Traverse,
        event ->
            event.doit |=
                event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    bind(attribute, text::getText, text::setText);
    return text;
  }

  /** A check box on a row of its own. */
  void checkBox(Composite parent, String label, StudyAttribute attribute) {
    Button box = new Button(parent, SWT.CHECK);
    box.setText(label);
    box.addListener(SWT.Selection, event -> edited());
    bind(
        attribute,
        () -> String.valueOf(box.getSelection()),
        value -> box.setSelection(Boolean.parseBoolean(value)));
    GridDataFactory.swtDefaults()
        .span(((GridLayout) parent.getLayout()).numColumns, 1)
        .applyTo(box);
  }

  void bind(StudyAttribute attribute, Supplier<String> getter, Consumer<String> setter) {
    fields.add(new Field(attribute, getter, setter));
  }

  void edited() {
    if (!filling) {
      onEdit.run();
    }
  }

  void fill(StudyConfiguration configuration) {
    filling = true;
    try {
      fields.forEach(field -> field.setter().accept(configuration.text(field.attribute())));
    } finally {
      filling = false;
    }
  }

  void store(ILaunchConfigurationWorkingCopy configuration) {
    fields.forEach(
        field -> configuration.setAttribute(field.attribute().key(), field.getter().get()));
  }
}
