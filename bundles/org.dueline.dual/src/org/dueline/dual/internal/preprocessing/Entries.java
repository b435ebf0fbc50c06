package org.dueline.dual.internal.preprocessing;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.dueline.model.internal.FlatInstance;

/** The setup classes that have jobs, and the least that it takes to enter each. */
public final class Entries {
  /** The value of a changeover that cannot be made. Two of them add up without overflow. */
  public static final long NEVER = Long.MAX_VALUE / 4;

  /** By class, and last for the start, how many jobs it has. */
  public final int[] members;

  /** One job of each class that has any, and last the start. */
  public final int[] samples;

  private final FlatInstance flat;

  /** A time or a cost of the changeover between two jobs. */
  @FunctionalInterface
  public interface Measure {
    /** The value; {@code from} may be the start. */
    long of(int from, int to);
  }

  /**
   * The least values of a measure, by class.
   *
   * @param any of a changeover to one of its jobs
   * @param first of one that comes from another class or the start
   */
  public record Least(long[] any, long[] first) {}

  /** Counts the jobs. */
  public Entries(FlatInstance flat) {
    this.flat = flat;
    members = new int[flat.classes + 1];
    int[] sample = new int[flat.classes + 1];
    for (int job = 0; job <= flat.size; job++) {
      members[flat.classOf[job]]++;
      sample[flat.classOf[job]] = job;
    }
    samples =
        IntStream.rangeClosed(0, flat.classes)
            .filter(each -> members[each] > 0)
            .map(each -> sample[each])
            .toArray();
  }

  /** The number of classes that have jobs. */
  public int count() {
    return samples.length - 1;
  }

  /** Whether a job has others in its class. */
  public boolean hasCompany(int job) {
    return members[flat.classOf[job]] > 1;
  }

  /** Takes O(classes²); all is 0 if it was stopped. */
  public Least least(Measure measure, BooleanSupplier stop) {
    long[] first = new long[flat.classes];
    Arrays.fill(first, NEVER);
    for (int from : samples) {
      if (stop.getAsBoolean()) {
        return new Least(new long[flat.classes], new long[flat.classes]);
      }
      for (int k = 0; k < count(); k++) {
        int to = samples[k];
        if (from != to) {
          first[flat.classOf[to]] = Math.min(first[flat.classOf[to]], measure.of(from, to));
        }
      }
    }
    long[] any = first.clone();
    for (int job : samples) {
      if (hasCompany(job)) {
        any[flat.classOf[job]] = Math.min(any[flat.classOf[job]], measure.of(job, job));
      }
    }
    return new Least(any, first);
  }
}
