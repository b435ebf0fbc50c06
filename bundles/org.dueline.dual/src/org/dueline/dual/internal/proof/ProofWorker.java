package org.dueline.dual.internal.proof;

import static org.dueline.dual.internal.proof.BranchSettings.BRANCHING;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.dueline.dual.internal.incumbent.Incumbent;
import org.dueline.dual.internal.path.Kernel;
import org.dueline.dual.internal.path.PathGrid;
import org.dueline.dual.internal.path.ReducedCosts;
import org.dueline.dual.internal.path.ShortestPaths;
import org.dueline.model.internal.FlatInstance;
import org.dueline.model.internal.Method;
import org.eclipse.jdt.annotation.Nullable;

/**
 * One thread's share of a {@link Prover}. It takes a branch, raises its bound until that stalls,
 * tries to close it by labelling, and otherwise splits it.
 */
public final class ProofWorker {

  private final Prover prover;
  private final FlatInstance flat;
  private final Incumbent incumbent;
  private final LabelPool firstLevel;
  private final LabelPool secondLevel;
  private @Nullable ShortestPaths paths;
  private @Nullable Ascent ascent;

  ProofWorker(Prover prover) {
    this.prover = prover;
    this.incumbent = prover.incumbent;
    flat = prover.grids.preprocessing.flat();
    firstLevel = new LabelPool(flat);
    secondLevel = new LabelPool(flat);
  }

  /** Whether it works for the given prover. */
  public boolean serves(Prover other) {
    return prover == other;
  }

  /** Goes on with the ascent, or settles a branch; returns false if there is no work for it. */
  public boolean step() {
    Ascent current = ascent;
    if (current == null) {
      Optional<Branch> next = prover.open.take(this);
      if (next.isEmpty()) {
        return false;
      }
      current = Corridor.ascentOf(next.get(), pathsOn(next.get().network().grid), prover);
      ascent = current;
    }
    advance(current);
    prover.publishBound();
    return true;
  }

  private void advance(Ascent current) {
    boolean roundIsOver = current.advance(prover.cutoff());
    Branch branch = current.branch();
    prover.open.raise(this, branch.bound());
    if (branch.depth() == 0) {
      incumbent.reportPrices(pricesOf(branch));
      // A bound below 0 is true of any plan, but its rise shows that the ascent is gaining.
      incumbent.raiseBound((long) Math.min(-1, current.valueAtReduction()));
    }
    if (branch.bound() > prover.cutoff()) {
      finish(List.of());
      return;
    }
    if (!roundIsOver || !current.hasConverged() && !current.isWorthReducing(prover.cutoff())) {
      return;
    }
    Optional<ReducedCosts> costs = current.reduce(prover.cutoff());
    if (costs.isPresent() && current.hasConverged()) {
      settle(current, costs.get());
    }
  }

  private void settle(Ascent current, ReducedCosts costs) {
    Branch branch = current.branch();
    Candidates candidates = new Candidates(branch.network(), current.blend());
    Optional<Branch> stronger = prover.grids.strengthen(branch, candidates.flow());
    if (stronger.isPresent()) {
      finish(closesNarrowly(branch, costs) ? List.of() : List.of(stronger.get()));
      return;
    }
    List<Split> splits = candidates.best();
    long cutoff = prover.cutoff();
    branch = label(branch, costs, splits.isEmpty() || flat.uses(Method.WHOLE_LABELLING));
    if (branch.bound() > prover.cutoff()) {
      finish(List.of());
    } else if (gapHasHalved(branch, cutoff)) {
      current.resume();
    } else if (!incumbent.shouldStop()) {
      divide(branch, splits);
    }
  }

  /** A narrow labelling may end the proof before the clusters are all found. */
  private boolean closesNarrowly(Branch branch, ReducedCosts costs) {
    int width = Math.min(BRANCHING.narrowWidth(), prover.maxWidth);
    return search(new Choices(branch.network()), costs, width, Labelling.Aim.SCHEDULE).orElse(0)
        > prover.cutoff();
  }

