package org.dueline.ui.internal.results.commands;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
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
import org.dueline.ui.internal.results.BoardCommand;
import org.dueline.ui.internal.results.ShownRun;
import org.dueline.ui.internal.results.ViewCommands;
import org.eclipse.core.resources.IFile;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IMenuCreator;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;

/** Writes the schedule on screen in any of the contributed result formats. */
public final class ExportMenu implements IMenuCreator {
  private final Control owner;
  private Optional<Menu> dropDown = Optional.empty();

  private ExportMenu(Control owner) {
    this.owner = owner;
  }

  /** Handles the command, by dropping the menu down. */
  public static void addTo(ViewCommands commands, Control owner) {
    ExportMenu menu = new ExportMenu(owner);
    commands
        .add(
            BoardCommand.EXPORT,
            () -> ShownRun.get().whatIf().isPresent(),
            () -> menu.getMenu(owner).setVisible(true))
        .setMenuCreator(menu);
  }

  /** Writes the schedule on screen in the background, and opens a dialog if that is refused. */
  public static void export(Path destination) {
    SolveSettings settings = ShownRun.get().run().orElseThrow().settings();
    Result result = ShownRun.get().toHandOut();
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
    dispose();
    Menu menu = fill(new Menu(owner));
    dropDown = Optional.of(menu);
    return menu;
  }

  @Override
  public Menu getMenu(@Nullable Menu parent) {
    return fill(new Menu(parent));
  }

  @Override
  public void dispose() {
    dropDown.ifPresent(Menu::dispose);
  }

  /** An item for each format, under the first of its extensions. */
  private Menu fill(Menu menu) {
    Set<String> listed = new HashSet<>();
    for (String extension : Catalog.get().formats().extensions(ResultWriter.class)) {
      String name = formatName(extension);
      if (listed.add(name)) {
        MenuItem item = new MenuItem(menu, SWT.PUSH);
        item.setText(LegacyActionTools.escapeMnemonics(name) + " (." + extension + ")...");
        item.addListener(SWT.Selection, event -> choose(extension));
      }
    }
    return menu;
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
