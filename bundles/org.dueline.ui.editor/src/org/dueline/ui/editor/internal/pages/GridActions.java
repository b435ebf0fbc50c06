package org.dueline.ui.editor.internal.pages;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.dueline.ui.editor.internal.grid.CellGrid;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.actions.ActionFactory;

/** What can be done to a grid's selection, from a tool bar, the context menu or the keyboard. */
final class GridActions {
  final CellGrid grid;
  private final Runnable beforeEach;
  private final MenuManager menu = new MenuManager();
  private final Map<GridCommand, Command> commands = new EnumMap<>(GridCommand.class);
  private final List<Command> tools = new ArrayList<>();

  GridActions(CellGrid grid, Runnable beforeEach) {
    this.grid = grid;
    this.beforeEach = beforeEach;
    menu.add(new Command(ActionFactory.CUT.getCommandId(), "Cu&t", () -> true, grid::cut));
    menu.add(new Command(ActionFactory.COPY.getCommandId(), "&Copy", () -> true, grid::copy));
    addToMenu(
        GridCommand.COPY_WITH_HEADERS, "Copy with &Headers", () -> true, grid::copyWithHeaders);
    menu.add(new Command(ActionFactory.PASTE.getCommandId(), "&Paste", () -> true, grid::paste));
    addToMenu(GridCommand.EDIT_CELL, "&Edit Cell", () -> true, () -> grid.startTyping(""));
    menu.add(new Separator());
    grid.setMenu(menu.createContextMenu(grid));
    grid.addListener(SWT.Dispose, event -> menu.dispose());
    grid.addListener(SWT.Selection, event -> update());
  }

  /** Gives a command a meaning, and a place in the tool bar and the context menu. */
  void add(GridCommand id, String text, String icon, BooleanSupplier possible, Runnable action) {
    Command command = addToMenu(id, text, possible, action);
    command.setImageDescriptor(Icons.named(icon));
    command.setToolTipText(text);
    tools.add(command);
  }

  /** The same, for the context menu alone. */
  Command addToMenu(GridCommand id, String text, BooleanSupplier possible, Runnable action) {
    Command command = new Command(id.id, text, possible, action);
    commands.put(id, command);
    menu.add(command);
    return command;
  }

  /** What a command does here, if the selection allows it. */
  Optional<IAction> find(GridCommand id) {
    Command command = commands.get(id);
    return command != null && command.possible.getAsBoolean()
        ? Optional.of(command)
        : Optional.empty();
  }

  /**
   * Fills a tool bar with the actions added so far; all but the named ones also show their text.
   */
  void fill(ToolBar bar, String... bare) {
    ToolBarManager manager = new ToolBarManager(bar);
    for (Command command : tools) {
      ActionContributionItem item = new ActionContributionItem(command);
      item.setMode(
          List.of(bare).contains(command.getText()) ? 0 : ActionContributionItem.MODE_FORCE_TEXT);
      manager.add(item);
    }
    manager.update(true);
  }

  /** Enables the actions that the selection allows. */
  void update() {
    commands.values().forEach(command -> command.setEnabled(command.possible.getAsBoolean()));
  }

  static ToolBar newToolBar(Composite parent) {
    return new ToolBar(parent, SWT.FLAT | SWT.RIGHT);
  }

  private final class Command extends Action {
    private final BooleanSupplier possible;
    private final Runnable action;

    Command(String id, String text, BooleanSupplier possible, Runnable action) {
      super(text);
      setActionDefinitionId(id);
      this.possible = possible;
      this.action = action;
    }

    @Override
    public void run() {
      grid.finishTyping(true);
      beforeEach.run();
      if (possible.getAsBoolean()) {
        action.run();
        update();
        if (!grid.isTyping()) {
          grid.setFocus();
        }
      }
    }
  }
}
