package org.dueline.formats.internal.table.setups;

import java.io.IOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.dueline.common.internal.input.fields.Field;
import org.dueline.common.internal.input.options.Options;
import org.dueline.formats.internal.draft.JobDraft;
import org.dueline.formats.internal.draft.PlanDraft;
import org.dueline.formats.internal.draft.Problems;
import org.dueline.formats.internal.table.value.Heading;
import org.dueline.formats.internal.table.value.Values;
import org.dueline.model.format.InputException;

/** Finds the column of the jobs that a table of setups is about, by its values. */
final class FamilyColumn {
  private final PlanDraft draft;
  private final Set<String> labels;

  private FamilyColumn(PlanDraft draft, Set<String> labels) {
    this.draft = draft;
    this.labels = labels;
  }

  /** One of the planner's own columns, if the labels fit it better than the ids and families. */
  static Optional<String> find(SetupLayout layout, PlanDraft draft)
      throws IOException, InputException {
    Set<String> headers = new LinkedHashSet<>();
    draft.jobs().forEach(job -> headers.addAll(job.info().keySet()));
    return headers.isEmpty()
        ? Optional.empty()
        : new FamilyColumn(draft, layout.labels()).among(headers, layout);
  }

  private Optional<String> among(Set<String> headers, SetupLayout layout) {
    long present =
        Math.max(covered(job -> job.text(Field.ID)), covered(job -> job.text(Field.FAMILY)));
    Map<String, Long> fits = new LinkedHashMap<>();
    headers.forEach(
        header -> fits.put(header, covered(job -> job.info().getOrDefault(header, ""))));
    long most = Math.max(present, Collections.max(fits.values()));
    List<String> best =
        headers.stream().filter(header -> fits.getOrDefault(header, 0L) == most).toList();
    Optional<String> named = best.stream().filter(header -> isNamed(header, layout)).findFirst();
    if (most == present && (present == draft.jobs().size() || named.isEmpty())) {
      return Optional.empty();
    }
    if (named.isEmpty() && best.stream().map(this::values).distinct().count() > 1) {
      draft
          .problems()
          .add(
              layout.sheet().place(0),
              "The labels of the setups fit several columns of the jobs: "
                  + Problems.quote(best)
                  + ".",
              "Choose the family column "
                  + draft.mention(Options.column(Field.FAMILY))
                  + ", or head the list like \"from "
                  + best.get(0)
                  + "\".");
    }
    return named.or(() -> best.stream().findFirst());
  }

  private static boolean isNamed(String header, SetupLayout layout) {
    String name = Heading.of(header).name();
    return !name.isEmpty()
        && (name.equals(layout.subject()) || Heading.words(layout.sheet().name()).contains(name));
  }

  private List<String> values(String header) {
    return draft.jobs().stream()
        .map(job -> Values.fold(job.info().getOrDefault(header, "")))
        .toList();
  }

  private long covered(Function<JobDraft, String> value) {
    return draft.jobs().stream()
        .map(value)
        .filter(text -> !text.isEmpty() && labels.contains(Values.fold(text)))
        .count();
  }
}
