package org.dueline.ui.internal.results.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.dueline.common.internal.input.options.Options;
import org.dueline.launch.internal.history.FollowUp;
import org.dueline.launch.internal.history.JobIds;
import org.dueline.launch.internal.history.Run;
import org.dueline.launch.internal.settings.Configurations;
import org.dueline.launch.internal.settings.WorkspaceFiles;
import org.dueline.launch.internal.solve.ResultFiles;
import org.dueline.model.format.InputException;
import org.dueline.model.solver.Result;
import org.dueline.ui.internal.Background;
import org.dueline.ui.internal.Messages;
import org.dueline.ui.internal.OrderEditor;
import org.dueline.ui.internal.forms.Controls;
import org.dueline.ui.internal.results.EditorLink;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.operations.AbstractOperation;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.undo.WorkspaceUndoUtil;
import org.eclipse.ui.part.FileEditorInput;

/**
 * Makes an order the plan's own. A {@code .dueline} file is changed in its editor. Any other file
 * belongs to another program, with rows, formulas and formats that Dueline does not read, so this
 * operation saves the order beside it and makes that the launch configuration's start order.
 */
final class ApplyOrder extends AbstractOperation {
  private static final String TITLE = "Apply Order to Plan";

  private interface Step {
    void take() throws CoreException;
  }

  private final ILaunchConfiguration configuration;
  private final IFile file;
  private final byte[] order;
  private final Optional<byte[]> replaced;
  private final String formerStart;

  private ApplyOrder(ILaunchConfiguration configuration, IFile file, byte[] order)
      throws CoreException {
    super(TITLE);
    this.configuration = configuration;
    this.file = file;
    this.order = order;
    file.refreshLocal(IResource.DEPTH_ZERO, null);
    replaced = file.exists() ? Optional.of(file.readAllBytes()) : Optional.empty();
    formerStart = Configurations.read(configuration).text(Options.START);
    addContext(WorkspaceUndoUtil.getWorkspaceUndoContext());
  }

  /** Applies the order of a result to the file of its run, which must exist. */
  static void to(IWorkbenchPage page, Run run, Result result) {
    IFile plan = run.file().orElseThrow();
    if ("dueline".equalsIgnoreCase(plan.getFileExtension())) {
      List<String> ids = new ArrayList<>(FollowUp.of(run.settings()).finished());
      ids.addAll(JobIds.of(result.schedule()));
      inEditor(page, plan, ids);
      return;
    }
    String name =
        run.name().replaceFirst("\\." + Pattern.quote("" + plan.getFileExtension()) + "$", "")
            + "-order.json";
    IFile file = plan.getParent().getFile(IPath.fromOSString(name));
    String question =
        """
        Dueline does not rewrite %s. It can %s %s beside it, and start each later run of "%s" from that order.

        Edit > Undo in the Project Explorer takes this back. For the rows in this order, use Export."""
            .formatted(
                plan.getName(),
                file.exists() ? "replace the order in" : "save the order as",
                name,
                run.name());
    if (MessageDialog.open(
            MessageDialog.CONFIRM,
            Messages.shell(),
            TITLE,
            Controls.literal(question),
            SWT.NONE,
            "&Save Order",
            "Cancel")
        == 0) {
      Background.run(TITLE, () -> beside(run, plan, file, result), done -> {});
    }
  }

  @Override
  @NonNullByDefault({})
  public IStatus execute(IProgressMonitor monitor, IAdaptable info) {
    return attempt(() -> put(Optional.of(order), WorkspaceFiles.pathOf(file)));
  }

  @Override
  @NonNullByDefault({})
  public IStatus redo(IProgressMonitor monitor, IAdaptable info) {
    return execute(monitor, info);
  }

  @Override
  @NonNullByDefault({})
  public IStatus undo(IProgressMonitor monitor, IAdaptable info) {
    return attempt(() -> put(replaced, formerStart));
  }

  private void put(Optional<byte[]> content, String start) throws CoreException {
    ILaunchConfigurationWorkingCopy copy = configuration.getWorkingCopy();
    Configurations.write(Configurations.read(configuration).with(Options.START, start), copy);
    if (content.isPresent()) {
      file.write(content.get(), true, false, true, null);
    } else {
      file.delete(true, true, null);
    }
    copy.doSave();
  }

  private static IStatus attempt(Step step) {
    try {
      step.take();
      return Status.OK_STATUS;
    } catch (CoreException e) {
      Messages.showError(TITLE, e);
      return Status.CANCEL_STATUS;
    }
  }

  private static void inEditor(IWorkbenchPage page, IFile plan, List<String> ids) {
    try {
      IEditorPart editor =
          page.openEditor(
              new FileEditorInput(plan),
              EditorLink.INSTANCE_EDITOR,
              true,
              IWorkbenchPage.MATCH_INPUT | IWorkbenchPage.MATCH_ID);
      if (editor instanceof OrderEditor jobs) {
        jobs.reorder(ids);
      }
    } catch (PartInitException e) {
      Messages.showError(TITLE, e);
    }
  }

  private static IStatus beside(Run run, IFile plan, IFile file, Result result)
      throws CoreException, InputException {
    ApplyOrder operation =
        new ApplyOrder(configurationOf(run, plan), file, ResultFiles.json(result));
    try {
      return PlatformUI.getWorkbench()
          .getOperationSupport()
          .getOperationHistory()
          .execute(operation, null, null);
    } catch (ExecutionException e) {
      throw new CoreException(Status.error(e.getMessage(), e));
    }
  }

  /** The configuration that the run came from, or else a new one that reads the file as it did. */
  private static ILaunchConfiguration configurationOf(Run run, IFile plan) throws CoreException {
    List<ILaunchConfiguration> all = Configurations.solving(plan);
    Optional<ILaunchConfiguration> own =
        all.stream().filter(it -> all.size() == 1 || it.getName().equals(run.name())).findFirst();
    return own.isPresent()
        ? own.get()
        : Configurations.save(run.name(), run.settings().forReading());
  }
}
