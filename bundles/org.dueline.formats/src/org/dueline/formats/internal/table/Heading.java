package org.dueline.formats.internal.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dueline.model.PlanCalendar.Unit;

/**
 * A header taken apart: "Processing_Time [Min]" has the name "processingtime" and the note "min".
 *
 * @param name its letters and digits in lower case, without the note
 * @param note what stands in brackets, or a unit at its end; may be empty
 */
record Heading(String name, String note) {
  private static final Pattern BRACKETS = Pattern.compile("[(\\[{]([^)\\]}]*)[)\\]}]");
  private static final Pattern LAST_WORD =
      Pattern.compile("(?s)(.*?)(?:(?:^|[\\s_,/-]+)in)?(?:^|[\\s_,/-]+)(\\p{L}+)\\.?");

  /** Units of time that have no fixed length, or that Dueline does not convert. */
  private static final Pattern OTHER_UNIT = Pattern.compile("(week|wk|month|shift|period)s?|ms");

  static Heading of(String header) {
    String text =
        Normalizer.normalize(header, Normalizer.Form.NFKC)
            .replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|\\h", " ")
            .toLowerCase(Locale.ROOT);
    Matcher brackets = BRACKETS.matcher(text);
    if (brackets.find()) {
      String note = brackets.group(1).strip().replaceAll("^(in|working|work) |\\.$", "");
      return new Heading(squeeze(brackets.replaceAll("")), note);
    }
    Matcher last = LAST_WORD.matcher(text);
    if (last.matches() && new Heading("", last.group(2)).namesUnit()) {
      String rest = squeeze(last.group(1));
      return rest.isEmpty() && last.group(2).length() == 1
          ? new Heading(last.group(2), "")
          : new Heading(rest.isEmpty() ? last.group(2) : rest, last.group(2));
    }
    return new Heading(squeeze(text), "");
  }

  /** A cell that holds nothing but a unit, in brackets or not. */
  static Heading ofUnit(String text) {
    return of("(" + text.replaceAll("[()\\[\\]]", "") + ")");
  }

  /** Only the letters and digits, in lower case. */
  static String squeeze(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^\\p{L}\\p{N}]", "");
  }

  boolean namesUnit() {
    return Unit.named(note).isPresent() || OTHER_UNIT.matcher(note).matches();
  }

  /** The name of the unit of time in the note, or the empty string. */
  String unit() {
    return Unit.named(note).map(Unit::symbol).orElse(namesUnit() ? note : "");
  }
}
