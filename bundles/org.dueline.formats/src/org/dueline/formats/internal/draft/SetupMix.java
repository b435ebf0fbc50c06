package org.dueline.formats.internal.draft;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dueline.common.internal.input.fields.Field;
import org.dueline.common.internal.input.options.Options;
import org.dueline.model.PlanCalendar.Unit;
import org.dueline.model.Setups;
import org.dueline.model.format.InputException;

/**
 * Combines tables of setups, each on an attribute of its own, by sum or by maximum. A job's family
 * is then its label in each, as in "white+28 mm".
 */
public final class SetupMix {
  private static final String JOINT = "+";

  /**
   * One table.
   *
   * @param unit the plan's when it was read
   * @param labels the index of each job's label, and last that of the initial state or -1
   */
  private record Part(SetupDraft setups, String unit, int[] labels) {}

  private final PlanDraft draft;
  private final List<String> families;
  private final List<Part> parts = new ArrayList<>();

  /** Starts from the jobs as they are. */
  public SetupMix(PlanDraft draft) {
    this.draft = draft;
    families = draft.jobs().stream().map(job -> job.text(Field.FAMILY)).toList();
  }

  /** The part of the initial state that concerns the next table; may be empty. */
  public String nextInitial() {
    String[] labels = draft.settings().value(Options.INITIAL).split(Pattern.quote(JOINT));
    return parts.size() < labels.length ? labels[parts.size()].strip() : "";
  }

  /** Takes the draft's setups as one table, and gives the jobs their own families back. */
  public void takeSetups() throws InputException {
    SetupDraft setups = draft.takeSetups();
    setups.checkLabelsOf(draft.jobs());
    draft.problems().throwIfAny();
    Map<String, Integer> indices = new HashMap<>();
    setups.labels().forEach(label -> indices.put(label, indices.size()));
    int[] labels = new int[families.size() + 1];
    for (int index = 0; index < families.size(); index++) {
      JobDraft job = draft.jobs().get(index);
      labels[index] = indices.getOrDefault(job.text(setups.field()), -1);
      job.set(Field.FAMILY, families.get(index), job.place(Field.FAMILY));
    }
    String initial = nextInitial();
    labels[families.size()] =
        IntStream.range(0, indices.size())
            .filter(label -> setups.labels().get(label).equalsIgnoreCase(initial))
            .findFirst()
            .orElse(-1);
    parts.add(new Part(setups, draft.unit(), labels));
  }

  /** Makes the combination the draft's setups. */
  public void finish() throws InputException {
    boolean adds =
        draft
            .settings()
            .choice(Options.COMBINE_SETUPS, draft.problems())
            .equals(Optional.of("sum"));
    InputPlace place = draft.settings().get(Options.COMBINE_SETUPS).orElseThrow().place();
    boolean byJob = parts.stream().anyMatch(part -> part.setups().field() == Field.ID);
    Map<String, Integer> jobByLabel = new LinkedHashMap<>();
    for (int index = 0; index < families.size(); index++) {
      JobDraft job = draft.jobs().get(index);
      if (!byJob) {
        job.set(Field.FAMILY, label(index), job.place(Field.FAMILY));
      }
      jobByLabel.putIfAbsent(job.text(byJob ? Field.ID : Field.FAMILY), index);
    }
    if (parts.stream().allMatch(part -> part.labels()[families.size()] >= 0)) {
      jobByLabel.putIfAbsent(label(families.size()), families.size());
    }
    SetupDraft whole = draft.replaceSetups();
    whole.checkSize(jobByLabel.size(), place);
    int[] jobs = jobByLabel.values().stream().mapToInt(Integer::intValue).toArray();
    List<BigDecimal> factors = parts.stream().map(this::factor).toList();
    for (int from = Setups.START; from < jobs.length; from++) {
      for (int to = 0; to < jobs.length; to++) {
        BigDecimal time = BigDecimal.ZERO;
        for (int index = 0; index < parts.size(); index++) {
          Part part = parts.get(index);
          int row = from == Setups.START ? from : part.labels()[jobs[from]];
          BigDecimal own =
              part.setups().time(row, part.labels()[jobs[to]]).multiply(factors.get(index));
          time = adds ? time.add(own) : time.max(own);
          if (part.setups().bans(row, part.labels()[jobs[to]])) {
            whole.forbid(from, to);
          }
        }
        whole.set(from, to, time, () -> place);
      }
    }
    whole.label(byJob ? Setups.By.JOB : Setups.By.FAMILY, List.copyOf(jobByLabel.keySet()));
    if (parts.size() == 1) {
      draft.warn(
          "Combining setups "
              + draft.mention(Options.COMBINE_SETUPS)
              + " has no effect, as there is only one table of them.");
    } else {
      draft.notice(
          "A setup is the %s of those in the %d tables."
              .formatted(adds ? "sum" : "longest", parts.size()));
    }
  }

  private String label(int job) {
    return parts.stream()
        .map(part -> part.setups().labels().get(part.labels()[job]))
        .collect(Collectors.joining(JOINT));
  }

  /** A later table may have made the plan count in a finer unit. */
  private BigDecimal factor(Part part) {
    Optional<Unit> then = Unit.named(part.unit());
    Optional<Unit> now = Unit.named(draft.unit());
    return then.isEmpty() || now.isEmpty()
        ? BigDecimal.ONE
        : then.get().seconds().divide(now.get().seconds());
  }
}
