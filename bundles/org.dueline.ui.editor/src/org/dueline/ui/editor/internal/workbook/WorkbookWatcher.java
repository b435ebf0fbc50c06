package org.dueline.ui.editor.internal.workbook;

import java.util.stream.Stream;
import org.dueline.ui.internal.Messages;
import org.dueline.ui.internal.forms.ConfigurationWatcher;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.ide.ResourceUtil;

/** Tells the viewer of a workspace file when what it shows may be out of date. */
@NonNullByDefault({})
final class WorkbookWatcher implements IResourceChangeListener {
  private final WorkbookViewer viewer;

  WorkbookWatcher(WorkbookViewer viewer) {
    this.viewer = viewer;
  }

  /** Watches for as long as a control exists. */
  void watchWhile(Control owner) {
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(this, IResourceChangeEvent.POST_CHANGE);
    new ConfigurationWatcher(viewer::read).watchWhile(owner);
    owner.addDisposeListener(
        event -> ResourcesPlugin.getWorkspace().removeResourceChangeListener(this));
  }

  @Override
  public void resourceChanged(IResourceChangeEvent event) {
    IFile file = ResourceUtil.getFile(viewer.getEditorInput());
    if (file == null) {
      return;
    }
    IResourceDelta own = event.getDelta().findMember(file.getFullPath());
    IResourceDelta folder = event.getDelta().findMember(file.getParent().getFullPath());
    IPath target = own == null ? null : own.getMovedToPath();
    if (own != null && own.getKind() == IResourceDelta.REMOVED) {
      Messages.later(
          target == null
              ? viewer::close
              : () -> viewer.follow(file.getWorkspace().getRoot().getFile(target)));
    } else if (folder != null && Stream.of(folder.getAffectedChildren()).anyMatch(this::isEdit)) {
      // Its settings and its setups usually lie beside it.
      Messages.later(viewer::read);
    }
  }

  private boolean isEdit(IResourceDelta delta) {
    return delta.getKind() != IResourceDelta.CHANGED
        || (delta.getFlags() & IResourceDelta.CONTENT) != 0;
  }
}
