package org.dueline.launch.internal;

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
public final class LaunchPlugin extends Plugin {
  /** The bundle's name, which also starts its ids and launch attributes. */
  public static final String ID = "org.dueline.launch";

  /** The family of the jobs that solve. */
  public static final String SOLVES = ID + ".solves";

  /** The family of the jobs that solve only to warm Java up, and so give way to any launch. */
  public static final String REHEARSALS = ID + ".rehearsals";

  private final MoveWatcher moves =
      new MoveWatcher(ID, Configurations.TYPE, Configurations::follow)
          .andThen(moved -> RunHistory.get().follow(moved));

  @Override
  public void start(@Nullable BundleContext context) throws Exception {
    super.start(context);
    moves.start();
  }

  @Override
  public void stop(@Nullable BundleContext context) throws Exception {
    Job.getJobManager().cancel(REHEARSALS);
    Job.getJobManager().cancel(SOLVES);
    Job.getJobManager().join(SOLVES, null);
    moves.stop();
    super.stop(context);
  }
}
