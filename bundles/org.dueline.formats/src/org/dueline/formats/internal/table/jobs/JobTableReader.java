package org.dueline.formats.internal.table.jobs;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.dueline.common.internal.input.fields.Field;
import org.dueline.common.internal.input.fields.TableField;
import org.dueline.common.internal.input.options.Options;
import org.dueline.formats.internal.draft.InputPlace;
import org.dueline.formats.internal.draft.JobDraft;
import org.dueline.formats.internal.draft.PlanDraft;
import org.dueline.formats.internal.sheet.Cell;
import org.dueline.formats.internal.sheet.Row;
import org.dueline.formats.internal.table.header.ColumnCheck;
import org.dueline.formats.internal.table.header.ColumnGuess;
import org.dueline.formats.internal.table.header.Columns;
import org.dueline.formats.internal.table.header.TitleUnit;
import org.dueline.formats.internal.table.setups.SetupColumn;
import org.dueline.formats.internal.table.value.DateStyle;
import org.dueline.formats.internal.table.value.Heading;
import org.dueline.formats.internal.table.value.NumberStyle;
import org.dueline.formats.internal.table.value.RateUnit;
import org.dueline.formats.internal.table.value.StatedTime;
import org.dueline.formats.internal.table.value.Values;
import org.dueline.model.PlanCalendar.Unit;
import org.dueline.model.format.InputException;

/** Reads the jobs of a table into a draft. */
public final class JobTableReader {
  private final Columns columns;
  private final PlanDraft draft;
  private final ColumnCheck check;
  private final Values values;
  private final JobRows picker;
  private final List<Row> rows;
  private final Map<Field, DateColumn> dates = new EnumMap<>(Field.class);
  private String bareUnit = "";

  public JobTableReader(Columns columns, PlanDraft draft) throws IOException, InputException {
    this.columns = columns;
    this.draft = draft;
    DateStyle style = new DateStyle(draft);
    check = new ColumnCheck(columns, draft);
    check.run();
    values = new Values(columns.sheet(), draft);
    picker = new JobRows(columns, draft);
    rows = picker.read();
    Field.ofKind(Field.Kind::takesDate)
        .forEach(field -> dates.put(field, new DateColumn(field, columns, style, draft)));
  }

  /** Reads the jobs, and returns the unit of numbers that state none. */
  public String read() throws IOException, InputException {
    if (rows.isEmpty()) {
      InputPlace header = columns.sheet().place(columns.header().line());
      throw draft.problems().fatal(header, "There are no jobs below the header.", "Add some.");
    }
    dates.values().forEach(column -> column.examine(rows));
    for (Field field : Field.ofKind(Field.Kind::isAmount)) {
      rows.forEach(row -> values.learn(stated(field, row).cell()));
    }
    String titled = TitleUnit.ofJobs(columns);
    List<StatedTime> durations =
        new Durations(columns, values, draft)
            .of(rows).stream()
                .map(time -> new StatedTime(time.cell(), time.unitOr(titled)))
                .toList();
    settleUnits(durations);
    InfoColumns info = new InfoColumns(columns, draft);
    for (int index = 0; index < rows.size(); index++) {
      Row row = rows.get(index);
      JobDraft job = draft.addJob(columns.sheet().place(row.line()));
      if (columns.of(Field.ID) < 0) {
        job.set(Field.ID, "" + (index + 1), columns.sheet().place(row.line()));
      }
      info.read(row).forEach(job::addInfo);
      read(job, Field.DURATION, row, durations.get(index));
      for (Field field : Field.values()) {
        if (columns.of(field) >= 0 && field != Field.AFTER && field != Field.DURATION) {
          read(job, field, row, stated(field, row));
        }
      }
    }
    if (columns.of(Field.AFTER) >= 0) {
      readPrecedences();
    }
    noticeUnitOfWeights();
    return bareUnit;
  }

  /** The column of setups by job, if there is one. */
  public Optional<SetupColumn> setupColumn() {
    return columns.of(TableField.SETUP) < 0
        ? Optional.empty()
        : Optional.of(new SetupColumn(columns, rows, values, draft));
  }

  /** Beside setups from elsewhere, only a column that states a unit of time is suspect. */
  public void warnOfUnusedSetups(boolean hasNone) {
    if (hasNone
        || ColumnCheck.perhaps(columns, TableField.SETUP).stream()
            .anyMatch(column -> columns.names().heading(column).namesUnit())) {
      check.warnOfUnused(TableField.SETUP, "If it holds each job's setup time,");
    }
  }

  private StatedTime stated(Field field, Row row) {
    Cell cell = columns.cell(field, row);
    return field == Field.WEIGHT
        ? new StatedTime(NumberStyle.withoutCurrency(cell), "")
        : columns.time(field, row);
  }

