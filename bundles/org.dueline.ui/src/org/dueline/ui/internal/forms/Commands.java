package org.dueline.ui.internal.forms;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.widgets.Control;

/** Actions for tool bars and menus, each enabled by a condition. */
public final class Commands {
  private final Map<IAction, BooleanSupplier> conditions = new LinkedHashMap<>();

  /** An action with an icon. */
  public IAction add(String text, ImageDescriptor icon, BooleanSupplier enabled, Runnable work) {
    IAction action = of(text, work);
    conditions.put(action, enabled);
    action.setImageDescriptor(icon);
    return action;
  }

  /** Tests the conditions anew. */
  public void update() {
    conditions.forEach((action, enabled) -> action.setEnabled(enabled.getAsBoolean()));
  }

  /** An action that is always enabled. */
  public static IAction of(String text, Runnable work) {
    return new Action(text) {
      @Override
      public void run() {
        work.run();
      }
    };
  }

  /** Fills a tool bar or menu with groups of actions. */
  public static void fill(IContributionManager manager, List<List<IAction>> groups) {
    for (List<IAction> group : groups) {
      manager.add(new Separator());
      group.forEach(manager::add);
    }
  }

  /** Gives a control a context menu. */
  public static void contextMenu(Control control, List<List<IAction>> groups) {
    MenuManager menu = new MenuManager();
    fill(menu, groups);
    control.setMenu(menu.createContextMenu(control));
    control.addDisposeListener(event -> menu.dispose());
  }
}
