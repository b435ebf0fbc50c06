package org.dueline.heuristics.internal.moves;

import java.util.Optional;
import org.dueline.heuristics.internal.rules.Score;
import org.eclipse.jdt.annotation.Nullable;

/**
 * An order of a window's jobs, with the times and prefix sums from which moves are priced. It
 * belongs to one thread, and allocates nothing as it changes.
 *
 * <p>The jobs are at positions 1 to {@link #size}; 0 and size + 1 hold the border. Cut c lies
 * between positions c and c + 1.
 */
public final class WindowOrder {
  /** The number of jobs. */
  public final int size;

  /** The problem. */
  public final Window window;

  /** How far the rules let jobs move. */
  public final FeasibleRange range;

  final long[] setups;

  // By position.
  final int[] job;
  final int[] row;
  final int[] column;
  final long[] start;
  final long[] end;
  final long[] lateness;
  final long[] weight;

  // By position, summed up to and including it. The tail counts as position size + 1.
  final long[] costSum;
  final long[] tardyWeightSum;
  final long[] setupSum;
  final long[] lengthSum;
  final long[] idleSum;

  /** By position, the first one from there on whose job starts at its release; or size + 1. */
  final int[] nextPinned;

  /** Roughly the number of array cells visited so far: a clock that is the same everywhere. */
  long work;

  private final long[] lengths;
  private final @Nullable PenaltyTerms terms;
  private final int[] position;
  private final int[] buffer;
  private long version;

  /** Starts with the window's present order. */
  public WindowOrder(Window window) {
    this.window = window;
    size = window.size;
    setups = window.setups;
    job = new int[size + 2];
    row = new int[size + 2];
    column = new int[size + 2];
    start = new long[size + 2];
    end = new long[size + 2];
    lateness = new long[size + 2];
    weight = new long[size + 2];
    costSum = new long[size + 2];
    tardyWeightSum = new long[size + 2];
    setupSum = new long[size + 2];
    idleSum = new long[size + 2];
    nextPinned = new int[size + 2];
    position = new int[size + 1];
    buffer = new int[size];
    for (int at = 1; at <= size + 1; at++) {
      job[at] = at - 1;
    }
    job[0] = size;
    row[0] = window.row[size];
    column[size + 1] = window.column[size];
    end[0] = window.startTime;
    nextPinned[size + 1] = size + 1;
    WindowRules rules = window.rules;
    lengths = rules == null ? setups : rules.lengths;
    lengthSum = rules == null ? setupSum : new long[size + 2];
    range = new FeasibleRange(this);
    terms = rules == null ? null : new PenaltyTerms(this, rules);
    refresh(1, size);
  }

  /** The tardiness cost of the window's jobs, plus that of the jobs behind it up to a constant. */
  public long cost() {
    return costSum[size + 1];
  }

  /** What a descent lowers: the {@link #cost()}, that of the changeovers, and the penalties. */
  public long value() {
    PenaltyTerms present = terms;
    return present == null ? cost() : cost() + present.total();
  }

  /** How good the order is, up to constants. */
  public Score score() {
    PenaltyTerms present = terms;
    return present == null ? new Score(0, 0, cost()) : present.score();
  }

  /** Present where rules or changeover costs apply. */
  public Optional<PenaltyTerms> terms() {
    return Optional.ofNullable(terms);
  }

  /** The sum of the setups. */
  long totalSetup() {
    return setupSum[size + 1];
  }

  /** A measure of the time spent on this order that is the same on every machine. */
  public long work() {
    return work;
  }

  /** Counts work done elsewhere. */
  public void addWork(long cells) {
    work += cells;
  }

  /** The job at a position. */
  public int jobAt(int at) {
    return job[at];
  }

  /** The position of a job; 0 for the border. */
  public int positionOf(int number) {
    return position[number];
  }

  /** Whether the jobs at two positions have the same setup class. */
  public boolean sameClass(int first, int second) {
    return column[first] == column[second];
  }

  /** The setup if the job at one position were followed by the job at another. */
  long setup(int from, int to) {
    return setups[row[from] + column[to]];
  }

  /** The setup from the job at a position to the one behind a cut; 0 if that cut is waived. */
  long setupUnless(int waived, int from, int cut) {
    long setup = setup(from, cut + 1);
    return cut == waived ? 0 : setup;
  }

  /**
   * Roughly what it costs to move the job at a position to a cut, setups aside, in ticks of setup
   * there.
   */
  public double drift(int at, int cut) {
    long span = end[at] - end[at - 1];
    boolean later = cut >= at;
    long shift = later ? end[cut] - end[at] : end[cut] - end[at - 1];
    long others = tardyWeightSum[later ? at : at - 1] - tardyWeightSum[cut];
    long own = weight[at] * (Math.max(0, lateness[at] + shift) - Math.max(0, lateness[at]));
    long wait = Math.max(0, window.release[job[at]] - start[at] - shift - span);
    return Math.max(0, (double) own + (double) span * others) / (1 + tardyWeightBehind(cut)) + wait;
  }

  /** The present setup at a cut. */
  long setupAt(int cut) {
    return setupSum[cut + 1] - setupSum[cut];
  }

  /**
   * The length of the changeover between the jobs at two positions, by which moves are chosen for
   * pricing: its setup time, plus its cost as a time, plus much if it is forbidden.
   */
  public long length(int from, int to) {
    return lengths[row[from] + column[to]];
  }

  /** The present length at a cut. */
  public long lengthAt(int cut) {
    return lengthSum[cut + 1] - lengthSum[cut];
  }

  /** The length that is added by putting the jobs at positions first to last into a cut. */
  public long detour(int cut, int first, int last) {
    return length(cut, first) + length(last, cut + 1) - lengthAt(cut);
  }

