package org.dueline.launch.internal.solve;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import org.dueline.common.internal.input.options.Options;
import org.dueline.common.internal.input.options.Wording;
import org.dueline.common.internal.planning.Pins;
import org.dueline.common.internal.planning.Results;
import org.dueline.common.internal.planning.replan.Replanning;
import org.dueline.common.internal.presentation.OrderVerdict;
import org.dueline.common.internal.presentation.Texts;
import org.dueline.core.Catalog;
import org.dueline.core.Contribution;
import org.dueline.launch.internal.history.FollowUp;
import org.dueline.launch.internal.history.JobIds;
import org.dueline.launch.internal.history.Origin;
import org.dueline.launch.internal.history.Run;
import org.dueline.launch.internal.history.RunHistory;
import org.dueline.launch.internal.settings.SolveSettings;
import org.dueline.launch.internal.settings.WorkspaceFiles;
import org.dueline.model.Instance;
import org.dueline.model.Schedule;
import org.dueline.model.format.InputException;
import org.dueline.model.format.ReadOptions;
import org.dueline.model.format.Source;
import org.dueline.model.solver.Progress;
import org.dueline.model.solver.Result;
import org.dueline.model.solver.SolveRequest;
import org.dueline.model.solver.StopReason;

/**
 * What a launch is to solve.
 *
 * @param instance the jobs and setups
 * @param start the order to start from
 * @param origin what the files held
 */
public record Input(Instance instance, Optional<Schedule> start, Origin origin) {
  private static final String NOT_THE_FILE =
      "Solving the jobs of an earlier run, not the file as it is now.";

  /**
   * Reads the files, or the snapshot, that the settings name.
   *
   * @param notices receives what the user should know about how they were read
   * @throws IllegalArgumentException with a cause and remedy fit for users, if a setting is wrong
   */
  public static Input read(SolveSettings settings, Consumer<String> notices) throws InputException {
    FollowUp followUp = FollowUp.of(settings);
    String snapshot = settings.values().get(SolveSettings.SNAPSHOT);
    Input input =
        snapshot == null ? ofFiles(settings, notices) : ofSnapshot(snapshot, settings, notices);
    return input.on(followUp.pins().attachedTo(input.instance));
  }

  /** The plan in a file, as it is before any replanning. */
  static Instance readPlan(Source file, SolveSettings settings) throws InputException {
    return Catalog.get().formats().read(file, options(settings, notice -> {}));
  }

  /** The same with the pins as rules, for a solver. */
  public Input underPins() {
    return on(Pins.of(instance).asRules(baseline()));
  }

  /** A result of {@link #underPins} on the plan's own rules, unless it breaks any. */
  public Result restate(Result result) {
    return result.schedule().isAllowed() ? Results.on(instance, result) : result;
  }

  /**
   * The settings with the tie-break that the file's format asks for, unless they state one. A run
   * keeps these, since its snapshot no longer tells the format.
   */
  static SolveSettings withTieBreak(SolveSettings settings) {
    if (settings.value(Options.TIE_BREAK).isPresent()
        || settings.values().containsKey(SolveSettings.SNAPSHOT)) {
      return settings;
    }
    try {
      Source source = WorkspaceFiles.source(WorkspaceFiles.instance(settings));
      boolean wanted =
          Catalog.get().formats().wantsLeastSetup(source, options(settings, notice -> {}));
      return settings.with(Options.TIE_BREAK, wanted ? "setups" : "none");
    } catch (InputException | RuntimeException reportedByReading) {
      return settings;
    }
  }

  /** A request for this plan or a variant of it, from the start order. */
  public SolveRequest request(SolveSettings settings, Instance variant) {
    SolveRequest request = settings.request(variant);
    start.ifPresent(order -> request.start(order.sequence()));
    return request;
  }

  /** The start order, or else the file's order. */
  public Schedule baseline() {
    return start.orElseGet(() -> Schedule.inFileOrder(instance));
  }

  private Input on(Instance variant) {
    return new Input(variant, start.map(order -> Schedule.of(variant, order.sequence())), origin);
  }

