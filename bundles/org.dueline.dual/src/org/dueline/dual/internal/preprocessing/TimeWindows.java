package org.dueline.dual.internal.preprocessing;

import static org.dueline.dual.internal.preprocessing.Entries.NEVER;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.function.BooleanSupplier;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.dueline.model.internal.FlatInstance;

/**
 * What holds in the best schedule, if it costs no more than a cutoff: when each job ends, which
 * jobs precede it, and which may directly follow it. Each of the three narrows the others, up to a
 * fixed point. Whatever keeps them is an allowed order. It takes O(n³) time and O(n²) memory.
 */
public final class TimeWindows {
  /** TimeWindows can creep by a tick a round, and nearly all is gained in the first few. */
  private static final int MOST_ROUNDS = 12;

  /** By job, the earliest end. */
  public final long[] earliest;

  /** By job, the latest end. */
  public final long[] latest;

  /** The dominance within families that goes with these time windows. */
  public final FamilyOrder familyOrder;

  private final FlatInstance flat;
  private final int size;
  private final boolean[][] open;
  private final long[][] gaps;
  private final BitSet[] before;
  private final BitSet[] after;
  private final long[] need;

  /** By job, the earliest end if it follows a job of another class. */
  private final long[] earliestOpening;

  private boolean changed;
  private boolean empty;

  /** Tightens; a stop leaves them wider. */
  public TimeWindows(FlatInstance flat, long cutoff, BooleanSupplier stop) {
    this.flat = flat;
    size = flat.size;
    earliest = new long[size];
    latest = new long[size];
    need = flat.duration.clone();
    earliestOpening = new long[size];
    open = new boolean[size + 1][size];
    before = new BitSet[size];
    after = new BitSet[size];
    Arrays.setAll(before, job -> new BitSet());
    Arrays.setAll(after, job -> new BitSet());
    readRules(cutoff);
    gaps = Shortcuts.matrix(size, (from, to) -> open[from][to] ? step(from, to) : NEVER);
    if (!Shortcuts.take(gaps, via -> true, stop)) {
      Arrays.fill(gaps, flat.duration);
    }
    familyOrder = new FamilyOrder(flat, this);
    for (int round = 0; round < MOST_ROUNDS && changed && !empty && !stop.getAsBoolean(); round++) {
      changed = false;
      orderPairs();
      closeArcs(stop);
      narrowByArcs();
      narrowByPrecedences();
    }
    if (empty) {
      Arrays.stream(open).forEach(row -> Arrays.fill(row, false));
    }
  }

  /** Whether {@code to} may directly follow a job or the start. */
  public boolean isOpen(int from, int to) {
    return open[from][to];
  }

  /** The setup and duration of {@code to}, directly after a job or the start. */
  public long step(int from, int to) {
    return flat.setup(from, to) + flat.duration[to];
  }

  /** The earliest end of {@code to} directly after a job or the start. */
  public long earliestAfter(int from, int to) {
    long opening = flat.classOf[from] == flat.classOf[to] ? 0 : earliestOpening[to];
    long soonest = (from == size ? 0 : earliest[from]) + step(from, to);
    return Math.max(Math.max(earliest[to], opening), soonest);
  }

  /** The least time from the end of one job to the end of a later one; at most {@code NEVER}. */
  public long gap(int from, int to) {
    return gaps[from][to];
  }

  /** The least step to a job. */
  public long need(int job) {
    return need[job];
  }

  /** Whether one job runs before another. */
  public boolean precedes(int job, int other) {
    return before[other].get(job);
  }

  /** How many jobs are known to run before a job. */
  public int countBefore(int job) {
    return before[job].cardinality();
  }

  /** How many jobs are known to run after a job. */
  public int countAfter(int job) {
    return after[job].cardinality();
  }

  private void readRules(long cutoff) {
    long end = flat.horizon;
    if (flat.timeCost > 0) {
      long work = Arrays.stream(flat.duration).sum() + cutoff / flat.timeCost;
      end = Math.min(end, Arrays.stream(flat.release).max().orElseThrow() + work);
    }
    for (int job = 0; job < size; job++) {
      earliest[job] = flat.release[job] + flat.duration[job];
      latest[job] = Math.min(end, flat.deadline[job]);
      if (flat.weight[job] > 0) {
        latest[job] = Math.min(latest[job], flat.due[job] + cutoff / flat.weight[job]);
      }
      empty |= earliest[job] > latest[job];
      for (int earlier : flat.predecessors[job]) {
        order(earlier, job);
      }
      for (int from = 0; from <= size; from++) {
        open[from][job] =
            from != job && !flat.isForbidden(from, job) && flat.arcCost(from, job) <= cutoff;
      }
    }
    changed = true;
  }

