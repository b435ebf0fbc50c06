package org.dueline.model.internal;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The methods of {@code auto} and {@code memetic}, and the one function that chooses among them.
 * docs/architecture.md has it as a table.
 */
public enum Method {
  GENETIC_SEARCH(Part.SEARCH),
  REHEATING(Part.SEARCH),
  THERMAL_CYCLING(Part.SEARCH),
  FAMILY_MERGE(Part.SEARCH),
  BEAM_SEARCH(Part.SEARCH),
  ASSIGNMENT(Part.CHANGEOVER_BOUND),
  FAMILY_TOUR(Part.CHANGEOVER_BOUND),
  PERIOD_MULTIPLIERS(Part.PRICED_TIME),
  PRICED_ORDER(Part.PRICED_TIME),
  BATCH_PATHS(Part.BATCH_RELAXATION),

  BRANCH_AND_BOUND(Part.PATH_RELAXATION),
  TIME_WINDOWS(Part.PATH_RELAXATION),
  CLUSTER_CUTS(Part.PATH_RELAXATION),
  WHOLE_LABELLING(Part.PATH_RELAXATION),
  CORE(Part.PATH_RELAXATION),
  CORRIDOR(Part.PATH_RELAXATION);

  /** A labelling of so many jobs is done at once, with no bound to prune it. */
  private static final int TINY = 13;

  /** Up to here a proof is within reach; beyond, a population converges too slowly. */
  public static final int SMALL = 100;

  /** Beyond this, what takes time in n³ no longer fits a run of seconds. */
  public static final int MEDIUM = 400;

  /** Beyond this, what takes time in n² cannot do without a check for a stop. */
  private static final int LARGE = 2_500;

  /** The ways to interleave more families are too many for a beam to hold the best. */
  private static final int FEW_FAMILIES = 4;

  /** What shares the time of a run. The bounds take their turns in this order. */
  public enum Part {
    SEARCH,
    CHANGEOVER_BOUND,
    PRICED_TIME,
    BATCH_RELAXATION,
    PATH_RELAXATION;

    /** For example "search (genetic search, reheating)". */
    public String describe(Set<Method> methods) {
      String own =
          methods.stream()
              .filter(method -> method.part == this)
              .map(Method::name)
              .collect(Collectors.joining(", ", " (", ")"));
      return (name() + own).replace('_', ' ').toLowerCase(Locale.ROOT);
    }
  }

  /** The part that it belongs to. */
  public final Part part;

  Method(Part part) {
    this.part = part;
  }

  /**
   * The methods for a plan, but for some. To measure what one is worth, the system property {@code
   * dueline.without} switches it off too: {@code -Ddueline.without=CORE,REHEATING}.
   */
  public static Set<Method> chosenFor(Profile plan, Set<Method> without) {
    List<String> named = List.of(System.getProperty("dueline.without", "").split(","));
    Set<Method> methods = EnumSet.allOf(Method.class);
    methods.removeIf(method -> without.contains(method) || named.contains(method.name()));
    boolean whole = plan.jobs() <= TINY && methods.contains(WHOLE_LABELLING);
    methods.removeIf(method -> !method.suits(plan, whole));
    return methods;
  }

  /**
   * With {@code whole}, one labelling settles the plan, and what would strengthen a bound is idle.
   */
  private boolean suits(Profile plan, boolean whole) {
    int jobs = plan.jobs();
    boolean families = plan.hasSetups() && plan.hasFamilies();

    boolean paths = jobs <= MEDIUM;
    return switch (this) {
      case GENETIC_SEARCH -> jobs <= SMALL;
      case REHEATING ->
          GENETIC_SEARCH.suits(plan, whole) && plan.hasTardiness() && plan.hasSetups();
      case THERMAL_CYCLING -> !GENETIC_SEARCH.suits(plan, whole);
      case FAMILY_MERGE ->
          THERMAL_CYCLING.suits(plan, whole) && plan.hasSetups() && plan.classes() <= FEW_FAMILIES;
      case BEAM_SEARCH -> families && plan.classes() <= MEDIUM;
      case ASSIGNMENT -> jobs > TINY && (plan.hasChangeoverCosts() || plan.hasForbidden());
      case FAMILY_TOUR -> ASSIGNMENT.suits(plan, whole) && families && plan.classes() <= SMALL;
      case PERIOD_MULTIPLIERS -> jobs > SMALL && plan.hasTardiness();
      case PRICED_ORDER ->
          PERIOD_MULTIPLIERS.suits(plan, whole)
              && !plan.hasSetups()
              && !plan.hasReleases()
              && jobs <= LARGE;
      case BATCH_PATHS -> jobs > TINY && families && plan.classes() <= SMALL && plan.hasTardiness();
      case BRANCH_AND_BOUND -> paths;
      case TIME_WINDOWS -> paths && (!plan.isPlain() || whole);
      case CLUSTER_CUTS ->
          !whole && TIME_WINDOWS.suits(plan, whole) && (families || plan.hasChangeoverCosts());

      case WHOLE_LABELLING -> whole;
      case CORE -> paths && !whole && plan.hasTardiness() && !plan.hasRules();
      case CORRIDOR -> paths && !whole && plan.isPlain();
    };
  }
}
