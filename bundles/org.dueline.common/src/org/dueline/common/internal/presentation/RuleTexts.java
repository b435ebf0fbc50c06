package org.dueline.common.internal.presentation;

import org.dueline.model.Rule;
import org.dueline.model.Violation;

/** A plan's rules, and the ways in which an order breaks them, in plain words. */
public record RuleTexts(Notation write) {
  /** What a rule demands, as a sentence. */
  public String demand(Rule rule) {
    String subject = quoted(rule.subject());
    return switch (rule.kind()) {
      case DEADLINE -> {
        int job = write.plan().indexOf(rule.subject()).orElseThrow();
        yield subject + " must end by " + deadline(job) + ".";
      }
      case PRECEDENCE -> subject + " must come after " + quoted(rule.before().orElseThrow()) + ".";
      case CHANGEOVER -> "The " + changeover(rule) + " is forbidden.";
    };
  }

  /** What a job does wrong, as a sentence. */
  public String sentence(Violation violation) {
    return quoted(write.plan().job(violation.job()).id()) + " " + predicate(violation) + ".";
  }

  /** The same without the job's name. */
  String predicate(Violation violation) {
    Rule rule = violation.rule();
    return switch (rule.kind()) {
      case DEADLINE ->
          "misses its hard deadline (%s) by %s"
              .formatted(
                  deadline(violation.job()), write.lengthWithUnit(violation.overrun()).text());
      case PRECEDENCE ->
          "comes before " + quoted(rule.before().orElseThrow()) + ", which it must follow";
      case CHANGEOVER -> "needs the forbidden " + changeover(rule);
    };
  }

  private String deadline(int job) {
    return write.withUnit(write.deadline(job)).text();
  }

  private static String changeover(Rule rule) {
    String from = rule.before().map(RuleTexts::quoted).orElse("the machine's first state");
    return "changeover from " + from + " to " + quoted(rule.subject());
  }

  private static String quoted(String name) {
    return '"' + name + '"';
  }
}
