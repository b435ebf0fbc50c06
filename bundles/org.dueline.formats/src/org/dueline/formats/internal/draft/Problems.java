package org.dueline.formats.internal.draft;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.dueline.common.internal.input.options.Wording;
import org.dueline.model.format.InputException;
import org.dueline.model.format.Problem;

/** Collects what is wrong with the input, so that the user learns of it all at once. */
public final class Problems {
  private static final int MOST_LISTED = 200;
  private static final int LONGEST_QUOTE = 60;
  private static final int MOST_QUOTED = 12;

  private final List<Problem> listed = new ArrayList<>();
  private long unlisted;

  /** Notes a problem, once, and lets reading go on. */
  public void add(InputPlace place, String cause, String remedy) {
    if (listed.size() >= MOST_LISTED) {
      unlisted++;
    } else if (!listed.contains(place.problem(cause, remedy))) {
      listed.add(place.problem(cause, remedy));
    }
  }

  /** Notes the model's refusal of a value, whose last sentence is the remedy. */
  public void add(InputPlace place, IllegalArgumentException refusal) {
    String message = String.valueOf(refusal.getMessage()).replaceAll("\\p{Cc}", " ");
    int remedy = message.lastIndexOf(". ") + 1;
    add(
        place,
        remedy == 0 ? message : message.substring(0, remedy),
        remedy == 0 ? "Correct it." : message.substring(remedy + 1));
  }

  /** A refusal for the problems so far and one more, after which reading cannot go on. */
  public InputException fatal(InputPlace place, String cause, String remedy) {
    listed.add(place.problem(cause, remedy));
    return refusal();
  }

  /** Refuses the input if it has any problem. */
  public void throwIfAny() throws InputException {
    if (!listed.isEmpty()) {
      throw refusal();
    }
  }

  /** The user's text in quotes, shortened and without characters that would steer a terminal. */
  public static String quote(String text) {
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return '"' + shown.replaceAll("\\p{Cc}", " ") + '"';
  }

  /** The first few texts in quotes, separated by commas. */
  public static String quote(Collection<String> texts) {
    return Wording.few(texts, MOST_QUOTED, Problems::quote);
  }

  InputException refusal() {
    List<Problem> all = new ArrayList<>(listed);
    if (unlisted > 0) {
      all.add(
          Problem.of(
              all.get(0).file(),
              "There are " + unlisted + " more problems.",
              "Mend the ones above and try again."));
    }
    return new InputException(all);
  }
}
