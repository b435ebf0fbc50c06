package org.dueline.heuristics.internal.moves;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.dueline.heuristics.internal.rules.Rules;
import org.dueline.model.internal.FlatInstance;
import org.dueline.model.internal.Profile;
import org.dueline.model.internal.SeededRandom;
import org.dueline.model.internal.Timing;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Consecutive jobs of an order as a problem of their own, while those before and behind stay as
 * they are. Immutable.
 *
 * <p>Its jobs are numbered from 0 in their present order. The number {@link #size} is the border:
 * the job before the window as the source of a setup, and the job behind it as the target.
 */
public final class Window {
  /** A window copies the changeovers among its setup classes, and so should have no more. */
  public static final int MOST_CLASSES = 512;

  private static final int SETUP_SAMPLES = 500;

  /** The number of jobs. */
  public final int size;

  /** When its jobs end, and what they cost. */
  public final Timing timing;

  /** The plan that it is cut from. */
  public final Rules plan;

  /** The number of different setup classes among the jobs. */
  final int classes;

  final boolean hasReleases;
  final long startTime;

  /** What the jobs behind it cost. */
  final Tail tail;

  /** By how much they miss their deadlines. */
  final Tail tailOverrun;

  /** By job, its setup class within the window; {@link #classes} for the border. */
  final int[] classOf;

  /** Between classes, at {@code from * (classes + 1) + to}. */
  final long[] setups;

  /** Absent in a plan without rules and changeover costs. */
  final @Nullable WindowRules rules;

  /** The jobs {@code order[from..to)}. */
  public Window(Rules plan, int[] order, int from, int to) {
    this.plan = plan;
    FlatInstance instance = plan.instance;
    size = to - from;
    int[] jobs = Arrays.copyOfRange(order, from, to);
    timing = instance.timing.select(jobs);
    long begin = endOf(instance, order, 0, from, 0);
    long end = endOf(instance, order, from, to, begin);
    boolean last = to == order.length;
    startTime = begin;
    hasReleases = Arrays.stream(timing.release).anyMatch(time -> time > begin);
    long ready = last ? end : end + instance.setup(order[to - 1], order[to]);
    tail = Tail.cost(instance, order, to, ready);
    tailOverrun = Tail.overrun(instance, order, to, ready);

    int[] localClass = new int[instance.classes];
    int[] members = new int[size + 1];
    classOf = new int[size + 1];
    int count = 0;
    for (int job = 0; job < size; job++) {
      int setupClass = instance.classOf[jobs[job]];
      if (localClass[setupClass] == 0) {
        members[count++] = jobs[job];
        localClass[setupClass] = count;
      }
      classOf[job] = localClass[setupClass] - 1;
    }
    classes = count;
    classOf[size] = count;
    int[] sources = Arrays.copyOf(members, count + 1);
    int[] targets = sources.clone();
    sources[count] = from == 0 ? instance.size : order[from - 1];
    targets[count] = last ? -1 : order[to];
    setups = copySetups(instance, sources, targets);
    rules = instance.profile.isPlain() ? null : new WindowRules(plan, jobs, sources, targets);
  }

  /** All jobs, under their own numbers. */
  public static Window whole(Rules plan) {
    int size = plan.instance.size;
    return new Window(plan, IntStream.range(0, size).toArray(), 0, size);
  }

  /** Whether the plan has rules or changeover costs. */
  public boolean hasRules() {
    return rules != null;
  }

  /** The setup between two jobs of the window, either of which may be the border. */
  public long setup(int from, int to) {
    return setups[cell(from, to)];
  }

  int cell(int from, int to) {
    return classOf[from] * (classes + 1) + classOf[to];
  }

  /** Whether two jobs have the same setup class. */
  public boolean areRelated(int first, int second) {
    return classOf[first] == classOf[second];
  }

  /** Whether its jobs {@link Profile#formFamilies}. */
  public boolean hasFamilies() {
    return Profile.formFamilies(size, classes);
  }

  /** Whether it has families, and more than one. */
  public boolean hasBatches() {
    return hasFamilies() && classes > 1;
  }

  /** The jobs by setup class, and within a class in their present order. */
  public int[] byFamily() {
    int[] next = new int[classes + 1];
    for (int job = 0; job < size; job++) {
      next[classOf[job] + 1]++;
    }
    for (int family = 1; family < classes; family++) {
      next[family] += next[family - 1];
    }
    int[] jobs = new int[size];
    for (int job = 0; job < size; job++) {
      jobs[next[classOf[job]]++] = job;
    }
    return jobs;
  }

  /** The mean of p. */
  public double meanDuration() {
    return (double) Arrays.stream(timing.duration).sum() / size;
  }

  /** An estimate of the mean setup between two jobs, from a sample that is the same every time. */
  public double meanSetup() {
    SeededRandom random = new SeededRandom(size);
    double sum = 0;
    for (int sample = 0; sample < SETUP_SAMPLES; sample++) {
      sum += setup(random.nextInt(size), random.nextInt(size));
    }
    return sum / SETUP_SAMPLES;
  }

  private static long[] copySetups(FlatInstance instance, int[] sources, int[] targets) {
    long[] cells = new long[sources.length * targets.length];
    for (int from = 0; from < sources.length; from++) {
      for (int to = 0; to < targets.length && targets[to] >= 0; to++) {
        cells[from * targets.length + to] = instance.setup(sources[from], targets[to]);
      }
    }
    return cells;
  }

  private static long endOf(FlatInstance instance, int[] order, int from, int to, long begin) {
    long time = begin;
    for (int at = from; at < to; at++) {
      time = instance.end(at == 0 ? instance.size : order[at - 1], time, order[at]);
    }
    return time;
  }
}
