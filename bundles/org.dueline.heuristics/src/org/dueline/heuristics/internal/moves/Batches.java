package org.dueline.heuristics.internal.moves;

import java.util.stream.IntStream;

/**
 * The batches of a {@link WindowOrder}: its runs of one family. Unless the window {@link
 * Window#hasBatches has batches}, each job counts as one.
 */
public final class Batches {
  private final WindowOrder sequence;
  private final boolean joined;

  // By position, the cuts around its batch.
  private final int[] before;
  private final int[] behind;

  Batches(WindowOrder sequence) {
    this.sequence = sequence;
    joined = sequence.window.hasBatches();
    before = IntStream.range(-1, sequence.window.size + 1).toArray();
    behind = IntStream.range(0, sequence.window.size + 2).toArray();
  }

  /** The cut before the batch at a position. */
  public int before(int at) {
    return before[at];
  }

  /** The cut behind the batch at a position. */
  public int behind(int at) {
    return behind[at];
  }

  /**
   * The cut so many batches behind a cut, or ahead of it if negative; or else the last or first.
   */
  public int travel(int from, int batches) {
    int cut = from;
    for (int left = batches; left > 0 && cut < sequence.size; left--) {
      cut = behind[cut + 1];
    }
    for (int left = batches; left < 0 && cut > 0; left++) {
      cut = before[cut];
    }
    return cut;
  }

  /** The last position up to a cut that has the family of position {@code at}; or else 0. */
  public int previousLike(int at, int from) {
    int cut = from;
    while (cut > 0 && !sequence.sameClass(cut, at)) {
      cut = before[cut];
    }
    sequence.work += (from - cut) / 2;
    return cut;
  }

  /**
   * The first position behind a cut that has the family of position {@code at}; or else size + 1.
   */
  public int nextLike(int at, int from) {
    int cut = from;
    while (cut < sequence.size && !sequence.sameClass(cut + 1, at)) {
      cut = behind[cut + 1];
    }
    sequence.work += (cut - from) / 2;
    return cut + 1;
  }

  /** Follows a change of the jobs between two cuts. */
  void refresh(int left, int right) {
    if (!joined) {
      return;
    }
    int[] column = sequence.column;
    int first = left == 0 ? 0 : before[left];
    int last = right == sequence.size ? right : behind[right + 1];
    for (int at = first + 1, cut = first; at <= last; at++) {
      cut += at - 1 - cut & -(column[at] ^ column[at - 1]) >> 31;
      before[at] = cut;
    }
    for (int at = last, cut = last; at > first; at--) {
      cut += at - cut & -(column[at] ^ column[at + 1]) >> 31;
      behind[at] = cut;
    }
    sequence.work += 2L * (last - first);
  }
}
