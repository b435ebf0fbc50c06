package org.dueline.formats.internal.text;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.dueline.common.internal.input.options.Options;
import org.dueline.formats.internal.TextFiles;
import org.dueline.formats.internal.draft.PlanDraft;
import org.dueline.model.Setups;
import org.dueline.model.format.InputException;
import org.dueline.model.format.Source;

/**
 * TSPLIB's sequential ordering instances: a header, n, and an n by n matrix in which -1 at (i, j)
 * says that j comes before i. Node 1 is the start, and the others are jobs without duration. The
 * objective is the setup time.
 */
public final class SopFormat extends TokenFormat {
  private static final Pattern TYPE =
      Pattern.compile("^\\s*TYPE\\s*:\\s*SOP\\b", Pattern.MULTILINE);
  private static final String SECTION = "EDGE_WEIGHT_SECTION";
  private static final BigDecimal BEFORE = BigDecimal.valueOf(-1);

  @Override
  public boolean recognises(Source source) throws IOException {
    return TYPE.matcher(TextFiles.head(source)).find();
  }

  @Override
  void read(Tokens tokens, PlanDraft draft) throws IOException, InputException {
    tokens.skipPast(SECTION, SECTION);
    int nodes = tokens.whole("the number of nodes", 2, Setups.MAX_LABELS);
    List<String> ids = tokens.addJobs(draft, 2, nodes - 1);
    draft.setups().label(Setups.By.JOB, ids);
    draft.settings().state(Options.SETUP_COST, "1", tokens.place());
    for (int from = Setups.START; from < ids.size(); from++) {
      String meaning = "a time from node " + (from + 2);
      tokens.number(() -> meaning);
      List<String> after = new ArrayList<>();
      for (int to = 0; to < ids.size(); to++) {
        BigDecimal time = tokens.number(() -> meaning);
        if (from != Setups.START && time.compareTo(BEFORE) == 0) {
          after.add(ids.get(to));
        } else {
          draft.setups().set(from, to, time, tokens::place);
        }
      }
      if (!after.isEmpty()) {
        draft.jobs().get(from).setAfter(after, tokens.place());
      }
    }
    if (!List.of("", "EOF").contains(tokens.next())) {
      tokens.report(
          "The file goes on after the matrix of its " + nodes + " nodes.",
          "Check the number of nodes after " + SECTION + ".");
    }
  }
}
