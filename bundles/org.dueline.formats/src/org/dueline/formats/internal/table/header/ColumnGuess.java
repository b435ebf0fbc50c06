package org.dueline.formats.internal.table.header;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.dueline.common.internal.input.DurationText;
import org.dueline.common.internal.input.fields.Field;
import org.dueline.common.internal.input.fields.Role;
import org.dueline.common.internal.input.fields.TableField;
import org.dueline.common.internal.input.fields.Vocabulary;
import org.dueline.formats.internal.sheet.Cell;
import org.dueline.formats.internal.sheet.Row;
import org.dueline.formats.internal.table.value.DateStyle;
import org.dueline.formats.internal.table.value.Heading;
import org.dueline.formats.internal.table.value.NumberStyle;
import org.dueline.formats.internal.table.value.RateUnit;
import org.dueline.formats.internal.table.value.Values;

/** Finds the columns that the user did not choose, by their headers and their first cells. */
public final class ColumnGuess {
  private static final Pattern MASS = Pattern.compile("k?gs?|lbs?|t|tons?|tonnes?|oz");
  private static final String TIME = Vocabulary.of("time of day").any();
  private static final Pattern TIME_WORD =
      Pattern.compile("^(" + TIME + ")(de|da|d)?|(" + TIME + ")$");

  private final Header header;
  private final List<Row> sample;
  private final Set<Integer> taken = new HashSet<>();

  /** The sample is the first rows below the header. */
  public ColumnGuess(Header header, List<Row> sample) {
    this.header = header;
    this.sample = sample;
  }

  /** Keeps some columns from being found for another role. */
  void take(List<Integer> columns) {
    taken.addAll(columns);
  }

  /** The columns whose headers always mean a role. */
  List<Integer> usual(Role role) {
    List<Integer> found = best(role, Vocabulary.of(role.key()), column -> true);
    boolean onlyTimes =
        takesDate(role) && !found.isEmpty() && found.stream().allMatch(this::hasTimesOfDay);
    List<Integer> days =
        onlyTimes
            ? likely(role)
            : found.stream().filter(column -> !takesDate(role) || !hasTimesOfDay(column)).toList();
    return days.isEmpty() ? found : days;
  }

  /**
   * The columns whose headers and cells suggest a role. Rivals cancel out if it may be left open.
   */
  List<Integer> likely(Role role) {
    List<Integer> found =
        best(role, Vocabulary.of(role.key() + " also"), column -> fits(role, column));
    if (found.isEmpty()) {
      return byContent(role);
    }
    boolean needed =
        List.<Role>of(Field.ID, Field.DURATION, Field.DUE, TableField.QUANTITY, TableField.RATE)
            .contains(role);
    return found.size() == 1 || needed ? found : List.of();
  }

  /** The column with the unit of each duration: the next one, or else the one so named. */
  List<Integer> unitsOf(int duration) {
    if (duration < 0 || header.heading(duration).namesUnit()) {
      return List.of();
    }
    int next = unitBeside(duration);
    return next >= 0 && !taken.contains(next) ? List.of(next) : likely(TableField.UNIT);
  }

  /** The column after one of times, if it holds their units and the header does not; else -1. */
  public int unitBeside(int times) {
    boolean isNext =
        times >= 0
            && !header.heading(times).namesUnit()
            && !mostly(times, DateStyle::isDate)
            && fits(TableField.UNIT, times + 1)
            && (header.heading(times + 1).means("unit also")
                || mostly(times + 1, cell -> cell.text().matches("(?i)h|..+")));
    return isNext ? times + 1 : -1;
  }

  /** The column whose cells, such as "pcs/h", are the units of a column of rates; else -1. */
  int pacesOf(int rates) {
    return rates < 0
        ? -1
        : header.where(column -> mostly(column, ColumnGuess::isPace)).stream()
            .findFirst()
            .orElse(-1);
  }

  private static boolean isPace(Cell cell) {
    return cell.text().matches("\\p{L}*\\.? ?(/| per ) ?\\d* ?\\p{L}+\\.?")
        && RateUnit.in(cell.text()).isPresent();
  }

  /** The columns that are named as the time of day for a column of dates. */
  List<Integer> timesFor(int date) {
    if (!mostly(date, DateStyle::isDate)) {
      return List.of();
    }
    String dateName = header.heading(date).name();
    return header.where(
        column -> {
          String name = header.heading(column).name();
          String stem = TIME_WORD.matcher(name).replaceAll("");
          return !taken.contains(column)
              && (stem.isEmpty() || name.equals(dateName)
                  ? column == date + 1
                  : !stem.equals(name) && dateName.contains(stem));
        });
  }

  boolean hasTimesOfDay(int column) {
    return mostly(column, DateStyle::isTimeOfDay);
  }

  static boolean takesDate(Role role) {
    return role instanceof Field field && field.kind().takesDate();
  }

