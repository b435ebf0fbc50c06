package org.dueline.dual.internal.proof;

import static org.dueline.dual.internal.proof.AscentSettings.ASCENT;

import java.util.Optional;
import org.dueline.dual.internal.path.Network;
import org.dueline.dual.internal.path.PathGrid;
import org.dueline.dual.internal.path.ShortestPaths;
import org.dueline.model.internal.Method;

/**
 * Finds the first multipliers of the root on the few arcs that keep each job near its time in the
 * best schedule. That bounds nothing, but with these multipliers most arcs can be closed before any
 * is swept twice.
 */
final class Corridor {

  private Corridor() {}

  /**
   * The ascent of a branch, which begins in the corridor if it is a root without time windows.
   * Their dominance rules mostly exclude the best schedule and all that is near it.
   */
  static Ascent ascentOf(Branch branch, ShortestPaths paths, Prover prover) {
    Optional<int[]> best = prover.incumbent.bestSequence();
    Network network = branch.network();
    if (branch.depth() > 0 || !network.grid.flat.uses(Method.CORRIDOR) || best.isEmpty()) {
      return new Ascent(branch, paths);
    }
    Ascent inside = new Ascent(branch.on(around(best.get(), network), branch), paths);
    for (int round = 0; round < ASCENT.corridorRounds(); round++) {
      inside.runRound(prover.cutoff());
    }
    Ascent whole = new Ascent(branch.on(network, inside.branch()), paths);
    whole.reduce(prover.cutoff());
    return whole;
  }

  private static Network around(int[] sequence, Network network) {
    PathGrid grid = network.grid;
    int[] low = new int[grid.size];
    int[] high = new int[grid.size];
    int radius =
        Math.min(ASCENT.corridorRadius(), 1 + grid.size / 8)
            * grid.horizon
            / Math.max(1, grid.size);
    int previous = grid.size;
    int slot = 0;
    for (int job : sequence) {
      int row = grid.rowOf[job];
      if (row != PathGrid.NO_ROW) {
        slot = Math.min(grid.horizon, grid.next(previous, slot, row));
        low[row] = slot - radius;
        high[row] = slot + radius;
        previous = row;
      }
    }
    return network.within(low, high);
  }
}
