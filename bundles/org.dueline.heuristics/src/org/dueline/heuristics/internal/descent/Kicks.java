package org.dueline.heuristics.internal.descent;

import org.dueline.heuristics.internal.moves.WindowOrder;
import org.dueline.model.internal.SeededRandom;

/** Random changes that take an order out of a local optimum, and wake the jobs concerned. */
public final class Kicks {
  private static final int MOST_JOBS = 40;
  private static final int MOST_BATCHES = 8;

  private final WindowOrder sequence;
  private final Descent descent;
  private final SeededRandom random;

  /** Kicks for the order of a descent. */
  public Kicks(WindowOrder sequence, Descent descent, SeededRandom random) {
    this.sequence = sequence;
    this.descent = descent;
    this.random = random;
  }

  /**
   * Reverses the order of two or three adjacent segments, the first of which ends at a position or
   * with the batch there. No single move undoes the latter.
   */
  public void kickAt(int at) {
    boolean batches = sequence.window.hasFamilies() && random.nextInt(2) == 0;
    int longest =
        1 + random.nextInt(batches ? MOST_BATCHES : Math.min(MOST_JOBS, 1 + sequence.size() / 2));
    int middle = travel(at - 1, 1, 1, batches);
    int left = travel(middle, -1, 1 + random.nextInt(longest), batches && random.nextInt(4) > 0);
    int right = travel(middle, 1, 1 + random.nextInt(longest), batches);
    if (middle < right && sequence.range.latest(left, middle, right) == middle) {
      left = sequence.range.earliest(left, middle, middle + 1);
    }
    right = sequence.range.latest(left, middle, right);
    if (middle == right || left == middle) {
      return;
    }
    descent.forbidReturn();
    descent.exchange(left, middle, right);
    int further =
        sequence.range.latest(left, right, travel(right, 1, 1 + random.nextInt(longest), batches));
    if (further > right && random.nextInt(2) == 0) {
      descent.exchange(left, right, further);
    }
  }

  /** The cut that is so many jobs or batches away, or else the first or last. */
  private int travel(int from, int direction, int steps, boolean batches) {
    int cut = from;
    int left = steps;
    while (left > 0 && cut + direction >= 0 && cut + direction <= sequence.size()) {
      cut += direction;
      left -= batches && sequence.sameClass(cut, cut + 1) ? 0 : 1;
    }
    return cut;
  }
}
