package org.dueline.ui.editor.internal.pages;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.dueline.ui.editor.internal.grid.CellGrid;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.SWT;
import org.eclipse.ui.contexts.IContextActivation;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.services.IServiceLocator;

/**
 * Handles the {@link GridCommand}s of one editor with the grid on show. Their keys count only while
 * a grid has the focus, so that a cell's editor, a field and the Source page keep their own.
 */
public final class GridCommands {
  private static final String CONTEXT = "org.dueline.ui.editor.grid";

  private final Supplier<IServiceLocator> site;
  private final Runnable beforeEach;
  private final List<GridActions> grids = new ArrayList<>();
  private Optional<IContextActivation> keys = Optional.empty();

  /**
   * Commands that are not yet handled.
   *
   * @param beforeEach brings the grid up to date before an action looks at it
   */
  public GridCommands(Supplier<IServiceLocator> site, Runnable beforeEach) {
    this.site = site;
    this.beforeEach = beforeEach;
  }

  /** The actions of a new grid. The site withdraws handlers and keys when it is disposed. */
  GridActions attach(CellGrid grid) {
    if (grids.isEmpty()) {
      IHandlerService handlers = site.get().getService(IHandlerService.class);
      for (GridCommand command : GridCommand.values()) {
        handlers.activateHandler(command.id, new Handler(command));
      }
    }
    IContextService contexts = site.get().getService(IContextService.class);
    grid.addListener(
        SWT.FocusIn,
        event -> keys = Optional.of(keys.orElseGet(() -> contexts.activateContext(CONTEXT))));
    grid.addListener(
        SWT.FocusOut,
        event -> {
          keys.ifPresent(contexts::deactivateContext);
          keys = Optional.empty();
        });
    GridActions actions = new GridActions(grid, beforeEach);
    grids.add(actions);
    return actions;
  }

  private final class Handler extends AbstractHandler {
    private final GridCommand command;

    Handler(GridCommand command) {
      this.command = command;
    }

    @Override
    public void setEnabled(@Nullable Object context) {
      setBaseEnabled(action().isPresent());
    }

    @Override
    public @Nullable Object execute(@Nullable ExecutionEvent event) {
      action().ifPresent(IAction::run);
      return null;
    }

    private Optional<IAction> action() {
      return grids.stream()
          .filter(actions -> !actions.grid.isDisposed() && actions.grid.isVisible())
          .max(Comparator.comparing(actions -> actions.grid.isFocusControl()))
          .flatMap(actions -> actions.find(command));
    }
  }
}
