package org.dueline.dual.internal.batch;

import static org.dueline.dual.internal.batch.BatchSettings.BATCHES;
import static org.dueline.model.internal.Divisors.gcd;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.dueline.dual.internal.preprocessing.Entries;
import org.dueline.model.internal.FlatInstance;

/**
 * A plan on an axis of whole slots, relaxed so that no schedule costs more than it does in truth:
 * durations, releases and setups are rounded down, due dates up, and rules are ignored. It keeps
 * the jobs that take a slot and can be late within the horizon, numbered as rows. Immutable.
 *
 * <p>The due dates and releases of a family cut its time into segments. Within a segment each job's
 * cost is linear, so some best schedule runs the jobs of a batch there by Smith's rule: by falling
 * weight / duration, and the jobs that are on time last.
 */
final class BatchGrid {
  final FamilySetups setups;

  /** Ticks per slot. */
  final long unit;

  /** The last slot. A job that ends later pays what it would in the slot after. */
  final int horizon;

  /** Slots per period, by which cuts are measured. */
  final int period;

  final int rows;

  // By row.
  final int[] jobOf;
  final int[] familyOf;
  final int[] duration;
  final int[] release;
  final int[] due;
  final long[] weight;

  /** What the jobs that are overdue at the start have cost by then. */
  final long overdue;

  // By family: its rows by falling weight / duration, and by due date.
  final int[][] bySmithsRule;
  final int[][] byDueDate;

  /**
   * By family, rising from 0 to the horizon: a segment holds the slots behind one up to the next.
   */
  final int[][] borders;

  /** A grid that reaches beyond the given end of a good schedule, if work and memory allow. */
  BatchGrid(FlatInstance flat, long makespan, long memoryBytes) {
    long meanDuration = Math.max(1, Arrays.stream(flat.duration).sum() / flat.size);
    unit = unit(flat, meanDuration);
    setups = new FamilySetups(flat, unit);
    period = (int) Math.max(1, BATCHES.jobsPerPeriod() * meanDuration / unit);
    long slots = 1 + (makespan + BATCHES.spareJobs() * meanDuration) / unit;
    while (slots > 1 && !fits(slots, kept(flat, slots).count(), memoryBytes)) {
      slots = slots * 9 / 10;
    }
    horizon = (int) slots;

    jobOf = kept(flat, slots).toArray();
    rows = jobOf.length;
    familyOf = IntStream.of(jobOf).map(job -> setups.familyOf[flat.classOf[job]]).toArray();
    duration = IntStream.of(jobOf).map(job -> slots(flat.duration[job] / unit)).toArray();
    release = IntStream.of(jobOf).map(job -> slots(flat.release[job] / unit)).toArray();
    due = IntStream.of(jobOf).map(job -> slots(-Math.floorDiv(-flat.due[job], unit))).toArray();
    weight = IntStream.of(jobOf).mapToLong(job -> flat.weight[job]).toArray();
    overdue = IntStream.of(jobOf).mapToLong(job -> flat.cost(job, 0)).sum();
    bySmithsRule = byFamily((one, other) -> product(other, one).compareTo(product(one, other)));
    byDueDate = byFamily(Comparator.comparingInt(row -> due[row]));
    borders = Arrays.stream(byDueDate).map(this::borders).toArray(int[][]::new);
  }

  /** The number of periods. */
  int periods() {
    return horizon / period + 1;
  }

  /** The setup between two families, the first of which may be the start. */
  int setup(int from, int to) {
    return slots(setups.between(from, to));
  }

  /** The most slots that a segment of a family has. */
  int longestSegment(int family) {
    int[] own = borders[family];
    return IntStream.range(1, own.length).map(at -> own[at] - own[at - 1]).max().orElseThrow();
  }

  /** What a row costs if it ends in a slot, besides its part of {@link #overdue}. */
  double cost(int row, int slot) {
    return (double) weight[row] * unit * Math.max(0, slot - due[row]);
  }

  private static long unit(FlatInstance flat, long meanDuration) {
    long divisor = 0;
    for (int job = 0; job < flat.size; job++) {
      divisor = gcd(gcd(divisor, flat.duration[job]), flat.release[job]);
    }
    int[] samples = new Entries(flat).samples;
    for (int from : samples) {
      for (int to = 0; to < samples.length - 1; to++) {
        divisor = gcd(divisor, flat.setup(from, samples[to]));
      }
    }
    divisor = Math.max(1, divisor);
    return Math.max(1, meanDuration / BATCHES.slotsPerJob() / divisor) * divisor;
  }

  private IntStream kept(FlatInstance flat, long slots) {
    return IntStream.range(0, flat.size)
        .filter(job -> flat.weight[job] > 0 && flat.duration[job] >= unit)
        .filter(job -> flat.due[job] / unit < slots);
  }

  private boolean fits(double slots, long jobs, long memoryBytes) {
    double changeovers = setups.count * setups.count;
    // Labels by slot; prices and the blend of paths by period.
    double ints = slots * (jobs + 3 * setups.count + (changeovers + 3 * jobs) / period);
    return slots * (changeovers + 2 * jobs) <= BATCHES.mostArcs()
        && Integer.BYTES * ints <= memoryBytes;
  }

  private int slots(long value) {
    return (int) Math.max(0, Math.min(value, horizon + 1L));
  }

  private BigInteger product(int weighed, int timed) {
    return BigInteger.valueOf(weight[weighed]).multiply(BigInteger.valueOf(duration[timed]));
  }

  private int[][] byFamily(Comparator<Integer> order) {
    int[] sorted = IntStream.range(0, rows).boxed().sorted(order).mapToInt(row -> row).toArray();
    return IntStream.range(0, setups.count)
        .mapToObj(family -> IntStream.of(sorted).filter(row -> familyOf[row] == family).toArray())
        .toArray(int[][]::new);
  }

  private int[] borders(int[] members) {
    IntStream own = IntStream.of(members).flatMap(row -> IntStream.of(release[row], due[row]));
    return IntStream.concat(IntStream.of(0, horizon), own)
        .filter(slot -> slot <= horizon)
        .distinct()
        .sorted()
        .toArray();
  }
}
