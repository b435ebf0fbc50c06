package org.dueline.formats.internal.table.jobs;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.dueline.common.internal.input.fields.Field;
import org.dueline.common.internal.input.fields.Role;
import org.dueline.common.internal.input.fields.TableField;
import org.dueline.common.internal.input.fields.Vocabulary;
import org.dueline.common.internal.input.options.Options;
import org.dueline.formats.internal.draft.PlanDraft;
import org.dueline.formats.internal.draft.Problems;
import org.dueline.formats.internal.sheet.Cell;
import org.dueline.formats.internal.sheet.Row;
import org.dueline.formats.internal.sheet.Sheet;
import org.dueline.formats.internal.table.header.Columns;
import org.dueline.formats.internal.table.header.RowFilter;
import org.dueline.formats.internal.table.header.SidewaysSheet;
import org.dueline.formats.internal.table.value.DateStyle;
import org.dueline.formats.internal.table.value.Values;
import org.dueline.model.format.InputException;

/** Picks the rows of a table that are jobs to plan, and tells the user of the others. */
public final class JobRows {
  /** Room for rows that turn out not to be jobs, so that the limit is on the jobs. */
  private static final int SPARE_ROWS = 100;

  /** Stands for the length of a row with a value to the right of the header. */
  private static final int OVERFLOWING = -1;

  private final Columns columns;
  private final Sheet sheet;
  private final PlanDraft draft;
  private final List<Role> roles;
  private final RowFilter filter;
  private final Totals totals;
  private final boolean hasHeader;
  private final List<Row> rows = new ArrayList<>();
  private final Set<Integer> doubtful = new TreeSet<>();
  private final Set<String> leftOut = new HashSet<>();
  private final Map<Integer, List<Integer>> linesByLength = new HashMap<>();

  JobRows(Columns columns, PlanDraft draft) {
    this.columns = columns;
    this.sheet = columns.sheet();
    this.draft = draft;
    roles =
        columns.mapped().stream()
            .filter(role -> role instanceof Field || role == columns.measure())
            .toList();
    filter = new RowFilter(columns.names(), this::named, draft.settings(), draft.problems());
    totals = new Totals(columns);
    hasHeader = columns.lastLineBeforeJobs() >= columns.header().line();
  }

  List<Row> read() throws IOException, InputException {
    sheet.rowsBelow(columns.lastLineBeforeJobs(), this::add);
    dropFooter();
    checkLengths();
    filter.report(rows.size(), draft);
    new RowCheck(columns, rows, filter, draft).run();
    return rows;
  }

  /** Whether an id is that of a row which the conditions leave out. */
  boolean isLeftOut(String id) {
    return leftOut.contains(id);
  }

  /** A condition names a column by its header or letter, or else by its role. */
  private List<Integer> named(String name) {
    List<Integer> found = columns.names().named(name);
    return !found.isEmpty()
        ? found
        : Role.all().stream()
            .filter(role -> role.key().equalsIgnoreCase(name))
            .flatMap(role -> columns.candidates(role).stream())
            .toList();
  }

  private boolean add(Row row) throws InputException {
    String noun =
        sheet instanceof SidewaysSheet
            ? "Column " + Row.letters(row.line() - 1)
            : "Row " + row.line();
    if (holdsNoJob(row)) {
      draft.noticeOnce(
          "no job",
          () ->
              "Rows without a job are skipped, such as "
                  + Character.toLowerCase(noun.charAt(0))
                  + noun.substring(1)
                  + ".");
      return true;
    }
    Totals.Verdict verdict = totals.judge(row);
    if (verdict == Totals.Verdict.TOTAL && !draft.isDuelines()) {
      draft.noticeOnce(
          "total", () -> noun + " is taken for a total, not for a job, and so are any like it.");
      return true;
    }
    if (!filter.keeps(row)) {
      int machine = columns.of(TableField.MACHINE);
      if (filter.listsValuesOf(machine) && row.cell(machine).isEmpty()) {
        draft.warnOnce(
            "no machine",
            () ->
                "Rows that name no machine are left out, such as row %d. To plan them too, allow an empty cell (%s)."
                    .formatted(
                        row.line(),
                        draft
                            .settings()
                            .wording()
                            .with(Options.WHERE, columns.title(machine) + "=")));
      }
      if (columns.of(Field.AFTER) >= 0) {
        leftOut.add(columns.cell(Field.ID, row).label());
      }
      return true;
    }
    if (verdict != Totals.Verdict.JOB) {
      doubtful.add(row.line());
    }
    draft.checkSize(rows.size() - SPARE_ROWS, sheet.place(row.line()));
    if (sheet.continues(row.line(), columns.of(columns.measure()))) {
      draft.warnOnce(
          "merged",
          () ->
              "Each row of a merged cell gets all its time, such as row %d. If they share it, split the cell."
                  .formatted(row.line()));
    }
    if (row.hidden()) {
      draft.noticeOnce("hidden", () -> "Hidden rows are jobs too, such as row " + row.line() + ".");
    }
    if (sheet.separator().isPresent() && !isAlone(row)) {
      int width = columns.header().cells().size();
      boolean overflows = row.filled().anyMatch(column -> column >= width);
      linesByLength
          .computeIfAbsent(overflows ? OVERFLOWING : row.cells().size(), key -> new ArrayList<>())
          .add(row.line());
    }
    return rows.add(
        row.cells().size() <= Columns.MAX_COLUMNS
            ? row
            : new Row(
                row.line(),
                List.copyOf(row.cells().subList(0, Columns.MAX_COLUMNS)),
                row.hidden()));
  }

