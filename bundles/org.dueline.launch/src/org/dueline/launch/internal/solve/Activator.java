package org.dueline.launch.internal.solve;

import org.dueline.launch.internal.LaunchPlugin;
import org.dueline.launch.internal.MoveWatcher;
import org.dueline.launch.internal.history.RunHistory;
import org.dueline.launch.internal.settings.Configurations;
import org.eclipse.core.runtime.Plugin;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.framework.BundleContext;

/**
 * Lets configurations and runs follow their files, and stops the solves when Eclipse exits, so that
 * their best schedules reach the history.
 */
public final class Activator extends Plugin {
  private final MoveWatcher moves =
      new MoveWatcher(LaunchPlugin.ID, Configurations.TYPE, Configurations::follow)
          .andThen(moved -> RunHistory.get().follow(moved));

  @Override
  public void start(@Nullable BundleContext context) throws Exception {
    super.start(context);
    moves.start();
  }

  @Override
  public void stop(@Nullable BundleContext context) throws Exception {
    Job.getJobManager().cancel(LaunchPlugin.WARM_UPS);
    Job.getJobManager().cancel(LaunchPlugin.SOLVES);
    Job.getJobManager().join(LaunchPlugin.SOLVES, null);
    moves.stop();
    super.stop(context);
  }
}
