package org.dueline.common.internal.presentation;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.dueline.common.internal.planning.Pins;
import org.dueline.common.internal.planning.WhatIf;
import org.dueline.common.internal.planning.replan.Replan;
import org.dueline.model.Rule;
import org.dueline.model.Schedule;
import org.dueline.model.solver.Result;
import org.dueline.model.solver.StopReason;

/**
 * How good an order is known to be or, if it breaks a rule, why it is no plan.
 *
 * @param headline a few words, without a full stop
 * @param explanation whole sentences
 * @param lists the rules that conflict and those that are broken; empty for an allowed order
 */
public record OrderVerdict(String headline, String explanation, List<RuleList> lists) {

  /** Stands for the solver in a result whose order was given, and only evaluated. */
  public static final String EVALUATED = "evaluate";

  /** The authors of results for which nothing was searched. */
  private static final Set<String> NO_SEARCH = Set.of(EVALUATED, WhatIf.SOLVER);

  private static final String NO_PLAN = "Not a plan: ";
  private static final int MOST_LISTED = 25;

  /** Sentences about rules, under a heading. */
  public record RuleList(String heading, List<String> sentences) {}

  /** The verdict on a result that is final. */
  public static OrderVerdict of(Result result, Medium medium) {
    String conditions = conditions(result);
    if (!result.schedule().isAllowed()) {
      return refusal(result, conditions, medium);
    }
    if (result.solver().equals(EVALUATED)) {
      return new OrderVerdict(
          "The order as given", "No search was made for a better one.", List.of());
    }
    Notation write = new Notation(result.instance(), medium);
    if (result.isOptimal()) {
      return new OrderVerdict(
          "Proved optimal" + conditions, "No " + orders(result) + " costs less.", List.of());
    }
    return new OrderVerdict(
        "Not proved optimal" + conditions,
        result.lowerBound() == 0
            ? "There is no bound on how much better another order could be."
            : "No %s costs less than %s, so at most %s more can be saved."
                .formatted(
                    orders(result),
                    write.cost(result.lowerBound()).text(),
                    write.cost(result.objective() - result.lowerBound()).text()),
        List.of());
  }

  /** The verdict on a given order that breaks a rule. */
  public static OrderVerdict against(Schedule schedule, Medium medium) {
    RuleTexts texts = new RuleTexts(new Notation(schedule.instance(), medium));
    List<RuleList> lists = new ArrayList<>();
    if (!schedule.conflict().isEmpty()) {
      lists.add(list("Rules that cannot all be kept", schedule.conflict(), texts::demand));
    }
    lists.add(list("Broken in this order", schedule.violations(), texts::sentence));
    return new OrderVerdict(
        NO_PLAN + "this order " + Texts.breaks(schedule), "Do not run it as it is.", lists);
  }

  /** Why a search under pins gave no allowed order, for a page that shows no order. */
  public static String refusalOfPins(Result result) {
    List<String> lines = new ArrayList<>();
    if (result.stopReason() == StopReason.INFEASIBLE) {
      lines.add("No allowed order exists" + conditions(result) + ". That is proved.");
      lines.add("Take out a pin, or relax a rule.");
    } else {
      lines.add("No allowed order was found" + conditions(result) + ", but one may exist.");
      lines.add("Search longer, or take out a pin.");
    }
    RuleTexts texts = new RuleTexts(new Notation(result.instance(), Medium.SCREEN));
    List<Rule> conflict = result.schedule().conflict();
    RuleList rules =
        conflict.isEmpty()
            ? list("In the nearest order", result.schedule().violations(), texts::sentence)
            : list("Pins and rules that cannot all be kept", conflict, texts::demand);
    lines.add("\n" + rules.heading() + ":");
    lines.addAll(rules.sentences());
    return String.join("\n", lines);
  }

  /** What a hand-out is called. */
  public static String title(Schedule schedule) {
    String name = schedule.instance().name();
    return (schedule.isAllowed() ? "" : NO_PLAN) + (name.isBlank() ? "Schedule" : name);
  }

  /** The headline and the explanation. */
  public String text() {
    return headline + ". " + explanation;
  }

  /** All of it, with the sentences of the lists indented. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>(List.of(headline + ".", explanation));
    for (RuleList list : lists) {
      lines.add(list.heading() + ":");
      list.sentences().forEach(sentence -> lines.add("  " + sentence));
    }
    return lines;
  }

  /** Each list as one paragraph. */
  public List<String> paragraphs() {
    return lists.stream()
        .map(it -> it.heading() + ": " + String.join(" ", it.sentences()))
        .toList();
  }

  /** What a proof depends on beyond the plan, such as " with 1 job pinned"; may be empty. */
  static String conditions(Result result) {
    int frozen = result.frozen() > Replan.frozen(result.instance(), 0) ? result.frozen() : 0;
    String asked = Texts.pins(Pins.of(result.instance()), frozen);
    return asked.isEmpty() ? "" : " with " + asked;
  }

  /** What a bound speaks of. */
  static String orders(Result result) {
    String order = result.instance().hasRules() ? "allowed order" : "order";
    if (!Pins.of(result.instance()).areNone()) {
      return order + " that keeps the planner's pins";
    }
    if (result.frozen() > Replan.frozen(result.instance(), 0)) {
      return order + " that keeps the frozen jobs";
    }
    return result.frozen() == 0 ? order : order + " that lets the job in progress run on";
  }

  private static OrderVerdict refusal(Result result, String conditions, Medium medium) {
    OrderVerdict given = against(result.schedule(), medium);
    if (NO_SEARCH.contains(result.solver())) {
      return given;
    }
    String shown = " Of the orders tried, the one shown breaks the rules least.";
    if (result.stopReason() == StopReason.INFEASIBLE) {
      String remedy =
          conditions.isEmpty() ? "Relax a rule." : "Relax a rule, or freeze fewer jobs.";
      return new OrderVerdict(
          NO_PLAN + "no allowed order exists" + conditions,
          "That is proved. " + remedy + shown,
          given.lists);
    }
    boolean late = result.stopReason() == StopReason.TIME_LIMIT;
    return new OrderVerdict(
        NO_PLAN
            + (late
                ? "time ran out before an allowed order was found"
                : "no allowed order was found")
            + conditions,
        "One may still exist. Search longer, or relax a rule." + shown,
        given.lists);
  }

  private static <T> RuleList list(String heading, List<T> items, Function<T, String> sentence) {
    List<String> sentences =
        new ArrayList<>(items.stream().limit(MOST_LISTED).map(sentence).toList());
    if (items.size() > MOST_LISTED) {
      sentences.add("And " + Texts.number(items.size() - MOST_LISTED) + " more.");
    }
    return new RuleList(heading, sentences);
  }
}
