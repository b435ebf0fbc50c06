package org.dueline.formats.internal.table.value;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dueline.common.internal.input.Numbers;
import org.dueline.common.internal.input.options.Options;
import org.dueline.formats.internal.draft.PlanDraft;
import org.dueline.formats.internal.draft.Problems;
import org.dueline.formats.internal.sheet.Cell;
import org.dueline.formats.internal.sheet.Sheet;

/**
 * Reads numbers that are written as text. Most show their decimal mark: 13,75 or 1.234,5. One such
 * as 1,250 does not, and is read like the other numbers of its table, or else refused.
 */
public final class NumberStyle {
  private static final String SIGN = "(?:(?:R|US)?\\p{Sc}|EUR|USD|GBP|CHF|BRL|MXN)";
  private static final Pattern CURRENCY = Pattern.compile("^" + SIGN + "\\h*|\\h*" + SIGN + "$");

  private final PlanDraft draft;
  private final Optional<Character> chosen;
  private final boolean commaSeparated;
  private final Set<Character> seen = new HashSet<>();
  private boolean hasComma;
  private boolean hasDottedDates;

  NumberStyle(Sheet sheet, PlanDraft draft) {
    this.draft = draft;
    Optional<String> decimal = draft.settings().choice(Options.DECIMAL, draft.problems());
    chosen = decimal.map(mark -> mark.equals("comma") ? ',' : '.');
    commaSeparated = sheet.separator().equals(Optional.of(','));
  }

  public static boolean isNumeric(Cell cell) {
    return cell instanceof Cell.Amount
        || !(cell instanceof Cell.Date)
            && Numbers.read(cell.text(), '.').or(() -> Numbers.read(cell.text(), ',')).isPresent();
  }

  /** An amount of money as a bare number; any other cell as it is. */
  public static Cell withoutCurrency(Cell cell) {
    if (!(cell instanceof Cell.Words) || Numbers.isPlain(cell.text())) {
      return cell;
    }
    Matcher sign = CURRENCY.matcher(cell.text());
    return sign.find() ? Cell.of(sign.replaceFirst("")) : cell;
  }

  /** Notes the decimal mark of a text that can be read in only one way. */
  void learn(String text) {
    if (!Numbers.isPlain(text)) {
      hasComma |= text.indexOf(',') > 0 && Numbers.read(text, ',').isPresent();
      boolean point = Numbers.read(text, '.').isPresent();
      if (point != Numbers.read(text, ',').isPresent()) {
        seen.add(point ? '.' : ',');
      }
    }
  }

  /** Notes that the table writes dates like 01.03.2027. */
  void learnDottedDates() {
    hasDottedDates = true;
  }

  /** Throws {@link IllegalArgumentException} with a cause and remedy fit for users. */
  BigDecimal parse(String text) {
    if (Numbers.isPlain(text)) {
      return BigDecimal.valueOf(Long.parseLong(text));
    }
    Optional<BigDecimal> point = Numbers.read(text, '.');
    Optional<BigDecimal> comma = Numbers.read(text, ',');
    Optional<Character> mark = chosen;
    if (mark.isEmpty() && point.isPresent() && comma.isPresent() && !point.equals(comma)) {
      mark = evidentMark(text);
      if (mark.isEmpty()) {
        throw new IllegalArgumentException(
            "%s is ambiguous: it may be %s or %s. Give the decimal mark %s."
                .formatted(
                    Problems.quote(text),
                    point.get(),
                    comma.get(),
                    draft.mention(Options.DECIMAL)));
      }
    }
    Optional<BigDecimal> number =
        mark.isEmpty() ? point.or(() -> comma) : mark.get() == '.' ? point : comma;
    return number.orElseThrow(
        () ->
            new IllegalArgumentException(
                "%s is not a number. Write one such as 13%s75."
                    .formatted(Problems.quote(text), chosen.orElse('.'))));
  }

  /**
   * Where commas separate the cells, nobody groups thousands with points; where points separate day
   * and month, nobody does with commas.
   */
  private Optional<Character> evidentMark(String text) {
    if (seen.isEmpty() && hasComma && hasDottedDates) {
      draft.noticeOnce(
          "comma",
          () ->
              "The decimal mark is taken to be the comma, as dates have points. If it is not, give it "
                  + draft.mention(Options.DECIMAL)
                  + ".");
      return Optional.of(',');
    }
    if (seen.isEmpty() && commaSeparated && text.contains(".")) {
      return Optional.of('.');
    }
    return seen.size() == 1 ? seen.stream().findAny() : Optional.empty();
  }
}
