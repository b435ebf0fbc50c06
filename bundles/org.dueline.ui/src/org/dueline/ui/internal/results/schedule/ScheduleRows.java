package org.dueline.ui.internal.results.schedule;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.dueline.common.internal.planning.CostShift;
import org.dueline.common.internal.planning.EditedOrder;
import org.dueline.common.internal.presentation.Medium;
import org.dueline.common.internal.presentation.ScheduleColumns;
import org.dueline.common.internal.presentation.ScheduleColumns.Column;
import org.dueline.common.internal.presentation.Texts;
import org.dueline.common.internal.presentation.Value;
import org.dueline.model.Schedule;
import org.dueline.ui.internal.forms.SortedTable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** The jobs of a schedule, one to a row, with the planner's pins and what a change costs them. */
final class ScheduleRows {
  /** A row works out a cell when it is first asked for, since few are ever on screen. */
  private static final class Row {
    private final String id;
    private final IntFunction<Value> source;
    private final Map<Integer, Value> cells = new HashMap<>();

    Row(Schedule schedule, List<Column> columns, int position) {
      id = schedule.entries().get(position).job().id();
      source = column -> columns.get(column).cell().apply(position);
    }

    Value cell(int column) {
      return cells.computeIfAbsent(column, source::apply);
    }
  }

  private static final int AFTER_JOB = 2;

  private final SortedTable<Row> table;
  private Optional<EditedOrder> shown = Optional.empty();
  private Optional<CostShift> shownShift = Optional.empty();
  private List<Column> columns = List.of();

  ScheduleRows(Composite parent) {
    table = new SortedTable<>(parent, SWT.NONE);
  }

  SortedTable<?> table() {
    return table;
  }

  /** Shows an edited order, and says whether other rows are selected now. */
  boolean show(EditedOrder edited, Optional<CostShift> shift, Set<String> selected) {
    if (!shown.equals(Optional.of(edited)) || !shownShift.equals(shift)) {
      Schedule schedule = edited.order();
      boolean samePlan =
          shown.filter(it -> it.order().instance() == schedule.instance()).isPresent();
      shown = Optional.of(edited);
      shownShift = shift;
      offer(columnsOf(edited, shift));
      table.setRows(
          IntStream.range(0, schedule.entries().size())
              .mapToObj(position -> new Row(schedule, columns, position))
              .toList());
      table.fitColumns(!samePlan);
    }
    return table.select(row -> selected.contains(row.id));
  }

  List<String> selectedIds() {
    return table.selection().stream().map(row -> row.id).toList();
  }

  /** The ids of the rows that have some text among their words, from top to bottom. */
  List<String> idsWith(String text) {
    String wanted = text.toLowerCase(Locale.ROOT);
    int[] words =
        IntStream.range(0, columns.size()).filter(at -> columns.get(at).words()).toArray();
    return table.rows().stream()
        .filter(
            row ->
                IntStream.of(words)
                    .anyMatch(at -> row.cell(at).text().toLowerCase(Locale.ROOT).contains(wanted)))
        .map(row -> row.id)
        .toList();
  }

  private static List<Column> columnsOf(EditedOrder edited, Optional<CostShift> shift) {
    List<Schedule.Entry> entries = edited.order().entries();
    List<Column> all = new ArrayList<>(new ScheduleColumns(edited.order(), Medium.SCREEN).list());
    shift.ifPresent(
        it ->
            all.add(
                AFTER_JOB,
                new Column(
                    "Cost change", "", false, at -> signed(it.of(entries.get(at).index())))));
    if (edited.frozenOnRequest() > 0 || !edited.pins().areNone()) {
      all.add(AFTER_JOB, new Column("Pin", "", true, at -> pin(edited, at)));
    }
    return all;
  }

  private static Value signed(BigDecimal amount) {
    String text = amount.signum() == 0 ? "" : Texts.signed(amount);
    return new Value(text, Optional.of(amount), Optional.empty(), "");
  }

  private static Value pin(EditedOrder edited, int position) {
    String id = edited.order().entries().get(position).job().id();
    StringJoiner words = new StringJoiner(", ");
    if (position < edited.frozen()) {
      words.add("frozen");
    }
    if (edited.pins().pinned().contains(id)) {
      words.add("pinned");
    }
    if (edited.pins().onTime().contains(id)) {
      words.add("must be on time");
    }
    return Value.words(words.toString());
  }

  private void offer(List<Column> wanted) {
    boolean same = titles(wanted).equals(titles(columns));
    columns = wanted;
    if (!same) {
      table.clearColumns();
      for (int at : IntStream.range(0, wanted.size()).toArray()) {
        table.column(
            wanted.get(at).title(),
            wanted.get(at).words() ? SWT.LEFT : SWT.RIGHT,
            row -> row.cell(at).text(),
            Comparator.comparing(row -> row.cell(at), Value.ORDER));
      }
    }
  }

  private static List<String> titles(List<Column> columns) {
    return columns.stream().map(Column::title).toList();
  }
}
