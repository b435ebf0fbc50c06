package org.dueline.heuristics.internal.moves;

/**
 * Prices moves where jobs may have to wait for their release.
 *
 * <p>A shift travels unchanged through a segment up to its first pinned job, one that starts at its
 * release. From there on an advance is lost altogether, and a delay shrinks by no more than the
 * segment's idle time. That bounds the segment's end and cost from below in constant time. Moves
 * that pass are walked job by job, but only until the shift has died out or the limit is reached.
 */
final class ReleaseCosts implements TardinessCosts {
  private final WindowOrder sequence;
  private final int size;
  private final long[] start;
  private final long[] end;
  private final long[] tardy;
  private final long[] release;

  /** The second result of {@link #walk}: by how much the segment's last job moves. */
  private long shiftAtEnd;

  ReleaseCosts(WindowOrder sequence) {
    this.sequence = sequence;
    size = sequence.size;
    start = sequence.start;
    end = sequence.end;
    tardy = sequence.tardyWeightSum;
    release = sequence.window.release;
  }

  @Override
  public long exchange(int left, int middle, int right, int waived, long limit) {
    long first = sequence.setupUnless(waived, left, middle);
    long second = sequence.setupUnless(waived, right, left);
    long third = sequence.setupUnless(waived, middle, right);
    long saving =
        first
                + second
                + third
                - sequence.setupAt(left)
                - sequence.setupAt(middle)
                - sequence.setupAt(right)
            >> 63;

    long advance = shiftOf(middle + 1, end[left] + first);
    long advanceAtEnd = leastShiftAtEnd(middle, right, advance);
    long delay = shiftOf(left + 1, end[right] + advanceAtEnd + second);
    long delayAtEnd = leastShiftAtEnd(left, middle, delay);
    long leastAdvanced = leastChange(middle, right, advance, advanceAtEnd);
    long leastDelayed = leastChange(left, middle, delay, delayAtEnd);
    long leastRest = leastChangeOfRest(right, end[middle] + delayAtEnd + third);
    long room = limit - saving + 1 >> 1;
    if (leastAdvanced + leastDelayed + leastRest >= room) {
      return limit;
    }
    long change = walk(middle, right, advance, room - leastDelayed - leastRest);
    if (change + leastDelayed + leastRest >= room) {
      return limit;
    }
    delay = shiftOf(left + 1, end[right] + shiftAtEnd + second);
    change += walk(left, middle, delay, room - change - leastRest);
    if (change + leastRest >= room) {
      return limit;
    }
    long ready = end[middle] + shiftAtEnd + third;
    change +=
        waived == NO_CUT ? walkRest(right, ready, room - change) : leastChangeOfRest(right, ready);
    return 2 * change + saving;
  }

  @Override
  public long swap(int first, int second, long limit) {
    long intoSecond = sequence.setup(first - 1, second);
    long outOfSecond = sequence.setup(second, first + 1);
    long intoFirst = sequence.setup(second - 1, first);
    long outOfFirst = sequence.setup(first, second + 1);
    long removed =
        sequence.setupAt(first - 1)
            + sequence.setupAt(first)
            + sequence.setupAt(second - 1)
            + sequence.setupAt(second);
    long saving = intoSecond + outOfSecond + intoFirst + outOfFirst - removed >> 63;

    long advance = shiftOf(second, end[first - 1] + intoSecond);
    long between = shiftOf(first + 1, end[second] + advance + outOfSecond);
    long betweenAtEnd = leastShiftAtEnd(first, second - 1, between);
    long delay = shiftOf(first, end[second - 1] + betweenAtEnd + intoFirst);
    long change = changeOfJob(second, advance);
    long leastBehind =
        changeOfJob(first, delay) + leastChangeOfRest(second, end[first] + delay + outOfFirst);
    long room = limit - saving + 1 >> 1;
    if (change + leastChange(first, second - 1, between, betweenAtEnd) + leastBehind >= room) {
      return limit;
    }
    change += walk(first, second - 1, between, room - change - leastBehind);
    if (change + leastBehind >= room) {
      return limit;
    }
    delay = shiftOf(first, end[second - 1] + shiftAtEnd + intoFirst);
    change += changeOfJob(first, delay);
    return 2 * (change + walkRest(second, end[first] + delay + outOfFirst, room - change)) + saving;
  }

  /** By how much a job moves if the machine is ready for it at the given time. */
  private long shiftOf(int at, long ready) {
    return Math.max(ready, release[sequence.job[at]]) - start[at];
  }

  private long changeOfJob(int at, long shift) {
    long late = sequence.lateness[at];
    return sequence.weight[at] * (Math.max(0, late + shift) - Math.max(0, late));
  }

  /** A lower bound on the shift of every job from the first pinned one to the segment's end. */
  private long leastShiftAtEnd(int from, int to, long shift) {
    if (sequence.nextPinned[from + 1] > to) {
      return shift;
    }
    return Math.max(0, shift - (sequence.idleSum[to] - sequence.idleSum[from + 1]));
  }

  private long leastChange(int from, int to, long shift, long leastAtEnd) {
    int free = Math.min(to, sequence.nextPinned[from + 2] - 1);
    long tangent = shift * (tardy[free] - tardy[from]) + leastAtEnd * (tardy[to] - tardy[free]);
    return Math.max(tangent, sequence.costSum[from] - sequence.costSum[to]);
  }

  private long leastChangeOfRest(int cut, long ready) {
    if (cut == size) {
      return changeOfTail(ready);
    }
    long shift = shiftOf(cut + 1, ready);
    long atEnd = leastShiftAtEnd(cut, size, shift);
    return leastChange(cut, size, shift, atEnd) + atEnd * (tardy[size + 1] - tardy[size]);
  }

  private long changeOfTail(long ready) {
    return sequence.window.tail.cost(ready) - (sequence.costSum[size + 1] - sequence.costSum[size]);
  }

  private long walkRest(int cut, long ready, long room) {
    if (cut == size) {
      return changeOfTail(ready);
    }
    long shift = shiftOf(cut + 1, ready);
    long change = walk(cut, size, shift, shift > 0 ? room : Long.MAX_VALUE);
    return change + changeOfTail(start[size + 1] + shiftAtEnd);
  }

  /** The change in cost between two cuts, or, if that is at least {@code room}, a value that is. */
  private long walk(int from, int to, long firstShift, long room) {
    long shift = firstShift;
    long change = changeOfJob(from + 1, shift);
    int at = from + 1;
    while (at < to && shift != 0 && (shift < 0 || change < room)) {
      at++;
      shift = shiftOf(at, start[at] + shift - (sequence.idleSum[at] - sequence.idleSum[at - 1]));
      change += changeOfJob(at, shift);
    }
    sequence.work += 2 * (at - from);
    shiftAtEnd = shift;
    return change;
  }
}
