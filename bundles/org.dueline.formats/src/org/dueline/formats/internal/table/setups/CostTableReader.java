package org.dueline.formats.internal.table.setups;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.dueline.common.internal.input.options.Options;
import org.dueline.formats.internal.draft.InputPlace;
import org.dueline.formats.internal.draft.PlanDraft;
import org.dueline.formats.internal.draft.Problems;
import org.dueline.formats.internal.draft.SetupDraft;
import org.dueline.formats.internal.sheet.Sheet;
import org.dueline.formats.internal.table.value.Heading;
import org.dueline.formats.internal.table.value.NumberStyle;
import org.dueline.formats.internal.table.value.Values;
import org.dueline.model.Setups;
import org.dueline.model.format.InputException;

/** Reads what each changeover costs from a sheet that is laid out like one of setups. */
public final class CostTableReader {
  /** The name of the sheet that Dueline writes. */
  public static final String NAME = "Changeover costs";

  private static final Pattern NAMES = Pattern.compile("(setup|changeover)s?costs?");

  private CostTableReader() {}

  /** Whether the user or its name says that a sheet holds costs. */
  public static boolean holdsCosts(Sheet sheet, PlanDraft draft) {
    return draft
        .settings()
        .get(Options.COSTS_SHEET)
        .map(name -> !name.value().isEmpty() && name.value().equalsIgnoreCase(sheet.name()))
        .orElse(isNamedForCosts(sheet));
  }

  static boolean isNamedForCosts(Sheet sheet) {
    return NAMES.matcher(Heading.of(sheet.name()).name()).matches();
  }

  /** Reads the first of some sheets that holds costs, and takes it from the list. */
  public static void readAmong(List<Sheet> sheets, PlanDraft draft)
      throws IOException, InputException {
    Optional<Sheet> sheet = sheets.stream().filter(each -> holdsCosts(each, draft)).findFirst();
    if (sheet.isPresent()) {
      sheets.remove(sheet.get());
      read(sheet.get(), draft);
    }
  }

  /** A changeover that is left out or empty costs nothing, and so does a forbidden one. */
  private static void read(Sheet sheet, PlanDraft draft) throws IOException, InputException {
    Problems problems = draft.problems();
    SetupDraft costs = draft.replaceCosts(sheet.place(0));
    SetupLabels labels = new SetupLabels(draft, "");
    Optional<SetupLayout> layout = SetupLayout.find(sheet, labels::isKnown);
    if (layout.isEmpty()) {
      problems.add(
          sheet.place(0),
          "No costs are found: no header names the jobs' ids or families, or from, to and cost.",
          "Label them like the setups, or say that no sheet holds costs "
              + draft.mention(Options.COSTS_SHEET)
              + ".");
      return;
    }
    Values values = new Values(sheet, draft);
    labels.learn(layout.get(), cell -> values.learn(NumberStyle.withoutCurrency(cell)));
    layout
        .get()
        .visit(
            (from, to, cell, line, column) -> {
              if (labels.index(to) == Setups.START
                  || Values.isNothing(cell)
                  || Values.isBan(cell)) {
                return;
              }
              InputPlace place = sheet.place(line, column);
              try {
                BigDecimal cost = values.number(NumberStyle.withoutCurrency(cell), () -> place);
                if (costs.contradicts(labels.index(from), labels.index(to), cost)) {
                  problems.add(place, "The cost of this changeover is given twice.", "Keep one.");
                }
                costs.set(labels.index(from), labels.index(to), cost, () -> place);
              } catch (IllegalArgumentException e) {
                problems.add(place, e);
              }
            },
            new Problems());
    costs.label(Setups.By.FAMILY, labels.all());
    draft.notice(
        "Changeover costs from %s. Beside them, a weight is the cost of one %s of lateness."
            .formatted(
                Problems.quote(sheet.name()), draft.unit().isEmpty() ? "unit" : draft.unit()));
  }
}
