package org.dueline.ui.internal.results.tradeoff;

import java.util.Optional;
import org.dueline.launch.internal.settings.Configurations;
import org.dueline.ui.internal.Background;
import org.dueline.ui.internal.Messages;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.ide.ResourceUtil;

/** Finds the trade-off of the selected file, or else the active editor's, as it would be solved. */
public final class TradeoffHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(@Nullable ExecutionEvent event) {
    Object selected = HandlerUtil.getCurrentStructuredSelection(event).getFirstElement();
    Optional.ofNullable(ResourceUtil.getFile(selected))
        .or(
            () ->
                Optional.ofNullable(HandlerUtil.getActiveEditorInput(event))
                    .map(ResourceUtil::getFile))
        .ifPresentOrElse(
            TradeoffHandler::start,
            () ->
                MessageDialog.openInformation(
                    Messages.shell(), "Dueline Trade-off", "Select or open a plan first."));
    return null;
  }

  private static void start(IFile file) {
    if (IDE.saveAllEditors(new IResource[] {file}, true)) {
      Background.run(
          "Reading the settings of " + file.getName(),
          () -> Configurations.settingsFor(file),
          settings -> TradeoffView.start(file.getName(), settings));
    }
  }
}
