package org.dueline.launch.internal;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.DebugEvent;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.debug.core.model.IStreamsProxy;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** Shows a job to the debug framework as a process, which gives it a console and Terminate. */
public final class JobProcess extends PlatformObject implements IProcess, IStreamsProxy {
  /** A contributed solver may ignore the end of its warm-up. */
  private static final long WARM_UP_GRACE_MILLIS = 1000;

  private final ILaunch launch;
  private final String label;
  private final ConsoleStream out = new ConsoleStream();
  private final ConsoleStream errors = new ConsoleStream();
  private final Map<String, String> attributes = new ConcurrentHashMap<>();
  private volatile @Nullable Job job;
  private volatile int exitValue;
  private volatile boolean terminated;

  /** A process that is not yet part of its launch. */
  public JobProcess(ILaunch launch, String label) {
    this.launch = launch;
    this.label = label;
  }

  /** Whether a solve or a study is under way. */
  public static boolean isAnyRunning() {
    return Arrays.stream(DebugPlugin.getDefault().getLaunchManager().getProcesses())
        .anyMatch(process -> process instanceof JobProcess && !process.isTerminated());
  }

  /** Joins the launch and schedules the job. The process ends with the job. */
  public void start(Job work) {
    job = work;
    work.addJobChangeListener(IJobChangeListener.onDone(event -> end()));
    launch.addProcess(this);
    fire(DebugEvent.CREATE);
    endWarmUps();
    work.schedule();
  }

  /** Sets what the console shows as the exit value; 0 unless this is called. */
  public void setExitValue(int value) {
    exitValue = value;
  }

  @Override
  public void terminate() {
    Job work = job;
    if (work != null) {
      work.cancel();
    }
  }

  @Override
  public boolean canTerminate() {
    return !terminated;
  }

  @Override
  public boolean isTerminated() {
    return terminated;
  }

  @Override
  public int getExitValue() throws DebugException {
    if (!terminated) {
      throw new DebugException(Status.error("The run has not ended yet."));
    }
    return exitValue;
  }

  @Override
  public String getLabel() {
    return label;
  }

  @Override
  public ILaunch getLaunch() {
    return launch;
  }

  @Override
  public IStreamsProxy getStreamsProxy() {
    return this;
  }

  @Override
  public ConsoleStream getOutputStreamMonitor() {
    return out;
  }

  @Override
  public ConsoleStream getErrorStreamMonitor() {
    return errors;
  }

  /** Drops what is typed into the console, since a job reads no input. */
  @Override
  public void write(@Nullable String input) {}

  @Override
  public void setAttribute(@Nullable String key, @Nullable String value) {
    if (key != null && value != null) {
      attributes.put(key, value);
    } else {
      attributes.remove(key);
    }
  }

  @Override
  public @Nullable String getAttribute(@Nullable String key) {
    return attributes.get(key);
  }

  /** The console's buttons find the launch this way. */
  @Override
  @NonNullByDefault({})
  public <T> T getAdapter(Class<T> type) {
    if (type == ILaunch.class) {
      return type.cast(launch);
    }
    return type == ILaunchConfiguration.class
        ? type.cast(launch.getLaunchConfiguration())
        : super.getAdapter(type);
  }

  /** Waits too, since a warm-up holds memory that the launch's bound would have to do without. */
  private static void endWarmUps() {
    try {
      for (Job warmUp : Job.getJobManager().find(LaunchPlugin.WARM_UPS)) {
        warmUp.cancel();
        warmUp.join(WARM_UP_GRACE_MILLIS, null);
      }
    } catch (InterruptedException interrupt) {
      Thread.currentThread().interrupt();
    }
  }

  private void end() {
    job = null;
    terminated = true;
    fire(DebugEvent.TERMINATE);
  }

  /** Fires nothing while Eclipse exits: the debug framework would be gone before it dispatches. */
  private void fire(int kind) {
    DebugPlugin debug = DebugPlugin.getDefault();
    if (debug != null && FrameworkUtil.getBundle(JobProcess.class).getState() == Bundle.ACTIVE) {
      debug.fireDebugEventSet(new DebugEvent[] {new DebugEvent(this, kind)});
    }
  }
}
