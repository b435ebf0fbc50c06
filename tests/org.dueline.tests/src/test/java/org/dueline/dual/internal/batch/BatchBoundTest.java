package org.dueline.dual.internal.batch;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.dueline.core.Catalog;
import org.dueline.dual.internal.proof.Referee;
import org.dueline.model.Instance;
import org.dueline.model.Job;
import org.dueline.model.internal.FlatInstance;
import org.dueline.model.solver.SolveRequest;
import org.dueline.study.internal.generate.Recipe;
import org.dueline.testing.Oracle;
import org.dueline.testing.RandomInstances;
import org.dueline.testing.RandomRules;
import org.junit.jupiter.api.Test;

class BatchBoundTest {
  private static final long MEMORY = 1 << 26;

  @Test
  void neverExceedsTheOptimumOfAwkwardPlansWithOrWithoutRules() {
    int useful = 0;
    for (int seed = 0; seed < 500; seed++) {
      Instance instance =
          seed % 2 == 0 ? RandomInstances.awkward(seed, 8) : RandomRules.awkward(seed, 8);
      Referee referee = Referee.of(instance, seed);
      if (referee.bestCost().isPresent()) {
        long bound = run(instance, referee, seed % 5 == 0 ? 3_000 : MEMORY, 100);
        useful += bound > Oracle.optimum(instance) / 2 ? 1 : 0;
      }
    }
    assertTrue(useful > 150, useful + " useful bounds");
  }

  /** Where the bound is nearly the optimum, an error in the sweep or in a cut shows. */
  @Test
  void oftenComesCloseToTheOptimumOfSmallOrderBooks() {
    int close = 0;
    for (int seed = 0; seed < 60; seed++) {
      Instance instance = inSmallUnits(book(10, 4, 4, seed));
      close +=
          run(instance, withBestFound(instance, Referee.of(instance, seed)), MEMORY, 400)
                  > 0.85 * Oracle.optimum(instance)
              ? 1
              : 0;
    }
    assertTrue(close >= 12, close + " of 60");
  }

  @Test
  void cutsRaiseTheBoundOfAnOrderBookFarAboveThatOfThePathsAlone() {
    Instance instance = book(80, 12, 20, 1);
    Referee referee = withBestFound(instance, new Referee(instance, OptionalLong.empty(), 0));
    long cost = referee.bestCost().orElseThrow();
    long bound = run(instance, referee, MEMORY, 400);
    assertTrue(bound > 0.6 * cost && bound <= cost, bound + " for " + cost);
  }

  private static Referee withBestFound(Instance instance, Referee referee) {
    SolveRequest request = new SolveRequest(instance).threads(1).iterations(500).leastSetup(false);
    referee.offer(Catalog.get().newSolve("memetic", request).run().schedule().sequence());
    return referee;
  }

  private static Instance book(int jobs, int families, int perDay, int seed) {
    return Recipe.byId("order-book")
        .generate(
            Map.of(
                "jobs",
                "" + jobs,
                "families",
                "" + families,
                "jobs-per-day",
                "" + perDay,
                "load",
                jobs < 20 ? "1.15" : "0.9"),
            seed);
  }

  /** Durations short enough for an exact grid. */
  private static Instance inSmallUnits(Instance plan) {
    List<Job> jobs =
        plan.jobs().stream()
            .map(
                job ->
                    new Job(
                        job.id(),
                        1 + job.duration() / 12,
                        OptionalLong.of(job.due().orElseThrow() / 8),
                        job.weight(),
                        job.release() / 8,
                        job.family()))
            .toList();
    return plan.toBuilder().jobs(jobs).build();
  }

  private static long run(Instance instance, Referee referee, long memory, int steps) {
    BatchBound bound = new BatchBound(new FlatInstance(instance), referee, 0, () -> 0, memory);
    boolean goesOn = true;
    for (int step = 0; goesOn && step < steps; step++) {
      goesOn = bound.step();
    }
    return referee.bound();
  }
}
