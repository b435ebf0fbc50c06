package org.dueline.solvers;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.dueline.core.Catalog;
import org.dueline.core.Contribution;
import org.dueline.model.Instance;
import org.dueline.model.Job;
import org.dueline.model.Schedule;
import org.dueline.model.internal.SeededRandom;
import org.dueline.model.relaxation.Relaxation;
import org.dueline.model.relaxation.Subproblem;
import org.dueline.model.solver.Parameter;
import org.dueline.model.solver.Result;
import org.dueline.model.solver.Solve;
import org.dueline.model.solver.SolveContext;
import org.dueline.model.solver.SolveRequest;
import org.dueline.model.solver.Solver;
import org.dueline.model.solver.StopReason;
import org.dueline.testing.Oracle;
import org.dueline.testing.RandomInstances;
import org.dueline.testing.RandomRules;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every contributed solver must do, with each relaxation that it can take. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class EverySolverTest {
  private static final int SEEDS = Integer.getInteger("dueline.seeds", 60);
  private static final int ITERATIONS = 20;

  /** An iteration of {@code auto} is one short turn. */
  private static final int TURNS = 400;

  private static final long MEMORY_BYTES = 4 << 20;

  record Variant(String solver, Map<String, String> parameters) {
    SolveRequest request(Instance instance, long seed) {
      SolveRequest request =
          new SolveRequest(instance)
              .seed(seed)
              .threads(1)
              .iterations(solver.equals("auto") ? TURNS : ITERATIONS);
      parameters.forEach(request::parameter);
      return request;
    }

    Result run(SolveRequest request) {
      return new Solve(solver, Catalog.get().solver(solver).create(), relaxations(), request).run();
    }
  }

  static List<Variant> variants() {
    List<Variant> variants = new ArrayList<>();
    for (Contribution<Solver> solver : Catalog.get().solvers()) {
      variants.add(new Variant(solver.id(), Map.of()));
      for (Parameter parameter : Catalog.get().parameters(solver.id())) {
        for (String choice : parameter.choices()) {
          if (parameter.type() == Parameter.Type.RELAXATION
              && !choice.equals(parameter.defaultValue())) {
            variants.add(new Variant(solver.id(), Map.of(parameter.name(), choice)));
          }
        }
      }
    }
    return variants;
  }

  @ParameterizedTest
  @MethodSource("variants")
  void boundAndObjectiveEncloseTheOptimum(Variant variant) {
    DoubleSummaryStatistics shares = new DoubleSummaryStatistics();
    for (int seed = 0; seed < SEEDS; seed++) {
      Instance instance = RandomInstances.awkward(seed, seed % 10 == 0 ? 1 : 7);
      // On two threads, one may use up the iterations before the other has a bound.
      Result result = variant.run(variant.request(instance, seed).threads(1 + seed % 2));
      assertEncloses(result, new int[0], seed);
      long optimum = Oracle.optimum(instance);
      if (optimum > 0 && seed % 2 == 0) {
        shares.accept((double) result.lowerBound() / optimum);
      }
    }

    boolean bounds = Set.of("auto", "hlm", "volume-neh").contains(variant.solver());
    assertTrue(
        bounds ? shares.getAverage() > 0.8 : shares.getMax() == 0, "bound / optimum: " + shares);
  }

  @Test
  void autoGetsAsFarAsItsProofs() {
    Variant auto = new Variant("auto", Map.of());
    for (int seed = 0; seed < SEEDS; seed++) {
      Instance instance = RandomInstances.awkward(seed, 7);
      Result result = auto.run(auto.request(instance, seed));
      assertEquals(Oracle.optimum(instance), result.lowerBound(), "seed " + seed);
    }
  }

  @Test
  void everyRelaxationBoundsAPlanWithRulesTrulyOrNotAtAll() {
    int positive = 0;
    for (Supplier<Relaxation> relaxation : relaxations().values()) {
      for (int seed = 0; seed < 2 * SEEDS; seed++) {
        Instance instance = RandomRules.awkward(seed, 7);
        long optimum = Oracle.best(instance).map(Oracle.Best::cost).orElse(Long.MAX_VALUE);
        Optional<Subproblem> relaxed = relaxation.get().relax(instance, 0, () -> false);
        if (relaxed.isPresent()) {
          double[] multipliers = new Random(seed).doubles(relaxed.get().rows(), 0, 3).toArray();
          long bound = relaxed.get().minimise(multipliers).orElseThrow().bound();
          assertTrue(bound <= optimum, "seed " + seed);
          positive += bound > 0 ? 1 : 0;
        }
      }
    }
    assertTrue(positive > SEEDS, positive + " positive bounds");
  }

  @ParameterizedTest
  @MethodSource("variants")
  void costsAtTheLimitDoNotOverflow(Variant variant) {
    for (int seed = 0; seed < SEEDS / 6; seed++) {
      Instance instance = atTheLimit(RandomInstances.awkward(seed, 6));
      assertEncloses(variant.run(variant.request(instance, seed)), new int[0], seed);
    }
  }

  @ParameterizedTest
  @MethodSource("variants")
  void keepsFrozenJobsAndNeverWorsensTheStart(Variant variant) {
    for (int seed = 0; seed < SEEDS / 2; seed++) {
      Instance instance = RandomInstances.awkward(-1 - seed, 7);
      SeededRandom random = new SeededRandom(seed);
      int[] start = IntStream.range(0, instance.size()).toArray();
      random.shuffle(start);
      int[] prefix = Arrays.copyOf(start, random.nextInt(Math.min(4, start.length + 1)));
      Result result =
          variant.run(variant.request(instance, seed).start(start).freeze(prefix.length));
      assertArrayEquals(prefix, Arrays.copyOf(result.schedule().sequence(), prefix.length));
      assertTrue(result.objective() <= Oracle.optimum(instance, start), "seed " + seed);
      assertEncloses(result, prefix, seed);
    }
  }

  @ParameterizedTest
  @MethodSource("variants")
  void sameSeedGivesTheSameRun(Variant variant) {
    for (int seed = 0; seed < SEEDS / 15; seed++) {
      SolveRequest request =
          variant.request(RandomInstances.of(new Random(seed * 7919L), 14, 1), seed);
      assertEquals(course(variant.run(request)), course(variant.run(request)), "seed " + seed);
    }
  }

  /** Cancels at ever later questions whether to stop, so that it meets the solver in each phase. */
  @ParameterizedTest
  @MethodSource("variants")
  void returnsItsBestScheduleWhenCancelled(Variant variant) {
    Instance instance = RandomInstances.of(new Random(3), 40, 1);
    for (int question = 1; question < 3000; question *= 3) {
      SolveRequest request = variant.request(instance, 1).iterations(Long.MAX_VALUE);
      Canceller canceller =
          new Canceller(variant.solver(), request.threads(1 + question % 4 / 2), question);
      Result result = canceller.solve.run();
      assertEquals(canceller.bestOffer.get(), result.objective(), "question " + question);
      if (canceller.questionsLeft.get() <= 0 && !result.isOptimal()) {
        assertEquals(StopReason.CANCELLED, result.stopReason());
      }
    }
  }

  /** The contributed relaxations in little memory, so that huge times get small, quick grids. */
  private static Map<String, Supplier<Relaxation>> relaxations() {
    Map<String, Supplier<Relaxation>> byId = new HashMap<>();
    for (Contribution<Relaxation> each : Catalog.get().relaxations()) {
      byId.put(
          each.id(),
          () -> (instance, bytes, stop) -> each.create().relax(instance, MEMORY_BYTES, stop));
    }
    return byId;
  }

  private static void assertEncloses(Result result, int[] prefix, int seed) {
    long optimum = Oracle.optimum(result.instance(), prefix);
    assertTrue(result.lowerBound() <= optimum && optimum <= result.objective(), "seed " + seed);
    assertEquals(
        Oracle.optimum(result.instance(), result.schedule().sequence()), result.objective());
  }

  /** Multiplies the weights by as much as an instance allows. */
  private static Instance atTheLimit(Instance instance) {
    long weights = instance.jobs().stream().mapToLong(Job::weight).sum();
    long earliestDue =
        instance.jobs().stream().mapToLong(job -> job.due().orElse(0)).min().orElseThrow();
    long span = instance.horizon() - Math.min(0, earliestDue);
    long factor = Instance.MAX_COST / Math.max(1, span) / Math.max(1, weights);
    List<Job> jobs =
        instance.jobs().stream()
            .map(
                j ->
                    new Job(
                        j.id(),
                        j.duration(),
                        j.due(),
                        j.weight() * factor,
                        j.release(),
                        j.family()))
            .toList();
    return instance.toBuilder().jobs(jobs).build();
  }

  private static List<Object> course(Result result) {
    return List.of(
        Arrays.toString(result.schedule().sequence()),
        result.stopReason(),
        result.progress().prices(),
        result.progress().trace().stream().map(p -> List.of(p.cost(), p.lowerBound())).toList());
  }

  /** Stands between a solve and its solver, notes the offers, and cancels at a given question. */
  private static final class Canceller implements Solver {
    final AtomicLong bestOffer = new AtomicLong(Long.MAX_VALUE);
    final AtomicInteger questionsLeft;
    final Solve solve;
    private final Solver solver;

    Canceller(String id, SolveRequest request, int question) {
      questionsLeft = new AtomicInteger(question);
      solver = Catalog.get().solver(id).create();
      solve = new Solve(id, this, relaxations(), request);
    }

    @Override
    public List<Parameter> parameters() {
      return solver.parameters();
    }

    @Override
    public StopReason solve(SolveContext context) {
      InvocationHandler watcher =
          (proxy, method, arguments) -> {
            if (method.getName().equals("shouldStop") && questionsLeft.decrementAndGet() <= 0) {
              solve.cancel();
            } else if (method.getName().equals("offer")) {
              long cost = Schedule.of(context.instance(), (int[]) arguments[0]).cost();
              bestOffer.accumulateAndGet(cost, Math::min);
            }
            return method.invoke(context, arguments);
          };
      Class<?>[] types = {SolveContext.class};
      return solver.solve(
          (SolveContext) Proxy.newProxyInstance(getClass().getClassLoader(), types, watcher));
    }
  }
}
