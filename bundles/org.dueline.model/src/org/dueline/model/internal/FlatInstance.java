package org.dueline.model.internal;

import org.dueline.model.Instance;
import org.dueline.model.Job;

/**
 * An instance as flat arrays for hot loops, which must not change them. One copy serves all
 * threads.
 *
 * <p>The index {@link #size} stands for the machine's state before the first job. A job that can
 * never cost anything has weight 0 and its due date at the horizon.
 */
public final class FlatInstance {
  /** n, and the index of the start. */
  public final int size;

  /** p by job. */
  public final long[] duration;

  /** d by job, at most the horizon. */
  public final long[] due;

  /** w by job. */
  public final long[] weight;

  /** r by job. */
  public final long[] release;

  /** Whether any job has a release after 0. */
  public final boolean hasReleases;

  /** A time by which every order has ended. */
  public final long horizon;

  /** The number of setup classes: families, jobs, or 1 without setups. */
  public final int classes;

  /** The setup class by job; {@link #classes} for the start. */
  public final int[] classOf;

  /** The setups between classes, at {@code from * classes + to}; the start's row is the last. */
  public final long[] setups;

  /** Copies the jobs, and shares the setups. */
  public FlatInstance(Instance instance) {
    size = instance.size();
    horizon = instance.horizon();
    duration = instance.jobs().stream().mapToLong(Job::duration).toArray();
    release = instance.jobs().stream().mapToLong(Job::release).toArray();
    hasReleases = instance.jobs().stream().anyMatch(job -> job.release() > 0);
    classes = Math.max(1, instance.setups().labels().size());
    due = new long[size];
    weight = new long[size];
    classOf = new int[size + 1];
    for (int j = 0; j < size; j++) {
      Job job = instance.job(j);
      due[j] = job.weight() == 0 ? horizon : Math.min(horizon, job.due().orElse(horizon));
      weight[j] = due[j] == horizon ? 0 : job.weight();
      classOf[j] = instance.setupLabel(j);
    }
    classOf[size] = classes;
    setups = SetupCells.of(instance.setups());
  }

  /** s(from, to) between two jobs; {@code from} is {@link #size} before the first job. */
  public long setup(int from, int to) {
    return setups[classOf[from] * classes + classOf[to]];
  }

  /** When a job ends if it follows {@code previous}, which ends at {@code previousEnd}. */
  public long end(int previous, long previousEnd, int job) {
    return Math.max(previousEnd + setup(previous, job), release[job]) + duration[job];
  }

  /** w * max(0, end - d). */
  public long cost(int job, long end) {
    return weight[job] * Math.max(0, end - due[job]);
  }

  /** The cost of running the given jobs, which need not be all, from the start. */
  public long cost(int[] sequence) {
    long total = 0;
    long time = 0;
    int previous = size;
    for (int job : sequence) {
      time = end(previous, time, job);
      total += cost(job, time);
      previous = job;
    }
    return total;
  }
}
