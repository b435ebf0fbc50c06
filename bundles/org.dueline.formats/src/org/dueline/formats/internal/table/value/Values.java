package org.dueline.formats.internal.table.value;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.Normalizer;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.dueline.common.internal.input.DurationText;
import org.dueline.common.internal.input.Numbers;
import org.dueline.common.internal.input.options.Options;
import org.dueline.formats.internal.draft.InputPlace;
import org.dueline.formats.internal.draft.PlanDraft;
import org.dueline.formats.internal.draft.Problems;
import org.dueline.formats.internal.sheet.Cell;
import org.dueline.formats.internal.sheet.Sheet;
import org.dueline.formats.internal.sheet.XlsxCells;
import org.dueline.model.PlanCalendar.Unit;

/**
 * Turns the cells of one table into numbers, and times into the plan's unit. All cells are shown to
 * {@link #learn} first. The methods throw {@link IllegalArgumentException} with a cause and remedy
 * fit for users.
 */
public final class Values {
  private static final Pattern RULE = Pattern.compile("-?|[-=_+:]{3,}");

  /** Forbids a changeover, but not on the diagonal, which many cross out as meaningless. */
  public static final String CROSS = "x";

  /** Forbids a changeover anywhere. */
  public static final String FORBIDDEN = "forbidden";

  private static final int MOST_DECIMALS = 6;
  private static final int ENDLESS_DIGITS = 8;
  private static final Set<String> NOTHING =
      Set.of("-", "--", "\u2013", "\u2014", "n/a", "na", "none", "null", "nan");
  private static final BigDecimal MINUTE = Unit.MINUTES.seconds();

  private final PlanDraft draft;
  private final NumberStyle style;
  private final boolean exactText;
  private final Set<Unit> units = EnumSet.noneOf(Unit.class);

  /** In a workbook that Dueline wrote, a number is text only to keep all its digits. */
  public Values(Sheet sheet, PlanDraft draft) {
    this.draft = draft;
    exactText = draft.isDuelines() && sheet.separator().isEmpty();
    style = new NumberStyle(sheet, draft);
  }

  /** Whether a cell is empty, or holds a usual sign for nothing. */
  public static boolean isNothing(Cell cell) {
    return cell instanceof Cell.Words words
        && (words.isEmpty() || NOTHING.contains(words.text().toLowerCase(Locale.ROOT)));
  }

  /** Whether a cell is a cross, or says that a changeover is forbidden. */
  public static boolean isBan(Cell cell) {
    return cell instanceof Cell.Words words
        && (words.text().equalsIgnoreCase(CROSS)
            || words.text().equals("\u00D7")
            || words.text().equalsIgnoreCase(FORBIDDEN));
  }

  /** Whether a cell is hours and minutes, such as 1:30. */
  public static boolean isClock(Cell cell) {
    return cell instanceof Cell.Clock
        || cell instanceof Cell.Words words && DurationText.clock(words.text()).isPresent();
  }

  /** Whether a cell is a number that names no unit. */
  public static boolean isBare(Cell cell) {
    return NumberStyle.isNumeric(cell) && measure(cell).isEmpty();
  }

  /**
   * What is left of a label without its case, the way its accents are stored, or a number's idle
   * zeros.
   */
  public static String fold(String text) {
    String plain = Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    String whole = plain.endsWith(".0") ? plain.substring(0, plain.length() - 2) : plain;
    return whole.startsWith("0") ? whole.replaceFirst("^0+(?=\\d+$)", "") : whole;
  }

  /** Whether a cell is empty, or holds a line that is drawn with characters. */
  public static boolean isRule(Cell cell) {
    return RULE.matcher(cell.text()).matches();
  }

  /** Whether a cell is a length of time in any notation, or a bare number. */
  public static boolean isTime(Cell cell) {
    return NumberStyle.isNumeric(cell)
        || isClock(cell)
        || cell instanceof Cell.Words
            && measure(cell)
                .filter(found -> NumberStyle.isNumeric(Cell.of(found.number())))
                .isPresent();
  }

  /**
   * A cell's number or seconds with a decimal mark, good enough to tell a sum by; NaN if it has
   * none.
   */
  public static double roughly(Cell cell, char mark) {
    if (cell instanceof Cell.Amount amount) {
      return amount.value().doubleValue();
    }
    return isClock(cell)
        ? seconds(cell)
        : Numbers.read(measure(cell).map(DurationText::number).orElse(cell.text()), mark)
            .map(BigDecimal::doubleValue)
            .orElse(Double.NaN);
  }

