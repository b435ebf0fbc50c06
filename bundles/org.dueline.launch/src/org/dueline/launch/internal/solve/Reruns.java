package org.dueline.launch.internal.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.dueline.common.internal.input.options.Options;
import org.dueline.common.internal.planning.EditedOrder;
import org.dueline.common.internal.planning.Pins;
import org.dueline.common.internal.planning.replan.Replan;
import org.dueline.core.Catalog;
import org.dueline.launch.internal.history.FollowUp;
import org.dueline.launch.internal.history.JobIds;
import org.dueline.launch.internal.history.Run;
import org.dueline.launch.internal.settings.SolveSettings;
import org.dueline.model.Feature;
import org.dueline.model.format.InputException;
import org.dueline.model.solver.Result;

/**
 * Settings that go on from a finished run. They write no output files, which by now may hold the
 * plan for newer input. All refuse with an {@link IllegalArgumentException} fit for users.
 */
public final class Reruns {
  /**
   * When to replan from.
   *
   * @param now as {@link Options#NOW}
   * @param remaining as {@link Options#REMAINING}; may be blank
   * @param dropFinished whether to leave out the jobs that the order has ended by then
   */
  public record Moment(String now, String remaining, boolean dropFinished) {}

  private Reruns() {}

  /** The run's snapshot with the same solver, limits, seed, start order and pins. */
  public static SolveSettings again(Run run, Result result) {
    List<String> start = result.warmStarted() ? JobIds.of(result.baseline()) : List.of();
    return startingAt(start, run.settings()).with(SolveSettings.SNAPSHOT, run.id());
  }

  /** The run's snapshot, from an edited order. */
  public static SolveSettings from(Run run, SolveSettings settings, EditedOrder edited) {
    return keeping(
        startingAt(JobIds.of(edited.order()), settings).with(SolveSettings.SNAPSHOT, run.id()),
        edited.frozenOnRequest(),
        new FollowUp(run.id(), edited.pins(), FollowUp.of(settings).finished()));
  }

  /**
   * The run's files as they are now, from what is left of an edited order. This reads them.
   *
   * @param moment empty to keep the run's own, if it has one
   */
  public static SolveSettings ofPresentFiles(
      Run run, SolveSettings settings, EditedOrder edited, Optional<Moment> moment)
      throws InputException {
    List<String> order = JobIds.of(edited.order());
    SolveSettings next = startingAt(order, settings).with(SolveSettings.SNAPSHOT, "");
    if (moment.isPresent()) {
      next =
          next.with(Options.NOW, moment.get().now())
              .with(Options.REMAINING, moment.get().remaining());
    }
    List<String> finished = new ArrayList<>(FollowUp.of(settings).finished());
    Input present = read(next, run, finished);
    if (moment.filter(Moment::dropFinished).isPresent()) {
      Map<String, Replan.Before> before = Replan.of(present.instance()).orElseThrow().earlier();
      order.stream()
          .filter(id -> Optional.ofNullable(before.get(id)).filter(it -> it.finished()).isPresent())
          .forEach(finished::add);
      present = read(next, run, finished);
    }
    Set<String> frozen = Set.copyOf(order.subList(0, edited.frozenOnRequest()));
    List<String> start = JobIds.of(present.baseline());
    int lastFrozen =
        IntStream.range(0, start.size())
            .filter(at -> frozen.contains(start.get(at)))
            .max()
            .orElse(-1);
    Pins pins = edited.pins().carriedOver(edited.order().instance(), present.instance());
    return keeping(next, lastFrozen + 1, new FollowUp(run.id(), pins, finished));
  }

  /** The settings, with the default solver standing in if theirs lacks some features. */
  public static SolveSettings withSolverFor(Set<Feature> features, SolveSettings settings) {
    return Catalog.get().solver(settings.solver()).create().supports().containsAll(features)
        ? settings
        : settings.with(Options.SOLVER, "").withParameters(Map.of());
  }

  private static Input read(SolveSettings settings, Run earlier, List<String> finished)
      throws InputException {
    return Input.read(new FollowUp(earlier.id(), Pins.NONE, finished).addTo(settings), it -> {});
  }

  private static SolveSettings keeping(SolveSettings settings, int frozen, FollowUp followUp) {
    return withSolverFor(
        followUp.pins().features(),
        followUp.addTo(settings).with(Options.FREEZE, frozen == 0 ? "" : String.valueOf(frozen)));
  }

  private static SolveSettings startingAt(List<String> order, SolveSettings settings) {
    return settings.with(Options.START, "").withStartOrder(order).withOutputs(List.of());
  }
}
