package org.dueline.ui.internal;

import org.eclipse.jface.util.Geometry;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Shell;

/** Makes room where Eclipse's default sizes are too small for what Dueline shows. */
public final class Shells {
  private Shells() {}

  /** Enlarges a shell to at least the given size, as far as its screen allows. */
  public static void grow(Shell shell, int width, int height) {
    if (shell.isDisposed() || shell.getMaximized()) {
      return;
    }
    Rectangle screen = shell.getMonitor().getClientArea();
    Rectangle bounds = shell.getBounds();
    bounds.width = Math.max(bounds.width, Math.min(screen.width, width));
    bounds.height = Math.max(bounds.height, Math.min(screen.height, height));
    Geometry.moveInside(bounds, screen);
    shell.setBounds(bounds);
  }
}
