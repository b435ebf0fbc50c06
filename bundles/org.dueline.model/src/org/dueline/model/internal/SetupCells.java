package org.dueline.model.internal;

import java.util.function.Function;
import org.dueline.model.Setups;

/**
 * Lends the array behind {@link Setups} to the built-in algorithms without exporting it. A copy
 * would be 200 MB at the largest size, and could not be stopped in time.
 */
public final class SetupCells {
  private static volatile Function<Setups, long[]> reader = setups -> new long[0];

  private SetupCells() {}

  /** Called by {@link Setups} when its class is initialised. */
  public static void lend(Function<Setups, long[]> cells) {
    reader = cells;
  }

  /** Row by row, the start row last, and 0 on the diagonal of a matrix by job. */
  static long[] of(Setups setups) {
    return reader.apply(setups);
  }
}
