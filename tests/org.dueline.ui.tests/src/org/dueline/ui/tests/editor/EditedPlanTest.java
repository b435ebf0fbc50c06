package org.dueline.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import org.dueline.common.internal.input.fields.Field;
import org.dueline.model.Instance;
import org.dueline.model.Setups;
import org.dueline.model.format.Source;
import org.dueline.ui.editor.internal.document.Cells;
import org.dueline.ui.editor.internal.document.EditedJobs;
import org.dueline.ui.editor.internal.document.EditedPlan;
import org.dueline.ui.editor.internal.document.JobKey;
import org.dueline.ui.editor.internal.document.Json;
import org.dueline.ui.editor.internal.document.Regrouping;
import org.dueline.ui.editor.internal.problems.PlanCheck;
import org.junit.jupiter.api.Test;

/** Changes to the text, judged by what the command line's reader makes of the outcome. */
class EditedPlanTest {
  private static final List<String> SPACES = List.of("", " ", "\t", "\r\n  ", "\n");

  /** The duration of each job is its row in the matrix, where s(i, j) = 10 i + j. */
  private static final String BY_JOB =
      """
      {"format": 1, "jobs": [{"id": "a", "duration": 2}, {"id": "b", "duration": 3},
        {"id": "c", "duration": 4}], "setups": {"by": "job", %s}}""";

  private static final List<String> MATRICES =
      List.of(
          "\"initial\": [2, 3, 4], \"matrix\": [[0, 23, 24], [32, 0, 34], [42, 43, 0]]",
          """
          "labels": ["c", "spare", "a", "b"], "initial": [4, 5, 2, 3],
          "matrix": [[0, 45, 42, 43], [54, 0, 52, 53], [24, 25, 0, 23], [34, 35, 32, 0]]""");

  @Test
  void anyTextIsPrintedAsItWasRead() {
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      String value = randomValue(random, 6);
      Json json = EditedPlan.parse(space(random) + value + space(random)).orElseThrow();
      readAll(json);

      assertEquals(value, json.toString());
    }
  }

  @Test
  void aTypedDurationIsConvertedToThePlansUnit() {
    String text = "{\"format\": 1, \"unit\": \"h\", \"jobs\": [{\"id\": \"a\", \"duration\": 2}]}";
    List<JobKey> keys = List.of(JobKey.of(Field.DURATION));
    assertEquals(
        text.replace("2", "1.5"),
        changed(text, draft -> draft.jobs().write(0, keys, List.of(List.of("1:30")))));
  }

  @Test
  void setupsStayWithTheirJobsThroughAnyChanges() {
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed);
      String text = BY_JOB.formatted(MATRICES.get(seed % 2));
      for (int step = 0; step < 12; step++) {
        String name = "n" + step;
        text = changed(text, draft -> changeAtRandom(draft.jobs(), random, name));
        Instance instance = read(text);
        for (int to = 0; to < instance.size(); to++) {
          long j = instance.job(to).duration();
          assertEquals(j == 1 ? 0 : j, instance.setup(Setups.START, to), text);
          for (int from = 0; from < instance.size(); from++) {
            long i = instance.job(from).duration();
            assertEquals(
                i == 1 || j == 1 || i == j ? 0 : 10 * i + j, instance.setup(from, to), text);
          }
        }
      }
      assertEquals(seed % 2 == 1, text.contains("spare"), "a label that no job uses is kept");
    }
  }

  @Test
  void aRaggedMatrixLosesNoCellAndGainsNone() {
    String ragged = BY_JOB.formatted("\"matrix\": [[0, 23, 24, 99], [32, 0], [42, 43, 0], [77]]");

    String moved = changed(ragged, draft -> draft.jobs().move(List.of(2), 0));

    assertTrue(moved.contains("[[0, 42, 43], [24, 0, 23, 99], [\"\", 32, 0], [77]]"), moved);
  }

  @Test
  void familiesTakeTheLongestSetupOfTheirJobs() {
    List<List<String>> families = List.of(List.of("x"), List.of("y"), List.of("x"));

    String text =
        changed(
            BY_JOB.formatted(MATRICES.get(1)),
            draft -> {
              draft.jobs().write(0, List.of(JobKey.of(Field.FAMILY)), families);
              Regrouping.apply(draft, Setups.By.FAMILY);
            });

    Setups setups = read(text).setups();
    assertEquals(
        List.of(4L, 42L, 43L, 34L, 0L),
        List.of(
            setups.time(-1, 0),
            setups.time(0, 0),
            setups.time(0, 1),
            setups.time(1, 0),
            setups.time(1, 1)));
  }

  @Test
  void aCommaIsADecimalMarkUnlessItCouldGroupThousands() {
    assertEquals(Optional.of("13.75"), Cells.number("13,75"));
    assertEquals(Optional.of("0.375"), Cells.number("0,375"));
    assertEquals(Optional.of("0.50"), Cells.number(" .50"));
    assertEquals(Optional.of("7"), Cells.number("+007"));
    assertEquals(Optional.empty(), Cells.number("1,375"));
    assertEquals(Optional.empty(), Cells.number("1.375,5"));
  }

  static void changeAtRandom(EditedJobs jobs, Random random, String name) {
    int job = random.nextInt(jobs.size());
    switch (random.nextInt(jobs.size() > 1 ? 5 : 4)) {
      case 0 -> jobs.insert(job, 1 + random.nextInt(2));
      case 1 -> jobs.duplicate(List.of(job));
      case 2 -> jobs.move(List.of(job), random.nextInt(jobs.size()));
      case 3 ->
          jobs.write(job + random.nextInt(2), List.of(JobKey.of(Field.ID)), List.of(List.of(name)));
      default -> jobs.delete(List.of(job));
    }
  }

  static String changed(String text, Consumer<EditedPlan> change) {
    EditedPlan draft = EditedPlan.of(text).orElseThrow();
    change.accept(draft);
    return draft.text();
  }

  static Instance read(String text) {
    PlanCheck verdict =
        PlanCheck.ofInstanceFile(Source.of("text", text.getBytes(StandardCharsets.UTF_8)));
    assertEquals(List.of(), verdict.problems(), text);
    return verdict.instance().orElseThrow();
  }

  private static void readAll(Json json) {
    json.items().forEach(EditedPlanTest::readAll);
    json.keys().forEach(key -> json.get(key).ifPresent(EditedPlanTest::readAll));
  }

  private static String randomValue(Random random, int depth) {
    List<String> scalars =
        List.of("1.50", "-0", "1E+3", "null", "true", "\"\"", "\"\\\"é,\\u0041]\"");
    if (depth == 0 || depth < 6 && random.nextInt(3) == 0) {
      return scalars.get(random.nextInt(scalars.size()));
    }
    boolean object = random.nextBoolean();
    List<String> members = new ArrayList<>();
    for (int count = random.nextInt(4); count > 0; count--) {
      String head = object ? "\"k\\t" + count + "\"" + space(random) + ":" + space(random) : "";
      members.add(space(random) + head + randomValue(random, depth - 1) + space(random));
    }
    return (object ? "{%s}" : "[%s]").formatted(String.join(",", members) + space(random));
  }

  private static String space(Random random) {
    return SPACES.get(random.nextInt(SPACES.size()));
  }
}
