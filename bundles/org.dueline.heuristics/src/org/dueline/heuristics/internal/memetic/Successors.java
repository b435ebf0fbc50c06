package org.dueline.heuristics.internal.memetic;

import java.util.Arrays;
import org.dueline.heuristics.internal.moves.Window;

/** Candidate lists: for each job of a window, and for its border, the successors worth trying. */
final class Successors {
  private Successors() {}

  /**
   * The {@code count} successors with the shortest setups, among the jobs that are now at most
   * {@code reach} positions away. Of equal setups the nearer job wins.
   */
  static int[][] cheapest(Window window, int count, int reach) {
    int[][] lists = new int[window.size + 1][];
    long[] setups = new long[count + 1];
    int[] jobs = new int[count + 1];
    for (int from = 0; from <= window.size; from++) {
      int centre = from == window.size ? -1 : from;
      int found = 0;
      for (int step = 2; step <= 2 * Math.min(reach, window.size) + 1; step++) {
        int to = step % 2 == 0 ? centre + step / 2 : centre - step / 2;
        if (to < 0 || to >= window.size) {
          continue;
        }
        long setup = window.setup(from, to);
        int slot = found;
        for (; slot > 0 && setups[slot - 1] > setup; slot--) {
          setups[slot] = setups[slot - 1];
          jobs[slot] = jobs[slot - 1];
        }
        setups[slot] = setup;
        jobs[slot] = to;
        found = Math.min(count, found + 1);
      }
      lists[from] = Arrays.copyOf(jobs, found);
    }
    return lists;
  }
}
