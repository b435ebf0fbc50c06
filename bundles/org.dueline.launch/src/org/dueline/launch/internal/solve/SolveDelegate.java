package org.dueline.launch.internal.solve;

import org.dueline.common.internal.input.options.Options;
import org.dueline.launch.internal.JobProcess;
import org.dueline.launch.internal.MoveWatcher;
import org.dueline.launch.internal.settings.Configurations;
import org.dueline.launch.internal.settings.SolveSettings;
import org.dueline.launch.internal.settings.WorkspaceFiles;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.debug.core.model.LaunchConfigurationDelegate;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Launches a "Dueline Solve" configuration as a background job inside this Eclipse. A launch that
 * repeats one under way only shows that one.
 */
@NonNullByDefault({})
public final class SolveDelegate extends LaunchConfigurationDelegate {
  private final RecentSolves recent = new RecentSolves();

  @Override
  public void launch(
      ILaunchConfiguration configuration, String mode, ILaunch launch, IProgressMonitor monitor)
      throws CoreException {
    MoveWatcher.await();
    SolveSettings settings = Configurations.read(configuration);
    String name = configuration.getName();
    recent
        .startUnlessRepeated(name, settings, () -> start(name, settings, launch))
        .ifPresent(
            earlier -> {
              DebugPlugin.getDefault().getLaunchManager().removeLaunch(launch);
              earlier.show();
            });
  }

  private static @NonNull SolveJob start(
      @NonNull String name, @NonNull SolveSettings settings, @NonNull ILaunch launch) {
    JobProcess process = new JobProcess(launch, settings.text(Options.PLAN));
    process.setAttribute(IProcess.ATTR_PROCESS_TYPE, Configurations.TYPE);
    SolveJob job = new SolveJob(name, settings, process);
    process.start(job);
    return job;
  }

  @Override
  public boolean buildForLaunch(
      ILaunchConfiguration configuration, String mode, IProgressMonitor monitor) {
    return false;
  }

  /** Nothing is built, but unsaved edits in these projects are offered for saving. */
  @Override
  protected IProject[] getBuildOrder(ILaunchConfiguration configuration, String mode)
      throws CoreException {
    SolveSettings settings = Configurations.read(configuration);
    return SolveSettings.INPUTS.stream()
        .flatMap(setting -> WorkspaceFiles.at(settings.text(setting)).stream())
        .map(IFile::getProject)
        .distinct()
        .toArray(IProject[]::new);
  }
}
