package org.dueline.formats.internal.text;

import java.io.IOException;
import java.util.regex.Pattern;
import org.dueline.common.internal.input.fields.Field;
import org.dueline.formats.internal.TextFiles;
import org.dueline.formats.internal.draft.InputPlace;
import org.dueline.formats.internal.draft.PlanDraft;
import org.dueline.formats.internal.draft.Problems;
import org.dueline.formats.internal.draft.SetupDraft;
import org.dueline.formats.internal.table.setups.SetupSources;
import org.dueline.model.Instance;
import org.dueline.model.Setups;
import org.dueline.model.format.InputException;
import org.dueline.model.format.InstanceReader;
import org.dueline.model.format.ReadOptions;
import org.dueline.model.format.Source;

/** The files of Cicirello (2003): labelled sections, with setups as "from to time" lines. */
public final class CicirelloFormat implements InstanceReader {
  private static final Pattern HEADING =
      Pattern.compile(
          "^\\s*(Problem Size:|Begin Problem Specification)|\\A\\s*Problem Instance:.*\\s*\\z",
          Pattern.MULTILINE);

  @Override
  public boolean recognises(Source source) throws IOException {
    return HEADING.matcher(TextFiles.head(source)).find();
  }

  @Override
  public Instance read(Source source, ReadOptions options) throws IOException, InputException {
    PlanDraft draft = new PlanDraft(source, options);
    Problems problems = draft.problems();
    try (Tokens tokens = new Tokens(source, problems)) {
      tokens.skipPast("Size:", "Problem Size:");
      int size = tokens.whole("the number of jobs", 1, Setups.MAX_LABELS);
      draft.setups().label(Setups.By.JOB, tokens.addJobs(draft, 0, size));
      tokens.skipPast("Specification", "Problem Specification");
      expect("Process Times:", tokens, problems);
      tokens.fill(draft.jobs(), Field.DURATION);
      expect("Weights:", tokens, problems);
      tokens.fill(draft.jobs(), Field.WEIGHT);
      expect("Duedates:", tokens, problems);
      tokens.fill(draft.jobs(), Field.DUE);
      expect("Setup Times:", tokens, problems);
      readSetups(tokens, size, draft.setups(), problems);
      expect("End Problem Specification", tokens, problems);
      checkComplete(size, draft.setups(), tokens.place(), problems);
    }
    return SetupSources.complete(draft);
  }

  private static void readSetups(Tokens tokens, int size, SetupDraft setups, Problems problems)
      throws IOException, InputException {
    while (!tokens.peek().equals("End")) {
      int from = tokens.whole("the job before a setup", Setups.START, size - 1);
      int to = tokens.whole("the job after a setup", 0, size - 1);
      if (setups.has(from, to)) {
        problems.add(
            tokens.place(),
            "The setup from %d to %d is given twice.".formatted(from, to),
            "Remove one of the lines.");
      }
      setups.set(from, to, tokens.number(() -> "a setup time"), tokens::place);
    }
  }

  private static void checkComplete(
      int size, SetupDraft setups, InputPlace end, Problems problems) {
    for (int from = Setups.START; from < size; from++) {
      for (int to = 0; to < size; to++) {
        if (from != to && !setups.has(from, to)) {
          problems.add(
              end, "There is no setup from " + from + " to " + to + ".", "Add a line for it.");
        }
      }
    }
  }

  private static void expect(String heading, Tokens tokens, Problems problems)
      throws IOException, InputException {
    for (String word : heading.split(" ")) {
      String found = tokens.next();
      if (!found.equals(word)) {
        throw problems.fatal(
            tokens.place(),
            "Expected \"%s\" but found %s."
                .formatted(heading, found.isEmpty() ? "the end" : Problems.quote(found)),
            "Check that the file is whole, and that each section has one line for each job.");
      }
    }
  }
}
