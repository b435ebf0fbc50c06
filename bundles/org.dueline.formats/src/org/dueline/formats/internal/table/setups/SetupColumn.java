package org.dueline.formats.internal.table.setups;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.dueline.common.internal.input.fields.Field;
import org.dueline.common.internal.input.fields.TableField;
import org.dueline.formats.internal.draft.InputPlace;
import org.dueline.formats.internal.draft.JobDraft;
import org.dueline.formats.internal.draft.PlanDraft;
import org.dueline.formats.internal.draft.Problems;
import org.dueline.formats.internal.draft.SetupDraft;
import org.dueline.formats.internal.sheet.Cell;
import org.dueline.formats.internal.sheet.Row;
import org.dueline.formats.internal.table.header.Columns;
import org.dueline.formats.internal.table.value.Heading;
import org.dueline.formats.internal.table.value.NumberStyle;
import org.dueline.formats.internal.table.value.StatedTime;
import org.dueline.formats.internal.table.value.Values;
import org.dueline.model.Setups;
import org.dueline.model.format.InputException;

/**
 * A column that gives each job a setup of its own. It is paid on a change of family if there are
 * families, and else always.
 */
public final class SetupColumn {
  /** For more jobs without families, a matrix by job would be needlessly large. */
  private static final int MOST_BY_JOB = 1000;

  private final Columns columns;
  private final List<Row> rows;
  private final Values values;
  private final PlanDraft draft;

  /** There is one row for each of the draft's jobs. */
  public SetupColumn(Columns columns, List<Row> rows, Values values, PlanDraft draft) {
    this.columns = columns;
    this.rows = rows;
    this.values = values;
    this.draft = draft;
  }

  String title() {
    return columns.title(TableField.SETUP);
  }

  /** Whether the user asks for it. */
  boolean isChosen() {
    return columns.chosen(TableField.SETUP).isPresent();
  }

  /** Makes it the draft's setups. Its bare numbers are in the given unit, unless it states one. */
  void read(String bareUnit, String initial) throws InputException {
    List<JobDraft> jobs = draft.jobs();
    List<BigDecimal> times = times(bareUnit);
    boolean hasFamilies = jobs.stream().anyMatch(job -> !job.text(Field.FAMILY).isEmpty());
    boolean byTime = !hasFamilies && jobs.size() > MOST_BY_JOB;
    Map<String, Set<BigDecimal>> byFamily = new HashMap<>();
    Map<String, String> spellings = new HashMap<>();
    for (int index = 0; index < jobs.size(); index++) {
      JobDraft job = jobs.get(index);
      String family = byTime ? "setup " + times.get(index).toPlainString() : job.text(Field.FAMILY);
      job.set(
          Field.FAMILY,
          spellings.computeIfAbsent(Values.fold(family), key -> family),
          job.place(Field.FAMILY));
      byFamily
          .computeIfAbsent(job.text(Field.FAMILY), key -> new HashSet<>())
          .add(times.get(index));
      job.removeInfo(columns.names().text(columns.of(TableField.SETUP)));
    }
    boolean alike =
        !byFamily.containsKey("") && byFamily.values().stream().allMatch(set -> set.size() == 1);
    fill(alike ? Field.FAMILY : Field.ID, times, hasFamilies, initial);
    draft.notice(
        "Setups by job from the column %s%s, paid %s."
            .formatted(
                Problems.quote(title()),
                draft.unit().isEmpty() ? "" : ", counted in " + draft.unit(),
                hasFamilies
                    ? "before the first job and on each change of family"
                    : "before every job"));
  }

  private List<BigDecimal> times(String bareUnit) throws InputException {
    Heading heading = columns.heading(TableField.SETUP);
    List<StatedTime> stated =
        rows.stream().map(row -> columns.time(TableField.SETUP, row)).toList();
    stated.forEach(time -> values.learn(time.cell()));
    if (stated.stream().anyMatch(time -> NumberStyle.isNumeric(time.cell()))) {
      heading.checkUnit(columns.place(TableField.SETUP, columns.header()), draft);
    }
    stated.stream().map(time -> time.unitOr(bareUnit)).distinct().forEach(values::adopt);
    String before = draft.unit();
    List<BigDecimal> times = new ArrayList<>();
    for (int index = 0; index < rows.size(); index++) {
      InputPlace place = columns.place(TableField.SETUP, rows.get(index));
      Cell cell = stated.get(index).cell();
      try {
        times.add(
            Values.isNothing(cell)
                ? BigDecimal.ZERO
                : values
                    .time(cell, stated.get(index).unitOr(bareUnit), () -> place)
                    .stripTrailingZeros());
      } catch (IllegalArgumentException e) {
        draft.problems().add(place, e);
      }
    }
    // A long fraction may have made the unit finer on the way.
    draft.problems().throwIfAny();
    return before.equals(draft.unit()) ? times : times(bareUnit);
  }

  /** The machine's present family gets a row too, so that it can be the initial state. */
  private void fill(Field field, List<BigDecimal> times, boolean hasFamilies, String initial)
      throws InputException {
    Map<String, Integer> jobByLabel = new LinkedHashMap<>();
    IntStream.range(0, times.size())
        .forEach(job -> jobByLabel.putIfAbsent(draft.jobs().get(job).text(field), job));
    List<String> labels = new ArrayList<>(jobByLabel.keySet());
    int[] jobs = jobByLabel.values().stream().mapToInt(Integer::intValue).toArray();
    List<String> families =
        new ArrayList<>(
            Arrays.stream(jobs).mapToObj(job -> draft.jobs().get(job).text(Field.FAMILY)).toList());
    if (!initial.isEmpty() && labels.stream().noneMatch(initial::equalsIgnoreCase)) {
      labels.add(initial);
      families.add(initial);
    }
    SetupDraft setups = draft.replaceSetups();
    setups.checkSize(labels.size(), columns.place(TableField.SETUP, columns.header()));
    for (int to = 0; to < jobs.length; to++) {
      InputPlace place = columns.place(TableField.SETUP, rows.get(jobs[to]));
      String family = families.get(to);
      for (int from = Setups.START; from < labels.size(); from++) {
        boolean continues =
            hasFamilies
                && from != Setups.START
                && !family.isEmpty()
                && family.equalsIgnoreCase(families.get(from));
        if (!continues && (from != to || field == Field.FAMILY)) {
          setups.set(from, to, times.get(jobs[to]), () -> place);
        }
      }
    }
    setups.label(field == Field.ID ? Setups.By.JOB : Setups.By.FAMILY, labels);
  }
}
