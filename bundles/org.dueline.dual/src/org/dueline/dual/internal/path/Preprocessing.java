package org.dueline.dual.internal.path;

import static org.dueline.dual.internal.path.GridSettings.GRID;
import static org.dueline.model.internal.Divisors.gcd;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.dueline.dual.internal.preprocessing.TimeWindows;
import org.dueline.model.internal.FlatInstance;
import org.dueline.model.internal.Method;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The jobs and the span of time that matter to schedules of at most a given cost.
 *
 * <p>In a plain plan a job without weight is set aside, to run last, unless it can bridge a setup
 * that is longer than the detour. With {@link TimeWindows}, every job is required.
 */
public final class Preprocessing {

  private final FlatInstance flat;
  private final @Nullable TimeWindows timeWindows;
  private final int[] jobs;
  private final long[] shortestStep;
  private final long horizon;
  private final long divisor;

  /** The share of the arcs of a full grid that the time windows leave open. */
  private final double density;

  /** For the schedules that cost {@code cutoff} or less; O(n³) at worst. */
  public Preprocessing(FlatInstance flat, long cutoff, BooleanSupplier stop) {
    this.flat = flat;
    timeWindows = flat.uses(Method.TIME_WINDOWS) ? new TimeWindows(flat, cutoff, stop) : null;
    jobs = IntStream.range(0, flat.size).filter(job -> isRequired(job) || isBridge(job)).toArray();
    shortestStep = new long[flat.size];
    long work = 0;
    long latestRelease = 0;
    long latestEnd = 0;
    long common = 0;
    for (int job : jobs) {
      long shortest = Long.MAX_VALUE;
      long longest = flat.setup(flat.size, job);
      common = gcd(gcd(gcd(common, flat.duration[job]), flat.release[job]), longest);
      for (int before : jobs) {
        if (before != job) {
          long setup = flat.setup(before, job);
          shortest = Math.min(shortest, setup + flat.duration[job]);
          longest = Math.max(longest, setup);
          common = gcd(common, setup);
        }
      }
      shortestStep[job] = shortest;
      work += longest + flat.duration[job];
      latestRelease = Math.max(latestRelease, flat.release[job]);
      if (isRequired(job)) {
        latestEnd = Math.max(latestEnd, latest(job, cutoff));
      }
    }
    horizon = Math.min(latestEnd, latestRelease + work);
    divisor = Math.max(1, common);
    density = timeWindows().map(this::openShare).orElse(1.0);
  }

  /** A cost that no allowed order exceeds. */
  public static long ceiling(FlatInstance flat) {
    long total = 0;
    for (int job = 0; job < flat.size; job++) {
      long dearest = 0;
      for (int from = 0; from <= flat.size; from++) {
        dearest = from == job ? dearest : Math.max(dearest, flat.arcCost(from, job));
      }
      total += dearest + flat.cost(job, flat.deadline[job]);
    }
    return total;
  }

  /** Empty unless the plan gets {@link Method#TIME_WINDOWS}. */
  public Optional<TimeWindows> timeWindows() {
    return Optional.ofNullable(timeWindows);
  }

  /** Whether a schedule is incomplete without the job. */
  public boolean isRequired(int job) {
    return timeWindows != null || flat.weight[job] > 0;
  }

  /**
   * Whether jobs can be late and no rule narrows their time windows. Rounding then hides much of
   * the cost, and only reduced costs shrink the network.
   */
  private boolean isLedByDueDates() {
    return !flat.hasRules && flat.profile.hasTardiness();
  }

  /** Whether arcs add to a path's cost: changeover costs, or the prices of clusters. */
  boolean hasArcCosts() {
    return flat.hasArcCosts || flat.uses(Method.CLUSTER_CUTS);
  }

  /** Whether it matters when the jobs end. */
  private boolean isTimed() {
    return flat.hasDeadlines || flat.profile.hasTardiness();
  }

  /** No job ends sooner. */
  long earliest(int job) {
    TimeWindows known = timeWindows;
    return known == null ? flat.release[job] + flat.duration[job] : known.earliest[job];
  }

  /** No job ends later in a schedule that costs the cutoff or less. */
  long latest(int job, long cutoff) {
    TimeWindows known = timeWindows;
    long latest = known == null ? Long.MAX_VALUE : known.latest[job];
    return flat.weight[job] == 0
        ? latest
        : Math.min(latest, flat.due[job] + cutoff / flat.weight[job]);
  }

  /** Whether {@code to} may directly follow a job or the start. */
  boolean isOpen(int from, int to) {
    TimeWindows known = timeWindows;
    return known == null || known.isOpen(from, to);
  }

  /** Whether one job is known to run before another. */
  boolean precedes(int job, int other) {
    TimeWindows known = timeWindows;
    return known != null && known.precedes(job, other);
  }

  /** The instance. */
  public FlatInstance flat() {
    return flat;
  }

  /** The jobs that are not set aside, in rising order. */
  public int[] jobs() {
    return jobs;
  }

  /** A time by which the last required job has ended. */
  public long horizon() {
    return horizon;
  }

  /** The greatest common divisor of the durations, setups and releases. */
  long divisor() {
    return divisor;
  }

