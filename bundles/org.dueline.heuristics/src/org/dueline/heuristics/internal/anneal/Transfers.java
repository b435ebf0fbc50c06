package org.dueline.heuristics.internal.anneal;

import org.dueline.heuristics.internal.moves.MoveCosts;
import org.dueline.heuristics.internal.moves.WindowOrder;
import org.dueline.model.internal.Timing;

/**
 * Jobs of one family that are to go to other places. Each place has a value for each job: what the
 * job costs there, plus its duration at the price of time there. These values are estimates; {@link
 * #make} prices all transfers together, exactly.
 */
final class Transfers {
  /** The value of a place that comes before the job's release. */
  private static final double TOO_EARLY = 1e13;

  /** In place of a cut. */
  private static final int STAYS = -1;

  /** Where no job is late, later places are still better, by this for each position and tick. */
  private static final double LATER_IS_BETTER = 1e-7;

  private final WindowOrder sequence;
  private final Timing timing;
  private final MoveCosts costs;
  private final BatchSorter sorter;

  // By transfer: the position that it comes from, the cut that it goes to, and its value there.
  private final int[] from;
  private final int[] to;
  private final double[] values;
  private int count;

  // By cut, the first position that arrives there or 0; by position, the next that does.
  private final int[] firstArrival;
  private final int[] nextArrival;
  private final boolean[] leaves;
  private final int[] changed;

  Transfers(WindowOrder sequence, MoveCosts costs) {
    this.sequence = sequence;
    timing = sequence.window.timing;
    this.costs = costs;
    sorter = new BatchSorter(sequence);
    int positions = sequence.window.size + 1;
    from = new int[positions];
    to = new int[positions];
    values = new double[positions];
    firstArrival = new int[positions];
    nextArrival = new int[positions];
    leaves = new boolean[positions];
    changed = new int[positions];
  }

  void clear() {
    count = 0;
  }

  /**
   * Sends each job of a batch to its best place in two other batches, either of which may be the
   * border and then takes none. All batches are given by a position in them.
   *
   * @return by how much the values rise
   */
  double dissolve(int batch, int previous, int next) {
    double rise = 0;
    for (int at = sequence.batches.before(batch) + 1; at <= sequence.batches.behind(batch); at++) {
      add(at, TOO_EARLY);
      join(count - 1, next);
      join(count - 1, previous);
      rise += values[count - 1] - valueInPlace(at);
    }
    return rise;
  }

  private void join(int transfer, int batch) {
    if (batch > 0 && batch <= sequence.size()) {
      int first = sequence.batches.before(batch);
      for (int cut = sequence.batches.behind(batch); cut >= first; cut--) {
        lower(transfer, cut, sequence.endAt(cut), tickPrice(cut));
      }
      sequence.addWork(3L * (sequence.batches.behind(batch) - first + 1));
    }
  }

  /**
   * Lets the jobs of a batch, or of none for the border, leave if they could gain between two cuts.
   */
  void release(int batch, int left, int right) {
    if (batch == 0 || batch > sequence.size()) {
      return;
    }
    for (int at = sequence.batches.before(batch) + 1; at <= sequence.batches.behind(batch); at++) {
      double value = valueInPlace(at);
      if (value > leastValue(at, left, right)) {
        add(at, value);
      }
      sequence.addWork(6);
    }
  }

  /** No new batch between two cuts gains more than this. */
  double mostGain(int left, int right) {
    double gain = 0;
    for (int transfer = 0; transfer < count; transfer++) {
      gain += Math.max(0, values[transfer] - leastValue(from[transfer], left, right));
    }
    return gain;
  }

  /**
   * By how much the values would fall with a new batch at a cut, that can start at {@code ready}.
   */
  double gain(int cut, long ready) {
    double tickPrice = tickPrice(cut);
    double gain = 0;
    for (int transfer = 0; transfer < count; transfer++) {
      double fall = values[transfer] - value(from[transfer], cut, ready, tickPrice);
      gain += fall + Math.abs(fall);
    }
    sequence.addWork(3L * count);
    return gain / 2;
  }

  /** Opens that batch, and sends there the jobs that gain by it. */
  void open(int cut, long ready) {
    for (int transfer = 0; transfer < count; transfer++) {
      lower(transfer, cut, ready, tickPrice(cut));
    }
  }

  /** Makes the transfers and sorts the batches of the family, if that is priced below a limit. */
  void make(double limit) {
    int left = sequence.size();
    int right = 0;
    for (int transfer = count - 1; transfer >= 0; transfer--) {
      int at = from[transfer];
      int cut = to[transfer];
      if (cut != STAYS) {
        left = Math.min(left, Math.min(at - 1, cut));
        right = Math.max(right, Math.max(at, cut));
        leaves[at] = true;
        nextArrival[at] = firstArrival[cut];
        firstArrival[cut] = at;
      }
    }
    if (left >= right) {
      return;
    }
    int like = from[0];
    left = sequence.sameClass(left, like) ? sequence.batches.before(left) : left;
    right = sequence.sameClass(right + 1, like) ? sequence.batches.behind(right + 1) : right;
    int length = 0;
    for (int at = left; at <= right; at++) {
      if (!leaves[at] && at > left) {
        changed[length++] = sequence.jobAt(at);
      }
      for (int source = firstArrival[at]; source > 0; source = nextArrival[source]) {
        changed[length++] = sequence.jobAt(source);
      }
      leaves[at] = false;
      firstArrival[at] = 0;
    }
    sorter.sort(left, changed, length, sequence.jobAt(like));
    if (costs.replace(left, right, changed, length, limit) < limit) {
      sequence.replace(left, right, changed, length);
    }
  }

  private void add(int at, double value) {
    from[count] = at;
    to[count] = STAYS;
    values[count++] = value;
  }

  private void lower(int transfer, int cut, long ready, double tickPrice) {
    double value = value(from[transfer], cut, ready, tickPrice);
    if (value < values[transfer]) {
      values[transfer] = value;
      to[transfer] = cut;
    }
  }

  private double tickPrice(int cut) {
    return sequence.slopeBehind(cut) + LATER_IS_BETTER * (sequence.size() - cut);
  }

  private double valueInPlace(int at) {
    return valueIfEnding(sequence.jobAt(at), sequence.endAt(at), tickPrice(at));
  }

  private double leastValue(int at, int left, int right) {
    return valueIfEnding(sequence.jobAt(at), sequence.endAt(left), tickPrice(right));
  }

  /** A job that goes later frees its own time ahead of the cut, and so ends at {@code ready}. */
  private double value(int at, int cut, long ready, double tickPrice) {
    int job = sequence.jobAt(at);
    if (cut >= at) {
      return valueIfEnding(job, ready, tickPrice);
    }
    return ready < timing.release[job]
        ? TOO_EARLY
        : valueIfEnding(job, timing.end(job, ready, 0), tickPrice);
  }

  private double valueIfEnding(int job, long end, double tickPrice) {
    return sequence.jobValue(job, end) + timing.duration[job] * tickPrice;
  }
}
