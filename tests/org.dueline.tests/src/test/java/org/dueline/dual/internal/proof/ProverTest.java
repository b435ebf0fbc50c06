package org.dueline.dual.internal.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.dueline.model.Instance;
import org.dueline.model.internal.FlatInstance;
import org.dueline.model.solver.Result;
import org.dueline.model.solver.Solve;
import org.dueline.model.solver.SolveRequest;
import org.dueline.model.solver.Solver;
import org.dueline.model.solver.StopReason;
import org.dueline.testing.BruteForce;
import org.dueline.testing.RandomInstances;
import org.junit.jupiter.api.Test;

/**
 * The prover runs alone from the file's order, so it must find the optimum itself: a pruning rule
 * that cuts too much shows as a proof of a worse cost.
 */
class ProverTest {
  private static final int SEEDS = Integer.getInteger("dueline.seeds", 200);

  private static final Advice IGNORED =
      new Advice() {
        @Override
        public void schedule(int[] sequence) {}

        @Override
        public void multipliers(int[][] successors, double[] prices) {}
      };

  @Test
  void provesTheOptimumOfEveryKindOfInstance() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Instance instance = RandomInstances.awkward(seed, 8);
      Result result = prove(instance, 4 << 20, 1, 10_000);
      assertEquals(BruteForce.optimum(instance), result.objective(), "seed " + seed);
      assertTrue(result.isOptimal(), "seed " + seed);
    }
  }

  @Test
  void keepsATrueBoundOnCoarseGridsWithFewLabels() {
    int proved = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Instance instance = RandomInstances.awkward(seed, 8);
      Result result = prove(instance, new long[] {0, 5_000, 120_000, 150_000}[seed % 4], 1, 200);
      assertTrue(result.lowerBound() <= BruteForce.optimum(instance), "seed " + seed);
      proved += result.isOptimal() ? 1 : 0;
    }
    assertTrue(proved > SEEDS / 2 && proved < SEEDS, proved + " proved");
  }

  @Test
  void provesByBranchingWhenLabellingKeepsOneLabel() {
    int branched = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Instance instance = RandomInstances.of(new Random(seed * 7919L), 9, 1);
      Prover[] used = new Prover[1];
      Result result =
          run(
              instance,
              context -> {
                Prover.Limits limits = new Prover.Limits(1 << 20, 1, 2_000);
                used[0] = new Prover(new FlatInstance(instance), context, limits, IGNORED);
                return explore(used[0], context::shouldStop, 2, 300);
              });
      assertTrue(result.lowerBound() <= BruteForce.optimum(instance), "seed " + seed);
      branched += used[0] != null && used[0].isBranching() && result.isOptimal() ? 1 : 0;
    }
    assertTrue(branched > SEEDS / 20, branched + " proved by branching");
  }

  @Test
  void aRunThatIsCutShortClaimsNoProof() {
    Instance instance = RandomInstances.of(new Random(3), 40, 1);
    Result early = prove(instance, 1 << 26, 1, 1);
    Result late = prove(instance, 1 << 26, 1, 40);
    assertFalse(early.isOptimal());
    assertTrue(early.lowerBound() <= late.lowerBound());
    assertTrue(late.lowerBound() > 0);
  }

  private static Result prove(Instance instance, long memoryBytes, int explorers, int steps) {
    FlatInstance flat = new FlatInstance(instance);
    Prover.Limits limits = Prover.Limits.within(memoryBytes, explorers, flat);
    return run(
        instance,
        context ->
            explore(
                new Prover(flat, context, limits, IGNORED), context::shouldStop, explorers, steps));
  }

  /** Lets explorers take turns, as threads would. */
  private static StopReason explore(Prover prover, BooleanSupplier stop, int count, int steps) {
    Explorer[] explorers =
        IntStream.range(0, count).mapToObj(k -> prover.newExplorer()).toArray(Explorer[]::new);
    for (int step = 0; step < steps && !stop.getAsBoolean(); step++) {
      explorers[step % count].step();
    }
    return StopReason.COMPLETED;
  }

  private static Result run(Instance instance, Solver solver) {
    int[] fileOrder = IntStream.range(0, instance.size()).toArray();
    SolveRequest request = new SolveRequest(instance).iterations(1).start(fileOrder);
    return new Solve("prover", solver, Map.of(), request).run();
  }
}
