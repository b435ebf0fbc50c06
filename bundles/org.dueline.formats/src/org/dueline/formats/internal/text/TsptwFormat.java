package org.dueline.formats.internal.text;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.dueline.common.internal.input.fields.Field;
import org.dueline.common.internal.input.options.Options;
import org.dueline.formats.internal.draft.JobDraft;
import org.dueline.formats.internal.draft.PlanDraft;
import org.dueline.formats.internal.draft.Problems;
import org.dueline.model.Setups;
import org.dueline.model.format.InputException;
import org.dueline.model.format.Source;

/**
 * Travelling salesman instances with time windows, as López-Ibáñez and Blum collect them: n, an n
 * by n matrix, and n lines "earliest latest". Node 0 is the start, the others are jobs without
 * duration, and a last job returns to node 0. The objective is the setup time.
 */
public final class TsptwFormat extends TokenFormat {
  private static final String RETURN = "return";

  /** Rubin's files can begin alike, so only the whole shape, or the extension, tells. */
  @Override
  public boolean recognises(Source source) throws IOException {
    try (Tokens tokens = new Tokens(source, new Problems())) {
      tokens.skipComments();
      String first = tokens.next();
      if (!first.matches("\\d{1,4}") || !tokens.restOfLine().isEmpty()) {
        return false;
      }
      int nodes = Integer.parseInt(first);
      for (int cell = 0; cell < nodes * nodes && Tokens.isNumber(tokens.peek()); cell++) {
        tokens.next();
      }
      int windows = 0;
      while (Tokens.isNumber(tokens.next()) && Tokens.isNumber(tokens.restOfLine())) {
        windows++;
      }
      return windows == nodes && nodes > 1 && tokens.peek().isEmpty()
          || source.name().endsWith(".tw");
    } catch (InputException noText) {
      return false;
    }
  }

  @Override
  void read(Tokens tokens, PlanDraft draft) throws IOException, InputException {
    tokens.skipComments();
    int nodes = tokens.whole("the number of nodes", 2, Setups.MAX_LABELS);
    List<String> ids = new ArrayList<>(tokens.addJobs(draft, 1, nodes - 1));
    JobDraft last = draft.addJob(tokens.place());
    last.set(Field.ID, RETURN, tokens.place());
    last.setAfter(List.copyOf(ids), tokens.place());
    draft.settings().state(Options.SETUP_COST, "1", tokens.place());
    ids.add(RETURN);
    draft.setups().label(Setups.By.JOB, ids);
    for (int from = 0; from < nodes; from++) {
      String meaning = "a time from node " + from;
      for (int to = 0; to < nodes; to++) {
        draft.setups().set(from - 1, jobOf(to, nodes), tokens.number(() -> meaning), tokens::place);
      }
    }
    for (int node = 0; node < nodes; node++) {
      readWindow(tokens, node, draft.jobs().get(jobOf(node, nodes)));
    }
    if (!tokens.next().isEmpty()) {
      tokens.report(
          "The file goes on after the windows of its " + nodes + " nodes.",
          "Check the number of nodes in the first line.");
    }
  }

  private static int jobOf(int node, int nodes) {
    return node == 0 ? nodes - 1 : node - 1;
  }

  private static void readWindow(Tokens tokens, int node, JobDraft job)
      throws IOException, InputException {
    BigDecimal earliest = tokens.number(() -> "the earliest time of node " + node);
    if (node == 0 && earliest.signum() != 0) {
      tokens.report(
          "The tour does not start at time 0.",
          "Subtract " + earliest.toPlainString() + " from every window.");
    }
    job.set(Field.RELEASE, earliest, tokens.place());
    job.set(Field.DEADLINE, tokens.number(() -> "the latest time of node " + node), tokens.place());
  }
}
