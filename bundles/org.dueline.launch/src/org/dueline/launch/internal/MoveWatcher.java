package org.dueline.launch.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ISaveContext;
import org.eclipse.core.resources.ISaveParticipant;
import org.eclipse.core.resources.ISavedState;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Lets the launch configurations of a type follow renamed and moved files. The workspace also tells
 * it of the moves that were made before its bundle was started.
 */
public final class MoveWatcher implements IResourceChangeListener, ISaveParticipant {
  /** The family of the jobs that change configurations. */
  public static final Object FAMILY = "org.dueline.launch.moves";

  /** Brings one configuration up to date. */
  @FunctionalInterface
  public interface Follower {
    /** Changes the paths that have moved, and nothing if there is none. */
    void follow(ILaunchConfigurationWorkingCopy configuration, Moves moves) throws CoreException;
  }

  private final IWorkspace workspace = ResourcesPlugin.getWorkspace();
  private final String name;
  private final String type;
  private final Follower follower;
  private Consumer<Moves> afterwards = moves -> {};

  /**
   * A watcher that has not begun.
   *
   * @param name under which the workspace keeps what it has missed
   * @param type the id of the configurations' type
   */
  public MoveWatcher(String name, String type, Follower follower) {
    this.name = name;
    this.type = type;
    this.follower = follower;
  }

  /** Tells something else of the moves too, in the same job. */
  public MoveWatcher andThen(Consumer<Moves> listener) {
    afterwards = listener;
    return this;
  }

  /** Waits until the configurations have followed all moves so far. */
  public static void await() {
    try {
      Job.getJobManager().join(FAMILY, null);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Catches up, and begins to watch. */
  public void start() {
    // A bundle may be started while the workspace is locked, so it must not wait for it.
    schedule(this::catchUp);
    workspace.addResourceChangeListener(this, IResourceChangeEvent.POST_CHANGE);
  }

  /** Stops watching. */
  public void stop() {
    workspace.removeResourceChangeListener(this);
    workspace.removeSaveParticipant(name);
  }

  @Override
  @NonNullByDefault({})
  public void resourceChanged(IResourceChangeEvent event) {
    Moves moves = new Moves(event.getDelta());
    if (!moves.isEmpty()) {
      schedule(() -> follow(moves));
    }
  }

  @Override
  @NonNullByDefault({})
  public void saving(ISaveContext context) {
    context.needDelta();
  }

  @Override
  public void prepareToSave(@Nullable ISaveContext context) {}

  @Override
  public void doneSaving(@Nullable ISaveContext context) {}

  @Override
  public void rollback(@Nullable ISaveContext context) {}

  private void catchUp() {
    try {
      ISavedState saved = workspace.addSaveParticipant(name, this);
      List<Moves> missed = new ArrayList<>();
      if (saved != null) {
        saved.processResourceChangeEvents(event -> missed.add(new Moves(event.getDelta())));
      }
      missed.forEach(this::follow);
    } catch (CoreException e) {
      ILog.of(MoveWatcher.class).log(e.getStatus());
    }
  }

  /** The common rule keeps the jobs in the order of the moves. */
  private void schedule(Runnable work) {
    Job job =
        new FamilyJob(
            "Updating launch configurations",
            FAMILY,
            monitor -> {
              work.run();
              return Status.OK_STATUS;
            });
    job.setSystem(true);
    job.setRule(workspace.getRoot());
    job.schedule();
  }

  private void follow(Moves moves) {
    ILaunchManager manager = DebugPlugin.getDefault().getLaunchManager();
    try {
      for (ILaunchConfiguration stored :
          manager.getLaunchConfigurations(manager.getLaunchConfigurationType(type))) {
        follow(stored, moves);
      }
    } catch (CoreException e) {
      ILog.of(MoveWatcher.class).log(e.getStatus());
    }
    afterwards.accept(moves);
  }

  private void follow(ILaunchConfiguration stored, Moves moves) {
    try {
      ILaunchConfigurationWorkingCopy copy = stored.getWorkingCopy();
      follower.follow(copy, moves);
      if (copy.isDirty()) {
        copy.doSave();
      }
    } catch (CoreException e) {
      String cause = "The launch configuration \"%s\" cannot follow moved files.";
      ILog.of(MoveWatcher.class).warn(cause.formatted(stored.getName()), e);
    }
  }
}
