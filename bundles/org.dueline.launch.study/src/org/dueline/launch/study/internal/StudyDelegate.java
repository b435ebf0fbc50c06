package org.dueline.launch.study.internal;

import org.dueline.model.format.InputException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.IStatusHandler;
import org.eclipse.debug.core.model.LaunchConfigurationDelegate;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Checks a study, starts it in the background, and asks the workbench, if there is one, to show it.
 */
@NonNullByDefault({})
public final class StudyDelegate extends LaunchConfigurationDelegate {
  /** The code of the status whose handler is given the {@link StudySession} that has started. */
  private static final int STARTED = 100;

  @Override
  public ILaunch getLaunch(ILaunchConfiguration configuration, String mode) {
    return new StudyLaunch(configuration, mode);
  }

  @Override
  public boolean buildForLaunch(
      ILaunchConfiguration configuration, String mode, IProgressMonitor monitor) {
    return false;
  }

  @Override
  public void launch(
      ILaunchConfiguration configuration, String mode, ILaunch launch, IProgressMonitor monitor)
      throws CoreException {
    StudyJob job;
    try {
      job = StudyJob.prepare(configuration.getName(), StudyConfiguration.of(configuration));
    } catch (InputException | IllegalArgumentException e) {
      throw new CoreException(Status.error(e.getMessage()));
    }
    ((StudyLaunch) launch).start(job);
    IStatus started =
        new Status(IStatus.INFO, StudyDelegate.class, STARTED, configuration.getName(), null);
    IStatusHandler handler = DebugPlugin.getDefault().getStatusHandler(started);
    if (handler != null) {
      handler.handleStatus(started, job.session());
    }
  }
}
