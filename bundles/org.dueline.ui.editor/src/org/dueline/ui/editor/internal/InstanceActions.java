package org.dueline.ui.editor.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.operations.IOperationHistoryListener;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.text.IUndoManager;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPropertyListener;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.MultiPageEditorActionBarContributor;

/** Connects the Edit menu with the page that is shown. Undo and Redo are the same on all pages. */
public final class InstanceActions extends MultiPageEditorActionBarContributor {
  private static final List<ActionFactory> TEXT_ACTIONS =
      List.of(
          ActionFactory.CUT,
          ActionFactory.COPY,
          ActionFactory.PASTE,
          ActionFactory.DELETE,
          ActionFactory.SELECT_ALL,
          ActionFactory.FIND,
          ActionFactory.PRINT);

  private final Display display = Display.getCurrent();
  private final IAction undo = new HistoryAction(true);
  private final IAction redo = new HistoryAction(false);
  private final IOperationHistoryListener historyListener =
      event -> display.asyncExec(this::update);
  private final IPropertyListener typingListener = (part, property) -> update();
  private Optional<InstanceEditor> editor = Optional.empty();

  /** Called by the workbench. */
  public InstanceActions() {
    OperationHistoryFactory.getOperationHistory().addOperationHistoryListener(historyListener);
  }

  @Override
  public void setActiveEditor(@Nullable IEditorPart part) {
    editor.ifPresent(previous -> previous.removePropertyListener(typingListener));
    editor = part instanceof InstanceEditor active ? Optional.of(active) : Optional.empty();
    editor.ifPresent(active -> active.addPropertyListener(typingListener));
    super.setActiveEditor(part);
  }

  @Override
  public void setActivePage(@Nullable IEditorPart page) {
    IActionBars bars = getActionBars();
    for (ActionFactory action : TEXT_ACTIONS) {
      String id = action.getId();
      bars.setGlobalActionHandler(
          id, page instanceof SourceEditor text ? text.getAction(id) : null);
    }
    String revert = ActionFactory.REVERT.getId();
    editor.ifPresent(
        active -> bars.setGlobalActionHandler(revert, active.source().getAction(revert)));
    bars.setGlobalActionHandler(ActionFactory.UNDO.getId(), undo);
    bars.setGlobalActionHandler(ActionFactory.REDO.getId(), redo);
    update();
    bars.updateActionBars();
  }

  @Override
  public void dispose() {
    OperationHistoryFactory.getOperationHistory().removeOperationHistoryListener(historyListener);
    editor = Optional.empty();
    super.dispose();
  }

  private void update() {
    undo.setEnabled(
        editor.filter(InstanceEditor::isTyping).isPresent()
            || history().filter(IUndoManager::undoable).isPresent());
    redo.setEnabled(history().filter(IUndoManager::redoable).isPresent());
  }

  private Optional<IUndoManager> history() {
    return editor.flatMap(active -> active.source().history());
  }

  /** Undo first drops what is being typed into a cell or field. */
  private final class HistoryAction extends Action {
    private final boolean back;

    HistoryAction(boolean back) {
      super(back ? "&Undo" : "&Redo");
      this.back = back;
    }

    @Override
    public void run() {
      InstanceEditor active = editor.orElseThrow();
      boolean typing = active.isTyping();
      active.finishTyping(false);
      if (!(back && typing) && active.source().validateEditorInputState()) {
        history().ifPresent(back ? IUndoManager::undo : IUndoManager::redo);
      }
    }
  }
}
