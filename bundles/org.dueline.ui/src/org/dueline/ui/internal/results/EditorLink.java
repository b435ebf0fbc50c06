package org.dueline.ui.internal.results;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import org.dueline.launch.internal.history.Run;
import org.dueline.model.Job;
import org.dueline.ui.internal.Messages;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.ide.ResourceUtil;

/** Keeps the selected jobs the same in the result views and in the editors of the run's file. */
public final class EditorLink {
  public static final String INSTANCE_EDITOR = "org.dueline.ui.editor.instance";

  private final IWorkbenchPage page;
  private final ShownRun shown = ShownRun.get();

  /** An editor that becomes active announces its selection again, which is no new choice. */
  private final Map<IEditorPart, List<String>> announced = new WeakHashMap<>();

  /** Follows the editors' selections for as long as the owner lives. */
  public EditorLink(IWorkbenchPage page, Control owner) {
    this.page = page;
    ISelectionListener listener =
        (part, selection) -> {
          if (part instanceof IEditorPart editor
              && selection instanceof IStructuredSelection jobs) {
            List<String> ids =
                Arrays.stream(jobs.toArray())
                    .filter(Job.class::isInstance)
                    .map(job -> ((Job) job).id())
                    .toList();
            boolean fresh = !ids.equals(announced.put(editor, ids));
            if (fresh && !ids.isEmpty() && editsShownFile(editor)) {
              shown.select(ids);
            }
          }
        };
    page.addSelectionListener(listener);
    owner.addDisposeListener(event -> page.removeSelectionListener(listener));
  }

  /** Opens a file in its default editor. */
  public static void open(IWorkbenchPage page, IFile file) {
    try {
      IDE.openEditor(page, file);
    } catch (PartInitException e) {
      Messages.showError("The file cannot be opened", e);
    }
  }

  /** Opens the run's file at the selected jobs. */
  public void openSelection() {
    // An editor that becomes active announces its own selection.
    Set<String> wanted = shown.selected();
    shown.run().flatMap(Run::file).ifPresent(file -> open(page, file));
    shown.select(wanted);
    select(true);
  }

  /** Selects the selected jobs in the editors that are open already. */
  public void pushSelection() {
    select(false);
  }

  private void select(boolean evenIfActive) {
    for (IEditorReference reference :
        page.findEditors(null, INSTANCE_EDITOR, IWorkbenchPage.MATCH_ID)) {
      IEditorPart editor = reference.getEditor(false);
      // The active editor is where the selection came from.
      if (editor != null
          && editsShownFile(editor)
          && (evenIfActive || editor != page.getActivePart())) {
        editor
            .getSite()
            .getSelectionProvider()
            .setSelection(new StructuredSelection(shown.selected().toArray()));
        announced.remove(editor);
      }
    }
  }

  private boolean editsShownFile(IEditorPart editor) {
    IFile edited = ResourceUtil.getFile(editor.getEditorInput());
    return shown.run().flatMap(Run::file).filter(file -> file.equals(edited)).isPresent();
  }
}
