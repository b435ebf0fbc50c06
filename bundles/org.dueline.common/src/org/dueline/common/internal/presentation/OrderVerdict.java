package org.dueline.common.internal.presentation;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.dueline.common.internal.planning.WhatIf;
import org.dueline.model.Schedule;
import org.dueline.model.solver.Result;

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
    if (!result.schedule().isAllowed()) {
      return refusal(result, medium);
    }
    if (result.solver().equals(EVALUATED)) {
      return new OrderVerdict(
          "The order as given", "No search was made for a better one.", List.of());
    }
    Claims claims = new Claims(result);
    Notation write = new Notation(result.instance(), medium);
    String explanation = "There is no bound on how much better another order could be.";
    if (result.isOptimal()) {
      explanation = "No " + claims.bound() + ".";
    } else if (result.lowerBound() > 0) {
      explanation =
          "No %s than %s, so at most %s more can be saved."
              .formatted(
                  claims.bound(),
                  write.cost(result.lowerBound()).text(),
                  write.cost(result.objective() - result.lowerBound()).text());
    }
    return new OrderVerdict(claims.optimality(), explanation, List.of());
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
    Claims claims = new Claims(result);
    String why = claims.noPlan();
    return String.join(
        "\n",
        Character.toUpperCase(why.charAt(0)) + why.substring(1) + ". " + claims.certainty(),
        claims.noOrderExists()
            ? "Take out a pin, or relax a rule."
            : "Search longer, or take out a pin.",
        result.schedule().conflict().isEmpty()
            ? "\nIn the nearest order:"
            : "\nPins and rules that cannot all be kept:",
        String.join("\n", against(result.schedule(), Medium.SCREEN).lists.get(0).sentences()));
  }

  /** What a hand-out is called. */
  public static String title(Schedule schedule) {
    String name = schedule.instance().name();
    return (schedule.isAllowed() ? "" : NO_PLAN) + (name.isBlank() ? "Schedule" : name);
  }

  /** What stands above each printed page of its table. */
  public static String heading(Schedule schedule) {
    return (schedule.isAllowed() ? "Order of work: " : "") + title(schedule);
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

  private static OrderVerdict refusal(Result result, Medium medium) {
    OrderVerdict given = against(result.schedule(), medium);
    if (NO_SEARCH.contains(result.solver())) {
      return given;
    }
    Claims claims = new Claims(result);
    String relax = claims.frozen() == 0 ? "Relax a rule." : "Relax a rule, or freeze fewer jobs.";
    return new OrderVerdict(
        NO_PLAN + claims.noPlan(),
        "%s %s Of the orders tried, the one shown breaks the rules least."
            .formatted(
                claims.certainty(),
                claims.noOrderExists() ? relax : "Search longer, or relax a rule."),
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
