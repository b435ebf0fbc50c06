package org.dueline.dual.internal.path;

import static org.dueline.dual.internal.preprocessing.Entries.NEVER;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.dueline.dual.internal.preprocessing.Entries;
import org.dueline.dual.internal.preprocessing.Shortcuts;
import org.dueline.model.internal.FlatInstance;

/**
 * The instance on an axis of whole slots. A slot is {@link #unit} ticks of time; or, where time
 * says little, one place in the order.
 *
 * <p>Every schedule maps to one path on the grid that is nowhere later, and so costs no more: steps
 * are rounded down, and the path stops at the last job that is required. A job that could follow
 * another within one slot would allow cycles that take no time. Such a job gets no row; it only
 * shortens and cheapens the changeovers between the others, where the detour through it does.
 *
 * <p>Rows are numbered from 0. The row {@link #size} stands for both ends of a path.
 */
public final class PathGrid {
  /** The row of a job that is not on the grid. */
  public static final int NO_ROW = -1;

  /** The unit of a grid whose slots are the places 1 to n. It needs time windows. */
  public static final long PLACES = 0;

  /** The jobs and times of interest. */
  public final Preprocessing preprocessing;

  /** The instance in real ticks. */
  public final FlatInstance flat;

  /** Ticks per slot, or {@link #PLACES}. */
  public final long unit;

  /** The number of rows, and the row of the ends. */
  public final int size;

  /** The last slot in which a path of interest can end. */
  public final int horizon;

  /** The job by row. */
  public final int[] jobOf;

  /** The row by job, or {@link #NO_ROW}. */
  public final int[] rowOf;

  /** By row, the earliest slot of completion that the release allows. */
  public final int[] earliest;

  /** Whether a path may stand idle. */
  final boolean waits;

  private final int[] steps;
  private final long[] arcCosts;
  private final boolean exact;

  /** Lays the jobs of interest on slots of the given length, of which there must be few enough. */
  public PathGrid(Preprocessing preprocessing, long unit) {
    this.preprocessing = preprocessing;
    this.flat = preprocessing.flat();
    this.unit = unit;
    horizon = unit == PLACES ? flat.size : Math.toIntExact(preprocessing.horizon() / unit);
    waits = unit != PLACES && flat.hasReleases;
    jobOf = preprocessing.jobsApart(unit);
    size = jobOf.length;
    rowOf = new int[flat.size];
    Arrays.fill(rowOf, NO_ROW);
    earliest = new int[size + 1];
    for (int row = 0; row < size; row++) {
      int job = jobOf[row];
      rowOf[job] = row;
      if (unit != PLACES) {
        earliest[row] = slots(waits ? preprocessing.earliest(job) : flat.duration[job]);
      }
    }
    long[] ticks = betweenRows((from, to) -> flat.setup(from, to) + flat.duration[to]);
    steps = new int[ticks.length];
    Arrays.setAll(steps, arc -> arc % (size + 1) == size ? 0 : stepOf(ticks[arc]));
    arcCosts = flat.hasArcCosts ? betweenRows(flat::arcCost) : new long[0];
    exact =
        unit != PLACES
            && preprocessing.divisor() % unit == 0
            && size == preprocessing.jobs().length;
  }

  /**
   * The slots from the completion of one row to that of the next, without waiting; 0 to the end,
   * and beyond the horizon if it cannot follow.
   */
  public int step(int from, int to) {
    return steps[from * (size + 1) + to];
  }

  /** What the changeover from one row to the next costs; 0 to the end. */
  public long arcCost(int from, int to) {
    return flat.hasArcCosts ? arcCosts[from * (size + 1) + to] : 0;
  }

  /** The slot in which a row completes if it follows one that completes in the given slot. */
  public int next(int from, int slot, int to) {
    return Math.max(slot + step(from, to), earliest[to]);
  }

  /** The cost of a row that completes in a slot. */
  public long cost(int row, int slot) {
    return flat.cost(jobOf[row], unit == PLACES ? preprocessing.earliest(jobOf[row]) : slot * unit);
  }

