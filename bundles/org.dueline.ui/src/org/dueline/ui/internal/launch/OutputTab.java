package org.dueline.ui.internal.launch;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.dueline.common.internal.input.options.Options;
import org.dueline.core.Catalog;
import org.dueline.launch.internal.settings.WorkspaceFiles;
import org.dueline.launch.internal.solve.ResultFiles;
import org.dueline.model.format.ResultWriter;
import org.dueline.ui.internal.Icon;
import org.dueline.ui.internal.forms.Form;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.dialogs.SaveAsDialog;

/** The files that each run writes. */
final class OutputTab extends SettingsTab {
  OutputTab(ReadingReport report) {
    super("Output", Icon.EXPORT, report);
  }

  @Override
  protected void build(Form form) {
    List<String> extensions = Catalog.get().formats().extensions(ResultWriter.class);
    Composite group = form.tallGroup("Files to write after each run", 2);
    form.note(
        "The extension chooses the format: ."
            + String.join(", .", extensions)
            + ". Each run replaces these files.");
    org.eclipse.swt.widgets.List files =
        new org.eclipse.swt.widgets.List(group, SWT.BORDER | SWT.MULTI | SWT.V_SCROLL);
    GridDataFactory.fillDefaults().grab(true, true).span(1, 2).hint(0, 0).applyTo(files);
    AtomicReference<Optional<IFile>> input = new AtomicReference<>(Optional.empty());
    form.button(
        "Add...",
        () -> {
          choose(input.get(), extensions.contains("html") ? "html" : extensions.get(0))
              .filter(path -> files.indexOf(path) < 0)
              .ifPresent(files::add);
          form.changed();
        });
    Button remove =
        form.button(
            "Remove",
            () -> {
              files.remove(files.getSelectionIndices());
              form.changed();
            });
    Runnable enable = () -> remove.setEnabled(files.getSelectionCount() > 0);
    files.addListener(SWT.Selection, event -> enable.run());
    bind(
        settings -> {
          files.setItems(settings.outputs().toArray(String[]::new));
          input.set(WorkspaceFiles.at(settings.text(Options.PLAN)));
          enable.run();
        },
        settings -> settings.withOutputs(List.of(files.getItems())));
    check(settings -> enable.run());
    check(settings -> settings.outputs().forEach(path -> WorkspaceFiles.output(settings, path)));
  }

  private Optional<String> choose(Optional<IFile> input, String extension) {
    SaveAsDialog dialog = new SaveAsDialog(getShell());
    String name = ResultFiles.suggestedName(input, extension);
    input.ifPresentOrElse(
        file -> dialog.setOriginalFile(file.getParent().getFile(IPath.fromPortableString(name))),
        () -> dialog.setOriginalName(name));
    dialog.create();
    dialog.getShell().setText("Add Output File");
    dialog.setTitle("Output File");
    dialog.setMessage("Choose where each run writes its result.");
    return dialog.open() == Window.OK
        ? Optional.of(dialog.getResult().toPortableString())
        : Optional.empty();
  }
}
