package org.dueline.heuristics.internal.paper;

import java.util.List;
import org.dueline.model.internal.FlatInstance;
import org.dueline.model.internal.SeededRandom;
import org.dueline.model.solver.Parameter;
import org.dueline.model.solver.ParameterValues;
import org.dueline.model.solver.SolveContext;

/** The paper's Algorithm 3: perturb, descend, keep the better order, and backtrack now and then. */
public final class IteratedLocalSearch {
  private static final int LEAST_MOVES = 2;
  private static final String SWAPS_FIRST = "swap-insertion";
  private static final String ALL_ITERATIONS = "iterations";

  private static final Parameter PATIENCE =
      Parameter.real(
          "ils-max",
          10,
          0,
          1_000_000,
          "Iterations without a new best order that end a local search run, per job (ILSmax).");
  private static final Parameter MOST_MOVES =
      Parameter.integer(
          "moves-max", 6, 1, 1000, "The most swaps of neighbours in one perturbation (l).");
  private static final Parameter LEAST_DISTANCE =
      Parameter.real(
          "distance-min",
          0.25,
          0,
          1,
          "How far the weakest perturbation may move a job, as a share of all positions.");
  private static final Parameter BACKTRACK =
      Parameter.integer(
          "backtrack",
          10,
          0,
          1_000_000,
          "Iterations after which the search returns to its first order; 0 for never.");
  private static final Parameter BACKTRACK_COUNTS =
      Parameter.choice(
              "backtrack-counts",
              ALL_ITERATIONS,
              List.of(ALL_ITERATIONS, "failures"),
              "Whether backtrack counts all iterations, or only those that fail in a row.")
          .formerly(ALL_ITERATIONS);
  private static final Parameter LOCAL_SEARCH =
      Parameter.choice(
          "local-search",
          SWAPS_FIRST,
          List.of(SWAPS_FIRST, "insertion-swap"),
          "Which kind of move the descent tries first.");

  /** The settings of Appendix A.2 and A.3, with the paper's values as defaults. */
  public static final List<Parameter> PARAMETERS =
      List.of(PATIENCE, MOST_MOVES, LEAST_DISTANCE, BACKTRACK, BACKTRACK_COUNTS, LOCAL_SEARCH);

  private final FlatInstance flat;
  private final SolveContext context;
  private final SeededRandom random;
  private final PricedSequence priced;
  private final double patience;
  private final int leastMoves;
  private final int mostMoves;
  private final double leastDistance;
  private final int backtrack;
  private final boolean countsAll;
  private final boolean swapsFirst;

  /** A search whose runs share one stream of random numbers. */
  public IteratedLocalSearch(FlatInstance flat, SolveContext context) {
    this.flat = flat;
    this.context = context;
    random = new SeededRandom(context.seed());
    priced = new PricedSequence(flat, context::shouldStop);
    ParameterValues values = context.parameters();
    patience = values.real(PATIENCE) * flat.size;
    mostMoves = values.integer(MOST_MOVES);
    leastMoves = Math.min(LEAST_MOVES, mostMoves);
    leastDistance = values.real(LEAST_DISTANCE);
    backtrack = values.integer(BACKTRACK);
    countsAll = values.text(BACKTRACK_COUNTS).equals(ALL_ITERATIONS);
    swapsFirst = values.text(LOCAL_SEARCH).equals(SWAPS_FIRST);
  }

  /**
   * Searches from an order, and offers each better one to the context.
   *
   * @param prices by job, in proportion to which the perturbation draws
   * @return how many iterations it made, at most {@code iterationLimit}
   */
  public long run(int[] initial, double[] prices, long iterationLimit) {
    Perturbation perturbation = new Perturbation(prices, random);
    long initialCost = flat.cost(initial);
    int[] current = initial;
    long currentCost = initialCost;
    long bestCost = initialCost;
    int moves = leastMoves;
    long iterations = 0;
    long lastBest = 0;
    long countedFrom = 0;
    while (flat.size > 1
        && iterations - lastBest <= patience
        && iterations < iterationLimit
        && !context.shouldStop()) {
      iterations++;
      int[] perturbed = current.clone();
      perturbation.apply(perturbed, moves, reach(moves));
      priced.load(perturbed);
      LocalSearch.descend(priced, swapsFirst);
      if (priced.cost() < currentCost) {
        current = priced.sequence();
        currentCost = priced.cost();
        moves = leastMoves;
        countedFrom = countsAll ? countedFrom : iterations;
      } else {
        moves = Math.min(moves + 1, mostMoves);
      }
      if (currentCost < bestCost) {
        bestCost = currentCost;
        lastBest = iterations;
        context.offer(current);
      }
      if (backtrack > 0 && iterations - countedFrom == backtrack) {
        countedFrom = iterations;
        current = initial;
        currentCost = initialCost;
      }
    }
    return iterations;
  }

  /** Exchanged jobs are less than phi apart, which grows to n in step with the number of moves. */
  private int reach(int moves) {
    double strength = (double) (moves - leastMoves) / Math.max(1, mostMoves - leastMoves);
    double phi = flat.size * (leastDistance + (1 - leastDistance) * strength);
    return Math.max(1, (int) Math.ceil(phi) - 1);
  }
}
