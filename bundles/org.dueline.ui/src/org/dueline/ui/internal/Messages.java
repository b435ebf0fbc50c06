package org.dueline.ui.internal;

import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;

/** Tells the user what could not be done. These are not faults of Dueline, so nothing is logged. */
public final class Messages {
  private Messages() {}

  /** Opens a dialog with the exception's message. Any thread may call this. */
  public static void showError(String title, Exception cause) {
    later(() -> MessageDialog.openError(shell(), title, cause.getMessage()));
  }

  /** The shell that a dialog should belong to. */
  public static Shell shell() {
    return PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
  }

  /** Runs something on the UI thread, unless the workbench is closing by then. */
  public static void later(Runnable work) {
    Display display = PlatformUI.getWorkbench().getDisplay();
    if (!display.isDisposed()) {
      display.asyncExec(
          () -> {
            if (!PlatformUI.getWorkbench().isClosing()) {
              work.run();
            }
          });
    }
  }
}