  /** Whether a number looks like a fraction that a spreadsheet cut off, such as 0.333333333. */
  public static boolean isEndless(BigDecimal number) {
    return number.scale() > MOST_DECIMALS && number.precision() >= ENDLESS_DIGITS;
  }

  public void learn(Cell cell) {
    if (isClock(cell)) {
      units.add(seconds(cell) % 60 == 0 ? Unit.MINUTES : Unit.SECONDS);
      return;
    }
    Optional<DurationText> measure = measure(cell);
    measure.ifPresent(found -> units.add(found.unit()));
    measure.filter(DurationText::hasDays).ifPresent(found -> units.add(Unit.DAYS));
    if (cell instanceof Cell.Words words) {
      style.learn(measure.map(DurationText::number).orElse(words.text()));
      if (DateStyle.isDotted(cell)) {
        style.learnDottedDates();
      }
    }
  }

  /** Notes a unit that some cells are in. */
  public void learnUnit(String unit) {
    Unit.named(unit).ifPresent(units::add);
  }

  /** Makes the plan count in the finest of its own unit, the cells' and the given one. */
  public void refine(String unit) {
    learnUnit(unit);
    Optional<Unit> present = Unit.named(draft.unit());
    present.ifPresent(units::add);
    Optional<Unit> finest = units.stream().findFirst();
    if (present.isPresent() && finest.isPresent() && finest.get() != present.get()) {
      draft.refine(present.get(), finest.get());
    }
    if (units.size() > 1
        && units.contains(Unit.DAYS)
        && draft.settings().get(Options.SHIFTS).isPresent()) {
      draft
          .problems()
          .add(
              draft.settings().get(Options.SHIFTS).get().place(),
              "With shifts, a day could mean 24 hours or a day's work.",
              "Give the times that are in days as dates, or in h or min.");
    } else if (units.size() > 1) {
      draft.noticeOnce(
          "unit " + draft.unit(),
          () ->
              "Times in %s are all counted in %s."
                  .formatted(
                      units.stream().map(Unit::symbol).collect(Collectors.joining(" and ")),
                      draft.unit()));
    }
  }

  /** As {@link #refine}, for the unit of setups. Jobs that state none are taken to have it too. */
  public void adopt(String unit) {
    if (draft.unit().isEmpty() && !unit.isEmpty()) {
      draft.warn(
          "The jobs state no unit, and are taken to be in %s like the setups. Give theirs %s."
              .formatted(unit, draft.mention(Options.UNIT)));
      draft.unit(unit);
    }
    refine(unit);
  }

  /** The finest unit that a cell states, or the empty string. */
  public String unitOfCells() {
    return units.stream().findFirst().map(Unit::symbol).orElse("");
  }

  /** A time in the plan's unit; a bare number is in the given one, if that has a name. */
  public BigDecimal time(Cell cell, String unit, Supplier<InputPlace> place) {
    if (isClock(cell)) {
      draft.noticeOnce(
          "clock",
          () ->
              "Times such as %s at %s are read as hours:minutes."
                  .formatted(cell.text(), place.get().brief()));
      return convert(BigDecimal.valueOf(seconds(cell)), Unit.SECONDS.symbol());
    }
    Optional<DurationText> measure = measure(cell);
    Cell bare =
        measure.isPresent() && cell instanceof Cell.Words
            ? new Cell.Words(measure.get().number())
            : cell;
    String own = measure.map(found -> found.unit().symbol()).orElse(unit);
    Optional<BigDecimal> seconds = wholeSeconds(bare, own);
    if (seconds.isEmpty()) {
      return convert(number(bare, place), own);
    }
    draft.noticeOnce(
        "seconds",
        () ->
            "Long fractions are rounded to whole seconds, such as %s %s at %s."
                .formatted(bare.text(), own, place.get().brief()));
    makeRoomFor(seconds.get());
    return convert(seconds.get(), Unit.SECONDS.symbol());
  }

