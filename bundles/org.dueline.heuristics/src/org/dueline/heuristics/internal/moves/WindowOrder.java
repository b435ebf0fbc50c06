package org.dueline.heuristics.internal.moves;

import java.util.stream.IntStream;
import org.dueline.heuristics.internal.rules.Score;
import org.dueline.model.internal.FlatInstance;
import org.dueline.model.internal.Timing;

/**
 * An order of a window's jobs, with the times and prefix sums from which moves are priced. It need
 * not hold all of them. It belongs to one thread, and allocates nothing as it changes.
 *
 * <p>The jobs are at positions 1 to {@link #size()}; 0 and size + 1 hold the border. Cut c lies
 * between positions c and c + 1. Its value is the cost plus the penalties for missed deadlines and
 * forbidden changeovers. Precedences have no penalty: no move may break one.
 */
public final class WindowOrder {
  /** The problem. */
  public final Window window;

  /** How far the rules let jobs move. */
  public final FeasibleRange range;

  /** The runs of one family. */
  public final Batches batches;

  final Timing timing;
  final boolean hasDeadlines;

  /** Whether changeovers have costs or bans. */
  final boolean hasArcs;

  // Laid out as the window's setups.
  final long[] setups;
  final long[] arcCosts;
  final byte[] bans;

  // By position. The setup from a to b is at row[a] + column[b]. The border ends with its setup.
  final int[] job;
  final int[] row;
  final int[] column;
  final long[] setupInto;
  final long[] end;

  // By position, summed up to and including it. The tail counts as position size + 1.
  final long[] costSum;
  final long[] slopeSum;
  final long[] idleSum;
  final long[] overrunSum;
  final long[] missedSum;

  int size;

  // The penalties for a tick of overrun and for a forbidden changeover.
  double perTick = 1;
  double perBan = 1;

  /** Roughly the number of array cells visited so far: a clock that is the same everywhere. */
  long work;

  private final long[] lengths;
  private final long[] lengthInto;
  private final int[] position;
  private final int[] buffer;
  private long arcCost;
  private int banCount;
  private long version;

  /** Starts with the window's present order. */
  public WindowOrder(Window window) {
    this.window = window;
    timing = window.timing;
    setups = window.setups;
    FlatInstance instance = window.plan.instance;
    hasDeadlines = instance.hasDeadlines;
    hasArcs = instance.hasArcCosts || instance.hasForbidden;
    WindowRules rules = window.rules;
    lengths = rules == null ? setups : rules.lengths;
    arcCosts = rules == null ? new long[0] : rules.arcCosts;
    bans = rules == null ? new byte[0] : rules.bans;
    int positions = window.size + 2;
    job = new int[positions];
    row = new int[positions];
    column = new int[positions];
    setupInto = new long[positions];
    lengthInto = hasArcs ? new long[positions] : setupInto;
    end = new long[positions];
    costSum = new long[positions];
    slopeSum = new long[positions];
    idleSum = new long[positions];
    overrunSum = new long[positions];
    missedSum = new long[positions];
    position = new int[window.size + 1];
    buffer = IntStream.range(0, window.size).toArray();
    range = new FeasibleRange(this);
    batches = new Batches(this);
    place(1, window.size);
    place(0, window.size);
    end[0] = window.startTime;
    countArcs(1, 1, 1);
    replace(0, 0, buffer, window.size);
  }

  /** The number of jobs in the order. */
  public int size() {
    return size;
  }

  /** How good the order is, up to constants for the jobs outside the window. */
  public Score score() {
    return new Score(banCount, overrunSum[size + 1], costSum[size + 1] + arcCost);
  }

  /** What moves lower: the cost and the penalties. */
  public double value() {
    return valueOf(costSum[size + 1] + arcCost, overrunSum[size + 1], banCount);
  }

  /** The value of a score, or of a change in it. */
  double valueOf(long cost, long overrun, int forbidden) {
    return cost + (perTick * overrun + perBan * forbidden);
  }

  /** Sets the positive penalties for a tick of overrun and for a forbidden changeover. */
  public void setPenalties(double tick, double ban) {
    perTick = tick;
    perBan = ban;
  }

