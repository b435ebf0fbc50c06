package org.dueline.formats.internal.report;

import java.util.LinkedHashMap;
import java.util.Map;
import org.dueline.common.internal.presentation.Claims;
import org.dueline.common.internal.presentation.Figure;
import org.dueline.common.internal.presentation.Figures;
import org.dueline.common.internal.presentation.Medium;
import org.dueline.common.internal.presentation.Value;
import org.dueline.model.solver.Result;

/** The other labels under which scripts for the releases look for the figures of a Summary. */
final class ReleasedLabels {
  private ReleasedLabels() {}

  static Map<String, Value> of(Result result) {
    Map<String, Value> labels = new LinkedHashMap<>();
    // 0.2.0 added a number's unit and scope to its name. The setup's scope is a claim, and no
    // label.
    for (Figure figure : Figures.of(result, Medium.WORKBOOK)) {
      String added = unit(figure) + (figure.name().equals("Total setup") ? "" : figure.scope());
      if (figure.value().number().isPresent() && !added.isEmpty()) {
        labels.put(figure.name() + added, figure.value());
      }
    }
    // 0.1.0 had names of its own, and the plan's units. Its cost was the tardiness alone.
    for (Figure figure : Figures.of(result, Medium.SHEET)) {
      Value value = figure.value();
      switch (figure.name()) {
        case "Cost", "Tardiness cost" -> labels.put("Cost (weighted tardiness)", value);
        case "Saving" ->
            labels.put(
                "Saved against the " + (result.warmStarted() ? "start order" : "file's order"),
                value);
        case "Late jobs" -> labels.put("Late jobs, of " + result.instance().size(), value);
        case "Total setup" -> labels.put("Setup time" + unit(figure), value);
        case "Ends at" -> labels.put("Last job ends" + unit(figure), value);
        case "Stopped" -> labels.put("Stopped because", Value.words(new Claims(result).stop()));
        default -> {}
      }
    }
    return labels;
  }

  private static String unit(Figure figure) {
    return figure.value().unit().isEmpty() ? "" : " (" + figure.value().unit() + ")";
  }
}
