package org.dueline.dual.internal.proof;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.dueline.model.solver.SolveContext;

/**
 * Where a {@link Prover} reads the order to beat and posts what it finds. The methods mean what
 * those of {@link SolveContext} do, and any thread may call them.
 */
public interface Incumbent {
  /** Whether to return at once. */
  boolean shouldStop();

  /** Takes an order of all jobs, and returns whether it is the new best. */
  boolean offer(int[] sequence);

  /** The cost of the best allowed order. */
  OptionalLong bestCost();

  /** The best allowed order. */
  Optional<int[]> bestSequence();

  /** Takes a proof that no allowed order costs less. */
  void raiseBound(long bound);

  /** Takes a proof that no order is allowed. */
  void reportInfeasible();

  /** Takes what the multipliers charge each job. */
  void reportPrices(double[] prices);

  /** The scoreboard of a solve, which runs an action when no order proves to be allowed. */
  static Incumbent of(SolveContext context, Runnable whenInfeasible) {
    return new Incumbent() {
      @Override
      public boolean shouldStop() {
        return context.shouldStop();
      }

      @Override
      public boolean offer(int[] sequence) {
        return context.offer(sequence);
      }

      @Override
      public OptionalLong bestCost() {
        return context.bestCost();
      }

      @Override
      public Optional<int[]> bestSequence() {
        return context.bestSequence();
      }

      @Override
      public void raiseBound(long bound) {
        context.raiseBound(bound);
      }

      @Override
      public void reportInfeasible() {
        whenInfeasible.run();
        context.reportInfeasible(List.of());
      }

      @Override
      public void reportPrices(double[] prices) {
        context.reportPrices(prices);
      }
    };
  }
}