  private boolean isPromising(double before, long bound) {
    return bound
            + (flat.uses(Method.TIME_WINDOWS) ? BRANCHING.windowOutlook() : BRANCHING.outlook())
                * (bound - before)
        > prover.cutoff();
  }

  /** Labels once, and passes on what that finds; returns the bound, unless it was stopped. */
  private OptionalLong search(Choices choices, ReducedCosts costs, int width, Labelling.Aim aim) {
    Optional<Labelling.Outcome> outcome =
        new Labelling(choices, costs, prover.cutoff(), width, aim)
            .run(firstLevel, secondLevel, incumbent::shouldStop);
    if (outcome.isEmpty()) {
      return OptionalLong.empty();
    }
    outcome.get().sequence().filter(incumbent::offer).ifPresent(prover.receiver);
    long bound = outcome.get().bound();
    prover.open.raise(this, bound);
    prover.publishBound();
    return OptionalLong.of(bound);
  }

  /** Labels ever wider, for as long as the rise of the bound says that the branch will close. */
  private Branch label(Branch branch, ReducedCosts costs, boolean lastResort) {
    Choices choices = new Choices(branch.network());
    double before = Math.max(0, branch.value());
    Branch labelled = branch;
    long cutoff = prover.cutoff();
    int width = Math.min(BRANCHING.firstWidth(), prover.maxWidth);
    while (true) {
      boolean scouting =
          branch.depth() == 0 || width <= BRANCHING.firstWidth() && flat.uses(Method.TIME_WINDOWS);
      Labelling.Aim aim = scouting ? Labelling.Aim.SCHEDULE : Labelling.Aim.BOUND;
      OptionalLong outcome = search(choices, costs, width, aim);
      if (outcome.isEmpty()) {
        return labelled;
      }
      long bound = outcome.getAsLong();
      labelled = labelled.boundedBy(bound);
      boolean promising = isPromising(before, bound);
      boolean owed = lastResort || branch.depth() == 0 && width < BRANCHING.rootWidth();
      if (labelled.bound() > prover.cutoff()
          || width == prover.maxWidth
          || !(promising || owed)
          || gapHasHalved(branch, cutoff)) {
        return labelled;
      }
      before = bound;
      width = Math.min(BRANCHING.widening() * width, prover.maxWidth);
    }
  }

  /**
   * Under rules the first schedules can be poor, or missing. A much better one sends the root back
   * to its ascent, which has stopped too soon.
   */
  private boolean gapHasHalved(Branch branch, long formerCutoff) {
    return branch.depth() == 0
        && flat.uses(Method.TIME_WINDOWS)
        && prover.cutoff() < formerCutoff
        && 2 * (prover.cutoff() - branch.value()) < formerCutoff - branch.value();
  }

  private void divide(Branch branch, List<Split> splits) {
    if (branch.depth() == 0) {
      Optional<Branch> finer = prover.grids.refine(branch);
      if (finer.isPresent()) {
        paths = null;
        finish(List.of(finer.get()));
        return;
      }
    }
    Optional<List<Branch>> parts =
        prover.strongBranching.branch(
            branch, splits, pathsOn(branch.network().grid), prover.cutoff());
    if (parts.isPresent()) {
      finish(parts.get());
    } else {
      ascent = null;
      prover.open.giveUp(this);
    }
  }

  private void finish(List<Branch> parts) {
    ascent = null;
    prover.open.replace(this, parts);
  }

  private ShortestPaths pathsOn(PathGrid grid) {
    ShortestPaths known = paths;
    if (known == null || known.grid() != grid) {
      known = new ShortestPaths(grid, Kernel.bestFor(grid), incumbent::shouldStop);
      paths = known;
    }
    return known;
  }

  private static double[] pricesOf(Branch branch) {
    return branch.network().grid.byJob(branch.multipliers());
  }
}
