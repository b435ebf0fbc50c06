package org.dueline.study.internal.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.dueline.model.format.InputException;
import org.dueline.study.internal.design.Engine;
import org.dueline.study.internal.design.RunKey;
import org.dueline.study.internal.design.Shard;
import org.dueline.study.internal.design.SolverList;
import org.dueline.study.internal.design.StudyDesign;
import org.dueline.study.internal.store.StudyRun;
import org.junit.jupiter.api.Test;

class ResumeTest extends StudyCase {
  private static final int RUNS = 3 * 2 * 3;

  private StudyDesign plan() throws InputException {
    return plan(solvers("ils", "memetic"), limits(3, 2));
  }

  /** Runs a study in a process of its own, and hangs after its fifth run until it is killed. */
  public static void main(String[] arguments) throws InputException {
    ResumeTest test = new ResumeTest();
    test.root = Path.of(arguments[0]);
    test.instances = test.root.resolve("instances");
    test.study(
            ENGINE,
            test.plan(),
            "killed",
            new Execution(Shard.WHOLE, 1, false),
            progress -> {
              if (progress.done() == 5) {
                System.out.println("ready");
                while (true) {
                  LockSupport.park();
                }
              }
            })
        .run();
  }

  @Test
  void aKilledAndResumedStudyGivesTheRowsOfAPlainOne() throws Exception {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                ResumeTest.class.getName(),
                root.toString())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    try {
      assertEquals("ready", process.inputReader().readLine());
    } finally {
      process.destroyForcibly().waitFor();
    }
    run(plan(), "plain");
    assertEquals(RUNS, rows("plain").size());
    assertEquals(rows("plain").subList(0, 5), rows("killed"));
    assertTrue(
        Files.readString(root.resolve("killed/machines.txt"))
            .contains(System.getProperty("java.version")));
    assertEquals(RUNS - 5, runsMade("killed", Shard.WHOLE));
    assertEquals(rows("plain"), rows("killed"));
  }

  @Test
  void shardsThatWriteAtOnceGiveTheRowsOfAPlainStudy() throws Exception {
    ExecutorService nodes = Executors.newFixedThreadPool(3);
    int made = 0;
    try {
      List<Callable<Integer>> shards =
          Stream.of(1, 2, 4)
              .<Callable<Integer>>map(index -> () -> runsMade("sharded", new Shard(index, 4)))
              .toList();
      for (Future<Integer> shard : nodes.invokeAll(shards)) {
        made += shard.get();
      }
    } finally {
      nodes.shutdown();
    }
    assertEquals(RUNS - 4, made);
    assertEquals(4, runsMade("sharded", Shard.WHOLE), "the merge makes the runs of shard 3 alone");
    run(plan(), "plain");
    assertEquals(rows("plain"), rows("sharded"));
  }

  @Test
  void aLineThatWasCutShortIsRunAgain() throws Exception {
    run(plan(), "out");
    List<Map<String, String>> whole = rows("out");
    try (Stream<Path> journals = Files.list(root.resolve("out/journals"))) {
      Path journal = journals.findFirst().orElseThrow();
      String text = Files.readString(journal);
      Files.writeString(journal, text.substring(0, text.length() - 20));
    }
    assertEquals(1, runsMade("out", Shard.WHOLE));
    assertEquals(whole, rows("out"));
  }

  @Test
  void theTimeLeftIsEstimatedFromEarlierCommandsToo() throws Exception {
    runsMade("out", new Shard(1, 2));
    List<StudyProgress> seen = new ArrayList<>();
    study(ENGINE, plan(), "out", new Execution(Shard.WHOLE, 1, false), seen::add).run();
    assertTrue(seen.get(0).left().isPresent());
  }

  @Test
  void aCancelledRunIsNotKept() throws Exception {
    AtomicReference<Study> study = new AtomicReference<>();
    Engine cancelling =
        new Engine(
            ENGINE.parameters(),
            (id, request) -> {
              if (id.equals("memetic")) {
                study.get().cancel();
              }
              return CATALOG.newSolve(id, request);
            },
            ENGINE.counter(),
            ENGINE.reader());
    study.set(
        study(cancelling, plan(), "out", new Execution(Shard.WHOLE, 1, false), progress -> {}));
    assertEquals(
        List.of(new RunKey("i1", "ils", 1)),
        study.get().run().runs().stream().map(StudyRun::key).toList());
  }

  @Test
  void otherSettingsAreRefusedByNameAndNothingIsLost() throws Exception {
    run(plan(solvers("ils"), limits(1, 2)), "out");
    List<Map<String, String>> before = rows("out");
    assertRefused(plan(solvers("ils"), limits(1, 3)), "the iteration limit was 2 and is now 3");
    assertRefused(plan(solvers("ils"), limits(2, 2)), "the number of seeds was 1 and is now 2");
    assertRefused(plan(solvers("edd"), limits(1, 2)), "was [ils] and is now [edd]");
    assertRefused(
        plan(new SolverList(List.of("ils"), List.of("backtrack=3"), List.of()), limits(1, 2)),
        "backtrack of ils was 10 and is now 3");
    writeInstance("i2", 99);
    assertRefused(plan(solvers("ils"), limits(1, 2)), "the data in i2");
    assertEquals(before, rows("out"));
  }

  @Test
  void aTableThatNoStudyWroteIsNotReplaced() throws Exception {
    Path table =
        Files.writeString(Files.createDirectory(root.resolve("out")).resolve("runs.csv"), "mine");
    assertRefused(plan(), "no study.json");
    assertEquals("mine", Files.readString(table));
  }

  private void assertRefused(StudyDesign plan, String reason) {
    String message = assertThrows(InputException.class, () -> run(plan, "out")).getMessage();
    assertTrue(message.contains(reason), message);
  }

  private int runsMade(String folder, Shard shard) throws InputException {
    AtomicInteger made = new AtomicInteger();
    study(
            ENGINE,
            plan(),
            folder,
            new Execution(shard, 2, false),
            progress -> progress.latest().ifPresent(run -> made.incrementAndGet()))
        .run();
    return made.get();
  }
}
