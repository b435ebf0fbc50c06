package org.dueline.model.solver;

import java.util.List;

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
   * Offers orders and bounds to the context until there is nothing left to do or {@link
   * SolveContext#shouldStop()} says so, which it must ask every few milliseconds.
   *
   * @return the solver's own reason for ending; a stop rule that fired takes precedence
   */
  StopReason solve(SolveContext context);
}
