package org.dueline.formats.internal.sheet;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.CellType;
import org.eclipse.jdt.annotation.Nullable;

/** Turns the library's cells of an xlsx sheet into ours. */
public final class XlsxCells {
  /** A workbook's numbers are binary, and right to this many decimal digits. */
  public static final MathContext DIGITS = new MathContext(15);

  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
  private static final Pattern ERROR = Pattern.compile("#[A-Z0-9/_]+[!?]|#N/A|Err:\\d+");

  private final DayNumbers days;
  private final XlsxCheck check;
  private final XlsxCheck.Facts facts;

  XlsxCells(XlsxCheck check, XlsxCheck.Facts facts) {
    this.days = new DayNumbers(check.from1904);
    this.check = check;
    this.facts = facts;
  }

  /** Text with what XML or trimming would lose written as _xHHHH_, as the standard has it. */
  public static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    Matcher lookalike = ESCAPE.matcher(text);
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean lost =
          c < ' ' && c != '\n'
              || c > '\uFFFD'
              || Cell.isSpace(c) && (i == 0 || i == text.length() - 1)
              || c == '_' && lookalike.region(i, text.length()).lookingAt();
      escaped.append(lost ? "_x%04X_".formatted((int) c) : c);
    }
    return escaped.toString();
  }

  Cell convert(org.dhatim.fastexcel.reader.@Nullable Cell cell) {
    if (cell == null) {
      return Cell.EMPTY;
    }
    boolean formula = cell.getType() == CellType.FORMULA;
    if (cell.getValue() instanceof BigDecimal number) {
      return formula && check.calculatesOnLoad && !facts.calculated.get(cell.getColumnIndex())
          ? Cell.uncalculated("=" + cell.getFormula())
          : days.cell(number, format(cell));
    }
    String text = cell.getText();
    if (cell.getType() == CellType.ERROR || formula && isError(text)) {
      return Cell.error(text);
    }
    if (formula && text.isEmpty() && (check.uncalculated || cell.getRawValue() == null)) {
      return Cell.uncalculated("=" + cell.getFormula());
    }
    return words(text);
  }

  /** Whether a text is what a formula shows when it fails. */
  static boolean isError(String text) {
    return ERROR.matcher(text).matches();
  }

  /** The cell for a text, with what {@link #escape} did undone. */
  static Cell words(String text) {
    Cell words = Cell.of(text);
    if (!text.contains("_x")) {
      return words;
    }
    String whole = ESCAPE.matcher(words.shown()).replaceAll(XlsxCells::unescaped);
    return words instanceof Cell.Unusable tooLong && whole.length() > Cell.MAX_LENGTH
        ? new Cell.Unusable(tooLong.text(), tooLong.cause(), tooLong.remedy(), whole)
        : new Cell.Words(whole);
  }

  private static String unescaped(MatchResult code) {
    return Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16)));
  }

  private static String format(org.dhatim.fastexcel.reader.Cell cell) {
    String code = cell.getDataFormatString();
    Integer id = cell.getDataFormatId();
    return code != null ? code : DayNumbers.eastAsian(id == null ? 0 : id).orElse("");
  }
}