  /**
   * What a cut-off fraction of a real unit stands for. One as short as 1.33333 h counts only if it
   * is whole minutes in all its digits.
   */
  private Optional<BigDecimal> wholeSeconds(Cell cell, String unit) {
    BigDecimal number = exact(cell);
    if (number.scale() < MOST_DECIMALS - 1
        || draft.keepsUnit()
        || exactText && cell instanceof Cell.Words) {
      return Optional.empty();
    }
    Optional<Unit> from = Unit.named(unit).filter(named -> named != Unit.SECONDS);
    if (from.isEmpty() || Unit.named(draft.unit()).isEmpty()) {
      return Optional.empty();
    }
    BigDecimal clean = number.round(XlsxCells.DIGITS).stripTrailingZeros();
    BigDecimal exact = clean.multiply(from.get().seconds());
    BigDecimal seconds = exact.setScale(0, RoundingMode.HALF_UP);
    boolean isMinutes =
        !draft.isDuelines()
            && clean.scale() >= MOST_DECIMALS - 1
            && exact.compareTo(seconds) != 0
            && seconds.remainder(MINUTE).signum() == 0
            && seconds
                .divide(from.get().seconds(), clean.scale(), RoundingMode.HALF_UP)
                .equals(clean);
    return isEndless(clean) || isMinutes ? Optional.of(seconds) : Optional.empty();
  }

  /** Makes the plan count in a unit in which some seconds are no long fraction. */
  private void makeRoomFor(BigDecimal seconds) {
    Unit present = Unit.named(draft.unit()).orElseThrow();
    Unit needed = seconds.remainder(MINUTE).signum() == 0 ? Unit.MINUTES : Unit.SECONDS;
    if (needed.compareTo(present) < 0
        && seconds.movePointRight(2).remainder(present.seconds()).signum() != 0) {
      draft.refine(present, needed);
    }
  }

  /** A number with all its digits. */
  public BigDecimal exact(Cell cell) {
    if (cell instanceof Cell.Unusable unusable) {
      throw new IllegalArgumentException(unusable.cause() + " " + unusable.remedy());
    }
    if (cell instanceof Cell.Date || cell instanceof Cell.Clock) {
      throw new IllegalArgumentException(
          "The cell holds the date or time %s. Write a number, in a cell formatted as one."
              .formatted(cell.text()));
    }
    return cell instanceof Cell.Amount amount ? amount.value() : style.parse(cell.text());
  }

  public BigDecimal number(Cell cell, Supplier<InputPlace> place) {
    BigDecimal number = exact(cell);
    if (!isEndless(number) || exactText && cell instanceof Cell.Words) {
      return number;
    }
    BigDecimal clean = number.round(XlsxCells.DIGITS).stripTrailingZeros();
    if (!isEndless(clean)) {
      return clean;
    }
    BigDecimal rounded = clean.setScale(MOST_DECIMALS, RoundingMode.HALF_UP);
    draft.noticeOnce(
        "rounded",
        () ->
            "Long fractions are rounded to %d decimals, such as %s at %s."
                .formatted(MOST_DECIMALS, clean, place.get().brief()));
    return rounded;
  }

  private BigDecimal convert(BigDecimal number, String unit) {
    if (unit.equals(draft.unit()) || number.signum() == 0) {
      return number;
    }
    Optional<Unit> from = Unit.named(unit);
    Optional<Unit> to = Unit.named(draft.unit());
    if (unit.isEmpty() || draft.unit().isEmpty()) {
      throw new IllegalArgumentException(
          "Some times state their unit and others do not. Give the unit of those "
              + draft.mention(Options.UNIT)
              + ".");
    }
    if (from.isEmpty() || to.isEmpty()) {
      throw new IllegalArgumentException(
          "A time in %s cannot be converted to %s. Use one unit for all times."
              .formatted(Problems.quote(unit), Problems.quote(draft.unit())));
    }
    BigDecimal seconds = number.multiply(from.get().seconds());
    return seconds.divide(to.get().seconds());
  }

  /** A workbook's number names its unit by its format. */
  private static Optional<DurationText> measure(Cell cell) {
    if (cell instanceof Cell.Amount amount) {
      return amount.suffix().isEmpty()
          ? Optional.empty()
          : DurationText.spelt(amount.text() + amount.suffix());
    }
    return cell instanceof Cell.Words ? DurationText.spelt(cell.text()) : Optional.empty();
  }

  private static long seconds(Cell cell) {
    return cell instanceof Cell.Clock clock
        ? clock.seconds()
        : DurationText.clock(cell.text()).orElseThrow();
  }
}
