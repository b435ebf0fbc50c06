package org.dueline.ui.editor.internal.wizards;

import java.util.List;
import org.dueline.ui.editor.internal.Controls;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Group;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;

/** Labelled fields in columns, which all report their changes to one listener. */
final class Form {
  private static final int FIELD_WIDTH = 110;

  final Composite composite;

  private final Runnable onChange;

  Form(Composite parent, int columns, Runnable onChange) {
    composite = Controls.columns(parent, columns);
    this.onChange = onChange;
  }

  /** The top control of a wizard's page. */
  static Composite page(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().margins(8, 8).spacing(0, 10).applyTo(page);
    PlatformUI.getWorkbench().getHelpSystem().setHelp(page, "org.dueline.ui.editor.wizards");
    return page;
  }

  /** A titled part of a page. */
  static Composite group(Composite page, String title) {
    Group group = Controls.stretch(new Group(page, SWT.NONE));
    group.setText(title);
    GridLayoutFactory.swtDefaults().margins(8, 8).applyTo(group);
    return group;
  }

  /** The label of a field that is known by a name in lower case. */
  static String label(String name) {
    return Character.toUpperCase(name.charAt(0)) + name.substring(1) + ":";
  }

  Text text(String label, String initial, String example) {
    Controls.label(composite, label);
    Text text = field(new Text(composite, SWT.SINGLE | SWT.BORDER));
    text.setText(initial);
    text.setMessage(example);
    text.addListener(SWT.Modify, event -> onChange.run());
    return text;
  }

  Combo choice(String label, List<String> choices) {
    Controls.label(composite, label);
    Combo combo = field(new Combo(composite, SWT.READ_ONLY));
    combo.setItems(choices.toArray(String[]::new));
    combo.select(0);
    combo.addListener(SWT.Selection, event -> onChange.run());
    return combo;
  }

  void button(String label, Runnable action) {
    Button button = new Button(composite, SWT.PUSH);
    button.setText(label);
    button.addListener(SWT.Selection, event -> action.run());
    GridDataFactory.fillDefaults().applyTo(button);
  }

  private static <T extends Control> T field(T control) {
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(FIELD_WIDTH, SWT.DEFAULT)
        .applyTo(control);
    return control;
  }
}
