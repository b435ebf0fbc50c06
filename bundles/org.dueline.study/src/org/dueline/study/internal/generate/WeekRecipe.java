package org.dueline.study.internal.generate;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.dueline.model.Instance;
import org.dueline.model.Schedule;
import org.dueline.model.solver.Parameter;
import org.dueline.model.solver.ParameterValues;

/**
 * A planner's orders on a line that runs families from light to dark, in minutes. All dates and
 * rules are drawn around a hidden order, the witness, which therefore keeps every rule.
 */
public final class WeekRecipe extends Recipe {
  static final Parameter FAMILIES =
      Parameter.integer("families", 6, 1, 500, "How many families there are, from light to dark.");
  static final Parameter RUN_LENGTH =
      Parameter.integer(
          "run-length",
          4,
          1,
          Instance.MAX_JOBS,
          "The mean number of jobs between two changeovers of the hidden order.");
  static final Parameter TIGHTNESS =
      Parameter.real(
          "tightness", 0.3, 0, 1, "How tight the due dates are; at 0 every job can be on time.");
  static final Parameter SLACK =
      Parameter.real(
          "slack",
          0.3,
          0,
          1,
          "How far dates stray from the hidden order, as a share of its length.");
  static final Parameter DEADLINES =
      Parameter.real("deadlines", 0, 0, 1, "The share of the jobs with a hard deadline.");
  static final Parameter PRECEDENCES =
      Parameter.real("precedences", 0, 0, 1, "The share of the jobs that must follow another.");
  static final Parameter FORBIDDEN =
      Parameter.real(
          "forbidden", 0, 0, 1, "The share of the changeovers between families that is forbidden.");
  static final Parameter SETUP_COST =
      Parameter.real(
          "setup-cost", 0, 0, 100, "The cost of a minute of setup; a late minute costs 1 to 5.");
  static final Parameter CHANGEOVER_COST =
      Parameter.integer(
          "changeover-cost", 0, 0, 100_000, "The mean cost of a changeover apart from its time.");

  /** With a few jobs or one family the rules may be unable to bind, so the draws are limited. */
  private static final int MOST_DRAWS = 200;

  private static final int MOST_JOBS_DRAWN = 3 * Instance.MAX_JOBS;

  WeekRecipe() {
    super(
        "week",
        "A planner's week",
        "Orders of 15 to 180 minutes in families, with a long wash before a lighter one. A hidden"
            + " order keeps every rule.",
        List.of(
            JOBS,
            FAMILIES,
            RUN_LENGTH,
            TIGHTNESS,
            SLACK,
            RELEASES,
            DEADLINES,
            PRECEDENCES,
            FORBIDDEN,
            SETUP_COST,
            CHANGEOVER_COST));
  }

  @Override
  public Instance generate(Map<String, String> given, long seed) {
    return witness(given, seed).instance();
  }

  /**
   * The hidden order of the plan that {@link #generate} draws. It is allowed, and on time if the
   * tightness is 0, but seldom the best. A plan whose rules are kept by its file's order or by the
   * due date order is drawn again.
   *
   * @throws IllegalArgumentException with a cause and remedy fit for users
   */
  public Schedule witness(Map<String, String> given, long seed) {
    ParameterValues values = check(given);
    Random random = random(seed);
    int limit = Math.min(MOST_DRAWS, MOST_JOBS_DRAWN / values.integer(JOBS));
    for (int draws = 1; ; draws++) {
      Schedule witness = new Week(values, random).witness(planName(values, seed));
      if (draws == limit || !isGivenAway(witness.instance())) {
        return witness;
      }
    }
  }

  @Override
  void checkTogether(ParameterValues values) {
    if (values.real(FORBIDDEN) > 0 && values.integer(FAMILIES) < 3) {
      throw new IllegalArgumentException(
          "A forbidden changeover needs a way round it. Use 3 or more families, or forbid none.");
    }
  }

  private static boolean isGivenAway(Instance plan) {
    if (!plan.hasRules()) {
      return false;
    }
    int[] byDueDate =
        IntStream.range(0, plan.size())
            .boxed()
            .sorted(Comparator.comparingLong(job -> plan.job(job).due().getAsLong()))
            .mapToInt(Integer::intValue)
            .toArray();
    return Schedule.inFileOrder(plan).isAllowed() || Schedule.of(plan, byDueDate).isAllowed();
  }
}
