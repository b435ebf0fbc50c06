package org.dueline.ui.tests.editor;

import static org.dueline.ui.tests.editor.EditedPlanTest.changed;
import static org.dueline.ui.tests.editor.EditedPlanTest.read;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.dueline.common.internal.input.fields.Field;
import org.dueline.model.Instance;
import org.dueline.model.Setups;
import org.dueline.ui.editor.internal.document.EditedInfo;
import org.dueline.ui.editor.internal.document.EditedPlan;
import org.dueline.ui.editor.internal.document.Families;
import org.dueline.ui.editor.internal.document.JobKey;
import org.dueline.ui.editor.internal.document.Regrouping;
import org.junit.jupiter.api.Test;

/** Changes to a plan with rules and costs, judged by what the reader makes of the outcome. */
class EditedRulesTest {
  private static final JobKey ID = JobKey.of(Field.ID);
  private static final JobKey AFTER = JobKey.of(Field.AFTER);

  /** Jobs are known by their durations i and j. The cost is 10 i + j, and 3 to 2 is forbidden. */
  private static final String BY_JOB =
      """
      {"format": 2, "jobs": [{"id": "a", "duration": 2, "family": "p"},
        {"id": "b", "duration": 3, "family": "q", "after": ["a"]},
        {"id": "c", "duration": 4, "family": "p", "after": ["a", "b"]}],
       "setups": {"by": "job", "matrix": [[0, 1, 1], [null, 0, 1], [1, 1, 0]], "timeCost": 7,
        "costs": {"initial": [2, 3, 4], "matrix": [[0, 23, 24], [32, 0, 34], [42, 43, 0]]}}}""";

  @Test
  void costsBansAndPrecedencesStayWithTheirJobsThroughAnyChanges() {
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed);
      String text = BY_JOB;
      for (int step = 0; step < 12; step++) {
        String name = "n" + step;
        Instance before = read(text);
        text = changed(text, draft -> EditedPlanTest.changeAtRandom(draft.jobs(), random, name));
        Instance plan = read(text);
        for (int to = 0; to < plan.size(); to++) {
          long j = plan.job(to).duration();
          assertEquals(j == 1 ? 0 : j, plan.setups().cost(Setups.START, plan.setupLabel(to)), text);
          for (int from = 0; from < plan.size(); from++) {
            long i = plan.job(from).duration();
            assertEquals(i == 3 && j == 2, plan.isForbidden(from, to), text);
            if (!plan.isForbidden(from, to)) {
              long cost = plan.setups().cost(plan.setupLabel(from), plan.setupLabel(to));
              assertEquals(i == 1 || j == 1 || i == j ? 0 : 10 * i + j, cost, text);
            }
          }
          assertSamePredecessors(before, plan, to);
        }
      }
    }
  }

  @Test
  void familiesTakeTheWorstOfTheirJobsAndGiveItBack() {
    String byFamily = changed(BY_JOB, draft -> Regrouping.apply(draft, Setups.By.FAMILY));
    String renamed = changed(byFamily, draft -> new Families(draft).rename(0, "r"));
    String added = changed(renamed, draft -> new Families(draft).addMissing(List.of("s")));
    String byJob = changed(added, draft -> Regrouping.apply(draft, Setups.By.JOB));

    for (String text : List.of(byFamily, renamed, added, byJob)) {
      Instance plan = read(text);
      assertTrue(plan.isForbidden(1, 0) && plan.isForbidden(1, 2) && !plan.isForbidden(0, 1), text);
      assertEquals(43, plan.setups().cost(plan.setupLabel(0), plan.setupLabel(1)), text);
      assertEquals(42, plan.setups().cost(plan.setupLabel(0), plan.setupLabel(2)), text);
      assertEquals(4, plan.setups().cost(Setups.START, plan.setupLabel(0)), text);
      assertEquals(7, plan.setups().timeCost());
    }
  }

  @Test
  void eachNewThingMakesFormat2AndAnEmptyDiagonalForbidsNothing() {
    String old = EditorCase.BY_FAMILY.replace("[[0, 10]", "[[null, 10]");
    List<Consumer<EditedPlan>> changes =
        List.of(
            draft ->
                draft.jobs().write(0, List.of(JobKey.of(Field.DEADLINE)), List.of(List.of("99"))),
            draft -> draft.jobs().addAfter(List.of(1), List.of("A")),
            draft -> new EditedInfo(draft).add("Customer"),
            draft -> draft.setups().times().write(1, 0, "X"),
            draft -> draft.setups().costs().write(0, 1, "2"),
            draft -> draft.setups().writeTimeCost("0,5"));
    for (Consumer<EditedPlan> change : changes) {
      String text = changed(old, change);
      assertTrue(text.contains("\"format\": 2"), text);
      assertFalse(read(text).setups().isForbidden(0, 0), text);
    }
    assertTrue(
        changed(old, draft -> draft.setups().times().write(1, 0, "9")).contains("\"format\": 1"));
  }

  @Test
  void aCellThatARowLacksNeverBecomesABan() {
    String ragged = BY_JOB.replace("[1, 1, 0]]", "[1]]");
    for (String text :
        List.of(
            changed(ragged, draft -> draft.jobs().move(List.of(2), 0)),
            changed(ragged, draft -> draft.setups().times().write(2, 2, "0")))) {
      assertEquals(1, text.split("null").length - 1, text);
    }
  }

  @Test
  void listsThatArePastedWithNewIdsAreTakenAsTheyAre() {
    List<List<String>> swapped = List.of(List.of("b", ""), List.of("a", "b"));
    Instance plan =
        read(changed(BY_JOB, draft -> draft.jobs().write(0, List.of(ID, AFTER), swapped)));

    assertEquals(List.of("b"), predecessors(plan, 1));
  }

  @Test
  void aListNeverFollowsAJobToAnothersId() {
    String clash =
        changed(BY_JOB, draft -> draft.jobs().write(1, List.of(ID), List.of(List.of("a"))));
    String mended =
        changed(clash, draft -> draft.jobs().write(1, List.of(ID), List.of(List.of("b"))));

    assertEquals(List.of("a", "b"), predecessors(read(mended), 2));
  }

  /** A job that was there before waits for the same jobs, as far as those are still there. */
  private static void assertSamePredecessors(Instance before, Instance plan, int job) {
    // Only renaming keeps the size and changes an id, and it moves no job.
    boolean renamed =
        plan.size() == before.size()
            && plan.jobs().stream().anyMatch(it -> before.indexOf(it.id()).isEmpty());
    IntUnaryOperator now = old -> renamed ? old : plan.indexOf(before.job(old).id()).orElse(-1);
    for (int old = 0; old < before.size(); old++) {
      if (now.applyAsInt(old) == job) {
        assertEquals(
            IntStream.of(before.after(old))
                .map(now)
                .filter(it -> it >= 0)
                .sorted()
                .boxed()
                .toList(),
            IntStream.of(plan.after(job)).sorted().boxed().toList());
      }
    }
  }

  private static List<String> predecessors(Instance plan, int job) {
    return IntStream.of(plan.after(job)).mapToObj(it -> plan.job(it).id()).toList();
  }
}
