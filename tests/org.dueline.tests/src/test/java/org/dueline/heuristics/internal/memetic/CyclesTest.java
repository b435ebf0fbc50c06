package org.dueline.heuristics.internal.memetic;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.dueline.heuristics.internal.memetic.Cycles.Moment;
import org.dueline.model.internal.Timed;
import org.dueline.model.solver.Solve;
import org.dueline.model.solver.SolveContext;
import org.dueline.model.solver.SolveRequest;
import org.dueline.model.solver.Solver;
import org.dueline.model.solver.StopReason;
import org.dueline.testing.RandomInstances;
import org.junit.jupiter.api.Test;

class CyclesTest {
  private static final int STEPS = 1000;

  private final List<Moment> moments = moments();

  @Test
  void onlyTheFirstCycleIsCold() {
    assertEquals(10, moments.stream().filter(Moment::cold).count());
    assertEquals(10, moments.stream().takeWhile(Moment::cold).count());
  }

  @Test
  void cyclesDoubleUntilTheLastBegins() {
    List<Integer> beginnings =
        IntStream.range(1, STEPS)
            .filter(step -> moments.get(step).progress() < moments.get(step - 1).progress())
            .boxed()
            .toList();
    assertEquals(List.of(10, 20, 40, 80, 160), beginnings);
  }

  @Test
  void theLastCycleEndsWithTheRun() {
    assertEquals(0.5, moments.get(580).progress(), 0.01);
    assertEquals(1, moments.get(STEPS - 1).progress(), 1e-9);
  }

  @Test
  void withBothLimitsTheNearerOneCounts() {
    Class<?>[] types = {SolveContext.class, Timed.class};
    InvocationHandler halfTheTimeIsOver =
        (proxy, method, arguments) ->
            method.getName().equals("elapsedShare") ? 0.5 : OptionalLong.of(1_000_000);
    SolveContext context =
        (SolveContext)
            Proxy.newProxyInstance(getClass().getClassLoader(), types, halfTheTimeIsOver);
    Cycles cycles = new Cycles(new Cycles.Pace(0.09, 0.15), 100, context);
    IntStream.range(0, STEPS).forEach(step -> cycles.next());
    // The second cycle is the last, and has not moved on, since the clock has not.
    assertEquals(new Moment(false, 0, 0.1), cycles.next());
  }

  private static List<Moment> moments() {
    List<Moment> moments = new ArrayList<>();
    Solver solver =
        context -> {
          Cycles cycles = new Cycles(new Cycles.Pace(0.09, 0.15), 100, context);
          IntStream.range(0, STEPS).forEach(step -> moments.add(cycles.next()));
          return StopReason.COMPLETED;
        };
    SolveRequest request =
        new SolveRequest(RandomInstances.awkward(1, 8)).iterations(STEPS + AtcsTuning.TRIALS);
    new Solve("test", solver, Map.of(), request).run();
    return moments;
  }
}