  private void orderPairs() {
    for (int job = 0; job < size; job++) {
      for (int other = 0; other < size; other++) {
        if (job != other
            && !precedes(other, job)
            && (earliest[job] + gaps[job][other] > latest[other]
                || familyOrder.waitsFor(job, other))) {
          order(other, job);
        }
      }
    }
    for (int via = 0; via < size; via++) {
      for (int job = 0; job < size; job++) {
        if (precedes(via, job)) {
          before[job].or(before[via]);
        }
      }
    }
    for (int job = 0; job < size; job++) {
      empty |= precedes(job, job);
      for (int other = 0; other < size; other++) {
        if (precedes(job, other)) {
          after[job].set(other);
          long opening = familyOrder.opensBatchAfter(other, job) + 1;
          earliestOpening[other] = Math.max(earliestOpening[other], opening);
        }
      }
    }
  }

  private void order(int earlier, int later) {
    before[later].set(earlier);
    after[earlier].set(later);
    changed = true;
  }

  private void closeArcs(BooleanSupplier stop) {
    for (int from = 0; from <= size && !empty && !stop.getAsBoolean(); from++) {
      for (int to = 0; to < size; to++) {
        if (open[from][to] && !(from == size ? mayBegin(to) : mayFollow(from, to))) {
          open[from][to] = false;
          changed = true;
        }
      }
    }
  }

  private boolean mayBegin(int job) {
    return before[job].isEmpty() && step(size, job) <= latest[job];
  }

  /** Every third job must fit before the pair or after it. */
  private boolean mayFollow(int from, int to) {
    long soonest = earliestAfter(from, to);
    if (soonest > latest[to]
        || precedes(to, from)
        || after[from].intersects(before[to])
        || familyOrder.neverAdjacent(from, to)) {
      return false;
    }
    long last = Math.min(latest[from], latest[to] - step(from, to));
    for (int job = 0; job < size; job++) {
      if (soonest + gaps[to][job] > latest[job]
          && job != from
          && job != to
          && (earliest[job] + gaps[job][from] > last || precedes(from, job))) {
        return false;
      }
    }
    return true;
  }

  private void narrowByArcs() {
    for (int job = 0; job < size && !empty; job++) {
      long shortest = open[size][job] ? step(size, job) : NEVER;
      long soonest = shortest;
      long last = after[job].isEmpty() ? latest[job] : -1;
      for (int other = 0; other < size; other++) {
        if (open[other][job]) {
          shortest = Math.min(shortest, step(other, job));
          soonest = Math.min(soonest, earliestAfter(other, job));
        }
        if (open[job][other]) {
          last = Math.max(last, latest[other] - step(job, other));
        }
      }
      need[job] = shortest;
      narrow(job, soonest, last);
    }
  }

  /** All that precedes a job must fit before it, and all that follows must fit after it. */
  private void narrowByPrecedences() {
    int[] byStart = sorted(job -> earliest[job] - need[job]);
    int[] byEndFalling = sorted(job -> -latest[job]);
    // The sums hold only for the values that the jobs were sorted by.
    long[] firstEnds = earliest.clone();
    long[] lastEnds = latest.clone();
    for (int k = 0; k < size && !empty; k++) {
      int job = byStart[k];
      long busyUntil = 0;
      long soonest = 0;
      for (int other : byStart) {
        if (precedes(other, job)) {
          busyUntil = Math.max(busyUntil + need[other], firstEnds[other]);
          soonest = Math.max(soonest, earliest[other] + gaps[other][job]);
        }
      }
      narrow(job, Math.max(soonest, busyUntil + need[job]), latest[job]);
    }
    for (int k = 0; k < size && !empty; k++) {
      int job = byEndFalling[k];
      long busyFrom = NEVER;
      long last = NEVER;
      for (int other : byEndFalling) {
        if (precedes(job, other)) {
          busyFrom = Math.min(busyFrom, lastEnds[other]) - need[other];
          last = Math.min(last, latest[other] - gaps[job][other]);
        }
      }
      narrow(job, earliest[job], Math.min(last, busyFrom));
    }
  }

  private void narrow(int job, long soonest, long last) {
    empty |= Math.max(earliest[job], soonest) > Math.min(latest[job], last);
    if (!empty && (soonest > earliest[job] || last < latest[job])) {
      earliest[job] = Math.max(earliest[job], soonest);
      latest[job] = Math.min(latest[job], last);
      changed = true;
    }
  }

  /** The jobs by a rising key. */
  public int[] sorted(IntToLongFunction key) {
    return IntStream.range(0, size)
        .boxed()
        .sorted(Comparator.comparingLong(key::applyAsLong))
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
