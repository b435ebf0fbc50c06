package org.dueline.dual.internal.proof;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dueline.heuristics.internal.memetic.Threads;
import org.dueline.model.Feature;
import org.dueline.model.Instance;
import org.dueline.model.Job;
import org.dueline.model.Setups;
import org.dueline.model.internal.FlatInstance;
import org.dueline.model.internal.Method;
import org.dueline.model.internal.Rebuild;
import org.dueline.testing.Oracle;
import org.dueline.testing.RandomInstances;
import org.dueline.testing.RandomRules;
import org.junit.jupiter.api.Test;

/** The prover runs alone, under a {@link Referee} that checks each claim as it is made. */
class ProverTest {
  private static final int SEEDS = Integer.getInteger("dueline.seeds", 200);
  private static final Set<Method> ON_A_GRID = Set.of(Method.WHOLE_LABELLING);
  private static final Prover.Limits AMPLE = new Prover.Limits(1 << 20, 20_000, 1 << 20);
  private static final Prover.Limits ONE_LABEL = new Prover.Limits(1 << 20, 1, 2_000);

  @Test
  void provesTheOptimumOfEveryKindOfInstance() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Instance instance = RandomInstances.awkward(seed, 8);
      Referee referee = Referee.of(instance, seed);
      explore(instance, referee, AMPLE, 1, 10_000);
      assertTrue(referee.isDecided(), "seed " + seed);
    }
  }

  @Test
  void keepsATrueBoundOnCoarseGridsWithFewLabels() {
    int proved = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Instance instance = RandomInstances.awkward(seed, 8);
      Referee referee = Referee.of(instance, seed);
      long bytes = new long[] {0, 5_000, 200_000, 240_000}[seed % 4];
      explore(
          instance, referee, Prover.Limits.within(bytes, 1, new FlatInstance(instance)), 1, 200);
      proved += referee.isDecided() ? 1 : 0;
    }
    assertTrue(proved > SEEDS / 2, proved + " proved");
  }

  @Test
  void provesByBranchingWhenLabellingKeepsOneLabel() {
    int branched = 0;
    for (int seed = 0; seed < SEEDS / 2; seed++) {
      Instance instance = nineJobs(seed);
      Referee referee = Referee.of(instance, seed);
      Prover prover = explore(instance, referee, ONE_LABEL, 2, 60);
      branched += !prover.strongBranching.scores.isEmpty() && referee.isDecided() ? 1 : 0;
    }
    assertTrue(branched > SEEDS / 40, branched + " proved by branching");
  }

  @Test
  void interleavedWorkersNeverLoseTheOptimum() {
    int reached = 0;
    for (int seed = 0; seed < SEEDS / 2; seed++) {
      Instance instance = nineJobs(seed);
      Referee referee = Referee.of(instance, seed).justAboveTheOptimum();
      explore(instance, referee, ONE_LABEL, 3, 40);
      reached += referee.bound() + 1 == referee.bestCost().orElse(0) ? 1 : 0;
    }
    assertTrue(reached > SEEDS / 4, reached + " bounds reached the optimum");
  }

  @Test
  void aStopAtAnyMomentProvesNothing() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Instance instance = RandomInstances.awkward(seed, 8);
      Referee referee = Referee.of(instance, seed).justAboveTheOptimum().stopping(0.03);
      explore(instance, referee, AMPLE, 2, 15);
      assertTrue(referee.bound() <= Oracle.optimum(instance), "seed " + seed);
    }
  }

  @Test
  void realThreadsShareTheBranchesAndLoseNone() {
    int proved = 0;
    for (int seed = 0; seed < SEEDS / 2; seed++) {
      Instance instance = nineJobs(seed);
      Referee referee = Referee.of(instance, seed);
      if (seed % 2 == 0) {
        referee.justAboveTheOptimum();
      }
      Prover prover =
          new Prover(new FlatInstance(instance, ON_A_GRID), referee, ONE_LABEL, order -> {});
      Threads.run(
          3,
          (thread, abandoned) -> {
            ProofWorker worker = prover.newWorker();
            for (int tries = 0, steps = 0; tries < 500 && steps < 30; tries++) {
              steps += !referee.isDecided() && worker.step() ? 1 : 0;
              Thread.yield();
            }
          });
      proved += referee.isDecided() ? 1 : 0;
    }
    assertTrue(proved > SEEDS / 8, proved + " proved");
  }

  @Test
  void seesJobsBeyondTheFirstWordOfASet() {
    for (int seed = 0; seed < SEEDS / 5; seed++) {
      Instance core = nineJobs(seed);
      Instance padded = behindIdleJobs(core, 58 + seed % 10);
      Referee referee = new Referee(padded, OptionalLong.of(Oracle.optimum(core)), seed);
      explore(padded, referee, AMPLE, 1, 1_000);
      assertTrue(referee.isDecided(), "seed " + seed);
    }
  }

  @Test
  void decidesSmallPlansWithAnyRulesInAFewSteps() {
    int infeasible = 0;
    for (int seed = 0; seed < 2 * SEEDS; seed++) {
      Instance instance = RandomRules.awkward(seed, 8);
      FlatInstance flat = new FlatInstance(instance);
      Referee referee = Referee.of(instance, seed);
      explore(flat, referee, Prover.Limits.within(1 << 26, 1, flat), 1, 60);
      assertTrue(referee.isDecided(), "seed " + seed);
      infeasible += referee.bestCost().isEmpty() ? 1 : 0;
    }
    assertTrue(infeasible > SEEDS / 10, infeasible + " infeasible");
  }

  @Test
  void decidesPlansWithAnyRulesOnAGridOfTime() {
    for (int seed = 0; seed < 2 * SEEDS; seed++) {
      Instance instance = withRules(seed);
      Referee referee = Referee.of(instance, seed);
      explore(instance, referee, AMPLE, 1, 10_000);
      assertTrue(referee.isDecided(), "seed " + seed);
    }
  }

  @Test
  void neverLosesTheOptimumUnderAnyRules() {
    for (int seed = 0; seed < 2 * SEEDS; seed++) {
      Instance instance = withRules(seed);
      Random random = new Random(seed * 7919L);
      long bytes = new long[] {0, 130_000, 230_000, 480_000}[random.nextInt(4)];
      Prover.Limits limits = new Prover.Limits(bytes, 1 + random.nextInt(3), 2_000);
      Set<Method> without = random.nextInt(4) == 0 ? Set.of() : ON_A_GRID;
      Referee referee = Referee.of(instance, seed).stopping(random.nextInt(3) == 0 ? 0.01 : 0);
      explore(
          new FlatInstance(instance, without),
          random.nextBoolean() ? referee.justAboveTheOptimum() : referee,
          limits,
          3,
          30);
    }
  }

  @Test
  void clustersRaiseTheBoundWherePathsCircle() {
    for (int seed = 0; seed < SEEDS / 10; seed++) {
      Instance instance = threeTowns(seed);
      Referee referee = Referee.of(instance, seed).justAboveTheOptimum();
      explore(instance, referee, ONE_LABEL, 1, 25);
      assertTrue(referee.bound() > 0.9 * referee.bestCost().orElseThrow(), "seed " + seed);
    }
  }

  /** Three groups of jobs that are far apart, where a path would rather circle than cross. */
  private static Instance threeTowns(int seed) {
    Random random = new Random(seed * 7919L);
    List<Job> jobs =
        IntStream.range(0, 10)
            .mapToObj(job -> new Job("J" + job, 0, OptionalLong.empty(), 0, 0, ""))
            .toList();
    Setups setups =
        Setups.of(
            Setups.By.JOB,
            jobs.stream().map(Job::id).toList(),
            (from, to) -> random.nextInt(10) + (from < 0 || from % 3 == to % 3 ? 0 : 500));
    return Instance.builder(jobs).setups(setups.withTimeCost(1)).build();
  }

  /** Few families and no releases, so that dominance bites; mostly no detour pays. */
  private static Instance families(int seed) {
    Random random = new Random(seed * 7919L);
    List<String> labels = List.of("A", "B", "C", "D").subList(0, 2 + random.nextInt(3));
    int longest = random.nextBoolean() ? 3 : 15;
    List<Job> jobs = new ArrayList<>();
    for (int job = 0; job < 9; job++) {
      OptionalLong due = OptionalLong.of(random.nextInt(40 + 8 * longest));
      String family = labels.get(random.nextInt(labels.size()));
      jobs.add(new Job("J" + job, 1 + random.nextInt(longest), due, random.nextInt(3), 0, family));
    }
    int least = random.nextInt(3) == 0 ? 0 : 6;
    int inside = random.nextInt(2);
    Setups setups =
        Setups.of(
            Setups.By.FAMILY,
            labels,
            (from, to) -> from == to ? inside : least + random.nextInt(5));
    Set<Feature> features = EnumSet.allOf(Feature.class);
    features.removeIf(feature -> random.nextInt(4) < (feature == Feature.DEADLINES ? 1 : 3));
    return RandomRules.add(Instance.builder(jobs).setups(setups).build(), features, random);
  }

  /** Any mix of rules; one plan in two as the tie-break derives it, or without its tardiness. */
  private static Instance withRules(int seed) {
    Instance plan = seed % 3 == 0 ? families(seed) : RandomRules.awkward(seed, 8);
    return switch (seed / 16 % 4) {
      case 0 -> new Rebuild(plan).objective(0, 1).build();
      case 1 -> plan.horizon() < 1_000_000 ? new Rebuild(plan).objective(10_000, 1).build() : plan;
      default -> plan;
    };
  }

  private static Instance nineJobs(int seed) {
    return RandomInstances.of(new Random(seed * 7919L), 9, 1);
  }

  /** The same problem, listed after jobs without weight that are too long to be of any use. */
  private static Instance behindIdleJobs(Instance core, int count) {
    List<Job> jobs = new ArrayList<>();
    for (int job = 0; job < count; job++) {
      jobs.add(new Job("idle" + job, 100, OptionalLong.empty(), 0, 0, ""));
    }
    jobs.addAll(core.jobs());
    Setups setups =
        Setups.of(
            Setups.By.JOB,
            jobs.stream().map(Job::id).toList(),
            (from, to) ->
                to < count || from >= 0 && from < count
                    ? 0
                    : core.setup(from < 0 ? Setups.START : from - count, to - count));
    return Instance.builder(jobs).setups(setups).build();
  }

  private static Prover explore(
      Instance instance, Referee referee, Prover.Limits limits, int count, int steps) {
    return explore(new FlatInstance(instance, ON_A_GRID), referee, limits, count, steps);
  }

  /** Lets workers take steps in a seeded, uneven order, as threads would. */
  private static Prover explore(
      FlatInstance flat, Referee referee, Prover.Limits limits, int count, int steps) {
    Prover prover = new Prover(flat, referee, limits, order -> {});
    List<ProofWorker> workers = Stream.generate(prover::newWorker).limit(count).toList();
    Random turns = new Random(flat.horizon);
    for (int step = 0; step < steps && !referee.isDecided(); step++) {
      workers.get(turns.nextInt(count)).step();
    }
    return prover;
  }
}
