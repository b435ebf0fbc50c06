package org.dueline.ui.internal.forms;

import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Control;

/** Fonts for headings. */
public final class Fonts {
  private Fonts() {}

  /** The control's font in bold and some points larger. It lives as long as the control. */
  public static Font bold(Control control, int larger) {
    FontDescriptor font =
        FontDescriptor.createFrom(control.getFont()).setStyle(SWT.BOLD).increaseHeight(larger);
    return JFaceResources.managerFor(control).create(font);
  }
}
