package org.dueline.formats.internal.table.header;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dueline.common.internal.input.fields.Field;
import org.dueline.common.internal.input.fields.Role;
import org.dueline.common.internal.input.fields.TableField;
import org.dueline.common.internal.input.options.Options;
import org.dueline.formats.internal.draft.DraftSettings;
import org.dueline.formats.internal.draft.InputPlace;
import org.dueline.formats.internal.draft.SettingValue;
import org.dueline.formats.internal.sheet.Cell;
import org.dueline.formats.internal.sheet.Row;
import org.dueline.formats.internal.sheet.Sheet;
import org.dueline.formats.internal.table.value.Heading;
import org.dueline.formats.internal.table.value.StatedTime;
import org.dueline.formats.internal.table.value.Values;

/** The header of a table of jobs, and which column holds what. */
public final class Columns {
  /** Further to the right no header is looked for, as a sheet so wide is a matrix. */
  public static final int MAX_COLUMNS = 500;

  /** Stands between the parts of a name that is joined from several columns. */
  static final String JOINT = "-";

  private static final List<Role> ROLES = Role.all();
  private static final List<Role> FOR_RATE = List.of(TableField.QUANTITY, TableField.RATE);

  private final Sheet sheet;
  private final DraftSettings settings;
  private final Header header;
  private final Map<Role, List<Integer>> candidates = new HashMap<>();

  /** The columns that follow the first of a role: more of a name, or the time for a date. */
  private final Map<Role, List<Integer>> furtherColumns = new HashMap<>();

  /** The columns with the units of a role's cells, but for the duration's, which is a role. */
  private final Map<Role, Integer> units = new HashMap<>();

  private final List<Integer> unreadTimes = new ArrayList<>();
  private final int usualScore;
  private final int score;

  /** The sample is the first rows below the header. */
  Columns(Sheet sheet, Header header, List<Row> sample, DraftSettings settings) {
    this.sheet = sheet;
    this.settings = settings;
    this.header = header;
    ColumnGuess guess = new ColumnGuess(header, sample);
    for (Role role : ROLES) {
      chosen(role).ifPresent(choice -> choose(role, choice.value()));
      guess.take(candidates(role));
      guess.take(furtherColumns(role));
    }
    find(guess, guess::usual);
    usualScore = count();
    find(
        guess,
        role -> role == TableField.UNIT ? guess.unitsOf(of(Field.DURATION)) : guess.likely(role));
    units.put(TableField.SETUP, guess.unitBeside(of(TableField.SETUP)));
    units.put(TableField.RATE, guess.pacesOf(of(TableField.RATE)));
    for (Field field : Field.ofKind(Field.Kind::takesDate)) {
      int next = guess.unitBeside(of(field));
      units.put(field, next == of(TableField.UNIT) ? -1 : next);
    }
    Field.ofKind(Field.Kind::takesDate).forEach(field -> findTimeOfDay(field, guess));
    if (chosen(Field.DURATION).isEmpty() && isRateChosen() && hasRates()) {
      candidates.remove(Field.DURATION);
    }
    score = count();
  }

  /** The sheet. */
  public Sheet sheet() {
    return sheet;
  }

  /** The header row. */
  public Row header() {
    return header.row();
  }

  public Header names() {
    return header;
  }

  /**
   * The column of a role, from 0, or the first that it joins; -1 if none holds it or several may.
   */
  public int of(Role role) {
    return candidates(role).size() == 1 ? candidates(role).get(0) : -1;
  }

  /** The roles that have a column and a bearing on the plan. */
  public List<Role> mapped() {
    return ROLES.stream()
        .filter(
            role -> of(role) >= 0 && (!FOR_RATE.contains(role) || measure() == TableField.QUANTITY))
        .toList();
  }

  /** What to call a column: its header, or its letter if that would not single it out. */
  public String title(int column) {
    return header.title(column);
  }

  /** What would choose the columns of a mapped role. */
  public String title(Role role) {
    return all(role).map(header::title).collect(Collectors.joining("+"));
  }

  /** The line above the first job. A header with a time for a duration is itself a job. */
  public int lastLineBeforeJobs() {
    return Values.isTime(header.row().cell(of(measure())))
        ? header.row().line() - 1
        : header.lastLine();
  }

  /** What a row has for a role. The parts of a name are joined. */
  public Cell cell(Role role, Row row) {
    if (furtherColumns(role).isEmpty() || ColumnGuess.takesDate(role)) {
      return row.cell(of(role));
    }
    return join(all(role).map(row::cell).toList());
  }

  /** The parts of a name as one cell. */
  public static Cell join(List<Cell> parts) {
    return parts.stream()
        .filter(Cell.Unusable.class::isInstance)
        .findFirst()
        .orElseGet(
            () ->
                Cell.of(
                    parts.stream()
                        .filter(part -> !part.isEmpty())
                        .map(Cell::label)
                        .collect(Collectors.joining(JOINT))));
  }

  public InputPlace place(Role role, Row row) {
    return of(role) < 0 ? sheet.place(row.line()) : sheet.place(row.line(), of(role));
  }

  public List<Integer> furtherColumns(Role role) {
    return furtherColumns.getOrDefault(role, List.of());
  }

  /** The column with the unit of each of a role's cells, or -1. */
  public int unitOf(Role role) {
    return role == Field.DURATION ? of(TableField.UNIT) : units.getOrDefault(role, -1);
  }

