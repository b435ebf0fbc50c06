package org.dueline.dual.internal.proof;

import java.util.function.Consumer;
import org.dueline.dual.internal.incumbent.Incumbent;
import org.dueline.dual.internal.path.Preprocessing;
import org.dueline.model.internal.FlatInstance;

/**
 * Branch and bound on the path relaxation, in search of a schedule that beats the incumbent. Its
 * workers raise the bound as they go; when no branch is left, it meets the cost, or no order is
 * allowed.
 */
public final class Prover {

  final Incumbent incumbent;
  final Consumer<int[]> receiver;
  final Grids grids;
  final OpenBranches open;
  final StrongBranching strongBranching = new StrongBranching();

  /** The widest labelling that a worker's memory allows. */
  final int maxWidth;

  private final long ceiling;

  /**
   * How the memory is spent.
   *
   * @param gridBytes on each worker's labels of the grid; a grid that needs more is coarsened
   * @param maxWidth the most labels that a level of each worker's labelling keeps
   * @param openBytes on the open branches, beyond which the search goes depth first
   */
  public record Limits(long gridBytes, int maxWidth, long openBytes) {
    /** Divides a budget among so many workers and the open branches. */
    public static Limits within(long memoryBytes, int workers, FlatInstance flat) {
      long each = memoryBytes / 8 * 7 / workers;
      return new Limits(each / 3, Labelling.widthWithin(each / 3 * 2, flat), memoryBytes / 8);
    }
  }

  /** Prepares the root. The better the incumbent, the faster; a plain plan must have one. */
  public Prover(FlatInstance flat, Incumbent incumbent, Limits limits, Consumer<int[]> receiver) {
    this.incumbent = incumbent;
    this.receiver = receiver;
    ceiling = Preprocessing.ceiling(flat);
    grids = new Grids(flat, incumbent, limits, this::cutoff);
    maxWidth = limits.maxWidth();
    open = new OpenBranches(grids.root(), limits.openBytes());
  }

  /** A worker for one thread. */
  public ProofWorker newWorker() {
    return new ProofWorker(this);
  }

  /** Only schedules of this cost or less are of interest. */
  long cutoff() {
    return incumbent.bestCost().orElse(ceiling + 1) - 1;
  }

  /**
   * A branch is closed for holding nothing better than the best schedule, so that caps the bound.
   */
  void publishBound() {
    long least = open.bound();
    if (least > ceiling && incumbent.bestCost().isEmpty()) {
      incumbent.reportInfeasible();
    } else {
      incumbent.raiseBound(Math.min(least, cutoff() + 1));
    }
  }
}
