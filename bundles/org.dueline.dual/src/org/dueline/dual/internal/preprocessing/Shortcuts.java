package org.dueline.dual.internal.preprocessing;

import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;

/** Floyd and Warshall's shortest paths, on a matrix whose last row is the start. */
public final class Shortcuts {
  private Shortcuts() {}

  /**
   * Lowers each cell to the length of the shortest path whose inner nodes pass a test.
   *
   * @param lengths none above {@link Entries#NEVER}
   * @return false if it was stopped, which leaves some cells too high
   */
  public static boolean take(long[][] lengths, IntPredicate inner, BooleanSupplier stop) {
    for (int via = 0; via < lengths.length - 1; via++) {
      if (inner.test(via)) {
        if (stop.getAsBoolean()) {
          return false;
        }
        long[] onward = lengths[via];
        for (long[] row : lengths) {
          long lead = row[via];
          for (int to = 0; lead < Entries.NEVER && to < row.length; to++) {
            row[to] = Math.min(row[to], lead + onward[to]);
          }
        }
      }
    }
    return true;
  }

  /** A matrix of so many columns, and one more row for the start. */
  public static long[][] matrix(int size, Entries.Measure measure) {
    long[][] cells = new long[size + 1][size];
    for (int from = 0; from <= size; from++) {
      for (int to = 0; to < size; to++) {
        cells[from][to] = measure.of(from, to);
      }
    }
    return cells;
  }
}
