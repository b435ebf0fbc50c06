package org.dueline.formats.internal.table.jobs;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dueline.common.internal.input.fields.Field;
import org.dueline.common.internal.input.fields.TableField;
import org.dueline.common.internal.input.fields.Vocabulary;
import org.dueline.common.internal.input.options.Options;
import org.dueline.common.internal.input.options.Wording;
import org.dueline.formats.internal.draft.PlanDraft;
import org.dueline.formats.internal.draft.Problems;
import org.dueline.formats.internal.sheet.Row;
import org.dueline.formats.internal.table.header.ColumnCheck;
import org.dueline.formats.internal.table.header.Columns;
import org.dueline.formats.internal.table.header.RowFilter;
import org.dueline.formats.internal.table.value.Values;

/** Looks for rows that do not belong into one plan: other machines', finished and repeated ones. */
final class RowCheck {
  private final Columns columns;
  private final List<Row> rows;
  private final RowFilter filter;
  private final PlanDraft draft;
  private final Wording wording;

  RowCheck(Columns columns, List<Row> rows, RowFilter filter, PlanDraft draft) {
    this.columns = columns;
    this.rows = rows;
    this.filter = filter;
    this.draft = draft;
    wording = draft.settings().wording();
  }

  void run() {
    List<Integer> machines = columns.candidates(TableField.MACHINE);
    if (machines.stream().noneMatch(filter::listsValuesOf)) {
      machines.stream()
          .filter(column -> values(column).size() > 1)
          .findFirst()
          .ifPresent(this::refuseMachines);
    }
    for (int column : ColumnCheck.perhaps(columns, TableField.MACHINE)) {
      if (values(column).size() > 1 && !filter.concerns(column)) {
        draft.warn(
            "All rows are planned on one machine, though %s has several values. If those are machines, choose one (%s)."
                .formatted(
                    Problems.quote(columns.title(column)),
                    condition(column, "=", values(column).get(0))));
      }
    }
    columns.unused().stream()
        .filter(
            column -> columns.names().heading(column).means("status") && !filter.concerns(column))
        .forEach(this::warnOfFinished);
    offerJoinedIds();
  }

  private void refuseMachines(int column) {
    List<String> machines = values(column);
    draft
        .problems()
        .add(
            columns.sheet().place(columns.header().line(), column),
            "The rows are for several machines, but a plan is for one: "
                + Problems.quote(machines)
                + ".",
            "Choose one (%s), or plan all rows on one machine by saying that no column names it (%s)."
                .formatted(
                    condition(column, "=", machines.get(0)),
                    wording.none(Options.column(TableField.MACHINE))));
  }

  private void warnOfFinished(int column) {
    values(column).stream()
        .filter(value -> Vocabulary.of("finished").has(Vocabulary.name(value)))
        .findFirst()
        .ifPresent(
            value ->
                draft.warn(
                    "Rows whose %s is %s are planned too. If they are done, leave them out (%s)."
                        .formatted(
                            Problems.quote(columns.title(column)),
                            Problems.quote(value),
                            condition(column, "!=", value))));
  }

  /**
   * If ids repeat, names a column that tells their rows apart: the item, or else the first that
   * does.
   */
  private void offerJoinedIds() {
    if (columns.of(Field.ID) < 0 || tellsApart(-1)) {
      return;
    }
    columns.others().stream()
        .sorted(Comparator.comparing(column -> !columns.names().heading(column).means("item")))
        .filter(this::tellsApart)
        .findFirst()
        .ifPresent(
            column ->
                draft.offerForRepeatedIds(
                    wording.with(
                        Options.column(Field.ID),
                        columns.title(Field.ID) + "+" + columns.title(column))));
  }

  private boolean tellsApart(int column) {
    Set<List<String>> seen = new HashSet<>();
    return rows.stream()
        .allMatch(
            row ->
                seen.add(List.of(columns.cell(Field.ID, row).shown(), row.cell(column).shown())));
  }

  private String condition(int column, String sign, String value) {
    return wording.with(
        Options.WHERE, (columns.title(column) + sign + value).replaceAll("\\p{Cc}", " "));
  }

  /** The different values of a column, whatever their case. */
  private List<String> values(int column) {
    Map<String, String> values = new LinkedHashMap<>();
    rows.stream()
        .map(row -> row.cell(column))
        .filter(cell -> !Values.isNothing(cell))
        .forEach(cell -> values.putIfAbsent(Values.fold(cell.shown()), cell.shown()));
    return List.copyOf(values.values());
  }
}
