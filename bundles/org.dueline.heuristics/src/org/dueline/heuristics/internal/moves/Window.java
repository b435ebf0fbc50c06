package org.dueline.heuristics.internal.moves;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dueline.heuristics.internal.rules.Rules;
import org.dueline.model.internal.FlatInstance;
import org.dueline.model.internal.Profile;
import org.dueline.model.internal.SeededRandom;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Consecutive jobs of an order as a problem of their own, while those before and behind stay as
 * they are. Immutable.
 *
 * <p>Its jobs are numbered from 0 in their present order. The number {@link #size} is the border:
 * the job before the window as the source of a setup, and the job behind it as the target.
 */
public final class Window {
  /** Up to this many setup classes are copied to a small matrix, which stays in the cache. */
  public static final int MOST_COPIED_CLASSES = 512;

  private static final int SETUP_SAMPLES = 500;

  /** The number of jobs. */
  public final int size;

  /** The number of different setup classes among the jobs. */
  final int classes;

  final boolean hasReleases;
  final long startTime;
  final long[] duration;
  final long[] due;
  final long[] weight;
  final long[] release;
  final Tail tail;

  /** s(a, b) is {@code setups[row[a] + column[b]]}. */
  final long[] setups;

  final int[] row;
  final int[] column;

  /** Absent in a plan without rules and changeover costs. */
  final @Nullable WindowRules rules;

  /** If the plan has deadlines, the same window with them in place of the due dates. */
  final @Nullable Window deadlines;

  /**
   * The jobs {@code order[from..to)}. Where rules apply, they may have at most {@link
   * #MOST_COPIED_CLASSES} setup classes.
   */
  public Window(Rules plan, int[] order, int from, int to) {
    FlatInstance instance = plan.instance;
    size = to - from;
    int[] jobs = Arrays.copyOfRange(order, from, to);
    duration = select(instance.duration, jobs);
    due = select(instance.due, jobs);
    weight = select(instance.weight, jobs);
    release = select(instance.release, jobs);

    int before = from == 0 ? instance.size : order[from - 1];
    long begin = endOf(instance, order, 0, from, 0);
    long end = endOf(instance, order, from, to, begin);
    boolean last = to == order.length;
    startTime = begin;
    hasReleases = Arrays.stream(release).anyMatch(time -> time > begin);
    long ready = last ? end : end + instance.setup(order[to - 1], order[to]);
    tail = new Tail(instance, Dues.dueDates(instance), order, to, ready);

    int[] localClass = new int[instance.classes];
    int[] present = new int[size + 1];
    int[] sources = new int[size + 1];
    int count = 0;
    for (int job : jobs) {
      if (localClass[instance.classOf[job]] == 0) {
        sources[count] = job;
        present[count++] = instance.classOf[job];
        localClass[instance.classOf[job]] = count;
      }
    }
    classes = count;
    boolean copied = count <= MOST_COPIED_CLASSES;
    row = new int[size + 1];
    column = new int[size + 1];
    for (int job = 0; job < size; job++) {
      int setupClass = instance.classOf[jobs[job]];
      column[job] = copied ? localClass[setupClass] - 1 : setupClass;
      row[job] = column[job] * (copied ? count + 1 : instance.classes);
    }
    int classBehind = last ? -1 : instance.classOf[order[to]];
    present[count] = instance.classOf[before];
    row[size] = copied ? count * (count + 1) : present[count] * instance.classes;
    column[size] = copied ? count : Math.max(0, classBehind);
    setups = copied ? copySetups(instance, present, count, classBehind) : instance.setups;

    sources[count] = before;
    int[] targets = Arrays.copyOf(sources, count + 1);
    targets[count] = last ? -1 : order[to];
    rules =
        instance.profile.isPlain()
            ? null
            : new WindowRules(plan, jobs, Arrays.copyOf(sources, count + 1), targets);
    if (instance.hasDeadlines) {
      Dues dues = Dues.deadlines(instance);
      deadlines = new Window(this, jobs, dues, new Tail(instance, dues, order, to, ready));
    } else {
      deadlines = null;
    }
  }

  /** The same jobs with other due dates, and no rules. */
  private Window(Window original, int[] jobs, Dues dues, Tail tail) {
    this.tail = tail;
    due = select(dues.times(), jobs);
    weight = select(dues.weights(), jobs);
    size = original.size;
    classes = original.classes;
    hasReleases = original.hasReleases;
    startTime = original.startTime;
    duration = original.duration;
    release = original.release;
    setups = original.setups;
    row = original.row;
    column = original.column;
    rules = null;
    deadlines = null;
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
    return setups[row[from] + column[to]];
  }

  /** Whether its jobs {@link Profile#formFamilies}. */
  public boolean hasFamilies() {
    return Profile.formFamilies(size, classes);
  }

  /** By job, the jobs of its setup class, itself among them. */
  public int[][] relatives() {
    Map<Integer, List<Integer>> byClass =
        IntStream.range(0, size).boxed().collect(Collectors.groupingBy(job -> column[job]));
    int[][] relatives = new int[size][];
    for (List<Integer> members : byClass.values()) {
      int[] jobs = members.stream().mapToInt(Integer::intValue).toArray();
      members.forEach(job -> relatives[job] = jobs);
    }
    return relatives;
  }

  /** The mean of p. */
  public double meanDuration() {
    return (double) Arrays.stream(duration).sum() / size;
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

  private static long[] copySetups(FlatInstance instance, int[] present, int count, int behind) {
    long[] cells = new long[(count + 1) * (count + 1)];
    for (int from = 0; from <= count; from++) {
      int source = present[from] * instance.classes;
      for (int to = 0; to < count; to++) {
        cells[from * (count + 1) + to] = instance.setups[source + present[to]];
      }
      cells[from * (count + 1) + count] = behind < 0 ? 0 : instance.setups[source + behind];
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

  private static long[] select(long[] values, int[] jobs) {
    long[] selected = new long[jobs.length];
    for (int at = 0; at < jobs.length; at++) {
      selected[at] = values[jobs[at]];
    }
    return selected;
  }
}
