package org.dueline.formats.internal.table.header;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dueline.common.internal.input.FileNames;
import org.dueline.common.internal.input.fields.Field;
import org.dueline.common.internal.input.fields.Vocabulary;
import org.dueline.formats.internal.draft.PlanDraft;
import org.dueline.formats.internal.draft.Problems;
import org.dueline.formats.internal.sheet.Cell;
import org.dueline.formats.internal.sheet.Row;
import org.dueline.formats.internal.sheet.Sheet;
import org.dueline.formats.internal.table.value.Heading;
import org.dueline.model.format.InputException;

/** Finds the unit that the titles of a table state. */
public final class TitleUnit {
  private static final Pattern MARKED =
      Pattern.compile("(?:[(\\[]|\\b(?:" + Vocabulary.of("in").any() + ") )\\h*(?=(\\p{L}+))");

  /** A word that is not counted, as "hours" is in "2 hours", and is no ordinal like "second". */
  private static final Pattern LOOSE =
      Pattern.compile("(?<![\\p{L}\\d]|\\d )(?!(?:second|hour|minute)\\b)(\\p{L}{3,})");

  private TitleUnit() {}

  /** The unit in the header, a title, the name of the sheet or a note below; or none. */
  public static Heading ofSetups(
      Sheet sheet, Row header, int column, boolean isMatrix, PlanDraft draft)
      throws IOException, InputException {

    String own = header.cell(column).text();
    Heading heading = Heading.of(own);
    if (heading.namesUnit() || heading.hasMinutesFirst()) {
      return heading;
    }
    List<String> titles = new ArrayList<>(List.of(own));
    List<String> notes = new ArrayList<>();
    for (Row row : sheet.head()) {
      if (row.line() < header.line() || row.filled().count() == 1) {
        row.cells().forEach(cell -> (row.line() < header.line() ? titles : notes).add(cell.text()));
      }
    }
    titles.add(sheet.name());
    Optional<String> unit = units(titles, MARKED).findFirst();
    if (unit.isEmpty()) {
      titles.add(sheet.name().isEmpty() ? FileNames.last(sheet.place(0).file()) : "");
      List<String> loose =
          Stream.concat(units(titles, LOOSE), units(notes, MARKED))
              .filter(found -> found.matches("s|min|h"))
              .distinct()
              .toList();
      if (loose.size() > 1) {
        draft
            .problems()
            .add(
                sheet.place(header.line(), column),
                "The titles name several units: " + Problems.quote(loose) + ".",
                "Put the unit of the setups in this cell, as in \"(min)\".");
      }
      unit = loose.stream().findFirst();
    }
    if (unit.isEmpty()
        && (!isMatrix
            || Heading.words(heading.note()).size() == 1 && !namesDirection(heading.note()))) {
      heading.checkUnit(sheet.place(header.line(), column), draft);
    }
    return new Heading("", unit.orElse(""));
  }

  /** The unit in a title such as "All times in hours" above the jobs; may be empty. */
  public static String ofJobs(Columns columns) throws IOException, InputException {
    List<String> titles =
        columns.sheet().head().stream()
            .filter(row -> row.line() < columns.header().line() && !Header.hasData(row))
            .map(row -> row.cells().stream().map(Cell::text).collect(Collectors.joining(" ")))
            .filter(title -> Heading.words(title).stream().anyMatch(Vocabulary.of("times")::has))
            .filter(
                title -> Heading.words(title).stream().noneMatch(Vocabulary.of("changeover")::has))
            .filter(title -> !title.matches("(?s).*:\\h*\\d.*"))
            .map(title -> title.replace(":", " in "))
            .toList();
    List<String> units = units(titles, MARKED).distinct().toList();
    return units.size() == 1 && columns.of(Field.DURATION) >= 0 ? units.get(0) : "";
  }

  private static boolean namesDirection(String note) {
    return note.matches("rows?|col(umn)?s?")
        || Stream.of("from", "to", "family", "id")
            .anyMatch(meaning -> Vocabulary.of(meaning).has(note));
  }

  private static Stream<String> units(List<String> texts, Pattern pattern) {
    return texts.stream()
        .flatMap(text -> pattern.matcher(Heading.spaced(text)).results())
        .map(found -> Heading.ofUnit(found.group(1)).unit())
        .filter(unit -> !unit.isEmpty());
  }
}
