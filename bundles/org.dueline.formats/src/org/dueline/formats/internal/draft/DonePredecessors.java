package org.dueline.formats.internal.draft;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.dueline.common.internal.input.fields.Field;
import org.dueline.common.internal.planning.replan.JobFinder;

/** Frees jobs from waiting for those that an earlier plan had and the file has no more. */
final class DonePredecessors {
  private DonePredecessors() {}

  static void drop(PlanDraft draft) {
    Set<String> earlier = draft.inheritance().ids();
    Set<String> listed =
        draft.jobs().stream().map(job -> job.text(Field.ID)).collect(Collectors.toSet());
    Set<String> done = new LinkedHashSet<>();
    for (JobDraft job : draft.jobs()) {
      List<String> gone =
          job.after().stream().filter(id -> earlier.contains(id) && !listed.contains(id)).toList();
      if (!gone.isEmpty()) {
        done.addAll(gone);
        job.setAfter(
            job.after().stream().filter(id -> !done.contains(id)).toList(), job.place(Field.AFTER));
      }
    }
    if (!done.isEmpty()) {
      draft.notice(
          "Predecessors that have left the list are taken to be done: "
              + JobFinder.names(done)
              + ".");
    }
  }
}
