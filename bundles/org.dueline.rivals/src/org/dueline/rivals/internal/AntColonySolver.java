package org.dueline.rivals.internal;

import java.util.List;
import org.dueline.model.solver.Parameter;
import org.dueline.model.solver.ParameterValues;
import org.dueline.model.solver.SolveContext;
import org.dueline.model.solver.Solver;
import org.dueline.model.solver.StopReason;

/**
 * An ant colony system after Liao and Juan (2007). In each pass the ants build an order each, the
 * best of these is improved by a descent, and the best order so far lays its trail.
 */
public final class AntColonySolver implements Solver {
  private static final Parameter ANTS =
      Parameter.integer("ants", 10, 1, 10_000, "How many orders are built in each pass.");
  private static final Parameter GREED =
      Parameter.real(
          "greed", 0.9, 0, 1, "The chance that an ant takes the most attractive job (q0).");
  private static final Parameter RULE_WEIGHT =
      Parameter.real(
          "rule-weight", 0.5, 0, 100, "The power of the ATCS rule beside the trail (beta).");
  private static final Parameter EVAPORATION =
      Parameter.real("evaporation", 0.1, 0, 1, "The share of a trail that an update replaces.");
  private static final Parameter FIRST_TRAIL =
      Parameter.real(
          "first-trail",
          20,
          0.001,
          1000,
          "Trails start at this number, divided by the jobs and by the cost of the first order.");

  @Override
  public List<Parameter> parameters() {
    return List.of(ANTS, GREED, RULE_WEIGHT, EVAPORATION, FIRST_TRAIL);
  }

  @Override
  public StopReason solve(SolveContext context) {
    Search search = new Search(context);
    return search.repeat(new Colony(search, context.parameters())::iterate);
  }

  /** The state of one run. */
  private static final class Colony {
    private final Search search;
    private final Trails trails;
    private final Ant ant;
    private final int ants;

    /** tau0, the unit of the trails. */
    private final double firstTrail;

    private Order best;

    Colony(Search search, ParameterValues values) {
      this.search = search;
      trails = new Trails(search.jobs.size, values.real(EVAPORATION));
      ant = new Ant(search, trails, values.real(RULE_WEIGHT), values.real(GREED));
      ants = values.integer(ANTS);
      Order first = search.start().orElseGet(new Ant(search, trails, 1, 1)::build);
      firstTrail = values.real(FIRST_TRAIL) / search.jobs.size / Math.max(1, first.cost());
      best = search.descend(first);
    }

    void iterate() {
      Order iterationBest = search.bestOf(ants, this::construct);
      if (search.descend(iterationBest).cost() <= best.cost()) {
        best = iterationBest;
      }
      trails.updateGlobally(best, 1 / firstTrail / Math.max(1, best.cost()));
    }

    private Order construct() {
      Order order = ant.build();
      trails.updateLocally(order);
      return order;
    }
  }
}
