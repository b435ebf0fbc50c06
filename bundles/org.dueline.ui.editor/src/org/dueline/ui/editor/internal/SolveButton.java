package org.dueline.ui.editor.internal;

import org.dueline.ui.internal.Icon;
import org.dueline.ui.internal.forms.Controls;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.statushandlers.StatusManager;

/** The button that solves an editor's file. */
public final class SolveButton {
  private static final String COMMAND = "org.dueline.ui.solve";

  private SolveButton() {}

  /**
   * Adds the button to a grid layout, and warms the solver up. A press first runs the preparation.
   */
  public static void create(Composite parent, IEditorPart editor, Runnable preparation) {
    WarmUpJob.beginOnce();
    Button solve = Controls.button(parent, "Solve", () -> solve(editor, preparation));
    solve.setImage(Icon.SOLVE.image());
    solve.setToolTipText("Find the best order of these jobs");

    GridDataFactory.swtDefaults().hint(solve.computeSize(-1, -1).x + 24, -1).applyTo(solve);
  }

  private static void solve(IEditorPart editor, Runnable preparation) {
    preparation.run();
    editor.getSite().getPage().activate(editor);
    try {
      // The window's service, as an editor on a file outside the workspace is opened anew.
      IWorkbenchWindow window = editor.getSite().getWorkbenchWindow();
      window.getService(IHandlerService.class).executeCommand(COMMAND, null);
    } catch (CommandException e) {
      StatusManager.getManager()
          .handle(Status.error("The plan cannot be solved.", e), StatusManager.SHOW);
    }
  }
}
