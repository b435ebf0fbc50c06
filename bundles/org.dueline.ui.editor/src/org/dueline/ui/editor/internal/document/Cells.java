package org.dueline.ui.editor.internal.document;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;
import org.dueline.common.internal.input.DurationText;
import org.dueline.ui.editor.internal.document.Json.Kind;

/** Turns what is typed or pasted into a cell into a JSON value. */
public final class Cells {
  private static final Pattern JSON_NUMBER =
      Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+)?([eE][+-]?\\d+)?");
  private static final Pattern LOOSE_NUMBER = Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)");

  /** 1,375 is a thousand times more in one country than in another. */
  private static final Pattern AMBIGUOUS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");

  /** Longer numbers would make the whole text unreadable to the JSON parser. */
  private static final int LONGEST_NUMBER = 100;

  private Cells() {}

  /** The number 0. */
  static Json zero() {
    return Json.written(Kind.LITERAL, "0");
  }

  /** What stands for a cell that a row lacks. Unlike 0 and null, it stays marked as a mistake. */
  static Json missing() {
    return Json.string("");
  }

  /** A string, or nothing if the text is blank. */
  public static Optional<Json> text(String typed) {
    return typed.isBlank() ? Optional.empty() : Optional.of(Json.string(typed.strip()));
  }

  /**
   * A number with the digits that were typed, or nothing if the text is blank. Any other text is
   * kept as a string: it is a date, or a mistake that gets a marker.
   */
  public static Optional<Json> amount(String typed) {
    return number(typed).map(digits -> Json.written(Kind.LITERAL, digits)).or(() -> text(typed));
  }

  /** As {@link #amount}, but a time such as 1:30 or 45 min is given in the plan's unit. */
  static Optional<Json> duration(String typed, String unit) {
    boolean statesUnit = DurationText.in(typed.strip()).isPresent();
    Optional<BigDecimal> inUnit = DurationText.amount(typed, unit).filter(it -> statesUnit);
    return amount(inUnit.map(BigDecimal::toPlainString).orElse(typed));
  }

  /** The text as a JSON number, if it is a number with a decimal point or a decimal comma. */
  public static Optional<String> number(String typed) {
    String text = typed.strip();
    if (text.length() > LONGEST_NUMBER) {
      return Optional.empty();
    }
    if (JSON_NUMBER.matcher(text).matches()) {
      return Optional.of(text);
    }
    return LOOSE_NUMBER.matcher(text).matches() && !AMBIGUOUS.matcher(text).matches()
        ? Optional.of(new BigDecimal(text.replace(',', '.')).toPlainString())
        : Optional.empty();
  }

  /** The size of a value, for shading and comparing; 0 if it is no number. */
  public static double magnitude(String text) {
    return number(text).map(Double::valueOf).orElse(0.0);
  }
}
