package org.dueline.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** An order of all jobs with its times and cost. This is the evaluator that every result passes. */
public final class Schedule {

  /**
   * One job in its place. The setup runs right after the job before, also ahead of a release.
   *
   * @param index the job's index in the instance
   * @param job the job
   * @param setup the length of the setup before it
   * @param start max(end of the job before + setup, release)
   * @param end start + duration
   */
  public record Entry(int index, Job job, long setup, long start, long end) {
    /** max(0, end - due), in time ticks. */
    public long tardiness() {
      return job.tardiness(end);
    }

    /** weight * tardiness, in cost ticks. */
    public long cost() {
      return job.weight() * tardiness();
    }
  }

  private final Instance instance;
  private final List<Entry> entries;
  private final long cost;

  private Schedule(Instance instance, List<Entry> entries) {
    this.instance = instance;
    this.entries = Collections.unmodifiableList(entries);
    this.cost = entries.stream().mapToLong(Entry::cost).sum();
  }

  /**
   * Evaluates an order of job indices.
   *
   * @throws IllegalArgumentException unless it holds every job exactly once
   */
  public static Schedule of(Instance instance, int[] sequence) {
    int size = instance.size();
    if (sequence.length != size) {
      throw new IllegalArgumentException(
          "The order has " + sequence.length + " jobs, but the instance has " + size + ".");
    }
    boolean[] placed = new boolean[size];
    List<Entry> entries = new ArrayList<>(size);
    int previous = Setups.START;
    long end = 0;
    for (int index : sequence) {
      if (index < 0 || index >= size || placed[index]) {
        throw new IllegalArgumentException("Job index " + index + " is unknown or repeated.");
      }
      placed[index] = true;
      Job job = instance.job(index);
      long setup = instance.setup(previous, index);
      long start = Math.max(end + setup, job.release());
      end = start + job.duration();
      entries.add(new Entry(index, job, setup, start, end));
      previous = index;
    }
    return new Schedule(instance, entries);
  }

  /** Evaluates the order in which the instance lists its jobs. */
  public static Schedule inFileOrder(Instance instance) {
    return of(instance, IntStream.range(0, instance.size()).toArray());
  }

  /** The instance whose jobs are scheduled. */
  public Instance instance() {
    return instance;
  }

  /** The jobs from first to last. */
  public List<Entry> entries() {
    return entries;
  }

  /** A new array of the job indices from first to last. */
  public int[] sequence() {
    return entries.stream().mapToInt(Entry::index).toArray();
  }

  /** The total weighted tardiness, in cost ticks. */
  public long cost() {
    return cost;
  }

  /** The end of the last job. */
  public long makespan() {
    return entries.get(entries.size() - 1).end();
  }

  /** The sum of all setups. */
  public long totalSetup() {
    return entries.stream().mapToLong(Entry::setup).sum();
  }

  /** How many jobs end after their due date. */
  public int lateJobs() {
    return (int) entries.stream().filter(entry -> entry.tardiness() > 0).count();
  }
}