  /** Sets penalties at which any repair outweighs any cost, changeovers first. */
  public void setStrictPenalties() {
    double most = window.plan.mostCost;
    setPenalties(most, most * (size + 1.0) * window.plan.instance.horizon);
  }

  /** Whether the job at a position misses its deadline, or follows a forbidden changeover. */
  public boolean isBrokenAt(int at) {
    return overrunSum[at] > overrunSum[at - 1] || hasArcs && bans[row[at - 1] + column[at]] > 0;
  }

  /** A measure of the time spent on this order that is the same on every machine. */
  public long work() {
    return work;
  }

  /** Counts work done elsewhere. */
  public void addWork(long cells) {
    work += cells;
  }

  /** A number that changes whenever the order may have. */
  public long version() {
    return version;
  }

  /** The job at a position. */
  public int jobAt(int at) {
    return job[at];
  }

  /** The position of a job that is in the order; 0 for the border. */
  public int positionOf(int number) {
    return position[number];
  }

  /** When the job at a position ends. */
  public long endAt(int at) {
    return end[at];
  }

  /** Whether the jobs at two positions have the same setup class. */
  public boolean sameClass(int first, int second) {
    return column[first] == column[second];
  }

  /** The setup if the job at one position were followed by the job at another. */
  public long setup(int from, int to) {
    return setups[row[from] + column[to]];
  }

  /** What that changeover adds to the value, if a tick of its time has the given price. */
  public double changeoverValue(int from, int to, double tickPrice) {
    int cell = row[from] + column[to];
    return setups[cell] * tickPrice + (hasArcs ? arcCosts[cell] + perBan * bans[cell] : 0);
  }

  /** What a job adds to the value if it ends then. */
  public double jobValue(int number, long time) {
    double cost = timing.cost(number, time);
    return hasDeadlines ? cost + perTick * timing.overrun(number, time) : cost;
  }

  /** The weight of the tardy jobs behind a cut: what one more tick of setup there costs. */
  public long tardyWeightBehind(int cut) {
    return slopeSum[size + 1] - slopeSum[cut];
  }

  /** The same with the penalties: what the tick adds to the value. */
  public double slopeBehind(int cut) {
    return slope(cut, size + 1);
  }

  /** What a tick's delay of the jobs between two cuts adds to the value. */
  double slope(int from, int to) {
    double slope = slopeSum[to] - slopeSum[from];
    return hasDeadlines ? slope + perTick * (missedSum[to] - missedSum[from]) : slope;
  }

  /**
   * Roughly what it costs to move the job at a position to a cut, setups aside, in ticks of setup
   * there.
   */
  public double drift(int at, int cut) {
    long span = end[at] - end[at - 1];
    boolean later = cut >= at;
    long moved = later ? end[cut] : end[cut] + span;
    double others = later ? -slope(at, cut) : slope(cut, at - 1);
    double own = jobValue(job[at], moved) - jobValue(job[at], end[at]);
    long wait = Timing.positive(timing.end(job[at], 0, 0) - moved - span);
    double tickPrice = Math.max(1, window.plan.instance.timeCost) + slopeBehind(cut);
    return Math.max(0, own + span * others) / tickPrice + wait;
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
    return lengthInto[cut + 1];
  }

  /** The length that is added by putting the jobs at positions first to last into a cut. */
  public long detour(int cut, int first, int last) {
    return length(cut, first) + length(last, cut + 1) - lengthAt(cut);
  }

  /** Writes the jobs in their order to {@code order[0..size)}. */
  public void copyTo(int[] order) {
    System.arraycopy(job, 1, order, 0, size);
  }

  /** Takes on another order of as many jobs. */
  public void load(int[] order) {
    int left = 0;
    while (left < size && job[left + 1] == order[left]) {
      left++;
    }
    int right = size;
    while (right > left && job[right] == order[right - 1]) {
      right--;
    }
    System.arraycopy(order, left, buffer, 0, right - left);
    replace(left, right, buffer, right - left);
  }

  /** 1 if three cuts rise when read as a cycle, and else 0; it has no branch to mispredict. */
  public static int formCycle(int first, int second, int third) {
    return (first - second >>> 31) + (second - third >>> 31) + (third - first >>> 31) >> 1;
  }

