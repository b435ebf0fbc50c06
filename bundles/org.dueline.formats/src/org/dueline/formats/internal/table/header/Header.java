package org.dueline.formats.internal.table.header;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dueline.common.internal.input.fields.Vocabulary;
import org.dueline.formats.internal.sheet.Cell;
import org.dueline.formats.internal.sheet.Row;
import org.dueline.formats.internal.table.value.DateStyle;
import org.dueline.formats.internal.table.value.Heading;
import org.dueline.formats.internal.table.value.RateUnit;
import org.dueline.formats.internal.table.value.Values;

/**
 * The names of a table's columns.
 *
 * @param row their texts, on the line where the header begins
 * @param headings the texts taken apart
 * @param lastLine where it ends
 */
public record Header(Row row, List<Heading> headings, int lastLine) {
  private static final Pattern LETTERS = Pattern.compile("[A-Z]{1,2}");

  public static Header of(Row row) {
    return new Header(
        row,
        row.cells().stream()
            .limit(Columns.MAX_COLUMNS)
            .map(cell -> Heading.of(cell.text()))
            .toList(),
        row.line());
  }

  /** Whether a row has a number, a date or a failed formula, as jobs have and few headers. */
  public static boolean hasData(Row row) {
    return row.cells().stream()
        .limit(Columns.MAX_COLUMNS)
        .anyMatch(
            cell -> cell instanceof Cell.Unusable || Values.isTime(cell) || DateStyle.isDate(cell));
  }

  /** This header continued in a second row, which has units or names of its own. */
  Header over(Row below) {
    List<Cell> cells = new ArrayList<>();
    List<Heading> joined = new ArrayList<>();
    Heading group = Heading.NONE;
    int width = Math.max(row.cells().size(), below.cells().size());
    for (int column = 0; column < Math.min(width, Columns.MAX_COLUMNS); column++) {
      String upper = text(column);
      String lower = Values.isNothing(below.cell(column)) ? "" : below.cell(column).text();
      String both = upper.equals(lower) ? upper : (upper + " " + lower).strip();
      Heading note = Heading.ofUnit(lower);
      if (!upper.isEmpty() || lower.isEmpty()) {
        group = upper.equals(lower) || lower.isEmpty() ? Heading.NONE : heading(column);
      }
      if (!upper.isEmpty() && !upper.equals(lower) && isUnit(lower)) {
        cells.add(row.cell(column));
        joined.add(new Heading(heading(column).name(), note.note()));
        continue;
      }
      boolean isGroup =
          !upper.isEmpty() && (upper.equals(text(column - 1)) || upper.equals(text(column + 1)));
      String text =
          Stream.of(both, lower, isGroup ? "" : upper)
              .filter(Columns::isKnown)
              .findFirst()
              .orElse(both);
      Heading heading = Heading.of(text);
      cells.add(Cell.of(text));
      joined.add(
          heading.note().isEmpty()
              ? new Heading(
                  heading.name(),
                  (upper.isEmpty() && heading.isOfTime() ? group : heading(column)).unit())
              : heading);
    }
    return new Header(new Row(row.line(), cells, false), joined, below.line());
  }

  /** Whether a cell below a header has the unit of its column. */
  static boolean isUnit(String text) {
    Heading note = Heading.ofUnit(text);
    return note.namesUnit()
        || note.hasMinutesFirst()
        || text.matches("[(\\[].*[)\\]]")
        || RateUnit.in(text).isPresent()
        || Vocabulary.of("piece").has(note.note());
  }

  public String text(int column) {
    return row.cell(column).text();
  }

  public Heading heading(int column) {
    return column < 0 || column >= headings.size() ? Heading.NONE : headings.get(column);
  }

  /** What to call a column: its header, or its letter if that would not single it out. */
  String title(int column) {
    return named(text(column)).equals(List.of(column)) ? text(column) : Row.letters(column);
  }

  /** The columns that a header or else a letter means. */
  public List<Integer> named(String name) {
    List<Integer> columns = byHeader(name);
    return columns.isEmpty() ? where(column -> Row.letters(column).equals(name)) : columns;
  }

  /** The columns with a header. A job called A is not the header of the column A. */
  List<Integer> byHeader(String name) {
    if (name.isEmpty()
        || LETTERS.matcher(name).matches() && row.cells().stream().anyMatch(DateStyle::isDate)) {
      return List.of();
    }
    String squeezed = Vocabulary.name(name);
    List<Integer> exact = where(column -> text(column).equals(name));
    if (!exact.isEmpty() || squeezed.isEmpty()) {
      return exact;
    }
    return where(
        column ->
            heading(column).name().equals(squeezed)
                || Vocabulary.name(text(column)).equals(squeezed));
  }

  /** The columns that a name such as "Order+Item" joins; none unless each part names one. */
  List<Integer> joined(String name) {
    List<List<Integer>> parts =
        Arrays.stream(name.split("\\+", -1)).map(part -> named(part.strip())).toList();
    boolean whole = parts.size() > 1 && parts.stream().allMatch(part -> part.size() == 1);
    return whole ? parts.stream().map(part -> part.get(0)).toList() : List.of();
  }

  public List<Integer> where(IntPredicate test) {
    return IntStream.range(0, headings.size()).filter(test).boxed().toList();
  }
}
