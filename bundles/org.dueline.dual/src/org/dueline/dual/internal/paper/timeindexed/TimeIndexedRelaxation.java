package org.dueline.dual.internal.paper.timeindexed;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.dueline.model.Instance;
import org.dueline.model.relaxation.Relaxation;
import org.dueline.model.relaxation.Subproblem;

/**
 * The time-indexed model of Sousa and Wolsey with its rows (3) and (4) dualised.
 *
 * <p>Fixed limits keep an iteration short. They also make the grid, and so the run, the same on
 * every machine that grants the 80 MB that they can take.
 */
public final class TimeIndexedRelaxation implements Relaxation {
  private static final int MAX_PERIODS = 1 << 15;
  private static final int MAX_CELLS = 1 << 22;
  private static final int MAX_CUTS = 1 << 18;

  /** Here and in the dual algorithm's vectors. */
  private static final int BYTES_PER_ROW = 150;

  @Override
  public Optional<Subproblem> relax(Instance instance, long memoryBytes, BooleanSupplier stop) {
    long half = memoryBytes / 2;
    long affordable = half / ((long) Double.BYTES * instance.size() + BYTES_PER_ROW);
    int periods = (int) Math.min(affordable, Math.min(MAX_PERIODS, MAX_CELLS / instance.size()));
    int cuts = (int) Math.min(MAX_CUTS, half / BYTES_PER_ROW);
    if (periods < 1) {
      return Optional.empty();
    }
    return Detours.of(instance, stop)
        .map(detours -> new PeriodGrid(instance, detours, periods))
        .filter(grid -> !grid.isUseless())
        .map(grid -> new TimeIndexedSubproblem(grid, cuts, stop));
  }
}