  /** What a row has for a role that is a time, with the unit that its header or neighbour has. */
  public StatedTime time(Role role, Row row) {
    int unit = unitOf(role);
    return StatedTime.beside(
        heading(role), cell(role, row), row.cell(unit), () -> sheet.place(row.line(), unit));
  }

  /** The columns that are named as times of day, but hold something else. */
  List<Integer> unreadTimes() {
    return unreadTimes;
  }

  /** The planner's own columns: those that have a header, and of which the plan keeps nothing. */
  public List<Integer> others() {
    return without(
        ROLES.stream().filter(role -> role instanceof Field || role == TableField.UNIT).toList());
  }

  /** The columns that have a header and no bearing on the plan. */
  public List<Integer> unused() {
    return without(
        ROLES.stream().filter(role -> role instanceof Field || mapped().contains(role)).toList());
  }

  /** Whether a header is one by which a column is found. */
  static boolean isKnown(String header) {
    return ROLES.stream().anyMatch(role -> names(Heading.of(header), role));
  }

  /** Whether a header might change a plan that has durations. */
  public static boolean wouldCount(String header) {
    Heading heading = Heading.of(header);
    return ROLES.stream()
        .anyMatch(
            role ->
                !FOR_RATE.contains(role) && role != Field.ID && names(heading, role)
                    || role instanceof Field && heading.means(role.key()));
  }

  public Heading heading(Role role) {
    return header.heading(of(role));
  }

  /** What tells how long a job is. */
  public Role measure() {
    return candidates(Field.DURATION).isEmpty()
            && chosen(Field.DURATION).isEmpty()
            && (isRateChosen() || !candidates(TableField.QUANTITY).isEmpty())
        ? TableField.QUANTITY
        : Field.DURATION;
  }

  public boolean hasDurations() {
    return !candidates(Field.DURATION).isEmpty() || hasRates();
  }

  /** Whether durations can come from quantities. */
  public boolean hasRates() {
    return !candidates(TableField.QUANTITY).isEmpty()
        && (!candidates(TableField.RATE).isEmpty() || isRateChosen());
  }

  /** How many fields are found by a header rather than by a letter. */
  public int score() {
    return score;
  }

  /** The {@link #score} of the chosen headers and those that always mean a field. */
  public int usualScore() {
    return usualScore;
  }

  /** The columns that may hold a role. */
  public List<Integer> candidates(Role role) {
    return candidates.getOrDefault(role, List.of());
  }

  /** What the user or the saved settings say about the column of a role. */
  public Optional<SettingValue> chosen(Role role) {
    return settings.get(Options.column(role));
  }

  private static boolean names(Heading heading, Role role) {
    return heading.means(role.key()) || heading.means(role.key() + " also");
  }

  private boolean isRateChosen() {
    return settings.has(Options.RATE)
        || chosen(TableField.RATE).filter(choice -> !choice.value().isEmpty()).isPresent();
  }

  private void choose(Role role, String name) {
    List<Integer> parts = header.joined(name);
    boolean mayJoin =
        role == Field.ID
            || role == Field.FAMILY
            || ColumnGuess.takesDate(role) && parts.size() == 2;
    if (mayJoin
        && !parts.isEmpty()
        && header.where(column -> header.text(column).equals(name)).isEmpty()) {
      candidates.put(role, parts.subList(0, 1));
      furtherColumns.put(role, parts.subList(1, parts.size()));
    } else {
      candidates.put(role, header.named(name));
    }
  }

  private void find(ColumnGuess guess, Function<Role, List<Integer>> search) {
    for (Role role : ROLES) {
      List<Integer> found = candidates.containsKey(role) ? List.of() : search.apply(role);
      if (!found.isEmpty()) {
        candidates.put(role, found);
        guess.take(found);
      }
    }
  }

  private void findTimeOfDay(Field field, ColumnGuess guess) {
    if (of(field) >= 0 && furtherColumns(field).isEmpty()) {
      for (int column : guess.timesFor(of(field))) {
        if (guess.hasTimesOfDay(column)
            && furtherColumns.putIfAbsent(field, List.of(column)) == null) {
          guess.take(List.of(column));
        } else {
          unreadTimes.add(column);
        }
      }
    }
  }

  private int count() {
    long fields =
        Arrays.stream(Field.values())
            .filter(field -> !candidates(field).isEmpty())
            .filter(
                field ->
                    chosen(field)
                        .map(choice -> isByHeader(choice.value()))
                        .orElse(!header.text(candidates(field).get(0)).isEmpty()))
            .count();
    return (int) fields + (hasQuantityHeader() ? 1 : 0);
  }

  private boolean hasQuantityHeader() {
    Cell cell = header.row().cell(of(TableField.QUANTITY));
    return measure() == TableField.QUANTITY && !cell.isEmpty() && !Values.isTime(cell);
  }

  /** Whether a choice names a header, rather than a letter. */
  public boolean isByHeader(String name) {
    return !header.byHeader(name).isEmpty()
        || !header.byHeader(name.split("\\+", 2)[0].strip()).isEmpty();
  }

  private Stream<Integer> all(Role role) {
    return Stream.concat(candidates(role).stream(), furtherColumns(role).stream());
  }

  private List<Integer> without(List<Role> roles) {
    Set<Integer> held = roles.stream().flatMap(this::all).collect(Collectors.toSet());
    return header.where(
        column ->
            !header.text(column).isEmpty()
                && !held.contains(column)
                && !units.containsValue(column));
  }
}
