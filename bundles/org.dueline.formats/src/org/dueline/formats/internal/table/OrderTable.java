package org.dueline.formats.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dueline.common.internal.input.fields.Field;
import org.dueline.common.internal.input.fields.Vocabulary;
import org.dueline.common.internal.input.options.Options;
import org.dueline.formats.internal.TextFiles;
import org.dueline.formats.internal.draft.DraftSettings;
import org.dueline.formats.internal.draft.InputPlace;
import org.dueline.formats.internal.draft.PlanDraft;
import org.dueline.formats.internal.sheet.Book;
import org.dueline.formats.internal.sheet.Cell;
import org.dueline.formats.internal.sheet.Row;
import org.dueline.formats.internal.sheet.Sheet;
import org.dueline.formats.internal.table.header.Columns;
import org.dueline.formats.internal.table.header.Header;
import org.dueline.formats.internal.table.header.RowFilter;
import org.dueline.formats.internal.table.value.Values;
import org.dueline.model.Instance;
import org.dueline.model.format.InputException;
import org.dueline.model.format.Source;

/** Reads an order of jobs from a table's column of ids, from top to bottom. */
final class OrderTable {
  private static final int MOST_SEARCHED = 50;

  private final Sheet sheet;
  private final Header header;
  private final List<Integer> idColumns;
  private final int positionColumn;
  private final List<String> ids = new ArrayList<>();
  private double lastPosition;

  private OrderTable(Sheet sheet, Header header, List<Integer> idColumns) {
    this.sheet = sheet;
    this.header = header;
    this.idColumns = idColumns;
    positionColumn =
        header
            .where(
                column ->
                    header.heading(column).name().equals("position") && !idColumns.contains(column))
            .stream()
            .findFirst()
            .orElse(-1);
  }

  /** Whether a text has a header for the ids. */
  static boolean isIn(Source source) throws IOException {
    try (Book book = open(source, Map.of())) {
      return byHeader(book, Map.of()).isPresent();
    } catch (InputException e) {
      return false;
    }
  }

  static List<String> read(Source source) throws IOException, InputException {
    try (Book book = open(source, Map.of())) {
      return byHeader(book, Map.of()).orElseThrow(() -> noIds(book)).read(row -> true);
    }
  }

  /**
   * Reads the column that the plan's settings name, or else that has a header for ids, or else that
   * holds the plan's. A text with none of these is no table.
   */
  static Optional<List<String>> read(Source source, Instance plan, Map<String, String> given)
      throws IOException, InputException {
    Set<String> known =
        plan.jobs().stream().map(job -> Values.fold(job.id())).collect(Collectors.toSet());
    Predicate<String> isId = text -> known.contains(Values.fold(text));
    boolean isText = !Book.isWorkbook(source);
    Optional<OrderTable> table;
    try (Book book = open(source, given)) {
      try {
        table = find(book, given, isId);
      } catch (InputException e) {
        if (isText) {
          return Optional.empty();
        }
        throw e;
      }
      if (table.isEmpty() && !isText) {
        throw noIds(book);
      }
      if (table.isEmpty()) {
        return Optional.empty();
      }
      RowFilter filter =
          RowFilter.whereItApplies(table.get().header, new DraftSettings(source, given));
      List<String> ids = new ArrayList<>(table.get().read(filter::keeps));
      ids.removeIf(id -> !isId.test(id) && Vocabulary.of("total").has(Vocabulary.name(id)));
      return Optional.of(ids);
    }
  }

  private static Optional<OrderTable> find(
      Book book, Map<String, String> given, Predicate<String> isId)
      throws IOException, InputException {
    String key = Options.column(Field.ID).key();
    Optional<OrderTable> chosen =
        given.containsKey(key)
            ? byHeader(book, Map.of(key, given.getOrDefault(key, "")))
            : Optional.empty();
    Optional<OrderTable> usual = byHeader(book, Map.of());
    for (OrderTable table : Stream.concat(chosen.stream(), usual.stream()).toList()) {
      boolean isList = table.header.row().cells().size() == 1 && isId.test(table.header.text(0));
      if (isList) {
        return Optional.empty();
      }
      if (table.matches(isId) > 0) {
        return Optional.of(table);
      }
    }
    for (Sheet sheet : book.sheets()) {
      Optional<OrderTable> found = byValues(sheet, isId);
      if (found.isPresent()) {
        return found;
      }
    }
    return usual;
  }

