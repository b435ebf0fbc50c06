package org.dueline.heuristics.internal.memetic;

import org.dueline.heuristics.internal.beam.Beams;
import org.dueline.heuristics.internal.dispatch.JobOrders;
import org.dueline.heuristics.internal.rules.Repair;
import org.dueline.heuristics.internal.rules.Rules;
import org.dueline.heuristics.internal.rules.Score;
import org.dueline.model.internal.FlatInstance;
import org.dueline.model.internal.Method;
import org.dueline.model.internal.SeededRandom;
import org.dueline.model.solver.SolveContext;

/**
 * The search behind {@code memetic} and {@code auto}, for plans of every size. Its callers drive it
 * step by step, from any number of threads, and it offers what it finds to the context. With one
 * worker, its course depends on the seed and the calls alone.
 */
public final class PopulationSearch {

  private final Strategy strategy;
  private final Beams beams;

  /** Offers a first order at once, and leaves all else to the workers. */
  public PopulationSearch(FlatInstance instance, SolveContext context) {
    this(instance, context, false);
  }

  /** With {@code checked}, every move is recomputed from scratch. */
  PopulationSearch(FlatInstance instance, SolveContext context, boolean checked) {
    Rules rules = new Rules(instance);
    Repair repair = new Repair(rules);
    int[] first = first(instance, repair);
    context.offer(first);

    strategy =
        instance.uses(Method.GENETIC_SEARCH)
            ? new GeneticSearch(rules, repair, context, first, checked)
            : new ThermalCycling(rules, repair, context, first, checked);

    context.start().ifPresent(strategy::inject);
    beams = new Beams(rules, context, first, strategy::inject);
  }

  /** A worker for one thread, which takes over the given random stream. */
  public SearchWorker newWorker(SeededRandom random) {
    // A stream made by its own thread shares no cache line with another.
    SearchWorker worker = strategy.newWorker(random.split());
    return () -> {
      long work = worker.step();
      return work + beams.keepUp(work);
    };
  }

  /**
   * Hands in an order from outside, which a coming step improves and adds to the population. It may
   * break rules.
   */
  public void inject(int[] sequence) {
    strategy.inject(sequence.clone());
  }

  private static int[] first(FlatInstance instance, Repair repair) {
    int[] byDueDate = JobOrders.byDueDate(instance);
    int[] repaired = repair.repaired(byDueDate);
    Score score = Score.of(instance, repaired);
    int[] cautious = score.isAllowed() ? repaired : repair.cautious(byDueDate);
    return Score.of(instance, cautious).beats(score) ? cautious : repaired;
  }
}
