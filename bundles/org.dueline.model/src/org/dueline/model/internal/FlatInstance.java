package org.dueline.model.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Set;
import org.dueline.model.Feature;
import org.dueline.model.Instance;
import org.dueline.model.Job;
import org.dueline.model.internal.graph.Precedences;
import org.dueline.model.internal.matrix.SetupMatrix;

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

  /** The hard deadline by job; the horizon if it has none, or a later one. */
  public final long[] deadline;

  /** By job, those that must come earlier. */
  public final int[][] predecessors;

  /** By job, those that must come later. */
  public final int[][] successors;

  /** What a tick of setup time costs. */
  public final long timeCost;

  /** What changeovers cost apart from their time, laid out as {@link #setups}; empty if nothing. */
  public final long[] changeoverCosts;

  /** Whether any job has a deadline before the horizon. */
  public final boolean hasDeadlines;

  /** Whether any job must wait for another. */
  public final boolean hasPrecedences;

  /** Whether any changeover is forbidden. */
  public final boolean hasForbidden;

  /** Whether any of the three kinds of rules applies. */
  public final boolean hasRules;

  /** Whether {@link #arcCost} can be above 0. */
  public final boolean hasArcCosts;

  /** When jobs end, and what they cost then. */
  public final Timing timing;

  /** The kind of plan. */
  public final Profile profile;

  /** The methods for it. */
  public final Set<Method> methods;

  private final BitSet forbidden;

  /** Copies the jobs, and shares the setups. */
  public FlatInstance(Instance instance) {
    this(instance, Set.of());
  }

  /** The same, but the given methods are not used on it. */
  public FlatInstance(Instance instance, Set<Method> without) {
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
    SetupMatrix matrix = instance.setups().unwrap(SetupMatrix.class).orElseThrow();
    setups = matrix.times();
    changeoverCosts = matrix.costs();
    forbidden = matrix.forbidden();
    timeCost = instance.setups().timeCost();
    deadline = new long[size];
    Arrays.setAll(
        deadline,
        job -> Math.min(instance.horizon(), instance.deadline(job).orElse(Long.MAX_VALUE)));
    timing = new Timing(duration, release, due, weight, deadline);
    predecessors = new int[size][];
    Arrays.setAll(predecessors, instance::after);
    successors = Precedences.successors(predecessors);
    hasDeadlines = Arrays.stream(deadline).min().orElseThrow() < horizon;
    hasPrecedences = instance.features().contains(Feature.PRECEDENCES);
    hasForbidden = !forbidden.isEmpty();
    hasRules = hasDeadlines || hasPrecedences || hasForbidden;
    hasArcCosts = instance.features().contains(Feature.SETUP_COSTS);
    int used = (int) Arrays.stream(classOf, 0, size).distinct().count();
    boolean tardiness = Arrays.stream(weight).max().orElseThrow() > 0;
    profile = new Profile(size, used, hasReleases, tardiness, hasRules, hasForbidden, hasArcCosts);
    methods = Method.chosenFor(profile, without);
  }

  /** Whether a method is used on this plan. */
  public boolean uses(Method method) {
    return methods.contains(method);
  }

  /** s(from, to) between two jobs; {@code from} is {@link #size} before the first job. */
  public long setup(int from, int to) {
    return setups[classOf[from] * classes + classOf[to]];
  }

  /** What the changeover between two jobs costs, its time included. */
  public long arcCost(int from, int to) {
    int cell = classOf[from] * classes + classOf[to];
    return timeCost * setups[cell] + (changeoverCosts.length == 0 ? 0 : changeoverCosts[cell]);
  }

  /** Whether a job must not directly follow another, or the start. */
  public boolean isForbidden(int from, int to) {
    return forbidden.get(classOf[from] * classes + classOf[to]);
  }

  /** When a job ends if it follows {@code previous}, which ends at {@code previousEnd}. */
  public long end(int previous, long previousEnd, int job) {
    return timing.end(job, previousEnd, setup(previous, job));
  }

  /** w * max(0, end - d). */
  public long cost(int job, long end) {
    return timing.cost(job, end);
  }

  /** The cost of running the given jobs, which need not be all, from the start; rules aside. */
  public long cost(int[] sequence) {
    long total = 0;
    long time = 0;
    int previous = size;
    for (int job : sequence) {
      time = end(previous, time, job);
      total += cost(job, time) + (hasArcCosts ? arcCost(previous, job) : 0);
      previous = job;
    }
    return total;
  }
}
