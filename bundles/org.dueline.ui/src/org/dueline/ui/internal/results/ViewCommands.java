package org.dueline.ui.internal.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.dueline.ui.internal.forms.Commands;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.commands.ICommandImageService;
import org.eclipse.ui.contexts.IContextActivation;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.handlers.IHandlerService;

/** Handles commands while a view is active, and offers each as an action for bars and menus. */
public final class ViewCommands {
  private static final String RESULTS_CONTEXT = "org.dueline.ui.contexts.results";

  private final IViewSite site;
  private final Map<BoardCommand, IAction> actions = new EnumMap<>(BoardCommand.class);
  private final List<Runnable> updates = new ArrayList<>();

  public ViewCommands(IViewSite site) {
    this.site = site;
    site.getService(IContextService.class).activateContext(RESULTS_CONTEXT);
  }

  /** Handles a command while a condition holds. */
  public IAction add(BoardCommand command, BooleanSupplier enabled, Runnable work) {
    IAction action = Commands.of(command.title(), work);
    action.setActionDefinitionId(command.id());
    action.setImageDescriptor(
        site.getService(ICommandImageService.class).getImageDescriptor(command.id()));
    command
        .menuItem()
        .ifPresentOrElse(
            item -> site.getActionBars().setGlobalActionHandler(item, action),
            () ->
                site.getService(IHandlerService.class)
                    .activateHandler(command.id(), new ActionHandler(action)));
    actions.put(command, action);
    updates.add(() -> action.setEnabled(enabled.getAsBoolean()));
    return action;
  }

  /** Handles a command that switches something on or off, and shows which it is. */
  public void toggle(
      BoardCommand command, BooleanSupplier enabled, BooleanSupplier on, Consumer<Boolean> set) {
    IAction action = add(command, enabled, () -> set.accept(!on.getAsBoolean()));
    action.setChecked(false);
    updates.add(() -> action.setChecked(on.getAsBoolean()));
  }

  /** The actions of commands that have been added. */
  public List<IAction> group(BoardCommand... commands) {
    return Arrays.stream(commands).map(it -> Objects.requireNonNull(actions.get(it))).toList();
  }

  public void run(BoardCommand command) {
    group(command).stream().filter(IAction::isEnabled).forEach(IAction::run);
  }

  /** Tests the conditions anew. */
  public void update() {
    updates.forEach(Runnable::run);
  }

  /** A listener for FocusIn and FocusOut that makes the keys of a context work in between. */
  public Listener whileFocused(String context) {
    IContextService contexts = site.getService(IContextService.class);
    List<IContextActivation> active = new ArrayList<>();
    return event -> {
      active.forEach(contexts::deactivateContext);
      active.clear();
      if (event.type == SWT.FocusIn) {
        active.add(contexts.activateContext(context));
      }
    };
  }
}
