package org.dueline.ui.internal.results;

import java.nio.file.Path;
import java.util.Optional;
import org.dueline.core.Catalog;
import org.dueline.core.Formats;
import org.dueline.launch.internal.history.Run;
import org.dueline.launch.internal.settings.SolveSettings;
import org.dueline.launch.internal.settings.WorkspaceFiles;
import org.dueline.launch.internal.solve.ResultFiles;
import org.dueline.model.format.InputException;
import org.dueline.model.format.ResultWriter;
import org.dueline.model.solver.Result;
import org.dueline.ui.internal.Background;
import org.dueline.ui.internal.Icon;
import org.eclipse.core.resources.IFile;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.IMenuCreator;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Menu;

/** Writes the schedule on screen in any of the contributed result formats. */
public final class ExportMenu implements IMenuCreator {
  private final MenuManager formats = new MenuManager();
  private final Control owner;

  private ExportMenu(Control owner) {
    this.owner = owner;
    for (String extension : Catalog.get().formats().extensions(ResultWriter.class)) {
      formats.add(
          Commands.of(formatName(extension) + " (." + extension + ")...", () -> choose(extension)));
    }
  }

  /** The action that drops the menu down. */
  static IAction create(Commands commands, Control owner) {
    ExportMenu menu = new ExportMenu(owner);
    IAction action =
        commands.add(
            "Export",
            Icon.EXPORT.descriptor(),
            () -> ShownRun.get().whatIf().isPresent(),
            () -> menu.getMenu(owner).setVisible(true));
    action.setMenuCreator(menu);
    return action;
  }

  /** Writes the schedule on screen in the background, and opens a dialog if that is refused. */
  public static void export(Path destination) {
    SolveSettings settings = ShownRun.get().run().orElseThrow().settings();
    Result result = ShownRun.get().onScreen().orElseThrow();
    Background.run(
        "Exporting the schedule",
        () -> {
          WorkspaceFiles.checkDestination(settings, destination);
          ResultFiles.write(result, destination);
          return destination;
        },
        written -> {});
  }

  @Override
  public Menu getMenu(@Nullable Control parent) {
    return formats.createContextMenu(owner);
  }

  @Override
  public Menu getMenu(@Nullable Menu parent) {
    Menu menu = new Menu(parent);
    for (IContributionItem item : formats.getItems()) {
      new ActionContributionItem(((ActionContributionItem) item).getAction()).fill(menu, -1);
    }
    return menu;
  }

  @Override
  public void dispose() {
    formats.dispose();
  }

  private void choose(String extension) {
    Optional<IFile> input = ShownRun.get().run().flatMap(Run::file);
    FileDialog dialog = new FileDialog(owner.getShell(), SWT.SAVE);
    dialog.setText("Export Schedule");
    dialog.setOverwrite(true);
    dialog.setFilterExtensions(new String[] {"*." + extension});
    dialog.setFileName(ResultFiles.suggestedName(input, extension));
    input
        .flatMap(file -> Optional.ofNullable(file.getParent().getLocation()))
        .ifPresent(folder -> dialog.setFilterPath(folder.toOSString()));
    String chosen = dialog.open();
    if (chosen != null && ShownRun.get().onScreen().isPresent()) {
      export(Path.of(chosen));
    }
  }

  private static String formatName(String extension) {
    Formats all = Catalog.get().formats();
    try {
      Class<?> writer = all.writer(ResultWriter.class, Path.of("result." + extension)).getClass();
      return all.all().stream()
          .filter(format -> format.create().getClass() == writer)
          .findFirst()
          .orElseThrow()
          .name();
    } catch (InputException e) {
      throw new IllegalStateException("A listed extension has no writer.", e);
    }
  }
}