  /** In a plain list, only the first line may be a header. */
  private static Optional<OrderTable> byHeader(Book book, Map<String, String> given)
      throws IOException, InputException {
    Columns columns = TableFormat.findJobs(book, new DraftSettings(book.source(), given));
    int first = columns.of(Field.ID);
    boolean found =
        first >= 0
            && !columns.names().text(first).isEmpty()
            && columns.lastLineBeforeJobs() >= columns.header().line()
            && (given.isEmpty() || columns.isByHeader(given.values().iterator().next()))
            && (columns.score() > 1
                || Book.isWorkbook(book.source())
                || columns.header().equals(columns.sheet().head().get(0)));
    List<Integer> all =
        Stream.concat(Stream.of(first), columns.furtherColumns(Field.ID).stream()).toList();
    return found
        ? Optional.of(new OrderTable(columns.sheet(), columns.names(), all))
        : Optional.empty();
  }

  /** The one column, or else the one pair of them, that names the most jobs below a header. */
  private static Optional<OrderTable> byValues(Sheet sheet, Predicate<String> isId)
      throws IOException, InputException {
    Optional<Row> top = sheet.head().stream().filter(row -> row.filled().count() > 1).findFirst();
    if (top.isEmpty()
        || Header.hasData(top.get())
        || top.get().cells().stream().map(Cell::text).anyMatch(isId)) {
      return Optional.empty();
    }
    Header header = Header.of(top.get());
    List<List<Integer>> singles =
        top.get().filled().limit(MOST_SEARCHED).mapToObj(List::of).toList();
    List<List<Integer>> pairs =
        singles.stream()
            .flatMap(
                a ->
                    singles.stream()
                        .filter(b -> !a.equals(b))
                        .map(b -> List.of(a.get(0), b.get(0))))
            .toList();
    for (List<List<Integer>> choices : List.of(singles, pairs)) {
      TreeMap<Long, List<OrderTable>> byMatches = new TreeMap<>();
      for (List<Integer> columns : choices) {
        OrderTable table = new OrderTable(sheet, header, columns);
        byMatches.computeIfAbsent(table.matches(isId), key -> new ArrayList<>()).add(table);
      }
      List<OrderTable> best = byMatches.getOrDefault(byMatches.lastKey(), List.of());
      if (best.size() == 1
          && 2 * byMatches.lastKey() >= sheet.head().size() - 1
          && byMatches.lastKey() > 0) {
        return Optional.of(best.get(0));
      }
    }
    return Optional.empty();
  }

  private static Book open(Source source, Map<String, String> given)
      throws IOException, InputException {
    boolean isUnicode =
        Book.isWorkbook(source) || !TextFiles.encoding(source).equals(TextFiles.LEGACY);
    return Book.open(source, new DraftSettings(source, isUnicode ? Map.of() : given), notice -> {});
  }

  private static InputException noIds(Book book) {
    return InputPlace.of(book.source())
        .refusal("No column is known as \"id\".", "Put the header \"id\" above the ids.");
  }

  /** How many jobs the first rows name. */
  private long matches(Predicate<String> isId) throws IOException, InputException {
    return sheet.head().stream()
        .filter(row -> row.line() > header.lastLine())
        .map(this::id)
        .filter(isId)
        .distinct()
        .count();
  }

  private String id(Row row) {
    return idColumns.size() == 1
        ? row.cell(idColumns.get(0)).label()
        : Columns.join(idColumns.stream().map(row::cell).toList()).text();
  }

  private List<String> read(Predicate<Row> wanted) throws IOException, InputException {
    sheet.rowsBelow(header.lastLine(), row -> !wanted.test(row) || add(row));
    return ids;
  }

  /** Positions must agree with the rows: a planner may have changed either to change the order. */
  private boolean add(Row row) throws InputException {
    String position = row.cell(positionColumn).text();
    if (position.matches("\\d+(\\.\\d+)?")) {
      if (Double.parseDouble(position) < lastPosition) {
        throw sheet
            .place(row.line(), positionColumn)
            .refusal(
                "The rows are not in the order of their positions.",
                "Sort the table by position, or delete that column to use the rows' order.");
      }
      lastPosition = Double.parseDouble(position);
    }
    String id = id(row);
    if (!id.isEmpty() && !row.cells().equals(header.row().cells())) {
      PlanDraft.checkOrderSize(ids.size() + 1, sheet.place(row.line()));
      ids.add(id);
    }
    return true;
  }
}
