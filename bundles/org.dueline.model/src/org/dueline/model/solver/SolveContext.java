package org.dueline.model.solver;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.dueline.model.Instance;
import org.dueline.model.Rule;
import org.dueline.model.relaxation.Relaxation;

/**
 * What a solver is given, and where it puts what it finds. Any thread may call any method.
 *
 * @noimplement Methods may be added.
 */
public interface SolveContext {
  /** The jobs to order. Frozen jobs are already taken out. */
  Instance instance();

  /** The only source of randomness that a solver may use. */
  long seed();

  /** How many threads the solver may keep busy. */
  int threads();

  /** The values of the solver's parameters. */
  ParameterValues parameters();

  /** How many passes of its main loop the solver may make, if the user set a limit. */
  OptionalLong iterationLimit();

  /** The relaxation that a parameter of type {@link Parameter.Type#RELAXATION} names. */
  Relaxation relaxation(Parameter parameter);

  /** The user's start order, which has been offered already. It may break rules. */
  Optional<int[]> start();

  /** Whether a stop criterion has fired. It costs about as much as reading the clock. */
  boolean shouldStop();

  /**
   * Evaluates an order of all job indices, in O(n), and keeps a copy if it is the best so far.
   * Orders compare by how many precedences and forbidden changeovers they break, then by the total
   * time by which they miss deadlines, then by cost.
   *
   * @return whether it is the new best
   */
  boolean offer(int[] sequence);

  /** The cost of the best allowed order offered so far. */
  OptionalLong bestCost();

  /** A copy of the best allowed order offered so far. */
  Optional<int[]> bestSequence();

  /**
   * Reports a proof that no allowed order costs less than {@code bound}. Weaker bounds are ignored.
   */
  void raiseBound(long bound);

  /**
   * Reports a proof that every order breaks a rule. The solver should go on offering orders that
   * break less, and is stopped once they stall.
   *
   * @param conflict rules of the instance that suffice for the proof; empty if it may need all
   */
  void reportInfeasible(List<Rule> conflict);

  /** The highest bound reported so far, at least 0. */
  long lowerBound();

  /** Reports what the Lagrangean multipliers charge each job, by index, in cost ticks. */
  void reportPrices(double[] prices);

  /** Adds a line to the run's {@link SolveRequest#log log}, such as which method took how long. */
  void log(String line);
}
