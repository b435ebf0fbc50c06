package org.dueline.ui.editor.internal.wizards;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Collections;
import java.util.Enumeration;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;
import org.osgi.framework.FrameworkUtil;

/** Creates a project with the examples, and opens the first one. Finish alone is enough. */
public final class ExampleWizard extends CreationWizard implements INewWizard {
  /** The build packs the repository's examples into this folder of the bundle. */
  private static final String FOLDER = "/examples/";

  private static final String FIRST_EXAMPLE = "paint-line.dueline";
  private static final String PROJECT_NAME = "dueline-examples";

  private final WizardNewProjectCreationPage page = new WizardNewProjectCreationPage("project");

  /** Called by the workbench. */
  public ExampleWizard() {
    super("New Dueline Example Project");
  }

  @Override
  public void addPages() {
    page.setTitle("Example Project");
    page.setDescription("Press Finish to open an example, then press Solve above its jobs.");
    IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
    String name = PROJECT_NAME;
    for (int number = 2; root.getProject(name).exists(); number++) {
      name = PROJECT_NAME + "-" + number;
    }
    page.setInitialProjectName(name);
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    IProject project = page.getProjectHandle();
    IProjectDescription description =
        project.getWorkspace().newProjectDescription(project.getName());
    description.setLocationURI(page.useDefaults() ? null : page.getLocationURI());
    return createAndOpen(project.getFile(FIRST_EXAMPLE), monitor -> create(project, description));
  }

  private static void create(IProject project, IProjectDescription description)
      throws CoreException {
    Enumeration<URL> entries =
        FrameworkUtil.getBundle(ExampleWizard.class).findEntries(FOLDER, "*.*", false);
    if (entries == null) {
      throw new CoreException(Status.error("The examples are missing. Install Dueline again."));
    }
    project.create(description, null);
    project.open(null);
    for (URL entry : Collections.list(entries)) {
      IFile file = project.getFile(entry.getPath().substring(FOLDER.length()));
      // A folder that was a project before may hold the user's changes.
      if (!file.exists()) {
        try (InputStream bytes = entry.openStream()) {
          create(file, bytes.readAllBytes());
        } catch (IOException e) {
          throw new CoreException(
              Status.error("The example " + file.getName() + " cannot be read.", e));
        }
      }
    }
  }
}
