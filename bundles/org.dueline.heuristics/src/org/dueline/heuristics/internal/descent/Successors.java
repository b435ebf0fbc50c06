package org.dueline.heuristics.internal.descent;

import java.util.Arrays;
import org.dueline.heuristics.internal.moves.Window;

/**
 * Candidate lists: for each job of a window, and for its border, the successors worth trying.
 * Immutable.
 */
public final class Successors {
  private static final int LENGTH = 7;

  /** In a wide window, jobs that are now more positions apart than this are not considered. */
  private static final int REACH = 250;

  /** By job, the successors by rising setup. */
  final int[][] jobs;

  /** The setups that go with {@link #jobs}. */
  final long[][] setups;

  private Successors(Window window, int[][] jobs) {
    this.jobs = jobs;
    setups = new long[jobs.length][];
    for (int from = 0; from < jobs.length; from++) {
      setups[from] = new long[jobs[from].length];
      for (int rank = 0; rank < jobs[from].length; rank++) {
        setups[from][rank] = window.setup(from, jobs[from][rank]);
      }
    }
  }

  /**
   * Whether lists serve: not for whole batches, nor where rules bar most of the cheap successors.
   */
  static boolean suit(Window window) {
    return !window.hasFamilies() && !window.hasRules();
  }

  /** The successors with the least setups; none where lists do not {@link #suit}. */
  public static Successors cheapest(Window window) {
    if (!suit(window)) {
      return new Successors(window, new int[0][]);
    }

    int[][] lists = new int[window.size + 1][];
    Arrays.setAll(lists, from -> cheapestAfter(from, window));
    return new Successors(window, lists);
  }

  /** Looks outwards from the job, so that of equal setups the nearer wins. */
  private static int[] cheapestAfter(int from, Window window) {
    Shortlist list = new Shortlist(LENGTH);
    int centre = from == window.size ? -1 : from;
    for (int step = 2; step <= 2 * Math.min(REACH, window.size) + 1; step++) {
      int to = step % 2 == 0 ? centre + step / 2 : centre - step / 2;
      if (to >= 0 && to < window.size) {
        list.add(to, window.setup(from, to));
      }
    }
    return list.jobs();
  }
}