  /** A snapshot has been replanned already, and was read with the notices of its run. */
  private static Input ofSnapshot(String id, SolveSettings settings, Consumer<String> notices)
      throws InputException {
    Instance plan = RunHistory.get().result(id).instance();
    Optional<Run> run = RunHistory.get().find(id);
    Set<String> told = new LinkedHashSet<>();
    if (FollowUp.of(settings).earlier().isEmpty()) {
      told.add(NOT_THE_FILE);
    }
    run.stream()
        .flatMap(it -> it.notices().stream())
        .filter(notice -> !notice.equals(NOT_THE_FILE))
        .forEach(told::add);
    told.addAll(Texts.warnings(plan));
    told.forEach(notices);
    Optional<Source> file = startFile(settings);
    Optional<Schedule> start =
        file.isPresent()
            ? Optional.of(Schedule.of(plan, orderIn(file.get(), plan, settings, notices)))
            : givenOrder(settings, plan);
    return new Input(plan, start, run.map(Run::origin).orElse(Origin.UNKNOWN));
  }

  private static Input ofFiles(SolveSettings settings, Consumer<String> notices)
      throws InputException {
    FollowUp followUp = FollowUp.of(settings);
    boolean follows = !followUp.earlier().isEmpty();
    Replanning replanning =
        new Replanning(
            follows ? Optional.of(earlierSchedule(followUp, settings)) : startFile(settings),
            Catalog.get().formats().all().stream().map(Contribution::create).toList(),
            settings::given,
            options(settings, notices));
    Source source = WorkspaceFiles.source(WorkspaceFiles.instance(settings));
    // The first reading is the one that does not depend on what the machine is doing.
    List<Origin> origins = new ArrayList<>();
    Instance read =
        replanning.read(
            source,
            (file, options) -> {
              Instance found = Catalog.get().formats().read(file, options);
              origins.add(Origin.of(found, file));
              return found;
            });
    Instance plan = followUp.withoutFinished(read);
    Replanning.Start start = replanning.apply(plan, file -> orderIn(file, plan, settings, notices));
    return new Input(
        start.plan(),
        follows ? start.order() : givenOrder(settings, start.plan()).or(start::order),
        origins.get(0));
  }

  private static Optional<Source> startFile(SolveSettings settings) {
    return settings.startOrder().isEmpty()
        ? WorkspaceFiles.input(settings, Options.START).map(WorkspaceFiles::source)
        : Optional.empty();
  }

  private static Optional<Schedule> givenOrder(SolveSettings settings, Instance plan) {
    return Optional.of(settings.startOrder())
        .filter(ids -> !ids.isEmpty())
        .map(ids -> JobIds.schedule(plan, ids));
  }

  private static int[] orderIn(
      Source file, Instance plan, SolveSettings settings, Consumer<String> notices)
      throws InputException {
    return Catalog.get().formats().readOrder(file, plan, settings.reading()).completed(notices);
  }

  /** The start order with the times that it had in the earlier run's plan, as a result file. */
  private static Source earlierSchedule(FollowUp followUp, SolveSettings settings)
      throws InputException {
    Instance plan = RunHistory.get().result(followUp.earlier()).instance();
    Schedule order = JobIds.schedule(plan, settings.startOrder());
    Progress progress = new Progress(order, 0, 0, 0, List.of(), List.of());
    return Source.of(
        "the earlier schedule",
        ResultFiles.json(
            new Result(OrderVerdict.EVALUATED, 0, StopReason.COMPLETED, progress, order, true, 0)));
  }

  private static ReadOptions options(SolveSettings settings, Consumer<String> notices) {
    OptionalInt index =
        settings.given(Options.INDEX).stream().mapToInt(Integer::parseInt).findAny();
    return new ReadOptions(
        settings.given(Options.FORMAT),
        index,
        WorkspaceFiles.input(settings, Options.SETUPS).map(WorkspaceFiles::source),
        Wording.TABS.addTo(settings.reading()),
        notices);
  }
}
