package org.dueline.formats.internal.table;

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
    String text = header.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|\\h", " ").toLowerCase(Locale.ROOT);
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

  /** Only the letters and digits, in lower case. */
  static String squeeze(String text) {
    return text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
  }

  boolean namesUnit() {
    return Unit.named(note).isPresent() || OTHER_UNIT.matcher(note).matches();
  }

  /** The name of the unit of time in the note, or the empty string. */
  String unit() {
    return Unit.named(note).map(Unit::symbol).orElse(namesUnit() ? note : "");
  }
}
