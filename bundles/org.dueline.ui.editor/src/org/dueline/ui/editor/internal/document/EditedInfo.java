package org.dueline.ui.editor.internal.document;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.dueline.common.internal.input.fields.Field;

/** The planner's own columns of a draft. One exists while any job has its header, even if empty. */
public final class EditedInfo {
  private final EditedPlan draft;
  private final List<Json> jobs;
  private final List<String> headers;

  /** The columns that a draft has now. */
  public EditedInfo(EditedPlan draft) {
    this.draft = draft;
    jobs = draft.root().get("jobs").orElseThrow().items();
    headers = infos().flatMap(info -> info.keys().stream()).distinct().toList();
  }

  /** Adds an empty column after the others. */
  public void add(String header) {
    if (jobs.isEmpty()) {
      throw new Refusal("The plan has no jobs. Add one first.");
    }
    write(jobs.get(jobs.size() - 1), header, "");
  }

  /** Gives a column a header that no other has. */
  public void rename(String before, String after) {
    if (!after.equals(before)) {
      List<String> order = new ArrayList<>(headers);
      order.add(order.indexOf(before), after);
      infos().forEach(info -> info.put(after, info.get(before), order));
      remove(before);
    }
  }

  /** Removes a column with all its cells. */
  public void remove(String header) {
    infos().forEach(info -> info.remove(header));
    for (Json job : jobs) {
      if (job.get(Field.INFO).filter(info -> info.keys().isEmpty()).isPresent()) {
        job.remove(Field.INFO);
      }
    }
  }

  List<String> headers() {
    return headers;
  }

  void write(Json job, String header, String typed) {
    draft.requireFormat2();
    Json info = job.get(Field.INFO).orElseGet(Json::object);
    // The columns are in the order in which the file first names them, and that must not change.
    for (String earlier : headers.subList(0, Math.max(0, headers.indexOf(header)))) {
      info.put(earlier, info.get(earlier).orElse(Json.string("")), headers);
    }
    info.put(header, Json.string(typed.strip()), headers);
    job.put(Field.INFO, info, EditedJobs.KEYS);
  }

  private Stream<Json> infos() {
    return jobs.stream().flatMap(job -> job.get(Field.INFO).stream());
  }
}
