package org.dueline.formats.internal.table.value;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.dueline.common.internal.input.fields.Vocabulary;
import org.dueline.common.internal.input.options.Options;
import org.dueline.formats.internal.draft.InputPlace;
import org.dueline.formats.internal.draft.PlanDraft;
import org.dueline.formats.internal.draft.Problems;
import org.dueline.model.PlanCalendar.Unit;

/** The units of time, by their names in any language of the {@link Vocabulary}. */
public final class Units {
  private static final Pattern WORD = Pattern.compile("\\p{L}{1,12}\\.?");

  private Units() {}

  public static Optional<Unit> named(String text) {
    if (!WORD.matcher(text).matches()) {
      return Optional.empty();
    }
    String name = Vocabulary.name(text);
    return Arrays.stream(Unit.values())
        .filter(unit -> Vocabulary.of(unit.name().toLowerCase(Locale.ROOT)).has(name))
        .findFirst();
  }

  /** Refuses the numbers under a header whose unit is not known. */
  public static void check(Heading heading, InputPlace place, PlanDraft draft) {
    if (heading.hasUnknownUnit("")
        && heading.hasUnknownUnit(draft.settings().value(Options.UNIT))) {
      draft
          .problems()
          .add(
              place,
              Problems.quote(heading.note()) + " in the header is not a known unit of time.",
              "Write s, min, h or d there. If all times are in it and there are no dates, give it as the unit "
                  + draft.mention(Options.UNIT)
                  + ".");
    }
  }
}
