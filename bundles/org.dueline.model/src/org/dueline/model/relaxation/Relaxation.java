package org.dueline.model.relaxation;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.dueline.model.Instance;

/**
 * A Lagrangean relaxation of the problem, contributed through the extension point {@code
 * org.dueline.core.relaxations}.
 */
public interface Relaxation {
  /**
   * Builds the subproblem of an instance.
   *
   * @param memoryBytes how much heap the subproblem may take; it coarsens time to fit
   * @param stop to be asked every few milliseconds, here and by the subproblem
   * @return empty if it was stopped, or if the instance is too large for any useful grid
   */
  Optional<Subproblem> relax(Instance instance, long memoryBytes, BooleanSupplier stop);
}
