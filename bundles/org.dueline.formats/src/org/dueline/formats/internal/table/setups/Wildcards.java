package org.dueline.formats.internal.table.setups;

import java.util.List;
import org.dueline.formats.internal.draft.InputPlace;
import org.dueline.formats.internal.draft.PlanDraft;
import org.dueline.formats.internal.draft.Problems;
import org.dueline.formats.internal.draft.SetupDraft;
import org.dueline.model.Setups;

/**
 * Fills in the setups that a table leaves to its stars. A pair of its own beats a star on one side,
 * and that beats the default. No star gives a setup within one family, and none stands for the
 * start.
 */
final class Wildcards {
  private final SetupDraft setups;
  private final SetupLabels labels;
  private final InputPlace place;
  private final PlanDraft draft;
  private final int any;

  Wildcards(SetupDraft setups, SetupLabels labels, InputPlace place, PlanDraft draft) {
    this.setups = setups;
    this.labels = labels;
    this.place = place;
    this.draft = draft;
    any = labels.any();
  }

  /** The unlisted labels are named in a notice, as the table may have misspelt one. */
  void fill(List<String> unlisted) {
    for (int from = Setups.START; from < labels.all().size(); from++) {
      for (int to = 0; to < labels.all().size(); to++) {
        if (from != to && from != any && to != any && !setups.has(from, to)) {
          fill(from, to);
        }
      }
    }
    if (!unlisted.isEmpty()) {
      draft.notice(
          "The setups do not name " + Problems.quote(unlisted) + ", so those for * count.");
    }
  }

  private void fill(int from, int to) {
    boolean leaving = setups.has(from, any);
    boolean entering = from != Setups.START && setups.has(any, to);
    if (leaving && entering) {
      boolean leavingIsWorse =
          !setups.isForbidden(any, to)
              && (setups.isForbidden(from, any)
                  || setups.get(from, any).compareTo(setups.get(any, to)) > 0);
      copy(leavingIsWorse ? from : any, leavingIsWorse ? any : to, from, to);
      if (setups.contradicts(from, any, setups.get(any, to))) {
        draft.noticeOnce(
            "two stars",
            () ->
                "Where two rows with * fit, as from %s to %s, the longer setup counts."
                    .formatted(Problems.quote(labels.name(from)), Problems.quote(labels.name(to))));
      }
    } else if (leaving || entering) {
      copy(leaving ? from : any, leaving ? any : to, from, to);
    } else if (from != Setups.START && setups.has(any, any)) {
      copy(any, any, from, to);
    }
  }

  private void copy(int row, int column, int from, int to) {
    if (setups.isForbidden(row, column)) {
      setups.forbid(from, to);
    } else {
      setups.set(from, to, setups.get(row, column), () -> place);
    }
  }
}
