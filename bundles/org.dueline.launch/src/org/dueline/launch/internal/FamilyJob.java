package org.dueline.launch.internal;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.jobs.IJobFunction;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;

/** A function as a job that can be found, and waited for, by its family. */
public final class FamilyJob extends Job {
  private final Object family;
  private final IJobFunction function;

  /** A job that is not yet scheduled. */
  public FamilyJob(String name, Object family, IJobFunction function) {
    super(name);
    this.family = family;
    this.function = function;
  }

  @Override
  public boolean belongsTo(@Nullable Object candidate) {
    return family.equals(candidate);
  }

  @Override
  protected IStatus run(@Nullable IProgressMonitor monitor) {
    return function.run(monitor);
  }
}
