package org.dueline.ui.editor.internal.wizards;

import java.util.function.Supplier;
import org.dueline.model.Instance;
import org.eclipse.core.resources.IFile;
import org.eclipse.ui.INewWizard;

/** Creates a plan file, to be filled in or drawn at random. */
public final class NewInstanceWizard extends CreationWizard implements INewWizard {
  /** Called by the workbench. */
  public NewInstanceWizard() {
    super("New Dueline Plan");
  }

  @Override
  public void addPages() {
    addPage(new NewInstancePage(selection));
  }

  @Override
  public boolean performFinish() {
    NewInstancePage.Fields fields = ((NewInstancePage) getStartingPage()).fields();
    IFile file = fields.destination().file();
    Supplier<Instance> instance =
        fields.content().instance(file.getFullPath().removeFileExtension().lastSegment());
    return createAndOpen(file, monitor -> create(file, instance.get()));
  }
}