  /** Whether a column's header gives the unit of a rate. */
  boolean isRate(int column) {
    return rateUnit(header, column).filter(RateUnit::countsPieces).isPresent();
  }

  /** The unit of a rate in a header, or in the row below it. */
  public static Optional<RateUnit> rateUnit(Header header, int column) {
    return RateUnit.in(header.heading(column).note()).or(() -> RateUnit.in(header.text(column)));
  }

  private List<Integer> byContent(Role role) {
    if (role == TableField.RATE) {
      return header.where(
          column ->
              !taken.contains(column)
                  && header.text(column).length() > 2
                  && isRate(column)
                  && fits(role, column));
    }
    if (role == Field.DURATION) {
      return best(
          role,
          Vocabulary.of("duration if timed"),
          column ->
              header.heading(column).namesUnit()
                  ? mostly(column, Values::isTime)
                  : header.heading(column).means("time of day")
                      && mostly(column, NumberStyle::isNumeric)
                      && !mostly(column - 1, DateStyle::isDate));
    }
    boolean isIndex =
        role == Field.ID
            && header.text(0).isEmpty()
            && !header.headings().isEmpty()
            && !taken.contains(0)
            && mostly(0, cell -> true);
    if (isIndex) {
      return List.of(0);
    }
    return role == Field.ID ? best(role, Vocabulary.of("id if unique"), this::isUnique) : List.of();
  }

  private boolean isUnique(int column) {
    Set<Cell> seen = new HashSet<>();
    return sample.stream()
        .map(row -> row.cell(column))
        .allMatch(cell -> cell.isEmpty() || seen.add(cell));
  }

  /** Whether a column's header, its cells or the unit beside them say that it holds kilograms. */
  private boolean isMass(int column) {
    return MASS.matcher(header.heading(column).note()).matches()
        || header.heading(column).means("weight")
            && (mostly(
                    column,
                    cell ->
                        MASS.matcher(Vocabulary.name(cell.text()).replaceFirst("^\\d+", ""))
                            .matches())
                || header.heading(column + 1).name().matches(".*(unit|uom)")
                    && mostly(
                        column + 1, cell -> MASS.matcher(Vocabulary.name(cell.text())).matches()));
  }

  /** "Machine hours" are no machines, and "Job hours" no ids. */
  private boolean isTimeForName(Role role, int column) {
    return (role == Field.ID || role == TableField.MACHINE)
        && header.heading(column).namesUnit()
        && mostly(column, Values::isTime);
  }

  /** "Weight (kg)" is what a job weighs, and "Run time (min/piece)" is no duration. */
  private List<Integer> best(Role role, Vocabulary words, IntPredicate fits) {
    TreeMap<Integer, List<Integer>> byRank = new TreeMap<>();
    for (int column = 0; column < header.headings().size(); column++) {
      Heading heading = header.heading(column);
      int rank =
          taken.contains(column)
                  || heading.name().isEmpty()
                  || Character.isDigit(heading.name().charAt(0))
              ? -1
              : words.rank(heading.name());
      if (rank >= 0
          && (role instanceof TableField || !isMass(column))
          && !isTimeForName(role, column)
          && (role == TableField.RATE || !isRate(column))
          && fits.test(column)) {
        byRank.computeIfAbsent(rank, key -> new ArrayList<>()).add(column);
      }
    }
    return byRank.values().stream().findFirst().orElse(List.of());
  }

  private boolean fits(Role role, int column) {
    if (role == Field.WEIGHT) {
      return mostly(column, cell -> NumberStyle.isNumeric(NumberStyle.withoutCurrency(cell)));
    } else if (role == TableField.SETUP) {
      return mostly(column, Values::isTime);
    } else if (role == TableField.QUANTITY || role == TableField.RATE) {
      return mostly(
          column, cell -> Character.isDigit(cell.text().charAt(0)) || NumberStyle.isNumeric(cell));
    } else if (role == TableField.UNIT) {
      return mostly(column, cell -> DurationText.unitNamed(cell.text()).isPresent());
    } else if (role == TableField.MACHINE) {
      return mostly(column, cell -> !NumberStyle.isNumeric(cell));
    } else if (role == Field.RELEASE || role == Field.DEADLINE) {
      return mostly(column, cell -> DateStyle.isDate(cell) || NumberStyle.isNumeric(cell));
    }
    return role != Field.DUE || !hasTimesOfDay(column);
  }

  private boolean mostly(int column, Predicate<Cell> test) {
    List<Cell> cells =
        sample.stream()
            .map(row -> row.cell(column))
            .filter(
                cell ->
                    !Values.isNothing(cell)
                        && !cell.text().isEmpty()
                        && !cell.text().equals(header.text(column)))
            .toList();
    return !cells.isEmpty() && 2 * cells.stream().filter(test).count() >= cells.size();
  }
}
