package org.dueline.heuristics.internal.descent;

import java.util.Arrays;
import org.dueline.heuristics.internal.moves.Window;

/**
 * Candidate lists: for each job of a window, and for its border, the successors worth trying.
 * Immutable.
 *
 * <p>They are ranked by reduced setup: the setup plus the successor's {@link AssignmentDuals dual}.
 * That changes every order by the same sum, but keeps the few jobs that are cheap to reach from
 * anywhere from filling all lists.
 */
public final class Successors {
  private static final int LENGTH = 7;

  /** In a wide window, jobs that are now more positions apart than this are not considered. */
  private static final int REACH = 250;

  /** By job, the successors by rising reduced setup. */
  final int[][] jobs;

  /** The reduced setups that go with {@link #jobs}. */
  final long[][] reducedSetups;

  final long[] dual;

  private Successors(Window window, long[] dual, int[][] jobs) {
    this.dual = dual;
    this.jobs = jobs;
    reducedSetups = new long[jobs.length][];
    for (int from = 0; from < jobs.length; from++) {
      reducedSetups[from] = new long[jobs[from].length];
      for (int rank = 0; rank < jobs[from].length; rank++) {
        reducedSetups[from][rank] = window.setup(from, jobs[from][rank]) + dual[jobs[from][rank]];
      }
    }
  }

  /**
   * Whether lists serve: not for whole batches, nor where rules bar most of the cheap successors.
   */
  static boolean suit(Window window) {
    return !window.hasFamilies() && !window.hasRules();
  }

  /** The successors with the least reduced setups; none where lists do not {@link #suit}. */
  public static Successors cheapest(Window window) {
    if (!suit(window)) {
      return new Successors(window, new long[0], new int[0][]);
    }
    long[] dual = AssignmentDuals.of(window, REACH);
    int[][] lists = new int[window.size + 1][];
    Arrays.setAll(lists, from -> cheapestAfter(from, window, dual));
    return new Successors(window, dual, lists);
  }

  /** Looks outwards from the job, so that of equal setups the nearer wins. */
  private static int[] cheapestAfter(int from, Window window, long[] dual) {
    Shortlist list = new Shortlist(LENGTH);
    int centre = from == window.size ? -1 : from;
    for (int step = 2; step <= 2 * Math.min(REACH, window.size) + 1; step++) {
      int to = step % 2 == 0 ? centre + step / 2 : centre - step / 2;
      if (to >= 0 && to < window.size) {
        list.add(to, window.setup(from, to) + dual[to]);
      }
    }
    return list.jobs();
  }
}
