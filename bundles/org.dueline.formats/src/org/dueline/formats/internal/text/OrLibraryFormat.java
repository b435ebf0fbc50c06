package org.dueline.formats.internal.text;

import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dueline.common.internal.input.fields.Field;
import org.dueline.formats.internal.draft.PlanDraft;
import org.dueline.formats.internal.table.setups.SetupSources;
import org.dueline.model.Instance;
import org.dueline.model.format.InputException;
import org.dueline.model.format.InstanceReader;
import org.dueline.model.format.ReadOptions;
import org.dueline.model.format.Source;

/**
 * The weighted tardiness files of Beasley's OR-Library: 125 instances in a row, each n durations, n
 * weights and n due dates. The file does not state n.
 */
public final class OrLibraryFormat implements InstanceReader {
  private static final int INSTANCES = 125;
  private static final int FIELDS = 3;
  private static final Pattern SIZE_IN_NAME = Pattern.compile("wt(\\d{1,5})");

  @Override
  public boolean recognises(Source source) throws IOException {
    List<String> first = Tokens.firstLineOfNumbers(source);
    return first.stream().filter(Tokens::isNumber).count() > RubinFormat.LONGEST_HEADER;
  }

  @Override
  public int count(Source source) throws IOException, InputException {
    size(source, new PlanDraft(source, ReadOptions.DEFAULTS));
    return INSTANCES;
  }

  @Override
  public Instance read(Source source, ReadOptions options) throws IOException, InputException {
    PlanDraft draft = new PlanDraft(source, options);
    int size = size(source, draft);
    int index = options.index().orElse(1);
    draft.name(draft.name() + "_" + index);
    try (Tokens tokens = new Tokens(source, draft.problems())) {
      for (int skipped = 0; skipped < (index - 1) * FIELDS * size; skipped++) {
        tokens.next();
      }
      tokens.addJobs(draft, 1, size);
      tokens.fill(draft.jobs(), Field.DURATION);
      tokens.fill(draft.jobs(), Field.WEIGHT);
      tokens.fill(draft.jobs(), Field.DUE);
    }
    return SetupSources.complete(draft);
  }

  /** A name such as wt40 reveals a file that was cut at a multiple of 375 numbers. */
  private static int size(Source source, PlanDraft draft) throws IOException, InputException {
    try (Tokens tokens = new Tokens(source, draft.problems())) {
      int count = 0;
      while (!tokens.next().isEmpty()) {
        if (++count % (INSTANCES * FIELDS) == 0) {
          draft.checkSize(count / (INSTANCES * FIELDS), tokens.place());
        }
      }
      Matcher name = SIZE_IN_NAME.matcher(draft.name());
      int size = name.matches() ? Integer.parseInt(name.group(1)) : count / (INSTANCES * FIELDS);
      if (size == 0 || count != size * INSTANCES * FIELDS) {
        throw tokens
            .place()
            .refusal(
                "The file ends after %d numbers, which are not %d whole plans of %s jobs."
                    .formatted(count, INSTANCES, name.matches() ? size : "equally many"),
                "Get a whole copy if it is truncated; else its format is not known, so give the jobs as a table.");
      }
      return size;
    }
  }
}
