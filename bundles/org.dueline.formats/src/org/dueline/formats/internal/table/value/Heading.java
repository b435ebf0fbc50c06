package org.dueline.formats.internal.table.value;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dueline.common.internal.input.DurationText;
import org.dueline.common.internal.input.fields.Vocabulary;
import org.dueline.common.internal.input.options.Options;
import org.dueline.formats.internal.draft.InputPlace;
import org.dueline.formats.internal.draft.PlanDraft;
import org.dueline.formats.internal.draft.Problems;
import org.dueline.model.PlanCalendar.Unit;

/**
 * A header taken apart: "Processing_Time [Min]" has the name "processingtime" and the note "min".
 *
 * @param name its {@link Vocabulary#name}, without the note
 * @param note what stands in brackets, or a unit at its end; may be empty
 * @param unit the name of the unit of time in the note; may be empty
 */
public record Heading(String name, String note, String unit) {
  public static final Heading NONE = new Heading("", "");

  private static final Pattern HUMP = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})|[\\h\\v]");
  private static final Pattern BRACKETS = Pattern.compile("[(\\[{]([^)\\]}]*)[)\\]}]");
  private static final Pattern GAP = Pattern.compile("[^\\p{L}\\p{N}]+");
  private static final String IN = "(?:" + Vocabulary.of("in").any() + ")";
  private static final Pattern LAST_WORD =
      Pattern.compile("(?s)(.*?)(?:(?:^|[\\s_,/-]+)" + IN + ")?(?:^|[\\s_,/-]+)(\\p{L}+)\\.?");

  /** What says nothing about the unit, as in "in working hours" and "min per job". */
  private static final Pattern PADDING =
      Pattern.compile(
          "^(" + IN + " )+|\\.$|\\.? ?(/| per ) ?(job|order|batch|lot|run|changeover|setup)$");

  private static final Pattern PLURAL = Pattern.compile("(hour|hr|minute|min|day)\\(s\\)");
  private static final Pattern BARE_CLOCK = Pattern.compile("[\\s_]((h+|m+)(:(m+|s+)){1,2})$");
  private static final Pattern GLUED =
      Pattern.compile("(.{3,}?)(hours|hrs|minutes|mins?|seconds|secs?|days|stunden|minuten)");
  private static final Pattern HOURS_FIRST = Pattern.compile("(h+|std):(m+|min)(:s+)?");
  private static final Pattern MINUTES_FIRST = Pattern.compile("(m+|min):(s+|se[ck])");
  private static final Pattern DATE_FORM = Pattern.compile("[dmyjta]+([-/. ]?[dmyjta]+){2}.*");

  public Heading(String name, String note) {
    this(
        name,
        note,
        DurationText.unitNamed(note)
            .map(Unit::symbol)
            .orElseGet(() -> Vocabulary.of("other unit").has(note) ? note : ""));
  }

  public static Heading of(String header) {
    if (header.chars().noneMatch(Character::isLetter)) {
      return header.isEmpty() ? NONE : new Heading(Vocabulary.name(header), "");
    }
    String text = BARE_CLOCK.matcher(spaced(header)).replaceAll("($1)");
    Matcher brackets = BRACKETS.matcher(PLURAL.matcher(text).replaceAll("$1s"));
    List<String> notes = brackets.results().map(found -> ofUnit(found.group(1)).note()).toList();
    String outside = brackets.replaceAll("").strip();
    String name = Vocabulary.name(outside);
    return notes.stream()
        .filter(
            note ->
                !Vocabulary.of("remark").has(Vocabulary.name(note))
                    || name.length() > 1 && DurationText.unitNamed(note).isPresent())
        .filter(note -> name.length() > 1 || !note.matches("[ij]"))
        .map(note -> new Heading(name, note))
        .max(Comparator.comparing(Heading::namesUnit))
        .orElseGet(() -> withoutBrackets(outside));
  }

  /** A cell that holds nothing but a unit, in brackets or not. */
  public static Heading ofUnit(String text) {
    String bare = Vocabulary.plain(text).replaceAll("[()\\[\\]]", "").strip();
    return new Heading("", PADDING.matcher(bare).replaceAll(""));
  }

  /** The words of a header, in lower case and without accents. */
  public static List<String> words(String header) {
    return GAP.splitAsStream(spaced(header)).filter(word -> !word.isEmpty()).toList();
  }

  /** A header in lower case and without accents, with a space where a capital began a word. */
  public static String spaced(String header) {
    return Vocabulary.plain(HUMP.matcher(header).replaceAll(" "));
  }

  /** Whether the name is one of the words for a meaning. */
  public boolean means(String meaning) {
    return Vocabulary.of(meaning).has(name);
  }

  /** Whether the name is that of a duration or a setup. */
  public boolean isOfTime() {
    return means("duration") || means("duration also") || means("setup also");
  }

  public boolean namesUnit() {
    return !unit().isEmpty();
  }

  /** Whether the note says that 45:30 is minutes and seconds. */
  public boolean hasMinutesFirst() {
    return note.indexOf(':') > 0 && MINUTES_FIRST.matcher(note).matches();
  }

  /** Refuses the numbers under this header if its unit is not known. */
  public void checkUnit(InputPlace place, PlanDraft draft) {
    if (hasUnknownUnit("") && hasUnknownUnit(draft.settings().value(Options.UNIT))) {
      draft
          .problems()
          .add(
              place,
              Problems.quote(note()) + " in the header is not a known unit of time.",
              "Write s, min, h or d there. If all times are in it and there are no dates, give it as the unit "
                  + draft.mention(Options.UNIT)
                  + ".");
    }
  }

  /** Whether the note may be a unit, but is not known. "m" is known once the user says "min". */
  boolean hasUnknownUnit(String given) {
    return note.chars().anyMatch(Character::isLetter)
        && !namesUnit()
        && !hasMinutesFirst()
        && !HOURS_FIRST.matcher(note).matches()
        && !DATE_FORM.matcher(note).matches()
        && !Vocabulary.plain(given).startsWith(note);
  }

  /** The j of "p_j" is an index, not the French for days. */
  private static Heading withoutBrackets(String text) {
    Matcher last = LAST_WORD.matcher(text);
    if (!last.matches() || !new Heading("", last.group(2)).namesUnit()) {
      return inOneWord(Vocabulary.name(text));
    }
    String rest = Vocabulary.name(last.group(1));
    String unit = last.group(2);
    if (unit.length() == 1 && (rest.isEmpty() || unit.equals("j") && rest.length() == 1)) {
      return new Heading(rest + unit, "");
    }
    return new Heading(rest.isEmpty() ? unit : rest, unit);
  }

  /** Databases write DURATIONHOURS and setupmins. */
  private static Heading inOneWord(String name) {
    Matcher parts = GLUED.matcher(name);
    Heading apart = parts.matches() ? new Heading(parts.group(1), parts.group(2)) : NONE;
    return apart.namesUnit() && (apart.isOfTime() || apart.means("duration if timed"))
        ? apart
        : new Heading(name, "");
  }
}
