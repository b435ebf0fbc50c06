package org.dueline.dual.internal.path;

import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.dueline.model.Instance;
import org.dueline.model.Schedule;
import org.dueline.model.internal.FlatInstance;
import org.dueline.model.internal.Method;
import org.dueline.model.relaxation.Relaxation;
import org.dueline.model.relaxation.Subproblem;

/** Offers the path relaxation to solvers that bring their own dual algorithm. */
public final class PathRelaxation implements Relaxation {

  @Override
  public Optional<Subproblem> relax(Instance instance, long memoryBytes, BooleanSupplier stop) {
    if (instance.size() > Method.MEDIUM) {
      return Optional.empty();
    }
    FlatInstance flat = new FlatInstance(instance, Set.of(Method.WHOLE_LABELLING));
    Schedule first = Schedule.inFileOrder(instance);
    long cutoff = first.isAllowed() ? first.cost() : Preprocessing.ceiling(flat);
    Preprocessing preprocessing = new Preprocessing(flat, cutoff, stop);
    PathGrid grid = preprocessing.firstGrid(memoryBytes);
    if (!grid.hasRequiredRows() || stop.getAsBoolean()) {
      return Optional.empty();
    }
    ShortestPaths paths = new ShortestPaths(grid, Kernel.bestFor(grid), stop);
    Network network = Network.of(grid, cutoff, stop);
    boolean hasPath =
        first.isAllowed()
            || paths
                .minimise(network, new double[grid.size], cutoff)
                .flatMap(ShortestPaths.Minimum::path)
                .isPresent();
    return hasPath ? Optional.of(new PathSubproblem(network, paths, cutoff)) : Optional.empty();
  }
}
