package org.dueline.ui.editor.internal;

import java.util.stream.Collectors;
import org.dueline.common.internal.presentation.Medium;
import org.dueline.common.internal.presentation.Notation;
import org.dueline.common.internal.presentation.RuleTexts;
import org.dueline.common.internal.presentation.Texts;
import org.dueline.model.Instance;
import org.dueline.model.Schedule;

/**
 * A plan in one line.
 *
 * @param order the jobs in the order of the file
 */
public record PlanSummary(Schedule order) {
  private static final int MOST_RULES = 10;

  /** The summary of a plan. */
  public static PlanSummary of(Instance plan) {
    return new PlanSummary(Schedule.inFileOrder(plan));
  }

  /** Its size, its setups, and what the order costs. One that breaks a rule has no cost. */
  public String line() {
    Instance plan = order.instance();
    String setups =
        switch (plan.setups().by()) {
          case NONE -> "no setups";
          case FAMILY -> "setups by family";
          case JOB -> "setups by job";
        };
    String standing =
        order.isAllowed()
            ? "in this order %s late, at a cost of %s"
                .formatted(Texts.number(order.lateJobs()), Texts.cost(plan, order.cost()))
            : "this order " + Texts.breaks(order);
    return String.join("  ·  ", Texts.jobs(plan.size()), setups, standing);
  }

  /** The first rules that the order breaks, one to a line. */
  String brokenRules() {
    RuleTexts texts = new RuleTexts(new Notation(order.instance(), Medium.SCREEN));
    return order.violations().stream()
        .limit(MOST_RULES)
        .map(texts::sentence)
        .collect(Collectors.joining("\n"));
  }
}
