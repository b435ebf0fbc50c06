package org.dueline.ui.internal.forms;

import java.util.List;
import org.dueline.ui.internal.chart.ScreenPen;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;

/**
 * A few lines that say why an order is no plan, and what the warnings are. They take no room while
 * there is nothing to say.
 */
public final class WarningBox {
  private static final int LINES = 3;

  private final Composite box;
  private final Text text;
  private final GridData place = new GridData(SWT.FILL, SWT.TOP, true, false);

  /** Takes a row of a grid. */
  public WarningBox(Composite grid, int columns) {
    box = Controls.columns(grid, 2);
    ((GridData) box.getLayoutData()).horizontalSpan = columns;
    Label icon = new Label(box, SWT.NONE);
    icon.setImage(
        PlatformUI.getWorkbench().getSharedImages().getImage(ISharedImages.IMG_OBJS_WARN_TSK));
    icon.setLayoutData(new GridData(SWT.LEFT, SWT.TOP, false, false));
    text = new Text(box, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    place.widthHint = 0;
    text.setLayoutData(place);
    text.addListener(SWT.Resize, event -> fitHeight());
    Controls.setShown(box, false);
  }

  /** The colour of a broken rule that suits a control's background. */
  public static Color color(Control control) {
    return ScreenPen.color(ScreenPen.themeOf(control).broken());
  }

  public void show(List<String> lines) {
    String wanted = String.join(text.getLineDelimiter(), lines);
    if (!text.getText().equals(wanted)) {
      text.setText(wanted);
      Controls.setShown(box, !lines.isEmpty());
      fitHeight();
    }
  }

  private void fitHeight() {
    GC gc = new GC(text);
    int room = Math.max(1, text.getClientArea().width - 2 * text.getLineHeight());
    int needed = text.getText().lines().mapToInt(line -> 1 + gc.stringExtent(line).x / room).sum();
    gc.dispose();
    int height = Math.min(LINES, needed) * text.getLineHeight();
    if (height != place.heightHint) {
      place.heightHint = height;
      text.requestLayout();
    }
  }
}
