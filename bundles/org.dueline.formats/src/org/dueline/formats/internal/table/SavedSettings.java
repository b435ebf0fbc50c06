package org.dueline.formats.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.dueline.common.internal.input.fields.Vocabulary;
import org.dueline.common.internal.input.options.Option;
import org.dueline.common.internal.input.options.ReadOption;
import org.dueline.common.internal.input.options.SettingsFile;
import org.dueline.formats.internal.draft.DraftSettings;
import org.dueline.formats.internal.draft.InputPlace;
import org.dueline.formats.internal.draft.PlanDraft;
import org.dueline.formats.internal.draft.PlanVersion;
import org.dueline.formats.internal.draft.Problems;
import org.dueline.formats.internal.sheet.Book;
import org.dueline.formats.internal.sheet.Cell;
import org.dueline.formats.internal.sheet.Row;
import org.dueline.formats.internal.sheet.Sheet;
import org.dueline.formats.internal.table.value.DateStyle;
import org.dueline.formats.internal.table.value.NumberStyle;
import org.dueline.model.PlanDate;
import org.dueline.model.format.InputException;
import org.dueline.model.format.Source;

/**
 * Reads the options that a workbook's sheet of settings or a {@link SettingsFile} states: a label
 * and its values to a row. A row without a label continues a list.
 */
final class SavedSettings {
  static final String NAME = "Settings";
  static final String FORMAT = "Dueline format";
  static final String PLAN_NAME = "Name";

  private static final Pattern DATE_LIKE = Pattern.compile("(?s).*\\d[-./:]\\d.*|\\d+");
  private static final int MOST_WARNINGS = 20;

  /** A date, with the times of day in the cells after it. */
  private record Dated(ReadOption option, Cell date, List<Cell> times, InputPlace place) {}

  private final PlanDraft draft;
  private final BiFunction<Integer, Integer, InputPlace> places;
  private final List<Dated> dated = new ArrayList<>();
  private final Map<ReadOption, Cell> singles = new HashMap<>();
  private Optional<ReadOption> previous = Optional.empty();

  private SavedSettings(PlanDraft draft, BiFunction<Integer, Integer, InputPlace> places) {
    this.draft = draft;
    this.places = places;
  }

  static Optional<Sheet> find(Book book) throws IOException, InputException {
    for (Sheet sheet : book.sheets()) {
      if (sheet.name().equalsIgnoreCase(NAME)
          && sheet.head().stream()
              .anyMatch(
                  row ->
                      SettingsFile.option(row.cell(0).text()).isPresent()
                          || is(row, FORMAT)
                          || is(row, PLAN_NAME))) {
        return Optional.of(sheet);
      }
    }
    return Optional.empty();
  }

  /** Reads a workbook's sheet of settings, if it has one. */
  static void readIn(Book book, PlanDraft draft) throws IOException, InputException {
    Optional<Sheet> sheet = find(book);
    if (sheet.isPresent()) {
      SavedSettings settings = new SavedSettings(draft, sheet.get()::place);
      sheet.get().rows(settings::add);
      settings.finish();
    }
  }

  /** Reads the file beside a table, if there is one. The table's own settings override it. */
  static void readBeside(Source table, PlanDraft draft) throws InputException {
    Optional<Source> file = SettingsFile.beside(table);
    if (file.isEmpty()) {
      return;
    }
    SavedSettings settings =
        new SavedSettings(draft, (line, column) -> new InputPlace(file.get().name(), line, ""));
    List<SettingsFile.Line> lines = SettingsFile.read(file.get());
    for (SettingsFile.Line line : lines) {
      settings.add(
          new Row(
              line.number(), List.of(Cell.of(line.label()), new Cell.Words(line.value())), false));
    }
    settings.finish();
    draft.settings().demoteStated();
    draft.notice(
        "Settings from %s: %s."
            .formatted(
                file.get().name(),
                Problems.quote(
                    lines.stream().map(line -> line.label() + ": " + line.value()).toList())));
  }

