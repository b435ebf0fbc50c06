package org.dueline.formats.internal.table.value;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dueline.common.internal.input.fields.Vocabulary;

/**
 * The unit of a rate, such as "pcs/h", "units per hour" or "min/1000 pcs".
 *
 * @param unit of its time
 * @param isTimePerPiece whether the time is above the line
 * @param per how many of what is below the line
 * @param goods what is counted; may be empty
 */
public record RateUnit(String unit, boolean isTimePerPiece, BigDecimal per, String goods) {
  private static final Pattern FRACTION =
      Pattern.compile(
          "(\\p{L}*+)\\.?(?: ?/ ?|(?:^|[ _(\\[])(?:"
              + Vocabulary.of("per").any()
              + ")[ _])([1-9]\\d{0,5})?[ _]?(\\p{L}*)");
  private static final Pattern SHORT = Pattern.compile("(?<!\\p{L})\\p{L}p([hm])(?!\\p{L})");

  /** The unit that a header or a cell states, if it does. */
  public static Optional<RateUnit> in(String text) {
    String plain = Heading.spaced(text);
    for (Matcher parts = FRACTION.matcher(plain); parts.find(); ) {
      BigDecimal per = new BigDecimal(Objects.requireNonNullElse(parts.group(2), "1"));
      String above = new Heading("", parts.group(1)).unit();
      String below = new Heading("", parts.group(3)).unit();
      if (above.isEmpty() != below.isEmpty()) {
        return Optional.of(
            above.isEmpty()
                ? new RateUnit(below, false, per, parts.group(1))
                : new RateUnit(above, true, per, parts.group(3)));
      }
    }
    Matcher brief = SHORT.matcher(plain);
    return brief.find()
        ? Optional.of(
            new RateUnit(brief.group(1).equals("h") ? "h" : "min", false, BigDecimal.ONE, ""))
        : Optional.empty();
  }

  /** Whether it is beyond doubt a rate. "Duration/h" and "min/job" are not. */
  public boolean countsPieces() {
    return Vocabulary.of("piece").has(goods)
        || goods.matches("k?g|t|l|k?m|cases?|bottles?|sheets?|copies")
        || per.compareTo(BigDecimal.ONE) > 0;
  }

  /** The time for a quantity, to as many digits as a spreadsheet would give. */
  public BigDecimal time(BigDecimal quantity, BigDecimal rate) {
    return isTimePerPiece
        ? quantity.multiply(rate).divide(per, MathContext.DECIMAL64)
        : quantity.multiply(per).divide(rate, MathContext.DECIMAL64);
  }
}
