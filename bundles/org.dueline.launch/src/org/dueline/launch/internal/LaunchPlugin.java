package org.dueline.launch.internal;

import org.dueline.launch.internal.solve.SolveJob;
import org.eclipse.core.runtime.Plugin;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.framework.BundleContext;

/** Stops the solves when Eclipse exits, so that their best schedules reach the history. */
public final class LaunchPlugin extends Plugin {
  /** The bundle's name, which also starts its ids and launch attributes. */
  public static final String ID = "org.dueline.launch";

  @Override
  public void stop(@Nullable BundleContext context) throws Exception {
    Job.getJobManager().cancel(SolveJob.FAMILY);
    Job.getJobManager().join(SolveJob.FAMILY, null);
    super.stop(context);
  }
}