  private boolean add(Row row) throws InputException {
    Optional<ReadOption> option =
        row.cell(0).isEmpty()
            ? previous.filter(Option::isList)
            : SettingsFile.option(row.cell(0).text());
    previous = option;
    if (is(row, FORMAT)) {
      checkVersion(row.cell(1), places.apply(row.line(), 1), draft);
    } else if (is(row, PLAN_NAME)) {
      draft.name(row.cell(1).text());
    } else if (option.isEmpty()) {
      ignore(row, row.filled().findFirst().orElse(0));
    } else if (option.get().isList()) {
      addList(option.get(), row);
    } else if (!row.cell(1).isEmpty()) {
      Cell first = singles.computeIfAbsent(option.get(), key -> row.cell(1));
      if (first.equals(row.cell(1))) {
        state(option.get(), row, 1);
      } else {
        ignore(row, 1);
      }
    } else {
      row.filled().skip(1).limit(1).forEach(column -> ignore(row, column));
    }
    return true;
  }

  /** Text beside a date, such as "Good Friday", is its label. */
  private void addList(ReadOption option, Row row) {
    boolean hasDate =
        option.kind() == Option.Kind.DATE
            && row.cells().stream()
                .anyMatch(
                    cell -> DateStyle.isDate(cell) || DATE_LIKE.matcher(cell.text()).matches());
    for (int column = 1; column < row.cells().size(); column++) {
      Cell cell = row.cell(column);
      boolean isLabel =
          hasDate
              && cell instanceof Cell.Words
              && !DateStyle.isDate(cell)
              && !DATE_LIKE.matcher(cell.text()).matches();
      if (!cell.isEmpty() && !isLabel) {
        column += state(option, row, column);
      }
    }
  }

  /** Takes a value, and says how many of the cells after it belong to it. */
  private int state(ReadOption option, Row row, int column) {
    Cell cell = row.cell(column);
    InputPlace place = places.apply(row.line(), column);
    if (option.kind() != Option.Kind.DATE || !DateStyle.isDate(cell)) {
      boolean none = option.allowsNone() && cell.text().equalsIgnoreCase(SettingsFile.NONE);
      draft.settings().state(option, none ? "" : cell.text(), place);
      return 0;
    }
    List<Cell> times =
        row.cells().stream()
            .skip(column + 1)
            .limit(option.isList() ? 2 : 1)
            .takeWhile(
                next ->
                    DateStyle.isTimeOfDay(next) || !option.isList() && NumberStyle.isNumeric(next))
            .toList();
    if (dated.size() <= DraftSettings.MOST_KEPT) {
      dated.add(new Dated(option, cell, times, place));
    }
    return times.size();
  }

  /** Dates are read last, as any row may say how they are written. */
  private void finish() {
    DateStyle dates = new DateStyle(draft);
    dated.forEach(value -> dates.learn(value.date()));
    for (Dated value : dated) {
      try {
        PlanDate day = dates.parse(value.date());
        if (value.option().isList() && value.times().size() == 1) {
          throw new IllegalArgumentException(
              "The day has one time beside it. Give a stop its beginning and its end.");
        }
        String moments =
            value.times().stream()
                .map(time -> dates.at(day, time).toString())
                .collect(Collectors.joining(".."));
        draft
            .settings()
            .state(value.option(), moments.isEmpty() ? day.toString() : moments, value.place());
      } catch (IllegalArgumentException e) {
        draft.problems().add(value.place(), e);
      }
    }
  }

  /** A title or a comment stands alone in its row. */
  private void ignore(Row row, int column) {
    String kind = "setting " + Math.min(row.line(), MOST_WARNINGS);
    Supplier<String> text =
        () -> "Ignored in the settings: " + Problems.quote(row.cell(column).text()) + ".";
    if (row.filled().count() == 1 && column == 0) {
      draft.noticeOnce(kind, text);
    } else {
      draft.warnOnce(kind, text);
    }
  }

  private static void checkVersion(Cell cell, InputPlace place, PlanDraft draft)
      throws InputException {
    if (cell.text().matches("[1-" + PlanVersion.NEWEST + "]")) {
      draft.markDuelines();
    } else if (!cell.isEmpty()) {
      throw place.refusal(
          "The workbook has format %s, but this Dueline reads formats 1 to %d."
              .formatted(Problems.quote(cell.text()), PlanVersion.NEWEST),
          "Update Dueline.");
    }
  }

  private static boolean is(Row row, String label) {
    return Vocabulary.name(row.cell(0).text()).equals(Vocabulary.name(label));
  }
}
