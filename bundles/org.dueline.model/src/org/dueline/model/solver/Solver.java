package org.dueline.model.solver;

import java.util.List;
import java.util.Set;
import org.dueline.model.Feature;

/**
 * An algorithm that orders the jobs of an instance, contributed through the extension point {@code
 * org.dueline.core.solvers}. A solver prints nothing and knows no files.
 */
public interface Solver {
  /** The settings that users may change. The launch tab and {@code --param} derive from them. */
  default List<Parameter> parameters() {
    return List.of();
  }

  /**
   * What it can handle beyond the textbook problem; a plan that has more is refused. To {@link
   * SolveRequest#leastSetup break ties}, a solver that supports deadlines, forbidden changeovers
   * and setup costs is run a second time, on an instance that uses them.
   */
  default Set<Feature> supports() {
    return Set.of();
  }

  /**
   * Offers orders and bounds to the context until there is nothing left to do or {@link
   * SolveContext#shouldStop()} says so, which it must ask every few milliseconds.
   *
   * @return the solver's own reason for ending; a stop criterion that fired takes precedence
   */
  StopReason solve(SolveContext context);
}