  /** Whether every path must hold the row. The others cost nothing, and serve as bridges. */
  public boolean isRequired(int row) {
    return preprocessing.isRequired(jobOf[row]);
  }

  /** Whether any row is required; a grid without one bounds nothing. */
  public boolean hasRequiredRows() {
    return IntStream.range(0, size).anyMatch(this::isRequired);
  }

  /** Whether every schedule has its true times on the grid. */
  public boolean isExact() {
    return exact;
  }

  /** What the path of an order of jobs costs: its true cost less what rounding hides. */
  public long pathCost(int[] sequence) {
    long total = 0;
    int previous = size;
    int slot = 0;
    for (int job : sequence) {
      int row = rowOf[job];
      if (row != NO_ROW) {
        // The order need not keep to the open arcs.
        boolean open = arcCost(previous, row) < NEVER;
        int from = previous == size ? flat.size : jobOf[previous];
        long ticks = flat.setup(from, job) + flat.duration[job];
        int step = Math.min(step(previous, row), slots(ticks));
        slot = Math.min(horizon, Math.max(slot + step, earliest[row]));
        total += cost(row, slot) + (open ? arcCost(previous, row) : flat.arcCost(from, job));
        previous = row;
      }
    }
    return total;
  }

  /** Values by row as values by job; a job without a row gets 0. */
  public double[] byJob(double[] byRow) {
    return IntStream.of(rowOf).mapToDouble(row -> row == NO_ROW ? 0 : byRow[row]).toArray();
  }

  /**
   * The first slot in which a row may complete after another. Rounding can bring it before its
   * window.
   */
  int firstSlot(int from, int row) {
    if (unit == PLACES) {
      return 1 + preprocessing.timeWindows().orElseThrow().countBefore(jobOf[row]);
    }
    if (!exact || preprocessing.timeWindows().isEmpty()) {
      return 0;
    }
    return slots(
        preprocessing
            .timeWindows()
            .get()
            .earliestAfter(from == size ? flat.size : jobOf[from], jobOf[row]));
  }

  /** The last slot in which a row may complete in a schedule that costs the cutoff or less. */
  int lastSlot(int row, long cutoff) {
    if (unit == PLACES) {
      return horizon - preprocessing.timeWindows().orElseThrow().countAfter(jobOf[row]);
    }
    long latest = preprocessing.latest(jobOf[row], cutoff);
    return latest < 0 ? -1 : (int) Math.min(horizon, latest / unit);
  }

  /** Whether a path may end with a row. */
  boolean mayEndWith(int row) {
    return isRequired(row)
        && IntStream.of(jobOf).noneMatch(job -> preprocessing.precedes(jobOf[row], job));
  }

  private int stepOf(long ticks) {
    if (ticks == NEVER) {
      return horizon + 1;
    }
    return unit == PLACES ? 1 : slots(ticks);
  }

  private int slots(long ticks) {
    return (int) Math.min(ticks / unit, horizon + 1L);
  }

  /** The least sum of a measure between two rows, with any jobs between them that have no row. */
  private long[] betweenRows(Entries.Measure measure) {
    int[] jobs = preprocessing.jobs();
    int[] withStart = Arrays.copyOf(jobs, jobs.length + 1);
    withStart[jobs.length] = flat.size;
    long[][] least =
        Shortcuts.matrix(
            jobs.length,
            (from, to) ->
                preprocessing.isOpen(withStart[from], jobs[to])
                    ? measure.of(withStart[from], jobs[to])
                    : NEVER);
    Shortcuts.take(least, via -> rowOf[jobs[via]] == NO_ROW, () -> false);
    int[] index = IntStream.of(jobOf).map(job -> Arrays.binarySearch(jobs, job)).toArray();
    long[] cells = new long[(size + 1) * (size + 1)];
    for (int from = 0; from <= size; from++) {
      for (int to = 0; to < size; to++) {
        boolean backwards = from < size && preprocessing.precedes(jobOf[to], jobOf[from]);
        cells[from * (size + 1) + to] =
            backwards ? NEVER : least[from == size ? jobs.length : index[from]][index[to]];
      }
    }
    return cells;
  }
}
