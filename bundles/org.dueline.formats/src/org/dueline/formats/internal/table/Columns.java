package org.dueline.formats.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dueline.formats.internal.draft.Draft;
import org.dueline.formats.internal.draft.Field;
import org.dueline.formats.internal.draft.Place;
import org.dueline.formats.internal.draft.Problems;
import org.dueline.formats.internal.draft.Setting;
import org.dueline.formats.internal.draft.Settings;
import org.dueline.formats.internal.sheet.Row;
import org.dueline.formats.internal.sheet.Sheet;
import org.dueline.model.format.InputException;
import org.dueline.model.format.ReadSettings;

/** The header row of a table of jobs, and which column holds which field. */
public final class Columns {
  /** Usual headers, as {@link Heading} names. An earlier group beats a later one. */
  private static final Map<Field, List<Pattern>> NAMES =
      Map.of(
          Field.ID,
          groups(
              "(job)?id",
              "jobs?(no|nr|number|name)?",
              "(work|production)?order(id|no|nr|number)?",
              "(task|batch|lot)(id|no|number|name)?",
              "name"),
          Field.DURATION,
          groups(
              "(job)?durations?|proc(ess|essing)?times?",
              "(run|production|machine)time|processing|run",
              "pj?|hours|minutes"),
          Field.DUE,
          groups("due(date|dates|datetime|by|at|on)?", "duetime|datedue", "deadline", "dj?"),
          Field.WEIGHT,
          groups("(job|tardiness)?weights?", "wj?"),
          Field.RELEASE,
          groups(
              "released?(date|datetime|at)?", "releasetime|earlieststart|ready(date|time)", "rj?"),
          Field.FAMILY,
          groups("(job|product|setup)?family", "product(group|type)?|setupgroup"));

  private static final Pattern MASS = Pattern.compile("k?gs?|lbs?|t|tons?|tonnes?|oz");

  private final Sheet sheet;
  private final Settings settings;
  private final Row header;
  private final List<Heading> headings;
  private final Map<Field, List<Integer>> candidates = new EnumMap<>(Field.class);
  private int lastHeaderLine;

  private Columns(Sheet sheet, Row header, Settings settings) {
    this.sheet = sheet;
    this.settings = settings;
    this.header = header;
    headings =
        new ArrayList<>(header.cells().stream().map(cell -> Heading.of(cell.text())).toList());
    lastHeaderLine = header.line();
    Set<Integer> taken = new HashSet<>();
    for (Field field : Field.values()) {
      chosen(field).ifPresent(choice -> candidates.put(field, named(choice.value())));
      taken.addAll(candidates(field));
    }
    for (Field field : Field.values()) {
      candidates.computeIfAbsent(field, key -> usual(key, taken));
    }
  }

  /** Takes the first of the top rows that names the most fields; among equals, the fullest. */
  static Columns find(Sheet sheet, Settings settings) throws IOException, InputException {
    Columns best = new Columns(sheet, new Row(0, List.of(), false), settings);
    for (Row row : sheet.head()) {
      if (best.score() >= 3) {
        break;
      }
      Columns next = new Columns(sheet, row, settings);
      if (next.score() > best.score()
          || best.score() < 2 && next.score() == best.score() && next.width() > best.width()) {
        best = next;
      }
    }
    best.takeUnitsBelow();
    return best;
  }

  /** The sheet. */
  public Sheet sheet() {
    return sheet;
  }

  /** The header row. */
  public Row header() {
    return header;
  }

  /** The column of a field, from 0; -1 if none holds it or several may. */
  public int of(Field field) {
    return candidates(field).size() == 1 ? candidates(field).get(0) : -1;
  }

  /** What to call a column: its header, or its letter if that would not single it out. */
  public String title(int column) {
    String text = header.cell(column).text();
    return named(text).equals(List.of(column)) ? text : Row.letters(column);
  }

  /** The line above the first job. A header with a number for a duration is itself a job. */
  public int lastLineBeforeJobs() {
    boolean isJob = NumberStyle.isNumeric(header.cell(of(Field.DURATION)));
    return isJob ? header.line() - 1 : lastHeaderLine;
  }

  Heading heading(Field field) {
    return of(field) < 0 || of(field) >= headings.size()
        ? new Heading("", "")
        : headings.get(of(field));
  }

  /** How many fields are found by a header rather than by a letter. */
  int score() {
    return (int)
        Arrays.stream(Field.values())
            .filter(field -> !candidates(field).isEmpty())
            .filter(field -> chosen(field).map(c -> !byHeader(c.value()).isEmpty()).orElse(true))
            .count();
  }

