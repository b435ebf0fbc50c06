package org.dueline.dual.internal.incumbent;

import java.util.Optional;
import java.util.OptionalLong;
import org.dueline.model.solver.SolveContext;

/**
 * Where a bound reads the order to beat and posts what it finds. The methods mean what those of
 * {@link SolveContext} do, and any thread may call them.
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
}
