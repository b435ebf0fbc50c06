package org.dueline.study.internal.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A table of formatted cells.
 *
 * @param title the heading
 * @param note what the reader needs to know to read it
 * @param columns from left to right
 * @param rows each with one cell for each column
 * @param footer rows that sum up the others
 */
public record ReportTable(
    String title,
    String note,
    List<Column> columns,
    List<List<String>> rows,
    List<List<String>> footer)
    implements Block {

  /**
   * The head of a column.
   *
   * @param group what it shares with its neighbours, such as their solver; may be empty
   * @param name its own name
   * @param numeric whether its cells are set flush right
   */
  public record Column(String group, String name, boolean numeric) {
    /** The group and the name on one line. */
    public String fullName() {
      return (group + " " + name).strip();
    }
  }

  /** A table without groups or footer, whose first few columns hold text and the rest numbers. */
  static ReportTable of(
      String title, String note, int textColumns, List<String> names, List<List<String>> rows) {
    return new ReportTable(title, note, columns(textColumns, names), rows, List.of());
  }

  /** The same from rows that name the column of each cell, all in the same order. */
  static ReportTable of(
      String title, String note, int textColumns, List<Map<String, String>> rows) {
    List<String> names = rows.isEmpty() ? List.of() : List.copyOf(rows.get(0).keySet());
    List<List<String>> cells = rows.stream().map(row -> List.copyOf(row.values())).toList();
    return of(title, note, textColumns, names, cells);
  }

  /** Such columns, in a list that takes more. */
  static List<Column> columns(int textColumns, List<String> names) {
    List<Column> columns = new ArrayList<>();
    names.forEach(name -> columns.add(new Column("", name, columns.size() >= textColumns)));
    return columns;
  }

  /** How many columns each group has, from left to right; empty if no column has one. */
  Map<String, Integer> groups() {
    Map<String, Integer> widths = new LinkedHashMap<>();
    columns.forEach(column -> widths.merge(column.group(), 1, Integer::sum));
    return widths.size() == 1 ? Map.of() : widths;
  }

  /** The heads and cells in Markdown. */
  public String markdown() {
    return Markdown.of(this);
  }

  /** The rows and then the footer. */
  public List<List<String>> allRows() {
    return Stream.concat(rows.stream(), footer.stream()).toList();
  }
}
