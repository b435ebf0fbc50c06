package org.dueline.formats.internal.draft;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dueline.common.internal.input.fields.Field;
import org.dueline.model.internal.graph.Precedences;

/** Checks the jobs' ids, and the precedences that refer to them. */
final class JobLinks {
  private final List<JobDraft> jobs;
  private final Map<String, Integer> indexById = new HashMap<>();

  JobLinks(List<JobDraft> jobs) {
    this.jobs = jobs;
    for (int job = 0; job < jobs.size(); job++) {
      indexById.putIfAbsent(jobs.get(job).text(Field.ID), job);
    }
  }

  /** Reports each id that is repeated, and each that a precedence names and no job has. */
  void check(Problems problems, String repeatedIdRemedy) {
    for (JobDraft job : jobs) {
      String id = job.text(Field.ID);
      JobDraft first = jobs.get(index(id));
      if (first != job && !id.isBlank()) {
        problems.add(
            job.place(Field.ID),
            "The id %s is a duplicate of the one at %s."
                .formatted(Problems.quote(id), first.place(Field.ID).brief()),
            repeatedIdRemedy);
      }
      List<String> unknown = job.after().stream().filter(earlier -> index(earlier) < 0).toList();
      if (!unknown.isEmpty()) {
        problems.add(
            job.place(Field.AFTER),
            "Job %s is to come after %s, but the plan has no such job."
                .formatted(Problems.quote(id), Problems.quote(unknown)),
            "Correct the id, or remove it if that job is done.");
      }
    }
  }

  /** Where a cycle of precedences begins, if checked jobs have one. */
  Optional<InputPlace> cycle() {
    int[][] predecessors =
        jobs.stream()
            .map(job -> job.after().stream().mapToInt(this::index).toArray())
            .toArray(int[][]::new);
    return Precedences.cycle(predecessors).stream()
        .findFirst()
        .map(job -> jobs.get(job).place(Field.AFTER));
  }

  private int index(String id) {
    return indexById.getOrDefault(id, -1);
  }
}
