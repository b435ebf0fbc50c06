package org.dueline.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.IntStream;
import org.dueline.model.Instance;
import org.dueline.model.Job;
import org.dueline.model.Setups;

/** Seeded instances for property tests. */
public final class RandomInstances {
  private RandomInstances() {}

  /**
   * An instance of 1 to {@code maxJobs} jobs that, by its seed, has non-triangular setups by job or
   * family or none, zero durations, zero weights, negative or absent due dates, releases and huge
   * values.
   */
  public static Instance awkward(long seed, int maxJobs) {
    Random random = new Random(seed * 0x9e3779b97f4a7c15L);
    int size =
        random.nextInt(3) == 0
            ? 1 + random.nextInt(maxJobs)
            : Math.max(1, maxJobs - random.nextInt(2));
    long unit = new long[] {1, 1, 1, 1, 60, 100_000_000_000L}[random.nextInt(6)];
    return of(random, size, unit);
  }

  /** Like {@link #awkward}, with a given size and durations of up to 20 units. */
  public static Instance of(Random random, int size, long unit) {
    boolean releases = random.nextInt(3) == 0;
    boolean zeros = random.nextInt(3) == 0;
    long dueRange = unit * size * (4 + random.nextInt(16));
    List<String> families =
        IntStream.rangeClosed(0, random.nextInt(4)).mapToObj(f -> "F" + f).toList();
    List<Job> jobs = new ArrayList<>();
    for (int j = 0; j < size; j++) {
      long duration = zeros && random.nextInt(3) == 0 ? 0 : 1 + below(random, 20 * unit);
      long due = below(random, dueRange) - (random.nextInt(8) == 0 ? dueRange : 0);
      jobs.add(
          new Job(
              "J" + j,
              duration,
              random.nextInt(10) == 0 ? OptionalLong.empty() : OptionalLong.of(due),
              random.nextInt(6),
              releases && random.nextBoolean() ? below(random, 14 * unit * size) : 0,
              families.get(random.nextInt(families.size()))));
    }
    Setups.By by =
        new Setups.By[] {Setups.By.JOB, Setups.By.JOB, Setups.By.FAMILY, Setups.By.NONE}
            [random.nextInt(4)];
    List<String> labels = by == Setups.By.JOB ? jobs.stream().map(Job::id).toList() : families;
    long longest = unit * (random.nextBoolean() ? 8 : 50);
    Setups setups =
        Setups.of(by, labels, (from, to) -> random.nextInt(4) == 0 ? 0 : below(random, longest));
    return Instance.builder(jobs).name("random").setups(setups).build();
  }

  private static long below(Random random, long limit) {
    return Math.floorMod(random.nextLong(), limit);
  }
}