  /** Jobs, in rising order, of which none can end less than so many ticks after another. */
  int[] jobsApart(long ticks) {
    TimeWindows known = timeWindows;
    if (known == null) {
      return IntStream.of(jobs).filter(job -> shortestStep[job] >= ticks).toArray();
    }
    int[] chosen = new int[flat.size];
    int count = 0;
    // Of two that clash the longer stays, or else the one that ends the plan.
    for (int job :
        known.sorted(each -> -2 * flat.duration[each] - (known.countAfter(each) == 0 ? 1 : 0))) {
      if (Arrays.stream(chosen, 0, count)
          .allMatch(
              other -> isApart(known, job, other, ticks) && isApart(known, other, job, ticks))) {
        chosen[count++] = job;
      }
    }
    return Arrays.stream(chosen, 0, count).sorted().toArray();
  }

  /** About how many arcs a sweep has, each slot counted, on a grid with so many rows and slots. */
  long arcs(long rows, long slots) {
    return (long) (density * rows * rows * slots);
  }

  /**
   * The shortest slot, a multiple of the divisor, at which a sweep has at most the given number of
   * arcs and fits the given memory.
   */
  private long unitFor(long arcs, long memoryBytes) {
    long rows = jobs.length + 1L;
    long slots =
        Math.min(
            (long) (arcs / density) / (rows * rows), ShortestPaths.slotsWithin(memoryBytes, rows));
    return (horizon / divisor / Math.max(1, slots) + 1) * divisor;
  }

  /** The grid to begin on: of places if time does not matter, or too few jobs take any. */
  public PathGrid firstGrid(long memoryBytes) {
    if (timeWindows == null || isTimed()) {
      PathGrid grid =
          new PathGrid(
              this,
              timeWindows == null || flat.profile.hasTardiness()
                  ? quickUnit(memoryBytes)
                  : roughUnit(memoryBytes));
      if (timeWindows == null || flat.profile.hasTardiness() || 4 * grid.size >= 3 * flat.size) {
        return grid;
      }
    }
    return new PathGrid(this, PathGrid.PLACES);
  }

  /**
   * The exact slot if that is quick to sweep; else one that gives a job a useful number of slots.
   */
  private long quickUnit(long memoryBytes) {
    long quick = unitFor(isLedByDueDates() ? GRID.quickArcs() : GRID.arcsUnderRules(), memoryBytes);
    if (quick == divisor
        || isLedByDueDates() && unitFor(GRID.exactArcs(), memoryBytes) == divisor) {
      return divisor;
    }
    long step =
        IntStream.of(jobs).mapToLong(job -> Math.min(horizon, shortestStep[job])).sum()
            / jobs.length;
    long useful =
        Math.max(step / GRID.mostSlotsPerJob(), Math.min(quick, step / GRID.leastSlotsPerJob()));
    return Math.max(multipleBelow(Math.max(useful, quick / 4)), finestUnit(memoryBytes));
  }

  /** Where time costs nothing and only orders the jobs, a few slots to a job are a good start. */
  private long roughUnit(long memoryBytes) {
    long[] steps = LongStream.of(shortestStep).sorted().toArray();
    long useful =
        Math.min(steps[steps.length / 20], steps[steps.length / 2] / GRID.roughSlotsPerJob());
    long rough = Math.min(unitFor(GRID.roughArcs(), memoryBytes), multipleBelow(useful));
    return Math.max(rough, finestUnit(memoryBytes));
  }

  /** Whether a sweep on slots of the given length takes a few milliseconds. */
  public boolean isQuick(long unit) {
    return arcs(jobs.length, horizon / unit) <= GRID.quickArcs();
  }

  /** The shortest slot that fits the memory, and at which a sweep still takes under a second. */
  public long finestUnit(long memoryBytes) {
    return unitFor(GRID.mostArcs(), memoryBytes);
  }

  /** The largest multiple of the divisor that is not above the given ticks. */
  public long multipleBelow(long ticks) {
    return ticks / divisor * divisor;
  }

  private static boolean isApart(TimeWindows timeWindows, int from, int to, long ticks) {
    return timeWindows.gap(from, to) >= ticks || timeWindows.precedes(to, from);
  }

  private double openShare(TimeWindows known) {
    double open = 1;
    for (int from = 0; from <= flat.size; from++) {
      for (int to = 0; to < flat.size; to++) {
        open += known.isOpen(from, to) ? width(known, from, to) : 0;
      }
    }
    return Math.min(1, open / (horizon + 1.0) / (flat.size + 1.0) / (flat.size + 1.0));
  }

  private long width(TimeWindows known, int from, int to) {
    long last = (from == flat.size ? 0 : known.latest[from]) + known.step(from, to);
    last = flat.hasReleases ? known.latest[to] : Math.min(last, known.latest[to]);
    return Math.max(0, last - known.earliestAfter(from, to) + 1);
  }

  private boolean isBridge(int via) {
    for (int from = 0; from <= flat.size; from++) {
      long lead = flat.setup(from, via) + flat.duration[via];
      for (int to = 0; to < flat.size; to++) {
        if (from != via
            && to != via
            && from != to
            && lead + flat.setup(via, to) < flat.setup(from, to)) {
          return true;
        }
      }
    }
    return false;
  }
}
