package org.dueline.study.internal.run;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.dueline.model.format.InputException;
import org.dueline.model.solver.Parameter;
import org.dueline.model.solver.Solve;
import org.dueline.model.solver.SolveContext;
import org.dueline.model.solver.Solver;
import org.dueline.model.solver.StopReason;
import org.dueline.study.internal.design.Engine;
import org.dueline.study.internal.design.Limits;
import org.dueline.study.internal.design.Selection;
import org.dueline.study.internal.design.Shard;
import org.dueline.study.internal.design.SolverList;
import org.dueline.study.internal.design.StudyDesign;
import org.dueline.study.internal.store.StudyData;
import org.dueline.study.internal.store.StudyRun;
import org.junit.jupiter.api.Test;

class WarmUpTest extends StudyCase {
  private static final Limits TIMED =
      new Limits(1, OptionalDouble.of(60), OptionalLong.empty(), 1, false, false);

  /** A process remembers its warm solvers, so each test has ids of its own. */
  private final String suffix = "-" + UUID.randomUUID();

  private final List<String> calls = new ArrayList<>();
  private final List<StudyProgress> progress = new ArrayList<>();
  private final AtomicReference<Study> current = new AtomicReference<>();
  private Consumer<SolveContext> work = context -> {};

  @Test
  void allSolversRunUnrecordedBeforeTheFirstTimedRunOfAProcess() throws Exception {
    assertEquals(2, run("first", TIMED, List.of(), "a", "b").runs().size());
    assertEquals(
        List.of("a 100 PT1S", "b 100 PT1S", "a 30 PT1S", "b 30 PT1S", "a 30 PT1M", "b 30 PT1M"),
        calls);
    assertEquals(Optional.of(Duration.ofSeconds(2 * 2 + 2 * 60)), progress.get(0).left());

    run("second", TIMED, List.of(), "a", "c");
    assertEquals(List.of("c 100 PT1S", "c 30 PT1S", "a 30 PT1M", "c 30 PT1M"), calls);
    assertEquals(Optional.of(Duration.ofSeconds(2 + 2 * 60)), progress.get(0).left());
  }

  @Test
  void theVariantsOfASweepShareTheirSolversTime() throws Exception {
    run("out", TIMED, List.of("depth=1,2"), "a");
    assertEquals(
        List.of("a 100 PT0.5S", "a 100 PT0.5S", "a 30 PT0.5S", "a 30 PT0.5S"), calls.subList(0, 4));
  }

  @Test
  void withoutATimeLimitThereIsNone() throws Exception {
    run("out", limits(1, 1), List.of(), "a");
    assertEquals(List.of("a 30 unlimited"), calls);
  }

  @Test
  void withNothingLeftToRunThereIsNone() throws Exception {
    StudyDesign design = design(TIMED, List.of(), "a");
    Execution emptyShard = new Execution(new Shard(2, 2), 1, false);
    study(engine(), design, "out", emptyShard, progress::add).run();
    assertEquals(List.of(), calls);
    assertEquals(Optional.of(Duration.ZERO), progress.get(0).left());
  }

  @Test
  void cancellingStopsTheSolverAndLeavesItCold() throws Exception {
    List<Boolean> toldToStop = new ArrayList<>();
    work =
        context -> {
          current.get().cancel();
          toldToStop.add(context.shouldStop());
        };
    assertEquals(List.of(), run("out", TIMED, List.of(), "a", "b").runs());
    assertEquals(List.of("a 100 PT1S"), calls);
    assertEquals(List.of(true), toldToStop);

    work = context -> {};
    run("out", TIMED, List.of(), "a", "b");
    assertEquals("a 100 PT1S", calls.get(0));
  }

  @Test
  void aSolverThatRefusesTheGeneratedPlanStillTakesPart() throws Exception {
    work =
        context -> {
          if (context.instance().size() > 30) {
            throw new IllegalArgumentException("Too many jobs.");
          }
        };
    StudyData data = run("out", TIMED, List.of(), "a");
    assertEquals(List.of("a 100 PT1S", "a 30 PT1S", "a 30 PT1M"), calls);
    assertEquals(List.of(false), data.runs().stream().map(StudyRun::failed).toList());
  }

  private StudyData run(String folder, Limits limits, List<String> sweeps, String... names)
      throws InputException {
    StudyDesign design = design(limits, sweeps, names);
    calls.clear();
    progress.clear();
    Execution execution = new Execution(Shard.WHOLE, 1, false);
    current.set(study(engine(), design, folder, execution, progress::add));
    return current.get().run();
  }

  private StudyDesign design(Limits limits, List<String> sweeps, String... names)
      throws InputException {
    List<String> ids = Stream.of(names).map(name -> name + suffix).toList();
    return StudyDesign.of(
        engine(),
        new Selection(List.of(instances), List.of("i1"), 1),
        new SolverList(ids, List.of(), sweeps),
        limits,
        Optional.empty(),
        Optional.empty(),
        notices::add);
  }

  /** Notes the solver, the number of jobs and the time limit of each solve. */
  private Engine engine() {
    Solver solver =
        new Solver() {
          @Override
          public List<Parameter> parameters() {
            return List.of(Parameter.integer("depth", 1, 1, 2, "Something to sweep."));
          }

          @Override
          public StopReason solve(SolveContext context) {
            work.accept(context);
            return StopReason.COMPLETED;
          }
        };
    return new Engine(
        id -> solver.parameters(),
        (id, request) -> {
          Solve solve = new Solve(id, solver, Map.of(), request);
          String limit = solve.timeLimit().map(Duration::toString).orElse("unlimited");
          calls.add(id.replace(suffix, "") + " " + request.instance().size() + " " + limit);
          return solve;
        },
        ENGINE.counter(),
        ENGINE.reader());
  }
}
