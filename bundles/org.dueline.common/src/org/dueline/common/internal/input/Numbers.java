package org.dueline.common.internal.input;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads numbers as people write them: 13.75, 13,75 or 1.234,5. */
public final class Numbers {
  private static final Pattern POINT = pattern("\\.", ",");
  private static final Pattern COMMA = pattern(",", "\\.");
  private static final Pattern FULL_WIDTH = Pattern.compile("[\uFF0B-\uFF19]+");
  private static final int LONGEST_PLAIN = 18;

  private Numbers() {}

  /** Whether a text is a few digits and nothing else. */
  public static boolean isPlain(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return !text.isEmpty() && text.length() <= LONGEST_PLAIN;
  }

  /** The number in a text whose decimal mark is a given point or comma. */
  public static Optional<BigDecimal> read(String text, char mark) {
    if (isPlain(text)) {
      return Optional.of(BigDecimal.valueOf(Long.parseLong(text)));
    }
    if (text.isEmpty() || text.indexOf(':') > 0 || Character.isLetter(text.charAt(0))) {
      return Optional.empty();
    }
    String signed =
        FULL_WIDTH
            .matcher(text.replace('\u2212', '-'))
            .replaceAll(wide -> Normalizer.normalize(wide.group(), Normalizer.Form.NFKC));
    if (!(mark == '.' ? POINT : COMMA).matcher(signed).matches()) {
      return Optional.empty();
    }
    String digits = signed.replaceAll(mark == '.' ? "[,'\u2019\\h]" : "[.'\u2019\\h]", "");
    return Optional.of(new BigDecimal(digits.replace(',', '.')));
  }

  /** Without trailing zeros or an exponent. */
  public static BigDecimal plain(BigDecimal amount) {
    BigDecimal stripped = amount.stripTrailingZeros();
    return stripped.setScale(Math.max(0, stripped.scale()));
  }

  private static Pattern pattern(String mark, String group) {
    return Pattern.compile(
        "[-+]?(?=%1$s?\\d)([1-9]\\d{0,2}([%2$s'\u2019\\h]\\d{3}){1,9}|\\d*)(%1$s\\d*)?([eE][-+]?\\d{1,3})?"
            .formatted(mark, group));
  }
}
