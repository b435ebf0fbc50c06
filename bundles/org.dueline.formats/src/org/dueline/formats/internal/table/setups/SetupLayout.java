package org.dueline.formats.internal.table.setups;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dueline.common.internal.input.fields.Vocabulary;
import org.dueline.formats.internal.draft.DraftSettings;
import org.dueline.formats.internal.draft.Problems;
import org.dueline.formats.internal.sheet.Cell;
import org.dueline.formats.internal.sheet.Row;
import org.dueline.formats.internal.sheet.Sheet;
import org.dueline.formats.internal.table.header.Header;
import org.dueline.formats.internal.table.header.RowFilter;
import org.dueline.formats.internal.table.value.Heading;
import org.dueline.formats.internal.table.value.Values;
import org.dueline.model.Setups;
import org.dueline.model.format.InputException;

/**
 * Where a sheet holds its setups: in a labelled matrix, or in rows of from, to and time.
 *
 * @param labelColumn the column with the label of each row
 * @param list the columns of a list; empty for a matrix
 * @param subject what a list says that its labels are; may be empty
 * @param rows which rows count
 */
public record SetupLayout(
    Sheet sheet,
    Row header,
    int labelColumn,
    Optional<ListColumns> list,
    String subject,
    Predicate<Row> rows) {
  /** Stands for every label that has no setup of its own. */
  static final String ANY = "*";

  private static final String START = "start";
  private static final int MOST_TITLE_ROWS = 10;
  private static final int MOST_LISTS = 20;

  /** Takes the cell for a pair of labels. */
  interface Visitor {
    void visit(String from, String to, Cell time, int line, int column) throws InputException;
  }

  /** Finds a list, or a matrix by the row and the column that name the most of the given labels. */
  static Optional<SetupLayout> find(Sheet sheet, Predicate<String> isLabel)
      throws IOException, InputException {
    List<Row> head = sheet.head();
    Optional<SetupLayout> list = list(sheet, head.size());
    int top =
        list.isPresent()
            ? -1
            : best(head.size(), row -> head.get(row).cells().stream().skip(1), isLabel);
    if (top < 0) {
      return list;
    }
    List<Row> body = head.subList(top + 1, head.size());
    int left =
        best(head.get(top).cells().size(), c -> body.stream().map(row -> row.cell(c)), isLabel);
    return Optional.of(matrix(sheet, head.get(top), Math.max(0, left)));
  }

  /** What the content alone shows: a list, or a matrix with rows named like its columns. */
  static Optional<SetupLayout> evidentIn(Sheet sheet) throws IOException, InputException {
    List<Row> head = sheet.head();
    int titles = Math.min(MOST_TITLE_ROWS, head.size());
    Optional<SetupLayout> list = list(sheet, titles);
    for (int top = 0; top < titles && list.isEmpty(); top++) {
      Row header = head.get(top);
      int first = header.filled().findFirst().orElse(0);
      for (int left : new int[] {first - 1, first}) {
        if (isSquare(header, head.subList(top + 1, head.size()), left)) {
          return Optional.of(matrix(sheet, header, left));
        }
      }
    }
    return list;
  }

  public boolean isMatrix() {
    return list.isEmpty();
  }

  /** Whether each time has its unit beside it. */
  boolean hasUnitColumn() {
    return list.filter(columns -> columns.unit() >= 0).isPresent();
  }

  /** The header that may state the unit: the corner of a matrix, or that of a list's times. */
  public int unitColumn() {
    return list.map(ListColumns::time).orElse(labelColumn);
  }

  /** The tables that this one holds, each with only the rows that the user's conditions keep. */
  List<SetupLayout> parts(DraftSettings settings) throws IOException, InputException {
    if (list.isEmpty()) {
      return List.of(this);
    }
    Predicate<Row> kept = RowFilter.whereItApplies(Header.of(header), settings)::keeps;
    int column = list.get().attribute();
    if (column < 0) {
      return List.of(new SetupLayout(sheet, header, labelColumn, list, subject, kept));
    }
    Set<String> names = new LinkedHashSet<>();
    Function<Row, String> nameOf = row -> Vocabulary.name(row.cell(column).text());
    sheet.rowsBelow(
        header.line(),
        row -> {
          if (kept.test(row)
              && isValue(row.cell(unitColumn()))
              && names.add(nameOf.apply(row))
              && names.size() > MOST_LISTS) {
            throw sheet
                .place(row.line(), column)
                .refusal(
                    "The setups are past the limit of " + MOST_LISTS + " lists.",
                    "Rename the column if it names no attribute of the jobs.");
          }
          return true;
        });
    return names.stream()
        .map(
            name ->
                new SetupLayout(
                    sheet,
                    header,
                    labelColumn,
                    list,
                    name,
                    kept.and(row -> nameOf.apply(row).equals(name))))
        .toList();
  }

  /** The labels, {@link SetupLabels#fold folded}. */
  Set<String> labels() throws IOException, InputException {
    Set<String> labels = new HashSet<>();
    if (isMatrix()) {
      header.cells().stream().skip(labelColumn + 1).forEach(cell -> labels.add(cell.label()));
    } else {
      visit(
          (from, to, time, line, column) -> {
            if (labels.size() <= Setups.MAX_LABELS) {
              labels.add(from);
              labels.add(to);
            }
          },
          new Problems());
    }
    return labels.stream().map(Values::fold).collect(Collectors.toSet());
  }

  /** Whether words above or beside a matrix say that its columns are "from" and its rows "to". */
  boolean isTransposed() throws IOException, InputException {
    List<String> above = new ArrayList<>();
    List<String> beside = new ArrayList<>();
    for (Row row : isMatrix() ? sheet.head() : List.<Row>of()) {
      if (row.line() == header.line() - 1) {
        row.cells().stream().skip(labelColumn + 1).forEach(cell -> above.add(cell.text()));
      } else if (row.line() > header.line()) {
        row.cells().stream().limit(labelColumn).forEach(cell -> beside.add(cell.text()));
      }
    }
    return (says(above, "from") || says(beside, "to"))
        && !says(above, "to")
        && !says(beside, "from");
  }

  /** Passes every cell, and reports what is wrong with the shape of the table. */
  void visit(Visitor visitor, Problems problems) throws IOException, InputException {
    boolean transposed = isTransposed();
    if (isMatrix() && !transposed && isToFrom(header.cell(labelColumn).text())) {
      problems.add(
          sheet.place(header.line(), labelColumn),
          "The rows are \"to\", but must be \"from\".",
          "Transpose the matrix, or write \"from\" above its columns.");
    }
    int[] times =
        isMatrix()
            ? header.filled().filter(c -> c > labelColumn).toArray()
            : new int[] {unitColumn()};
    int toColumn = list.map(ListColumns::to).orElse(-1);
    String[] labels = header.cells().stream().map(Cell::label).toArray(String[]::new);
    int width = header.filled().max().orElse(0) + 1;
    sheet.rowsBelow(
        header.line(),
        row -> {
          if (row.cells().equals(header.cells()) || !rows.test(row)) {
            return true;
          }
          if (row.cells().stream().skip(width).anyMatch(SetupLayout::isValue)) {
            problems.add(
                sheet.place(row.line(), width),
                "The row has more numbers than the header has names.",
                "Name every column, and put a decimal comma between commas in quotes.");
          }
          if (labelColumn < 0 && !row.cell(toColumn).isEmpty()) {
            for (String any : List.of(START, ANY)) {
              visitor.visit(
                  any, row.cell(toColumn).label(), row.cell(times[0]), row.line(), times[0]);
            }
            return true;
          }
          String from = row.cell(labelColumn).label();
          for (int column : times) {
            String to = isMatrix() ? labels[column] : row.cell(toColumn).label();
            to = to.isEmpty() && isAny(from) ? ANY : to;
            if (!from.isEmpty() && !to.isEmpty()) {
              visitor.visit(
                  transposed ? to : from,
                  transposed ? from : to,
                  isMatrix() ? row.cell(column) : list.get().time(row),
                  row.line(),
                  column);
            } else if (isValue(row.cell(column))) {
              problems.add(
                  sheet.place(
                      row.line(), from.isEmpty() && labelColumn >= 0 ? labelColumn : toColumn),
                  "The setup has no label.",
                  "Name a job or a family, * for any, or \"start\" for the first setup.");
              break;
            }
          }
          return true;
        });
  }

  /** Whether a label is a star, or a word such as "default". */
  static boolean isAny(String label) {
    return label.equals(ANY) || Vocabulary.of("any").has(Vocabulary.name(label));
  }

  private static boolean isToFrom(String corner) {
    List<String> words = Heading.words(corner);
    return words.size() >= 2
        && Vocabulary.of("to").has(words.get(0))
        && Vocabulary.of("from").has(words.get(1));
  }

  /** Whether a text is a direction, perhaps with one more word, as in "From colour". */
  private static boolean says(List<String> texts, String direction) {
    String other = direction.equals("to") ? "from" : "to";
    return texts.stream()
        .map(Heading::words)
        .anyMatch(
            words ->
                !words.isEmpty()
                    && words.size() <= 2
                    && words.get(0).length() > 1
                    && Vocabulary.of(direction).has(words.get(0))
                    && words.stream().noneMatch(Vocabulary.of(other)::has));
  }

  private static SetupLayout matrix(Sheet sheet, Row header, int labelColumn) {
    return new SetupLayout(sheet, header, labelColumn, Optional.empty(), "", row -> true);
  }

  private static Optional<SetupLayout> list(Sheet sheet, int topRows)
      throws IOException, InputException {
    List<Row> head = sheet.head();
    for (int top = 0; top < topRows; top++) {
      Optional<ListColumns> list =
          ListColumns.in(head.get(top), head.subList(top + 1, head.size()));
      if (list.isPresent()) {
        return Optional.of(
            new SetupLayout(
                sheet, head.get(top), list.get().from(), list, list.get().subject(), row -> true));
      }
    }
    return Optional.empty();
  }

  /** Most of the names right of a column recur in it, each before a number or a cross. */
  private static boolean isSquare(Row header, List<Row> body, int left) {
    Set<String> across =
        header
            .filled()
            .filter(column -> column > left)
            .mapToObj(column -> Values.fold(header.cell(column).text()))
            .collect(Collectors.toSet());
    long down =
        body.stream()
            .filter(row -> row.cells().stream().skip(left + 1).anyMatch(SetupLayout::isValue))
            .map(row -> Values.fold(row.cell(left).text()))
            .distinct()
            .filter(across::contains)
            .count();
    return down >= 2 && 4 * down >= 3 * Math.min(across.size(), body.size() - 1);
  }

  private static boolean isValue(Cell cell) {
    return Values.isTime(cell) || Values.isBan(cell);
  }

  /** The first of some rows or columns with the most different labels; -1 if none has any. */
  private static int best(int count, IntFunction<Stream<Cell>> cells, Predicate<String> isLabel) {
    int best = -1;
    long most = 0;
    for (int index = 0; index < count; index++) {
      long labels = cells.apply(index).map(Cell::label).filter(isLabel).distinct().count();
      if (labels > most) {
        most = labels;
        best = index;
      }
    }
    return best;
  }
}