  /**
   * Lists where the job at a position could go at little added length: 2c for a cut c that is not
   * its own, and 2p + 1 for the place of the job at a position p, counting only its own two arcs.
   * It has no branch to mispredict, and reads each setup once.
   *
   * @return how many there are
   */
  public int cheapPlaces(int at, int firstCut, int lastCut, long room, long swapRoom, int[] into) {
    int own = row[at];
    int target = column[at];
    int count = 0;
    long entered = swapRoom + 1;
    for (int cut = firstCut; cut <= lastCut; cut++) {
      long present = lengthSum[cut + 1] - lengthSum[cut];
      long entering = lengths[row[cut] + target] - present;
      long leaving = lengths[own + column[cut + 1]];
      into[count] = 2 * cut + 1;
      count += (int) (entered + leaving - present - swapRoom - 1 >>> 63);
      into[count] = 2 * cut;
      long apart = (long) (cut - at + 1) * (at - cut);
      count += (int) ((entering + leaving - room - 1 & apart) >>> 63);
      entered = entering;
    }
    return count;
  }

  /** A number that changes whenever the order may have. */
  public long version() {
    return version;
  }

  /** The weight of the tardy jobs behind a cut: what one more tick of setup there costs. */
  public long tardyWeightBehind(int cut) {
    return tardyWeightSum[size + 1] - tardyWeightSum[cut];
  }

  /** Writes the jobs in their order to {@code order[0..size)}. */
  public void copyTo(int[] order) {
    System.arraycopy(job, 1, order, 0, size);
  }

  /** Takes on another order. */
  public void load(int[] order) {
    int first = 1;
    while (first <= size && job[first] == order[first - 1]) {
      first++;
    }
    int last = size;
    while (last > first && job[last] == order[last - 1]) {
      last--;
    }
    System.arraycopy(order, 0, job, 1, size);
    refresh(first, last);
  }

  /** 1 if three cuts rise when read as a cycle, and else 0; it has no branch to mispredict. */
  public static int formCycle(int first, int second, int third) {
    return (first - second >>> 31) + (second - third >>> 31) + (third - first >>> 31) >> 1;
  }

  /** Exchanges the two segments between three rising cuts. */
  public void exchange(int left, int middle, int right) {
    System.arraycopy(job, left + 1, buffer, 0, middle - left);
    System.arraycopy(job, middle + 1, job, left + 1, right - middle);
    System.arraycopy(buffer, 0, job, left + 1 + right - middle, middle - left);
    refresh(left + 1, right);
  }

  /** Swaps the jobs at two rising positions. */
  public void swap(int first, int second) {
    int moved = job[first];
    job[first] = job[second];
    job[second] = moved;
    refresh(first, second);
  }

  /** Takes on the jobs that another order of as many has at positions first to last. */
  void follow(WindowOrder other, int first, int last) {
    System.arraycopy(other.job, first, job, first, last - first + 1);
    refresh(first, last);
  }

  /** Recomputes everything that depends on the jobs at positions {@code first} to {@code last}. */
  private void refresh(int first, int last) {
    for (int at = first; at <= last; at++) {
      int number = job[at];
      position[number] = at;
      row[at] = window.row[number];
      column[at] = window.column[number];
      weight[at] = window.weight[number];
    }
    long time = end[first - 1];
    long cost = costSum[first - 1];
    long tardyWeight = tardyWeightSum[first - 1];
    long setupTime = setupSum[first - 1];
    long idle = idleSum[first - 1];
    int at = first;
    // Behind the change, a job that ends as before settles all later ones.
    for (; at <= size; at++) {
      int number = job[at];
      long setup = setup(at - 1, at);
      long ready = time + setup;
      long begin = Math.max(ready, window.release[number]);
      time = begin + window.duration[number];
      setupTime += setup;
      idle += begin - ready;
      if (at > last && time == end[at]) {
        break;
      }
      start[at] = begin;
      end[at] = time;
      long late = time - window.due[number];
      lateness[at] = late;
      long counted = weight[at] & -late >> 63;
      cost += counted * late;
      costSum[at] = cost;
      tardyWeight += counted;
      tardyWeightSum[at] = tardyWeight;
      setupSum[at] = setupTime;
      idleSum[at] = idle;
    }
    if (at <= size) {
      long counted = weight[at] & -lateness[at] >> 63;
      continueFrom(costSum, at, cost + counted * lateness[at]);
      continueFrom(tardyWeightSum, at, tardyWeight + counted);
      continueFrom(setupSum, at, setupTime);
      continueFrom(idleSum, at, idle);
    } else {
      long ready = time + setup(size, size + 1);
      start[size + 1] = ready;
      setupSum[size + 1] = setupTime + ready - time;
      costSum[size + 1] = cost + window.tail.cost(ready);
      tardyWeightSum[size + 1] = tardyWeight + window.tail.slope(ready);
    }
    if (window.hasReleases) {
      findPinned(first, at - 1);
    }
    PenaltyTerms present = terms;
    if (present != null) {
      present.refresh(first, last);
    }
    version++;
    work += 4L * (at - first) + (size - at) / 4;
  }

  /** Gives a prefix sum a new value at one position, and moves all later ones with it. */
  private static void continueFrom(long[] sums, int at, long value) {
    long change = value - sums[at];
    if (change != 0) {
      for (int later = at; later < sums.length; later++) {
        sums[later] += change;
      }
    }
  }

  /** Follows a change of the starts at positions {@code first} to {@code last}. */
  private void findPinned(int first, int last) {
    for (int at = last; at > 0; at--) {
      int next = start[at] == window.release[job[at]] ? at : nextPinned[at + 1];
      if (at < first && next == nextPinned[at]) {
        return;
      }
      nextPinned[at] = next;
    }
  }
}
