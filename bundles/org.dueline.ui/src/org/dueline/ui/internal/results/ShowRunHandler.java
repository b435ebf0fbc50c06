package org.dueline.ui.internal.results;

import org.dueline.launch.internal.history.Run;
import org.dueline.ui.internal.Messages;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.debug.core.IStatusHandler;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;

/** Brings up the Schedule view when a run starts, however it was launched. */
public final class ShowRunHandler implements IStatusHandler {
  /** The id of the Schedule view. */
  public static final String VIEW = "org.dueline.ui.views.schedule";

  @Override
  public @Nullable Object handleStatus(@Nullable IStatus status, @Nullable Object source) {
    if (source instanceof Run run && PlatformUI.isWorkbenchRunning()) {
      Messages.later(() -> show(run));
    }
    return null;
  }

  /** Shows a run without taking the focus from what the user is doing. */
  public static void show(Run run) {
    ShownRun.get().show(run);
    IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
    if (window == null || window.getActivePage() == null) {
      return;
    }
    try {
      window.getActivePage().showView(VIEW, null, IWorkbenchPage.VIEW_VISIBLE);
    } catch (PartInitException e) {
      Messages.showError("The Schedule view cannot be opened", e);
    }
  }
}
