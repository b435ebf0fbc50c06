package org.dueline.ui.editor.internal.wizards;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dueline.model.Instance;
import org.dueline.ui.editor.internal.wizards.ImportRequest.Outcome;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.IWizardPage;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.PlatformUI;

/**
 * Turns a spreadsheet or a benchmark file into a plan file. Every choice reads the file again, so
 * each page shows what Finish would give.
 */
public final class ImportWizard extends CreationWizard implements IImportWizard {
  private static final int PAUSE_MILLIS = 250;

  private final ImportFilePage filePage = new ImportFilePage(this);
  private final ColumnsPage columnsPage = new ColumnsPage(this);
  private final DatesPage datesPage = new DatesPage(this);
  private final List<ImportPage> pages = List.of(filePage, columnsPage, datesPage);
  private Optional<ImportRequest> request = Optional.empty();
  private Optional<Job> reading = Optional.empty();

  /** Of the current request; empty while that is being read. */
  private Optional<Outcome> outcome = Optional.empty();

  private boolean spreadsheet;

  /** Called by the workbench. */
  public ImportWizard() {
    super("Import Dueline Plan");
    setNeedsProgressMonitor(false);
  }

  /** Opens the wizard on a selection, whose first element may be a workspace file or a path. */
  public static void open(Shell parent, IStructuredSelection selection) {
    ImportWizard wizard = new ImportWizard();
    wizard.init(PlatformUI.getWorkbench(), selection);
    new WizardDialog(parent, wizard).open();
  }

  @Override
  public void addPages() {
    pages.forEach(this::addPage);
  }

  @Override
  public @Nullable IWizardPage getNextPage(@Nullable IWizardPage page) {
    return spreadsheet ? super.getNextPage(page) : null;
  }

  @Override
  public boolean canFinish() {
    return instance().isPresent() && filePage.isPageComplete();
  }

  @Override
  public boolean performFinish() {
    IFile file = filePage.destination();
    Instance instance = instance().orElseThrow();
    return createAndOpen(file, monitor -> create(file, instance));
  }

  @Override
  public void dispose() {
    request = Optional.empty();
    reading.ifPresent(Job::cancel);
    super.dispose();
  }

  /** A choice on some page has changed. */
  void changed() {
    if (!filePage.file().equals(request.map(ImportRequest::file))) {
      columnsPage.forgetChoices();
      spreadsheet = false;
    }
    Map<String, String> settings = datesPage.settings();
    settings.putAll(columnsPage.settings());
    Optional<ImportRequest> wanted = filePage.request(Map.copyOf(settings));
    if (!wanted.equals(request)) {
      request = wanted;
      outcome = Optional.empty();
      reading.ifPresent(Job::cancel);
      reading = wanted.map(this::startReading);
      pages.forEach(page -> page.await(wanted.isPresent()));
    }
    updateButtons();
  }

  private Job startReading(ImportRequest wanted) {
    Display display = Display.getCurrent();
    Job job =
        Job.createSystem(
            "Reading " + wanted.file(),
            monitor -> {
              Outcome read = wanted.read();
              if (!monitor.isCanceled()) {
                display.asyncExec(() -> show(wanted, read));
              }
            });
    job.schedule(PAUSE_MILLIS);
    return job;
  }

  private void show(ImportRequest answered, Outcome read) {
    if (request.equals(Optional.of(answered))) {
      outcome = Optional.of(read);
      spreadsheet |= read.table().isPresent();
      pages.forEach(page -> page.report(read));
      updateButtons();
    }
  }

  private void updateButtons() {
    if (getContainer().getCurrentPage() != null) {
      getContainer().updateButtons();
    }
  }

  private Optional<Instance> instance() {
    return outcome.flatMap(read -> read.verdict().instance());
  }
}
