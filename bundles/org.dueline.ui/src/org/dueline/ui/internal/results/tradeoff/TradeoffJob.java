package org.dueline.ui.internal.results.tradeoff;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.dueline.common.internal.input.options.Options;
import org.dueline.common.internal.planning.tradeoff.Tradeoff;
import org.dueline.core.Catalog;
import org.dueline.launch.internal.history.Origin;
import org.dueline.launch.internal.settings.SolveSettings;
import org.dueline.launch.internal.solve.Input;
import org.dueline.launch.internal.solve.Reruns;
import org.dueline.model.Feature;
import org.dueline.model.format.InputException;
import org.dueline.model.solver.Result;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;

/** One search for the trade-off of a plan. Cancelling it keeps the points so far. */
public final class TradeoffJob extends Job {
  /** The family of these jobs. */
  public static final Object FAMILY = "org.dueline.ui.tradeoff";

  private final String plan;
  private final SolveSettings settings;
  private volatile Optional<Tradeoff> search = Optional.empty();
  private volatile List<Result> points = List.of();
  private volatile String failure = "";
  private volatile Origin origin = Origin.UNKNOWN;

  TradeoffJob(String plan, SolveSettings settings) {
    super("Finding the trade-off of " + plan);
    this.plan = plan;
    this.settings = settings;
  }

  @Override
  public boolean belongsTo(@Nullable Object family) {
    return FAMILY.equals(family);
  }

  String plan() {
    return plan;
  }

  SolveSettings settings() {
    return settings;
  }

  Origin origin() {
    return origin;
  }

  /** How many points it has so far. */
  int found() {
    return search.map(Tradeoff::found).orElse(0);
  }

  /** As {@link Tradeoff#run()} gave them; empty until then. */
  List<Result> points() {
    return points;
  }

  /** Why it was refused, if it was. */
  String failure() {
    return failure;
  }

  @Override
  protected IStatus run(@Nullable IProgressMonitor monitor) {
    try {
      Input input = Input.read(settings, notice -> {});
      origin = input.origin();
      Tradeoff prepared = prepare(input.underPins());
      search = Optional.of(prepared);
      if (Objects.requireNonNull(monitor).isCanceled()) {
        prepared.cancel();
      }
      points = prepared.run().stream().map(input::restate).toList();
    } catch (InputException | IllegalArgumentException refused) {
      failure = String.valueOf(refused.getMessage());
    }
    return Status.OK_STATUS;
  }

  @Override
  protected void canceling() {
    search.ifPresent(Tradeoff::cancel);
  }

  /**
   * A target or gap speaks of the plan's own cost, which is not what the points are solved for. The
   * search adds deadlines and changeover costs.
   */
  private Tradeoff prepare(Input input) {
    SolveSettings limits =
        Reruns.withSolverFor(Set.of(Feature.DEADLINES, Feature.SETUP_COSTS), settings)
            .with(Options.TARGET, "")
            .with(Options.GAP, "");
    return new Tradeoff(
        input.instance(),
        Tradeoff.DEFAULT_POINTS,
        variant -> input.request(limits, variant),
        request -> Catalog.get().newSolve(limits.solver(), request));
  }
}
