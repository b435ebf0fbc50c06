package org.dueline.ui.internal.launch;

import org.dueline.ui.internal.Messages;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.handlers.HandlerUtil;

/** Solves the selected file, or else the active editor's. */
public final class SolveHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(@Nullable ExecutionEvent event) {
    SolveShortcut.fileOf(HandlerUtil.getCurrentSelection(event))
        .or(() -> SolveShortcut.fileOf(HandlerUtil.getActiveEditor(event)))
        .ifPresentOrElse(
            Launching::solve,
            () ->
                MessageDialog.openInformation(
                    Messages.shell(),
                    "Dueline Solve",
                    "Select or open a file of a project first."));
    return null;
  }
}
