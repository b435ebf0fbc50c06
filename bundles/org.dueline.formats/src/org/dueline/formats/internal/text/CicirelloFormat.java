package org.dueline.formats.internal.text;

import java.io.IOException;
import java.util.regex.Pattern;
import org.dueline.common.internal.input.fields.Field;
import org.dueline.formats.internal.TextFiles;
import org.dueline.formats.internal.draft.PlanDraft;
import org.dueline.formats.internal.draft.SetupDraft;
import org.dueline.model.Setups;
import org.dueline.model.format.InputException;
import org.dueline.model.format.Source;

/** The files of Cicirello (2003): labelled sections, with setups as "from to time" lines. */
public final class CicirelloFormat extends TokenFormat {
  private static final Pattern HEADING =
      Pattern.compile(
          "^\\s*(Problem Size:|Begin Problem Specification)|\\A\\s*Problem Instance:.*\\s*\\z",
          Pattern.MULTILINE);

  @Override
  public boolean recognises(Source source) throws IOException {
    return HEADING.matcher(TextFiles.head(source)).find();
  }

  @Override
  void read(Tokens tokens, PlanDraft draft) throws IOException, InputException {
    tokens.skipPast("Size:", "Problem Size:");
    int size = tokens.whole("the number of jobs", 1, Setups.MAX_LABELS);
    draft.setups().label(Setups.By.JOB, tokens.addJobs(draft, 0, size));
    tokens.skipPast("Specification", "Problem Specification");
    tokens.expect("Process Times:");
    tokens.fill(draft.jobs(), Field.DURATION);
    tokens.expect("Weights:");
    tokens.fill(draft.jobs(), Field.WEIGHT);
    tokens.expect("Duedates:");
    tokens.fill(draft.jobs(), Field.DUE);
    tokens.expect("Setup Times:");
    readSetups(tokens, size, draft.setups());
    tokens.expect("End Problem Specification");
    checkComplete(size, draft.setups(), tokens);
  }

  private static void readSetups(Tokens tokens, int size, SetupDraft setups)
      throws IOException, InputException {
    while (!tokens.peek().equals("End")) {
      int from = tokens.whole("the job before a setup", Setups.START, size - 1);
      int to = tokens.whole("the job after a setup", 0, size - 1);
      if (setups.has(from, to)) {
        tokens.report(
            "The setup from %d to %d is given twice.".formatted(from, to),
            "Remove one of the lines.");
      }
      setups.set(from, to, tokens.number(() -> "a setup time"), tokens::place);
    }
  }

  private static void checkComplete(int size, SetupDraft setups, Tokens tokens) {
    for (int from = Setups.START; from < size; from++) {
      for (int to = 0; to < size; to++) {
        if (from != to && !setups.has(from, to)) {
          tokens.report("There is no setup from " + from + " to " + to + ".", "Add a line for it.");
        }
      }
    }
  }
}
