package org.dueline.dual.internal.proof;

import java.util.Arrays;
import java.util.function.IntToLongFunction;
import org.dueline.dual.internal.preprocessing.Exchange;
import org.dueline.model.internal.FlatInstance;

/**
 * The labels of partial schedules with equally many jobs, none dominated by another. A label is a
 * record of longs in one array, so that looking at it touches one or two cache lines.
 */
final class LabelPool {
  /** When the last job ends, in ticks. */
  static final int TIME = 0;

  /** The cost so far, in ticks. */
  static final int COST = 1;

  /** No completion costs less, in fixed point; {@link #DOMINATED} once the label is out. */
  static final int BOUND = 2;

  /** The prices still owed for the jobs that are left, in fixed point. */
  static final int OWED = 3;

  /** Where the label's path on the grid stands: row in the high half, slot in the low. */
  static final int NODE = 4;

  /** The index of the label that it extends in the high half, its last job in the low. */
  static final int ORIGIN = 5;

  /** The first of the words whose bits say which jobs it holds. */
  static final int SET = 6;

  static final long DOMINATED = Long.MAX_VALUE;

  private static final int NONE = -1;
  private static final int FIRST_CAPACITY = 256;

  /** Longs per label. */
  final int stride;

  long[] cells;
  int size;

  private final FlatInstance flat;
  private int[] buckets = {};
  private int[] chain = {};

  LabelPool(FlatInstance flat) {
    this.flat = flat;
    stride = strideFor(flat);
    cells = new long[FIRST_CAPACITY * stride];
    reset();
  }

  /** Readies it for another search. It keeps its cells, which would be most of the garbage. */
  void reset() {
    chain = new int[FIRST_CAPACITY];
    buckets = new int[2 * FIRST_CAPACITY];
    clear();
  }

  static int strideFor(FlatInstance flat) {
    return SET + (flat.size + Long.SIZE - 1) / Long.SIZE;
  }

  static long pair(int high, int low) {
    return (long) high << Integer.SIZE | low;
  }

  static int high(long pair) {
    return (int) (pair >> Integer.SIZE);
  }

  void clear() {
    size = 0;
    Arrays.fill(buckets, NONE);
  }

  /**
   * Adds a label, unless one with the same jobs and the same last setup class ends no later and
   * costs no more. Those that it dominates in that way go out.
   */
  void add(long[] label) {
    if (size == chain.length) {
      grow();
    }
    int bucket = bucketOf(label, 0);
    int free = NONE;
    for (int other = buckets[bucket]; other != NONE; other = chain[other]) {
      int at = other * stride;
      if (cells[at + BOUND] == DOMINATED) {
        free = other;
      } else if (isComparable(label, at)) {
        if (dominates(cells, at, label, 0)) {
          return;
        }
        if (dominates(label, 0, cells, at)) {
          cells[at + BOUND] = DOMINATED;
          free = other;
        }
      }
    }
    if (free == NONE) {
      free = size++;
      chain[free] = buckets[bucket];
      buckets[bucket] = free;
    }
    System.arraycopy(label, 0, cells, free * stride, stride);
  }

  /**
   * Keeps at most {@code width} labels, those of least bound. Of equals, under deadlines, those
   * that end soonest stay, as they are the likeliest to reach an allowed order.
   *
   * @return the least bound among the labels dropped, or {@link #DOMINATED} if none was
   */
  long shrinkTo(int width) {
    long threshold = size > width ? ranked(width, label -> cell(label, BOUND)) : DOMINATED;
    long lastTime = Long.MIN_VALUE;
    if (flat.hasDeadlines && threshold != DOMINATED) {
      lastTime = ranked(width, label -> timeAmongEquals(label, threshold));
    }
    int below = 0;
    for (int label = 0; label < size; label++) {
      below += isBelow(label, threshold, lastTime) ? 1 : 0;
    }
    int ties = threshold == DOMINATED ? 0 : width - below;
    int kept = 0;
    for (int label = 0; label < size; label++) {
      if (isBelow(label, threshold, lastTime) || cell(label, BOUND) == threshold && ties-- > 0) {
        System.arraycopy(cells, label * stride, cells, kept++ * stride, stride);
      }
    }
    size = kept;
    return threshold;
  }

  /** Makes the labels findable again after {@link #shrinkTo}, so that more can be added. */
  void reindex() {
    Arrays.fill(buckets, NONE);
    for (int label = 0; label < size; label++) {
      int bucket = bucketOf(cells, label * stride);
      chain[label] = buckets[bucket];
      buckets[bucket] = label;
    }
  }

  private long cell(int label, int field) {
    return cells[label * stride + field];
  }

  private boolean isBelow(int label, long bound, long time) {
    return cell(label, BOUND) < bound || cell(label, BOUND) == bound && cell(label, TIME) < time;
  }

  private long timeAmongEquals(int label, long bound) {
    long own = cell(label, BOUND);
    return own == bound ? cell(label, TIME) : own < bound ? Long.MIN_VALUE : Long.MAX_VALUE;
  }

  /** The key that has {@code rank} smaller or equal ones before it, by quickselect. */
  private long ranked(int rank, IntToLongFunction key) {
    long[] keys = new long[size];
    Arrays.setAll(keys, key);
    int low = 0;
    int high = size - 1;
    while (low < high) {
      long pivot = keys[rank];
      int left = low;
      int right = high;
      while (left <= right) {
        while (keys[left] < pivot) {
          left++;
        }
        while (keys[right] > pivot) {
          right--;
        }
        if (left <= right) {
          long swapped = keys[left];
          keys[left++] = keys[right];
          keys[right--] = swapped;
        }
      }
      low = right < rank ? left : low;
      high = rank < left ? right : high;
    }
    return keys[rank];
  }

  private boolean isComparable(long[] label, int at) {
    for (int word = SET; word < stride; word++) {
      if (label[word] != cells[at + word]) {
        return false;
      }
    }
    return flat.classOf[(int) label[ORIGIN]] == flat.classOf[(int) cells[at + ORIGIN]];
  }

  /** Ties follow the order of {@link Exchange}; twins merge only if they share their node too. */
  private boolean dominates(long[] a, int at, long[] b, int bt) {
    if (a[at + TIME] != b[bt + TIME] || a[at + COST] != b[bt + COST]) {
      return a[at + TIME] <= b[bt + TIME] && a[at + COST] <= b[bt + COST];
    }
    int last = (int) a[at + ORIGIN];
    int otherLast = (int) b[bt + ORIGIN];
    return last == otherLast
        ? a[at + NODE] == b[bt + NODE]
        : Exchange.goesLater(flat, last, otherLast);
  }

  private int bucketOf(long[] labels, int at) {
    long hash = flat.classOf[(int) labels[at + ORIGIN]] * 0xbf58476d1ce4e5b9L;
    for (int word = SET; word < stride; word++) {
      hash = (hash ^ hash >>> 29 ^ labels[at + word]) * 0x9e3779b97f4a7c15L;
    }
    hash = (hash ^ hash >>> 32) * 0x94d049bb133111ebL;
    return (int) (hash >>> Integer.SIZE) & buckets.length - 1;
  }

  private void grow() {
    chain = new int[2 * chain.length];
    if (cells.length < chain.length * stride) {
      cells = Arrays.copyOf(cells, chain.length * stride);
    }
    buckets = new int[2 * buckets.length];
    reindex();
  }
}
