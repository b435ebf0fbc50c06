package org.dueline.ui.internal.forms;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.dueline.launch.internal.settings.Configurations;
import org.dueline.launch.internal.settings.SolveSettings;
import org.dueline.ui.internal.Background;
import org.dueline.ui.internal.Messages;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ide.ResourceUtil;

/** Keeps the solver and time limit above an editor the same as its file's launch configuration. */
public final class FileSolver {
  private final IEditorPart editor;
  private final SolverFields fields;

  /** Counts readings and choices, so that a late reading does not undo what has been typed. */
  private int version;

  private FileSolver(Composite parent, IEditorPart editor) {
    this.editor = editor;
    fields = new SolverFields(parent, this::store);
  }

  /** Adds the fields to a grid. They are hidden where Solve would ask for a configuration. */
  public static void addTo(Composite grid, IEditorPart editor) {
    FileSolver solver = new FileSolver(grid, editor);
    new ConfigurationWatcher(solver::load).watchWhile(solver.fields);
    editor.addPropertyListener(
        (source, property) -> {
          if (property == IEditorPart.PROP_INPUT) {
            solver.load();
          }
        });
    solver.load();
  }

  private void load() {
    Optional<IFile> file = file();
    int asked = ++version;
    Background.run(
        "Reading launch configurations",
        () -> file.flatMap(FileSolver::settingsOf),
        settings -> {
          if (asked == version && !fields.isDisposed()) {
            settings.ifPresent(fields::show);
            Controls.setShown(fields, settings.isPresent());
          }
        });
  }

  private void store(UnaryOperator<SolveSettings> choice) {
    version++;
    IFile file = file().orElseThrow();
    try {
      List<ILaunchConfiguration> existing = Configurations.solving(file);
      SolveSettings settings = choice.apply(Configurations.settingsFor(file));
      if (existing.isEmpty()) {
        Configurations.save(Configurations.nameFor(file.getName()), settings);
      } else {
        ILaunchConfigurationWorkingCopy copy = existing.get(0).getWorkingCopy();
        Configurations.write(settings, copy);
        copy.doSave();
      }
    } catch (CoreException e) {
      Messages.showError("The launch configuration cannot be saved", e);
    }
  }

  private Optional<IFile> file() {
    return Optional.ofNullable(ResourceUtil.getFile(editor.getEditorInput()));
  }

  private static Optional<SolveSettings> settingsOf(IFile file) {
    try {
      return Configurations.solving(file).size() > 1
          ? Optional.empty()
          : Optional.of(Configurations.settingsFor(file));
    } catch (CoreException toldWhenItIsLaunched) {
      return Optional.empty();
    }
  }
}
