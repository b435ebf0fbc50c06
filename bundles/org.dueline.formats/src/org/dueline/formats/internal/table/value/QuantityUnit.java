package org.dueline.formats.internal.table.value;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dueline.common.internal.input.fields.Vocabulary;

/**
 * What a quantity or a rate counts, such as "t" or "1000 pcs".
 *
 * @param base the unit that it is a multiple of; empty if none is stated
 * @param size how many of the base one is
 */
public record QuantityUnit(String base, BigDecimal size) {
  private static final Pattern MULTIPLE =
      Pattern.compile("(?:x ?)?(1[., ]?0{2,6}|k\\b|tsd\\b)\\.? ?(.*)");
  private static final Map<String, List<String>> BY_THOUSANDS =
      Map.of(
          "g", List.of("g", "kgs?", "t|to|tonnes?|tonnen"),
          "ml", List.of("ml", "l|lt|ltr|lit(re|er|ro)s?", "m3"),
          "mm", List.of("mm", "m|lfm|met(re|er|ro)s?", "km"));

  /** From the lower-case text of a unit, which may be empty. */
  public static QuantityUnit of(String text) {
    Matcher multiple = MULTIPLE.matcher(text);
    if (multiple.matches()) {
      String digits = multiple.group(1).replaceAll("\\D", "");
      QuantityUnit each = of(multiple.group(2));
      return new QuantityUnit(
          each.base, each.size.multiply(new BigDecimal(digits.isEmpty() ? "1000" : digits)));
    }
    String name = Vocabulary.name(text);
    for (Map.Entry<String, List<String>> scale : BY_THOUSANDS.entrySet()) {
      for (int step = 0; step < scale.getValue().size(); step++) {
        if (name.matches(scale.getValue().get(step))) {
          return new QuantityUnit(scale.getKey(), BigDecimal.TEN.pow(3 * step));
        }
      }
    }
    return new QuantityUnit(Vocabulary.of("piece").has(name) ? "piece" : name, BigDecimal.ONE);
  }

  /** How many of other goods one of these is; empty if the two are different things. */
  public Optional<BigDecimal> in(QuantityUnit other) {
    if (other.base.isEmpty() && other.size.equals(BigDecimal.ONE) || equals(of(""))) {
      return Optional.of(BigDecimal.ONE);
    }
    boolean alike =
        BY_THOUSANDS.containsKey(base) || BY_THOUSANDS.containsKey(other.base)
            ? base.equals(other.base)
            : base.startsWith(other.base) || other.base.startsWith(base);
    return alike ? Optional.of(size.divide(other.size)) : Optional.empty();
  }
}
