package org.dueline.model.solver;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.dueline.model.Instance;
import org.dueline.model.Rule;
import org.dueline.model.Setups;
import org.dueline.model.internal.Rebuild;

/**
 * Finds a few rules that no order keeps together. It drops ever smaller runs of rules for as long
 * as the solver can prove that the rest still conflict, so the set is a true conflict whenever it
 * stops, and has no rule to spare if every question was decided.
 */
final class ConflictSearch {
  /** A longer list would not help anyone. */
  private static final int MOST_NAMED = 25;

  /** With more, the search could not get down to a few in time. */
  private static final int MOST_RULES = 100_000;

  private final Instance plan;
  private final Stage.Settings settings;
  private final StopCriteria stop;

  ConflictSearch(Instance plan, Stage.Settings settings, StopCriteria stop) {
    this.plan = new Rebuild(plan).objective(0, 0).build();
    this.settings = settings;
    this.stop = stop;
  }

  /**
   * Narrows a conflict down.
   *
   * @param known rules that conflict; empty for all of the plan
   * @return empty if too many are left
   */
  List<Rule> narrow(List<Rule> known) {
    List<Rule> rules = known.isEmpty() ? allRules() : known;
    int run = rules.size();
    while (run > 1 && rules.size() <= MOST_RULES) {
      run = (Math.min(run, rules.size()) + 1) / 2;
      int from = 0;
      while (from < rules.size() && !stop.shouldStop()) {
        List<Rule> rest =
            Stream.concat(rules.stream().limit(from), rules.stream().skip(from + run)).toList();
        Optional<List<Rule>> proof = rest.isEmpty() ? Optional.empty() : refute(rest);
        if (proof.isEmpty()) {
          from += run;
        } else {
          Set<Rule> needed = new HashSet<>(proof.get().isEmpty() ? rest : proof.get());
          from = (int) rest.stream().limit(from).filter(needed::contains).count();
          rules = rest.stream().filter(needed::contains).toList();
        }
      }
    }
    return rules.size() <= MOST_NAMED ? rules : List.of();
  }

  /** See {@link Stage#conflict()}. Any allowed order costs nothing, and so ends the stage. */
  private Optional<List<Rule>> refute(List<Rule> rules) {
    Stage probe =
        new Stage(
            new Rebuild(plan).keepingOnly(new HashSet<>(rules)).build(),
            settings,
            Optional.empty(),
            stage -> stop.shouldStop() || stage.conflict().isPresent() || stage.hasStalled());
    probe.run();
    return probe.conflict();
  }

  private List<Rule> allRules() {
    List<Rule> rules = new ArrayList<>();
    for (int job = 0; job < plan.size(); job++) {
      String id = plan.job(job).id();
      plan.deadline(job).ifPresent(deadline -> rules.add(Rule.deadline(id)));
      for (int earlier : plan.after(job)) {
        rules.add(Rule.precedence(plan.job(earlier).id(), id));
      }
    }
    Setups setups = plan.setups();
    int labels = setups.hasForbidden() ? setups.labels().size() : 0;
    for (int from = Setups.START; from < labels && rules.size() <= MOST_RULES; from++) {
      for (int to = 0; to < labels; to++) {
        if (setups.isForbidden(from, to)) {
          rules.add(Rule.changeover(setups, from, to));
        }
      }
    }
    return rules;
  }
}