  private boolean holdsNoJob(Row row) {
    boolean isComment = isAlone(row) && row.cell(0).text().startsWith("# ");
    boolean isHeader =
        hasHeader
            && roles.stream()
                .map(columns::of)
                .allMatch(column -> row.cell(column).equals(columns.header().cell(column)));
    return isComment
        || isHeader
        || isCaption(row)
        || continuesJob(row)
        || roles.stream().allMatch(role -> Values.isRule(columns.cell(role, row)));
  }

  /** The lower row of a job whose cells are merged. */
  private boolean continuesJob(Row row) {
    return columns.of(Field.ID) >= 0
        && Stream.concat(roles.stream().map(columns::of), columns.furtherColumns(Field.ID).stream())
            .allMatch(column -> row.cell(column).isEmpty() || sheet.continues(row.line(), column));
  }

  /** Such as "Week 10", a day or "Page 2 of 3". */
  private boolean isCaption(Row row) {
    Cell cell = row.cell(row.filled().findFirst().orElse(0));
    return isAlone(row)
        && !draft.isDuelines()
        && (DateStyle.isDate(cell) || Vocabulary.of("caption").has(Vocabulary.name(cell.text())));
  }

  private static boolean isAlone(Row row) {
    return row.filled().count() == 1;
  }

  /** A separator within a cell, as in 13,75 between commas, moves every later cell. */
  private void checkLengths() {
    int width = columns.header().cells().size();
    Problems problems = draft.problems();
    linesByLength.forEach(
        (length, lines) -> {
          if (length == OVERFLOWING || length > width && lines.size() < rows.size()) {
            for (int line : lines) {
              problems.add(
                  sheet.place(line, width),
                  "The row has more cells than the header.",
                  "Put a cell that holds the separator, such as a decimal comma, in quotes.");
            }
          } else if (length != width) {
            draft.noticeOnce(
                "length",
                () ->
                    "Row %d has %d cells and the header %d. Check that the file is whole."
                        .formatted(lines.get(0), length, width));
          }
        });
  }

  /** In a workbook that Dueline wrote, every row is a job. */
  private void dropFooter() {
    while (rows.size() > 1) {
      int last = rows.get(rows.size() - 1).line();
      if (!doubtful.contains(last) && !isNote(rows.size() - 1)) {
        break;
      }
      if (draft.isDuelines()) {
        doubtful.add(last);
        break;
      }
      draft.notice("Row " + last + " is taken for a total or a note, not for a job.");
      doubtful.remove(last);
      rows.remove(rows.size() - 1);
    }
    doubtful.stream()
        .findFirst()
        .ifPresent(
            line ->
                draft.warn(
                    "Row "
                        + line
                        + " looks like a total or a note, but is planned as a job. Remove it if it is none."));
  }

  /** Single cells of text that an empty row sets off from the table. */
  private boolean isNote(int index) {
    for (int i = index; i > 0 && isAlone(rows.get(i)); i--) {
      if (!columns.cell(Field.ID, rows.get(i)).text().contains(" ")) {
        return false;
      }
      if (rows.get(i).line() > rows.get(i - 1).line() + 1) {
        return true;
      }
    }
    return false;
  }
}
