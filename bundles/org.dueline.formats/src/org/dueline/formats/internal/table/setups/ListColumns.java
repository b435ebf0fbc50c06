package org.dueline.formats.internal.table.setups;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dueline.common.internal.input.fields.Vocabulary;
import org.dueline.formats.internal.sheet.Cell;
import org.dueline.formats.internal.sheet.Row;
import org.dueline.formats.internal.table.header.ColumnGuess;
import org.dueline.formats.internal.table.header.Header;
import org.dueline.formats.internal.table.value.Heading;
import org.dueline.formats.internal.table.value.NumberStyle;
import org.dueline.formats.internal.table.value.Values;

/**
 * The columns of a list of setups.
 *
 * @param from -1 in a list that has one setup for each label, whatever came before
 * @param unit the column with the unit of each time, or -1
 * @param subject what its headers say that it is about, such as "colour" for "from_colour"; may be
 *     empty
 * @param attribute the column that says which of several lists a row belongs to, or -1
 */
record ListColumns(int from, int to, int time, int unit, String subject, int attribute) {
  private static final int MOST_COLUMNS = 100;
  private static final Pattern JOINED =
      Pattern.compile("(from|to)(job|family|product|id|item|sku|colou?r)");

  /** The columns that a row names, if it is the header of a list. */
  static Optional<ListColumns> in(Row row, List<Row> body) {
    if (row.cells().size() > MOST_COLUMNS) {
      return Optional.empty();
    }
    for (int from : row.filled().toArray()) {
      Optional<String> subject = subject(row.cell(from), "from");
      for (int to : subject.isEmpty() ? new int[0] : row.filled().toArray()) {
        // A matrix may have "from" in its corner, and a label such as "A" or "New".
        boolean isLabel = body.stream().anyMatch(below -> below.cell(from).equals(row.cell(to)));
        if (to != from
            && !isLabel
            && subject(row.cell(to), "to")
                .filter(other -> isAlike(row.cell(to), other, subject.get()))
                .isPresent()) {
          return withTime(Header.of(row), body, from, to, subject.get());
        }
      }
    }
    return byTarget(Header.of(row), body);
  }

  /** Two columns such as "Product" and "Setup time". */
  private static Optional<ListColumns> byTarget(Header header, List<Row> body) {
    int[] columns = header.row().filled().toArray();
    boolean fits =
        columns.length == 2
            && header.heading(columns[1]).means("setup also")
            && !body.isEmpty()
            && body.stream()
                .allMatch(row -> row.cells().stream().skip(columns[1] + 1).allMatch(Cell::isEmpty))
            && Values.isTime(body.get(0).cell(columns[1]));
    return fits
        ? Optional.of(
            new ListColumns(-1, columns[0], columns[1], -1, header.heading(columns[0]).name(), -1))
        : Optional.empty();
  }

  /** The time of a row, spelt with the unit beside it if there is one. */
  Cell time(Row row) {
    Cell cell = row.cell(time);
    return unit >= 0 && NumberStyle.isNumeric(cell) && !row.cell(unit).isEmpty()
        ? Cell.of(cell.text() + " " + row.cell(unit).text())
        : cell;
  }

  private static boolean isAlike(Cell to, String subject, String other) {
    return subject.equals(other)
        || Vocabulary.name(to.text()).matches("to(job|family|product|id)?|successor");
  }

  private static Optional<ListColumns> withTime(
      Header header, List<Row> body, int from, int to, String subject) {
    int attribute =
        header.where(column -> header.heading(column).means("attribute")).stream()
            .findFirst()
            .orElse(-1);
    List<Integer> others =
        header.where(
            column ->
                !header.text(column).isEmpty()
                    && column != from
                    && column != to
                    && column != attribute);
    Stream<Integer> named =
        others.stream().filter(column -> header.heading(column).means("setup time"));
    List<Integer> timed =
        others.stream().filter(column -> header.heading(column).namesUnit()).toList();
    return Stream.concat(
            others.size() == 1 ? others.stream() : named,
            timed.stream().limit(timed.size() == 1 ? 1 : 0))
        .findFirst()
        .map(
            time ->
                new ListColumns(
                    from,
                    to,
                    time,
                    new ColumnGuess(header, body).unitBeside(time),
                    subject,
                    attribute));
  }

  /** The rest of a header that begins or ends with a word for a direction. */
  private static Optional<String> subject(Cell cell, String direction) {
    List<String> words =
        Heading.words(
            JOINED
                .matcher(Heading.spaced(cell.text()))
                .replaceAll("$1 $2")
                .replaceAll("[(\\[].*", ""));
    Vocabulary signs = Vocabulary.of(direction);
    if (words.isEmpty()) {
      return Optional.empty();
    }
    int last = words.size() - 1;
    if (signs.has(words.get(0))) {
      return Optional.of(String.join("", words.subList(1, words.size())));
    }
    return signs.has(words.get(last))
        ? Optional.of(String.join("", words.subList(0, last)))
        : Optional.empty();
  }
}
