package org.dueline.ui.editor.internal.wizards;

import java.io.File;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.dueline.common.internal.input.options.LikelySetups;
import org.dueline.common.internal.input.options.Options;
import org.dueline.model.Instance;
import org.dueline.model.format.Source;
import org.dueline.ui.editor.internal.wizards.ImportRequest.Outcome;
import org.dueline.ui.internal.forms.Controls;
import org.dueline.ui.internal.forms.Form;
import org.dueline.ui.internal.forms.Offer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IPath;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.ide.IDE;

/** Asks which file to read and where the instance goes, and shows the jobs that it found. */
final class ImportFilePage extends ImportPage {
  private record Fields(
      Text file,
      Text setups,
      Offer offer,
      Spinner index,
      Label count,
      Destination destination,
      PreviewTable jobs) {}

  private Optional<Fields> fields = Optional.empty();

  ImportFilePage(ImportWizard wizard) {
    super(
        wizard, "File", "Choose a table of jobs (xlsx, ods, xls, CSV or TSV) or a benchmark file.");
    setPageComplete(false);
  }

  @Override
  void createFields(Form form) {
    form.section(3);
    Text file = form.text("File to import", "");
    form.button("Browse...", () -> browse(file));
    Text setups = form.text(Options.SETUPS.label(), Options.SETUPS.help());
    form.button("Browse...", () -> browse(setups));
    Offer offer = form.endRow(new Offer(setups.getParent(), 0));
    Destination destination = new Destination(form, wizard.selection);

    Composite many = form.section(3);
    Spinner index = form.field(Options.INDEX.label(), parent -> new Spinner(parent, SWT.BORDER));
    form.load(() -> index.setValues(1, 1, 1, 0, 1, 10));
    Label count = form.explain(index, "");
    Controls.setShown(many, false);
    PreviewTable jobs = new PreviewTable(form.page());
    fields = Optional.of(new Fields(file, setups, offer, index, count, destination, jobs));
  }

  /** The selected file is filled in once all pages exist to show what it holds. */
  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    Text file = fields.orElseThrow().file();
    if (visible && file.getText().isEmpty()) {
      IDE.computeSelectedResources(wizard.selection).stream()
          .filter(selected -> selected instanceof IFile && selected.getLocation() != null)
          .findFirst()
          .ifPresent(selected -> file.setText(selected.getLocation().toOSString()));
      if (wizard.selection.getFirstElement() instanceof Path outside) {
        file.setText(outside.toString());
      }
      file.setFocus();
    }
  }

  @Override
  void show(Outcome outcome) {
    Fields controls = fields.orElseThrow();
    controls.jobs().show(outcome.verdict().instance());
    controls.offer().withdraw();
    file().ifPresent(table -> offerSetups(table, outcome));
    controls.count().setText("of the " + outcome.count() + " in this file");
    Controls.setShown(controls.index().getParent(), outcome.count() > 1);
    if (controls.index().getMaximum() != outcome.count()) {
      controls.index().setMaximum(outcome.count());
      changed();
    }
  }

  /** The file to import, if it exists. */
  Optional<Path> file() {
    return existing(fields.orElseThrow().file());
  }

  Optional<ImportRequest> request(Map<String, String> settings) {
    Fields controls = fields.orElseThrow();
    int index = controls.index().getSelection();
    return file()
        .map(file -> new ImportRequest(file, existing(controls.setups()), index, settings));
  }

  IFile destination() {
    return fields.orElseThrow().destination().file();
  }

  @Override
  void changed() {
    Fields controls = fields.orElseThrow();
    file().ifPresent(file -> controls.destination().suggest(stem(file, controls.index())));
    Optional<String> problem =
        missing(controls.file())
            .or(() -> missing(controls.setups()))
            .or(controls.destination()::problem);
    setErrorMessage(
        problem.isPresent() && !controls.file().getText().isEmpty() ? problem.get() : null);
    setPageComplete(problem.isEmpty() && file().isPresent());
    wizard.changed();
  }

  private void offerSetups(Path table, Outcome outcome) {
    Fields controls = fields.orElseThrow();
    Optional<Instance> plan = outcome.verdict().instance();
    Optional<String> missed = plan.flatMap(it -> LikelySetups.missedBy(it, Source.of(table)));
    if (missed.isPresent()) {
      Path likely = table.resolveSibling(missed.get());
      Runnable use = () -> controls.setups().setText(likely.toString());
      controls.offer().setups(likely.getFileName().toString(), use);
    }
  }

  private static String stem(Path file, Spinner index) {
    String stem = IPath.fromPath(file).removeFileExtension().lastSegment();
    return index.getMaximum() > 1 ? stem + "-" + index.getSelection() : stem;
  }

  private static Optional<Path> existing(Text field) {
    return Optional.of(new File(field.getText().strip())).filter(File::isFile).map(File::toPath);
  }

  private static Optional<String> missing(Text field) {
    return field.getText().isBlank() || existing(field).isPresent()
        ? Optional.empty()
        : Optional.of("There is no file " + field.getText().strip() + ". Check the path.");
  }

  private void browse(Text field) {
    FileDialog dialog = new FileDialog(getShell(), SWT.OPEN);
    file().ifPresent(file -> dialog.setFilterPath(file.toAbsolutePath().getParent().toString()));
    Optional.ofNullable(dialog.open()).ifPresent(field::setText);
  }
}