  private void noticeUnitOfWeights() {
    String per =
        ColumnGuess.rateUnit(columns.names(), columns.of(Field.WEIGHT))
            .map(RateUnit::unit)
            .orElse(columns.heading(Field.WEIGHT).unit());
    if (!per.isEmpty() && !Unit.named(per).equals(Unit.named(draft.unit()))) {
      draft.notice(
          "The weights are per %s, but the cost counts them per unit of the plan.".formatted(per));
    }
  }

  /** They come last, as a job may wait for one further down. */
  private void readPrecedences() {
    AfterCells lists = new AfterCells(draft);
    Set<String> planned =
        draft.jobs().stream().map(job -> job.text(Field.ID)).collect(Collectors.toSet());
    for (int job = 0; job < rows.size(); job++) {
      Cell cell = columns.cell(Field.AFTER, rows.get(job));
      InputPlace place = columns.place(Field.AFTER, rows.get(job));
      if (cell instanceof Cell.Unusable unusable && !unusable.isTooLong()) {
        draft.problems().add(place, unusable.cause(), unusable.remedy());
        continue;
      }
      List<String> ids = new ArrayList<>(lists.read(cell));
      if (ids.removeIf(id -> picker.isLeftOut(id) && !planned.contains(id))) {
        draft.warnOnce(
            "left out",
            () ->
                "No job waits for a row that is left out "
                    + draft.mention(Options.WHERE)
                    + ", as the one at "
                    + place.brief()
                    + " would.");
      }
      draft.jobs().get(job).setAfter(List.copyOf(ids), place);
    }
  }

  /** A number is in its own unit, or else the user's, or else the one that all durations have. */
  private void settleUnits(List<StatedTime> durations) {
    List<String> stated =
        durations.stream()
            .map(StatedTime::unit)
            .filter(unit -> !unit.isEmpty())
            .distinct()
            .toList();
    String durationUnit = stated.size() == 1 ? stated.get(0) : "";
    bareUnit = draft.unit().isEmpty() ? durationUnit : draft.unit();
    stated.forEach(values::learnUnit);
    boolean allStated =
        durations.stream().noneMatch(time -> time.unit().isEmpty() && Values.isBare(time.cell()));
    draft.unit(bareUnit.isEmpty() && allStated ? values.unitOfCells() : bareUnit);
    if (Unit.named(durationUnit).isPresent()
        && !Unit.named(durationUnit).equals(Unit.named(bareUnit))) {
      draft.notice("The durations are in " + durationUnit + ", as the table says.");
    }
    for (Field field : Field.ofKind(Field.Kind::isTime)) {
      Heading heading = columns.heading(field);
      if (rows.stream()
          .map(row -> columns.cell(field, row))
          .anyMatch(cell -> NumberStyle.isNumeric(cell) && !isForDates(field, cell))) {
        heading.checkUnit(columns.place(field, columns.header()), draft);
      }
      if (columns.unitOf(field) >= 0) {
        rows.forEach(row -> values.learnUnit(stated(field, row).unit()));
      }
      values.refine(heading.hasMinutesFirst() ? Unit.MINUTES.symbol() : heading.unit());
    }
  }

  private boolean isForDates(Field field, Cell cell) {
    DateColumn column = dates.get(field);
    return column != null && !column.isTime(cell);
  }

  private void read(JobDraft job, Field field, Row row, StatedTime time) {
    Cell cell = time.cell();
    InputPlace place = columns.place(field == Field.DURATION ? columns.measure() : field, row);
    job.locate(field, place);
    try {
      if (cell instanceof Cell.Unusable unusable) {
        draft.problems().add(place, unusable.cause(), unusable.remedy());
      } else if (field.kind() == Field.Kind.NAME) {
        job.set(field, cell.label(), place);
      } else if (Values.isNothing(cell)) {
        reportEmpty(field, place);
      } else if (field.kind() == Field.Kind.NUMBER) {
        job.set(field, values.number(cell, () -> place), place);
      } else if (isForDates(field, cell)) {
        Objects.requireNonNull(dates.get(field)).read(row, job, place);
      } else {
        job.set(field, values.time(cell, time.unitOr(bareUnit), () -> place), place);
      }
    } catch (IllegalArgumentException e) {
      draft.problems().add(place, e);
    }
  }

  private void reportEmpty(Field field, InputPlace place) {
    if (field == Field.DURATION) {
      draft.problems().add(place, "The job has no duration.", "Fill it in, or remove the row.");
    } else if (field == Field.DUE) {
      draft.noticeOnce(
          "no due",
          () ->
              "Jobs without a due date are never late, such as the one at " + place.brief() + ".");
    }
  }
}
