package org.dueline.ui.internal.forms;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;

/** Small pieces that forms, views and editor pages share. */
public final class Controls {
  private static final int SPACING = 8;

  private Controls() {}

  /** A composite without margins that fills the width of its cell. */
  public static Composite columns(Composite parent, int count) {
    Composite composite = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(count).spacing(SPACING, 6).applyTo(composite);
    return stretch(composite);
  }

  /** A label. */
  public static Label label(Composite parent, String text) {
    Label label = new Label(parent, SWT.NONE);
    label.setText(text);
    return label;
  }

  /** A push button. */
  public static Button button(Composite parent, String text, Runnable action) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(text);
    button.addListener(SWT.Selection, event -> action.run());
    return button;
  }

  /** Literal text that fills the width of its cell, and wraps. */
  public static Label note(Composite parent, String text) {
    Label label = new Label(parent, SWT.WRAP);
    label.setText(literal(text));
    return stretch(label);
  }

  /** Makes a control fill the width of its cell, without asking for more than a field's width. */
  public static <T extends Control> T stretch(T control) {
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(control instanceof Label ? 100 : SWT.DEFAULT, SWT.DEFAULT)
        .applyTo(control);
    return control;
  }

  /** Makes a control take all the room that is left. */
  public static <T extends Control> T fill(T control) {
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 60).applyTo(control);
    return control;
  }

  /** Shows a control, or hides it and gives up its room. */
  public static void setShown(Control control, boolean shown) {
    GridData data = control.getLayoutData() instanceof GridData given ? given : new GridData();
    data.exclude = !shown;
    control.setLayoutData(data);
    control.setVisible(shown);
    control.requestLayout();
  }

  /** Puts text on the system's clipboard. */
  public static void copy(String text) {
    Clipboard clipboard = new Clipboard(Display.getCurrent());
    clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
    clipboard.dispose();
  }

  /** Text for a label or tooltip, where a single ampersand would mark a mnemonic. */
  public static String literal(String text) {
    return text.replace("&", "&&");
  }
}
