package org.dueline.formats.internal.text;

import java.io.IOException;
import java.util.function.Supplier;
import org.dueline.common.internal.input.fields.Field;
import org.dueline.formats.internal.draft.PlanDraft;
import org.dueline.model.Setups;
import org.dueline.model.format.InputException;
import org.dueline.model.format.Source;

/**
 * The files of Rubin and Ragatz (1995) and of Gagné, Price and Gravel (2002): a header line that
 * begins with n, then n durations, n due dates, and n + 1 rows of n setups, the initial ones first.
 */
public final class RubinFormat extends TokenFormat {
  /** Rubin's header has 3 words and Gagné's 7. */
  static final int LONGEST_HEADER = 7;

  @Override
  public boolean recognises(Source source) throws IOException {
    return !Tokens.firstLineOfNumbers(source).isEmpty();
  }

  @Override
  void read(Tokens tokens, PlanDraft draft) throws IOException, InputException {
    int size = tokens.whole("the number of jobs", 1, Setups.MAX_LABELS);
    tokens.restOfLine();
    draft.setups().label(Setups.By.JOB, tokens.addJobs(draft, 1, size));
    tokens.fill(draft.jobs(), Field.DURATION);
    tokens.fill(draft.jobs(), Field.DUE);
    for (int from = Setups.START; from < size; from++) {
      int row = from + 1;
      Supplier<String> meaning = () -> row == 0 ? "an initial setup" : "a setup after job " + row;
      for (int to = 0; to < size; to++) {
        draft.setups().set(from, to, tokens.number(meaning), tokens::place);
      }
    }
    if (!tokens.next().isEmpty()) {
      tokens.report(
          "The format is not known: the file begins like one of Rubin's for "
              + size
              + " jobs, but goes on after their setups.",
          "Give the jobs as a table with a header, or correct their number in the first line.");
    }
  }
}
