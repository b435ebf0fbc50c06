package org.dueline.heuristics.internal.moves;

import java.util.Arrays;
import org.dueline.heuristics.internal.rules.Rules;
import org.dueline.model.internal.FlatInstance;
import org.dueline.model.internal.graph.Precedences;

/** The rules and changeover costs within a {@link Window}, under its numbers. Immutable. */
final class WindowRules {
  /** The length of a forbidden changeover, in longest allowed ones. */
  private static final int FORBIDDEN_LENGTH = 2;

  private static final long LONGEST = 1L << 56;

  // Laid out as the window's setups. A ban is 1 for a forbidden changeover, and else 0.
  final long[] arcCosts;
  final byte[] bans;
  final long[] lengths;

  // By job, and empty for the border.
  final int[][] predecessors;
  final int[][] successors;

  final boolean hasPrecedences;

  /**
   * Cuts them out.
   *
   * @param jobs the window's jobs
   * @param sources by row of the window's setups, a job of that class
   * @param targets the same by column; -1 for the end of the order
   */
  WindowRules(Rules rules, int[] jobs, int[] sources, int[] targets) {
    FlatInstance instance = rules.instance;
    arcCosts = new long[sources.length * targets.length];
    bans = new byte[arcCosts.length];
    lengths = new long[arcCosts.length];
    long longest = (long) rules.pace;
    for (int row = 0; row < sources.length; row++) {
      for (int column = 0; column < targets.length && targets[column] >= 0; column++) {
        int cell = row * targets.length + column;

        arcCosts[cell] = instance.arcCost(sources[row], targets[column]);
        bans[cell] = (byte) (instance.isForbidden(sources[row], targets[column]) ? 1 : 0);
        lengths[cell] = Math.min(LONGEST, (long) rules.length(sources[row], targets[column]));
        longest = Math.max(longest, lengths[cell]);
      }
    }
    for (int cell = 0; instance.hasForbidden && cell < bans.length; cell++) {
      lengths[cell] += bans[cell] * FORBIDDEN_LENGTH * Math.min(LONGEST, longest);
    }
    predecessors = within(rules, jobs);
    successors = Precedences.successors(predecessors);
    hasPrecedences = Arrays.stream(predecessors).anyMatch(earlier -> earlier.length > 0);
  }

  private static int[][] within(Rules rules, int[] jobs) {
    int[] number = new int[rules.instance.size];
    Arrays.fill(number, -1);
    for (int at = 0; at < jobs.length; at++) {
      number[jobs[at]] = at;
    }
    int[][] lists = new int[jobs.length + 1][];
    Arrays.fill(lists, new int[0]);
    for (int at = 0; at < jobs.length; at++) {
      int[] all = rules.predecessors[jobs[at]];
      if (all.length > 0) {
        lists[at] = Arrays.stream(all).map(job -> number[job]).filter(job -> job >= 0).toArray();
      }
    }
    return lists;
  }
}
