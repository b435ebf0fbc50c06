package org.dueline.dual.internal.proof;

import java.util.function.Consumer;
import org.dueline.dual.internal.path.Scope;
import org.dueline.model.internal.FlatInstance;

/**
 * Branch and bound on the path relaxation, in search of a schedule that beats the board's best. Its
 * explorers raise the board's bound as they go; when no branch is left, it meets the cost, or no
 * order is allowed.
 */
public final class Prover {
  /** The most jobs that it can take. */
  public static final int MAX_JOBS = Scope.MAX_JOBS;

  /** Up to this many jobs, labelling needs no bound to be done at once. */
  public static final int FEW_JOBS = 13;

  final Scoreboard board;
  final Consumer<int[]> advice;
  final Grids grids;
  final Frontier frontier;
  final Brancher brancher = new Brancher();

  /** The widest labelling that an explorer's memory allows. */
  final int maxWidth;

  private final long ceiling;
  private volatile boolean branching;

  /**
   * How the memory is spent.
   *
   * @param gridBytes on each explorer's labels of the grid; a grid that needs more is coarsened
   * @param maxWidth the most labels that a level of each explorer's labelling keeps
   * @param frontierBytes on the open branches, beyond which the search goes depth first
   * @param fewJobs a plan with rules or changeover costs that has no more jobs is labelled whole,
   *     without a grid of time
   */
  public record Limits(long gridBytes, int maxWidth, long frontierBytes, int fewJobs) {
    /** Divides a budget among so many explorers and the open branches. */
    public static Limits within(long memoryBytes, int explorers, FlatInstance flat) {
      long each = memoryBytes / 8 * 7 / explorers;
      return new Limits(
          each / 3, Labelling.widthWithin(each / 3 * 2, flat), memoryBytes / 8, FEW_JOBS);
    }
  }

  /** Prepares the root. The better the board's schedule, the faster; a plain plan must have one. */
  public Prover(FlatInstance flat, Scoreboard board, Limits limits, Consumer<int[]> advice) {
    this.board = board;
    this.advice = advice;
    ceiling = Scope.ceiling(flat);
    grids = new Grids(flat, board, limits, this::cutoff);
    maxWidth = limits.maxWidth();
    frontier = new Frontier(grids.root(), limits.frontierBytes());
  }

  /** Whether a plan has neither rules nor changeover costs. */
  public static boolean isPlain(FlatInstance flat) {
    return Scope.isPlain(flat);
  }

  /** An explorer for one thread. */
  public Explorer newExplorer() {
    return new Explorer(this);
  }

  /** Whether the root is done with, so that further steps gain less than the first did. */
  public boolean isBranching() {
    return branching;
  }

  void leaveRoot() {
    branching = true;
  }

  /** Only schedules of this cost or less are of interest. */
  long cutoff() {
    return board.bestCost().orElse(ceiling + 1) - 1;
  }

  /**
   * A branch is closed for holding nothing better than the best schedule, so that caps the bound.
   */
  void publishBound() {
    long open = frontier.bound();
    if (open > ceiling && board.bestCost().isEmpty()) {
      board.reportInfeasible();
    } else {
      board.raiseBound(Math.min(open, cutoff() + 1));
    }
  }
}
