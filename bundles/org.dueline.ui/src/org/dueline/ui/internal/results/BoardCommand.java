package org.dueline.ui.internal.results;

import java.util.Optional;
import org.eclipse.core.commands.common.NotDefinedException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.commands.ICommandService;

/** The commands of the result views. Their names, icons and keys are in plugin.xml. */
public enum BoardCommand {
  SOLVE_FROM_HERE("solveFromHere"),
  REPLAN_PRESENT("replanPresent"),
  REPLAN_FROM_NOW("replanFromNow"),
  APPLY_ORDER("applyOrder"),
  STOP("stop"),
  STOP_ALL("stopAll"),
  TRADEOFF("tradeoff"),
  EXPORT("export"),
  NOTES("notes"),
  COMPARE_EARLIER("compareEarlier"),
  PIN("pin"),
  FREEZE("freeze"),
  ON_TIME("onTime"),
  RELEASE_ALL("releaseAll"),
  MOVE_EARLIER("moveEarlier"),
  MOVE_LATER("moveLater"),
  MOVE_TO_FRONT("moveToFront"),
  MOVE_TO_END("moveToEnd"),
  PREVIOUS_JOB("previousJob"),
  NEXT_JOB("nextJob"),
  RESET("reset"),
  SHOW_IN_EDITOR("showInEditor"),
  ZOOM_IN("zoomIn"),
  ZOOM_OUT("zoomOut"),
  ZOOM_TO_FIT("zoomToFit"),
  RUN_AGAIN("runAgain"),
  COMPARE("compare"),
  UNDO(ActionFactory.UNDO),
  REDO(ActionFactory.REDO),
  COPY(ActionFactory.COPY),
  FIND(ActionFactory.FIND),
  RENAME(ActionFactory.RENAME),
  DELETE(ActionFactory.DELETE);

  private final String id;
  private final Optional<String> menuItem;

  BoardCommand(String name) {
    id = "org.dueline.ui." + name;
    menuItem = Optional.empty();
  }

  BoardCommand(ActionFactory standard) {
    id = standard.getCommandId();
    menuItem = Optional.of(standard.getId());
  }

  String id() {
    return id;
  }

  /** For one of Eclipse's own commands, the id of its item in the main menu. */
  Optional<String> menuItem() {
    return menuItem;
  }

  /** What menus and links call it. Eclipse's name for Find promises to replace as well. */
  public String title() {
    try {
      ICommandService commands = PlatformUI.getWorkbench().getService(ICommandService.class);
      return this == FIND ? "Find" : commands.getCommand(id).getName();
    } catch (NotDefinedException e) {
      throw new IllegalStateException(e);
    }
  }
}
