package org.dueline.dual.internal.proof;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.dueline.dual.internal.path.Network;
import org.dueline.dual.internal.path.PathGrid;

/** What a network lets a partial schedule do next, as sets of jobs with one bit to a job. */
final class Choices {
  final Network network;

  private final int[] jobs;
  private final int words;
  private final long[] all;
  private final long[] required;
  private final long[] requiredRows;
  private final long[][] successors;

  /** By slot, the required jobs that cannot complete after it; equal neighbours share an array. */
  private final long[][] closedBy;

  /** The choices among the jobs that are not set aside. */
  Choices(Network network) {
    this.network = network;
    PathGrid grid = network.grid;
    jobs = grid.preprocessing.jobs();
    words = LabelPool.strideFor(grid.flat) - LabelPool.SET;
    all = setOf(job -> true);
    required = setOf(grid.preprocessing::isRequired);
    requiredRows =
        setOf(job -> grid.preprocessing.isRequired(job) && grid.rowOf[job] != PathGrid.NO_ROW);
    successors = new long[grid.size + 1][];
    Arrays.setAll(
        successors,
        row ->
            setOf(
                job -> grid.rowOf[job] == PathGrid.NO_ROW || network.isOpen(row, grid.rowOf[job])));
    closedBy = new long[grid.horizon + 1][];
    Arrays.fill(closedBy, new long[words]);
    int[] closings = new int[grid.size];
    Arrays.setAll(closings, row -> Math.max(0, network.closes(row)));
    Arrays.sort(closings);
    for (int k = 0; k < closings.length; k++) {
      int slot = closings[k];
      Arrays.fill(
          closedBy,
          slot,
          k + 1 < closings.length ? closings[k + 1] : closedBy.length,
          setOf(job -> holds(requiredRows, 0, job) && network.closes(grid.rowOf[job]) <= slot));
    }
  }

  /** Whether the set that begins at {@code at} holds a job. */
  static boolean holds(long[] cells, int at, int job) {
    return (cells[at + job / Long.SIZE] >>> job & 1) != 0;
  }

  long[] all() {
    return all;
  }

  /** The jobs that may follow when the path on the grid stands at a row. */
  long[] after(int row) {
    return successors[row];
  }

  /** Whether the schedule is complete: what is left costs nothing. */
  boolean holdsRequiredJobs(long[] cells, int at) {
    return covers(cells, at, required);
  }

  /** Whether the path on the grid is complete. */
  boolean holdsRequiredRows(long[] cells, int at) {
    return covers(cells, at, requiredRows);
  }

  /** Whether no required job has missed its window. */
  boolean holdsRowsClosedBy(int slot, long[] cells, int at) {
    return covers(cells, at, closedBy[slot]);
  }

  /** Whether the set that begins at {@code at} holds all of another. */
  static boolean covers(long[] cells, int at, long[] set) {
    for (int word = 0; word < set.length; word++) {
      if ((set[word] & ~cells[at + word]) != 0) {
        return false;
      }
    }
    return true;
  }

  long[] setOf(IntPredicate member) {
    long[] set = new long[words];
    for (int job : jobs) {
      set[job / Long.SIZE] |= member.test(job) ? 1L << job : 0;
    }
    return set;
  }
}
