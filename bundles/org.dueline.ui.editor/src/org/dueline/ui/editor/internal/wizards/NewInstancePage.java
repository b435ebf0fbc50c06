package org.dueline.ui.editor.internal.wizards;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.widgets.Composite;

/** Asks where the new instance goes, and what it starts with. */
final class NewInstancePage extends WizardPage {
  /** The parts of the page. */
  record Fields(Destination destination, ContentFields content) {}

  private final IStructuredSelection selection;
  private Optional<Fields> fields = Optional.empty();

  NewInstancePage(IStructuredSelection selection) {
    super("instance");
    this.selection = selection;
    setTitle("Instance");
    setDescription("Start with one job and enter the rest, or generate jobs and setups at random.");
  }

  Fields fields() {
    return fields.orElseThrow();
  }

  @Override
  @NonNullByDefault({})
  public void createControl(Composite parent) {
    Composite page = Form.page(parent);
    fields =
        Optional.of(
            new Fields(
                new Destination(new Form(page, 3, this::validate), selection),
                new ContentFields(Form.group(page, "Content"), this::validate)));
    fields().destination().suggest("plan");
    setControl(page);
  }

  private void validate() {
    Optional<String> problem = fields().destination().problem().or(fields().content()::problem);
    setErrorMessage(problem.isPresent() ? problem.get() : null);
    setPageComplete(problem.isEmpty());
  }
}