  /** Refuses a mapping that is incomplete or open to doubt, and else reports it. */
  void check(Draft draft) throws InputException {
    List<Integer> ignored =
        header
            .filled()
            .boxed()
            .filter(c -> Arrays.stream(Field.values()).noneMatch(f -> candidates(f).contains(c)))
            .toList();
    settings.checkColumnFields(draft.problems());
    for (Field field : Field.values()) {
      check(field, !ignored.isEmpty(), draft.problems());
    }
    draft.problems().throwIfAny();
    draft.notice(
        Arrays.stream(Field.values())
            .filter(field -> of(field) >= 0)
            .map(field -> field.key() + " = " + Problems.quote(title(of(field))))
            .collect(
                Collectors.joining(
                    ", ",
                    sheet.name().isEmpty()
                        ? "Columns: "
                        : "Columns of " + Problems.quote(sheet.name()) + ": ",
                    ".")));
    if (!ignored.isEmpty()) {
      Stream<String> titles = ignored.stream().map(column -> Problems.quote(title(column)));
      draft.notice(titles.collect(Collectors.joining(", ", "Ignored columns: ", ".")));
    }
    if (of(Field.WEIGHT) < 0
        && ignored.stream().anyMatch(c -> headings.get(c).name().contains("prio"))) {
      draft.notice(
          "A priority is not taken as the weight, as 1 may be the most or the least important. If"
              + " larger means more important, choose its column (--column weight=HEADER).");
    }
    if (heading(Field.DUE).name().equals("deadline")) {
      draft.notice(
          "The deadline is treated as a soft due date: a job may end after it, at a cost.");
    }
  }

  /** A plan without due dates costs nothing, so one of them in an unknown column must not pass. */
  private void check(Field field, boolean othersLeft, Problems problems) {
    Optional<Setting> choice = chosen(field);
    String key = field.key();
    String choose = "Choose its column (--column " + key + "=HEADER)";
    String among = " among " + Problems.quote(header.filled().mapToObj(this::title).toList());
    Place place = sheet.place(header.line());
    if (candidates(field).size() > 1) {
      problems.add(
          sheet.place(header.line(), candidates(field).get(1)),
          "Several columns could be \"%s\": %s."
              .formatted(key, Problems.quote(candidates(field).stream().map(this::title).toList())),
          choose + ", by header or letter.");
    } else if (of(field) >= 0) {
      return;
    } else if (choice.isPresent() && !choice.get().value().isEmpty()) {
      problems.add(
          place,
          "There is no column " + Problems.quote(choice.get().value()) + ".",
          choose + among + ".");
    } else if (field == Field.DURATION) {
      problems.add(place, "No column is known as \"duration\".", choose + among + ".");
    } else if (choice.isEmpty() && (field == Field.ID || field == Field.DUE && othersLeft)) {
      problems.add(
          place,
          "No column is known as \"" + key + "\".",
          choose + among + ", or say that there is none (--column " + key + "=).");
    }
  }

  /** A second row of the header may hold the units. */
  private void takeUnitsBelow() throws IOException, InputException {
    Optional<Row> below =
        sheet.head().stream().filter(row -> row.line() > header.line()).findFirst();
    if (below.isPresent()
        && Heading.ofUnit(below.get().cell(of(Field.DURATION)).text()).namesUnit()) {
      lastHeaderLine = below.get().line();
      for (int column : below.get().filled().filter(c -> c < headings.size()).toArray()) {
        String note = Heading.ofUnit(below.get().cell(column).text()).note();
        headings.set(column, new Heading(headings.get(column).name(), note));
      }
    }
  }

  private long width() {
    return header.filled().count();
  }

  private List<Integer> candidates(Field field) {
    return candidates.getOrDefault(field, List.of());
  }

  private Optional<Setting> chosen(Field field) {
    return settings.given(ReadSettings.COLUMN + field.key());
  }

  /** The columns that a header or else a letter means. */
  private List<Integer> named(String name) {
    List<Integer> columns = byHeader(name);
    return columns.isEmpty() ? where(column -> Row.letters(column).equals(name)) : columns;
  }

  private List<Integer> byHeader(String name) {
    String squeezed = Heading.squeeze(name);
    List<Integer> exact = where(column -> header.cell(column).text().equals(name));
    if (name.isEmpty() || !exact.isEmpty() || squeezed.isEmpty()) {
      return name.isEmpty() ? List.of() : exact;
    }
    return where(
        column ->
            headings.get(column).name().equals(squeezed)
                || Heading.squeeze(header.cell(column).text()).equals(squeezed));
  }

  /** "Weight (kg)" is what a job weighs, not what it counts for. */
  private List<Integer> usual(Field field, Set<Integer> taken) {
    return NAMES.getOrDefault(field, List.of()).stream()
        .map(
            names ->
                where(
                    column ->
                        !taken.contains(column)
                            && names.matcher(headings.get(column).name()).matches()
                            && !MASS.matcher(headings.get(column).note()).matches()))
        .filter(columns -> !columns.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private List<Integer> where(IntPredicate test) {
    return IntStream.range(0, headings.size()).filter(test).boxed().toList();
  }

  private static List<Pattern> groups(String... names) {
    return Arrays.stream(names).map(Pattern::compile).toList();
  }
}
