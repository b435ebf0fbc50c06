package org.dueline.study.internal.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Stream;
import org.dueline.model.Instance;
import org.dueline.model.format.InputException;
import org.dueline.model.format.ReadOptions;
import org.dueline.model.format.Source;
import org.dueline.model.solver.Result;
import org.dueline.model.solver.Solve;
import org.dueline.model.solver.SolveRequest;
import org.dueline.model.solver.Solver;
import org.dueline.study.internal.analysis.Results;
import org.dueline.study.internal.design.Engine;
import org.dueline.study.internal.design.KnownValue;
import org.dueline.study.internal.design.Limits;
import org.dueline.study.internal.design.Selection;
import org.dueline.study.internal.design.Shard;
import org.dueline.study.internal.design.SolverList;
import org.dueline.study.internal.design.StudyDesign;
import org.dueline.study.internal.design.Variant;
import org.dueline.study.internal.report.StudyReport;
import org.dueline.study.internal.store.StudyData;
import org.dueline.testing.Folders;
import org.junit.jupiter.api.Test;

class StudyTest extends StudyCase {
  @Test
  void aRowHoldsWhatTheSameSolveGivesAlone() throws Exception {
    run(
        plan(new SolverList(List.of("ils"), List.of("moves-max=9"), List.of()), limits(2, 3)),
        "out");
    Instance instance =
        CATALOG.formats().read(Source.of(instances.resolve("i2.dueline")), ReadOptions.DEFAULTS);
    Result alone =
        CATALOG
            .newSolve(
                "ils",
                new SolveRequest(instance)
                    .seed(2)
                    .iterations(3)
                    .threads(1)
                    .parameter("moves-max", "9"))
            .run();
    Map<String, String> row = rows("out").get(3);
    assertEquals(
        List.of("i2", "ils", "2", String.valueOf(alone.objective()), "feasible"),
        Stream.of("instance", "solver", "seed", "objective", "status").map(row::get).toList());
    assertTrue(row.get("parameters").contains("moves-max=9"));
  }

  @Test
  void aFailedRunIsRecordedAndMayBeRetried() throws Exception {
    Solver broken =
        context -> {
          throw new StackOverflowError("too\ndeep");
        };
    Engine engine =
        new Engine(
            ENGINE.parameters(),
            (id, request) ->
                id.equals("edd")
                    ? new Solve(id, broken, Map.of(), request)
                    : CATALOG.newSolve(id, request),
            ENGINE.counter(),
            ENGINE.reader());
    StudyDesign plan = plan(solvers("edd", "neh"), limits(1, 1));
    study(engine, plan, "out", new Execution(Shard.WHOLE, 1, false), progress -> {}).run();
    Map<String, String> row = rows("out").get(0);
    assertEquals(
        List.of("failed", "", "java.lang.StackOverflowError: too deep"),
        Stream.of("status", "objective", "error").map(row::get).toList());
    Results resumed = new Results(run(plan, "out"));
    assertEquals(List.of(6, 3), List.of(resumed.data().runs().size(), resumed.failures().size()));
    assertTrue(StudyReport.of(resumed).warnings().get(0).startsWith("FAILED: i1, edd, seed 1"));
    StudyData retried =
        study(ENGINE, plan, "out", new Execution(Shard.WHOLE, 1, true), progress -> {}).run();
    assertEquals(List.of(), new Results(retried).failures());
    assertEquals(List.of(false, true), List.of(resumed.isSound(), new Results(retried).isSound()));
  }

  @Test
  void knownValuesStopRunsOnlyOnRequest() throws Exception {
    Optional<Path> optima =
        Optional.of(Files.writeString(root.resolve("optima.csv"), "instance,value\ni1,99999999\n"));
    Selection first = new Selection(List.of(instances), List.of("i1"), 1);
    assertEquals(
        "iteration-limit",
        run(plan(first, solvers("ils"), limits(1, 2), optima), "plain").runs().get(0).stopReason());
    Limits stopping = new Limits(1, OptionalDouble.empty(), OptionalLong.of(2), 1, true, false);
    assertEquals(
        "target",
        run(plan(first, solvers("ils"), stopping, optima), "stopped").runs().get(0).stopReason());
    assertThrows(
        InputException.class, () -> run(plan(first, solvers("ils"), stopping, optima), "plain"));
  }

  @Test
  void sweepsVaryOneParameterAtATime() {
    List<Variant> variants =
        new SolverList(
                List.of("ils", "edd"),
                List.of("moves-max=3"),
                List.of("backtrack=1,5", "moves-max=8"))
            .variants(ENGINE);
    assertEquals(
        List.of("ils backtrack=1", "ils backtrack=5", "ils moves-max=8", "edd"),
        variants.stream().map(Variant::label).toList());
    assertEquals("3", variants.get(1).parameters().get("moves-max"));
    assertEquals("10", variants.get(2).parameters().get("backtrack"));
    for (String sweep : List.of("backtrack=1,x", "backtrack=", "unknown=1", "backtrack")) {
      assertThrows(
          IllegalArgumentException.class,
          () -> new SolverList(List.of("ils"), List.of(), List.of(sweep)).variants(ENGINE));
    }
  }

  @Test
  void aFolderSkipsOtherFilesAndSaysSo() throws Exception {
    Path notes = Files.writeString(instances.resolve("README.txt"), "Three plans.");
    Files.writeString(instances.resolve("optima.csv"), "instance,value,status\ni1,5,optimal\n");
    assertEquals(
        List.of("i1", "i2", "i10"), names(new Selection(List.of(instances), List.of(), 1)));
    assertEquals(2, notices.size());
    assertTrue(notices.get(0).contains("README.txt") && notices.get(1).contains("optima.csv"));
    assertThrows(InputException.class, () -> names(new Selection(List.of(notes), List.of(), 1)));
  }

  @Test
  void picksInstancesInsideAFileWithMany() throws Exception {
    List<Path> file = List.of(Folders.benchmark("orlib-wt/wt40.txt"));
    assertEquals(
        List.of("wt40_7", "wt40_122", "wt40_125"),
        names(new Selection(file, List.of("wt40_12?", "*_7"), 3)));
    assertThrows(
        IllegalArgumentException.class, () -> names(new Selection(file, List.of("wt40_126"), 1)));
  }

  @Test
  void aBadKnownValueIsRefusedWithItsLine() throws Exception {
    Path file = Files.writeString(root.resolve("optima.csv"), "instance,value\ni1,5\ni2,soon\n");
    assertEquals(
        3,
        assertThrows(InputException.class, () -> KnownValue.read(file)).problems().get(0).line());
  }

  @Test
  void aNameThatLooksLikeAFormulaStaysText() throws Exception {
    writeInstance("=1+1", 1);
    Optional<Path> optima =
        Optional.of(Files.writeString(root.resolve("optima.csv"), "instance,value\n=1+1,5\n"));
    StudyData data =
        run(
            plan(
                new Selection(List.of(instances), List.of("=*"), 1),
                solvers("edd"),
                limits(1, 1),
                optima),
            "out");
    assertEquals("'=1+1", rows("out").get(0).get("instance"));
    assertEquals(Set.of("=1+1"), data.known().keySet());
  }

  private List<String> names(Selection selection) throws InputException {
    return List.copyOf(
        plan(selection, solvers("edd"), limits(1, 1), Optional.empty()).files().keySet());
  }
}
