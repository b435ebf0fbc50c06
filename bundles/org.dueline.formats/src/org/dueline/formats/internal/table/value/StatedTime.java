package org.dueline.formats.internal.table.value;

import java.math.BigDecimal;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dueline.common.internal.input.DurationText;
import org.dueline.formats.internal.draft.InputPlace;
import org.dueline.formats.internal.draft.Problems;
import org.dueline.formats.internal.sheet.Cell;
import org.dueline.model.PlanCalendar.Unit;

/**
 * A cell with a time.
 *
 * @param unit that of a bare number in it; empty if nothing about the cell states one
 */
public record StatedTime(Cell cell, String unit) {
  private static final Pattern TWO_PARTS = Pattern.compile("(\\d{1,6}):([0-5]\\d)");

  /** A cell as its header says. A spreadsheet takes a typed 45:30 for hours, whatever was meant. */
  public static StatedTime under(Heading heading, Cell cell) {
    if (!heading.hasMinutesFirst()) {
      return new StatedTime(cell, heading.unit());
    }
    Matcher parts = TWO_PARTS.matcher(cell.text());
    if (cell instanceof Cell.Clock clock && clock.seconds() >= 3600 && clock.seconds() % 60 == 0) {
      return refused(
          "The header says mm:ss, but the cell holds " + cell.text() + " in hours.",
          "Type it as 0:mm:ss, or put h:mm in the header.");
    }
    if (!parts.matches()) {
      return new StatedTime(cell, Unit.MINUTES.symbol());
    }
    long seconds = Long.parseLong(parts.group(1)) * 60 + Long.parseLong(parts.group(2));
    return seconds % 3 == 0
        ? new StatedTime(
            new Cell.Amount(BigDecimal.valueOf(seconds / 3 * 5, 2)), Unit.MINUTES.symbol())
        : new StatedTime(new Cell.Clock(seconds), Unit.MINUTES.symbol());
  }

  /** A cell whose unit may stand in another, at a place. */
  public static StatedTime beside(
      Heading heading, Cell cell, Cell unit, Supplier<InputPlace> place) {
    if (Values.isNothing(unit) || Values.isNothing(cell)) {
      return under(heading, cell);
    }
    return DurationText.unitNamed(unit.text())
        .map(known -> new StatedTime(cell, known.symbol()))
        .orElseGet(
            () ->
                refused(
                    "%s at %s is not a known unit of time."
                        .formatted(Problems.quote(unit.text()), place.get().brief()),
                    "Write s, min, h or d."));
  }

  /** A time that cannot be read. */
  public static StatedTime refused(String cause, String remedy) {
    return new StatedTime(new Cell.Unusable("", cause, remedy), "");
  }

  /** Its unit, or else the one of numbers that state none. */
  public String unitOr(String bareUnit) {
    return unit.isEmpty() ? bareUnit : unit;
  }
}