  /** Exchanges the two segments between three rising cuts. */
  public void exchange(int left, int middle, int right) {
    System.arraycopy(job, middle + 1, buffer, 0, right - middle);
    System.arraycopy(job, left + 1, buffer, right - middle, middle - left);
    replace(left, right, buffer, right - left);
  }

  /** Swaps the jobs at two rising positions. */
  public void swap(int first, int second) {
    System.arraycopy(job, first, buffer, 0, second - first);
    buffer[0] = job[second];
    buffer[second - first] = job[first];
    replace(first - 1, second, buffer, second - first + 1);
  }

  /** Puts {@code jobs[0..count)} in place of those between two cuts, which may be more or fewer. */
  public void replace(int left, int right, int[] jobs, int count) {
    countArcs(left + 1, right + 1, -1);
    int last = left + count;
    int placed = last;
    if (last != right) {
      System.arraycopy(job, right + 1, job, last + 1, size + 1 - right);
      size += last - right;
      placed = size + 1;
    }
    System.arraycopy(jobs, 0, job, left + 1, count);
    for (int at = left + 1; at <= placed; at++) {
      place(at, job[at]);
    }
    position[window.size] = 0;
    int linked = Math.min(size, placed) + 1;
    for (int at = left + 1; at <= linked; at++) {
      setupInto[at] = setup(at - 1, at);
    }
    for (int at = left + 1; hasArcs && at <= linked; at++) {
      lengthInto[at] = length(at - 1, at);
    }
    countArcs(left + 1, last + 1, 1);
    retime(left + 1, placed);
    batches.refresh(left, linked - 1);
    version++;
  }

  private void place(int at, int number) {
    job[at] = number;
    position[number] = at;
    column[at] = window.classOf[number];
    row[at] = column[at] * (window.classes + 1);
  }

  /**
   * Adds the changeovers into some positions to the totals, or with a sign of -1 takes them off.
   */
  private void countArcs(int first, int last, int sign) {
    for (int at = first; hasArcs && at <= last; at++) {
      arcCost += sign * arcCosts[row[at - 1] + column[at]];
      banCount += sign * bans[row[at - 1] + column[at]];
    }
  }

  /** Recomputes the times and sums after a change at positions {@code first} to {@code last}. */
  private void retime(int first, int last) {
    long time = end[first - 1];
    long cost = costSum[first - 1];
    long slope = slopeSum[first - 1];
    long idle = idleSum[first - 1];
    int at = first;
    // Behind the change, a job that ends as before settles all later ones.
    for (; at <= size + 1; at++) {
      int number = job[at];
      long next = timing.end(number, time, setupInto[at]);
      idle += next - time - setupInto[at] - timing.duration[number];
      time = next;
      cost += timing.cost(number, time);
      slope += timing.slope(number, time);
      if (at > last && time == end[at] && at <= size) {
        continueFrom(costSum, at, cost);
        continueFrom(slopeSum, at, slope);
        continueFrom(idleSum, at, idle);
        break;
      }
      end[at] = time;
      costSum[at] = cost;
      slopeSum[at] = slope;
      idleSum[at] = idle;
    }
    if (at > size) {
      costSum[size + 1] += window.tail.at(time);
      slopeSum[size + 1] += window.tail.slope(time);
    }
    if (hasDeadlines) {
      sumOverruns(first, Math.min(at, size));
    }
    work += 5L * (at - first) + (size - at) / 4 + 20;
  }

  /** Follows a change of the ends at positions {@code first} to {@code last}. */
  private void sumOverruns(int first, int last) {
    long overrun = overrunSum[first - 1];
    long missed = missedSum[first - 1];
    for (int at = first; at <= last; at++) {
      long own = timing.overrun(job[at], end[at]);
      overrun += own;
      missed += -own >>> 63;
      if (at == last && last < size) {
        continueFrom(overrunSum, at, overrun);
        continueFrom(missedSum, at, missed);
        return;
      }
      overrunSum[at] = overrun;
      missedSum[at] = missed;
    }
    overrunSum[size + 1] = overrun + window.tailOverrun.at(end[size + 1]);
    missedSum[size + 1] = missed + window.tailOverrun.slope(end[size + 1]);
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
}
