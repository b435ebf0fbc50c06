package org.dueline.ui.editor.internal.wizards;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import org.dueline.core.Catalog;
import org.dueline.model.Instance;
import org.dueline.model.format.InputException;
import org.dueline.model.format.InstanceWriter;
import org.dueline.ui.editor.internal.InstanceEditor;
import org.dueline.ui.editor.internal.pages.Icons;
import org.dueline.ui.internal.perspective.DuelinePerspective;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.Status;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.operation.IRunnableWithProgress;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.intro.IIntroManager;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;

/** A wizard that creates files in the background, and opens one in the Dueline perspective. */
abstract class CreationWizard extends Wizard implements IWorkbenchWizard {
  static final String HELP = "org.dueline.ui.editor.wizards";

  /** What was selected when the wizard was opened. */
  IStructuredSelection selection = StructuredSelection.EMPTY;

  CreationWizard(String title) {
    setWindowTitle(title);
    setDefaultPageImageDescriptor(Icons.named("banner"));
    setNeedsProgressMonitor(true);
  }

  @Override
  @NonNullByDefault({})
  public final void init(IWorkbench workbench, IStructuredSelection selected) {
    selection = selected == null ? StructuredSelection.EMPTY : selected;
  }

  /** Creates files off the UI thread and opens one; false, after saying why, if that fails. */
  final boolean createAndOpen(IFile file, ICoreRunnable creation) {
    IRunnableWithProgress operation =
        monitor -> {
          try {
            ResourcesPlugin.getWorkspace().run(creation, monitor);
          } catch (CoreException e) {
            throw new InvocationTargetException(e);
          }
        };
    try {
      getContainer().run(true, false, operation);
      open(file);
      return true;
    } catch (InvocationTargetException e) {
      MessageDialog.openError(
          getShell(), "Cannot Create " + file.getName(), e.getCause().getMessage());
    } catch (CoreException e) {
      MessageDialog.openError(getShell(), "Cannot Open " + file.getName(), e.getMessage());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return false;
  }

  /** Writes an instance into a new file. */
  static void create(IFile file, Instance instance) throws CoreException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      Path name = Path.of(file.getName());
      Catalog.get().formats().writer(InstanceWriter.class, name).write(instance, bytes);
    } catch (IOException | InputException e) {
      throw new CoreException(Status.error(e.getMessage(), e));
    }
    create(file, bytes.toByteArray());
  }

  /** Creates a file, and its folders and project if they are missing. It never overwrites. */
  static void create(IFile file, byte[] bytes) throws CoreException {
    prepare(file.getParent());
    file.create(bytes, IResource.NONE, null);
  }

  private static void prepare(IContainer container) throws CoreException {
    if (container instanceof IProject project) {
      if (!project.exists()) {
        project.create(null);
      }
      project.open(null);
    } else if (container instanceof IFolder folder && !folder.exists()) {
      prepare(folder.getParent());
      folder.create(true, true, null);
    }
  }

  private static void open(IFile file) throws CoreException {
    IWorkbench workbench = PlatformUI.getWorkbench();
    IIntroManager intros = workbench.getIntroManager();
    if (intros.getIntro() != null) {
      intros.closeIntro(intros.getIntro());
    }
    IWorkbenchWindow active = workbench.getActiveWorkbenchWindow();
    IWorkbenchWindow window = active == null ? workbench.getWorkbenchWindows()[0] : active;
    workbench.showPerspective(DuelinePerspective.ID, window);
    BasicNewResourceWizard.selectAndReveal(file, window);
    IDE.openEditor(window.getActivePage(), file, InstanceEditor.ID);
  }
}
