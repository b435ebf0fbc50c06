package org.dueline.common.internal.planning.replan;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dueline.common.internal.input.Inheritance;
import org.dueline.common.internal.input.options.Options;
import org.dueline.common.internal.input.options.RunOption;
import org.dueline.common.internal.input.options.Wording;
import org.dueline.common.internal.planning.replan.EarlierPlan.Slot;
import org.dueline.model.Instance;
import org.dueline.model.PlanCalendar;
import org.dueline.model.PlanCalendar.Unit;
import org.dueline.model.Schedule;
import org.dueline.model.format.Format;
import org.dueline.model.format.InputException;
import org.dueline.model.format.ReadOptions;
import org.dueline.model.format.Source;
import org.dueline.model.solver.SolveRequest;

/**
 * Turns a plan, an earlier result and the present moment into what is to be solved. A front end has
 * it {@link #read} the plan, and gives it to {@link #apply}.
 */
public final class Replanning {
  /** Reads the plan's file. */
  public interface Plan {
    /** The plan, as some options make it. */
    Instance read(Source file, ReadOptions options) throws InputException;
  }

  /** Matches the order in a file to the plan. */
  public interface Order {
    /** All job indices. */
    int[] in(Source file) throws InputException;
  }

  /**
   * What is to be solved.
   *
   * @param order the order to start from, and to measure the saving against
   */
  public record Start(Instance plan, Optional<Schedule> order) {
    /** Tells a request of the plan, or of a variant of it, where to start and what must stay. */
    public SolveRequest applyTo(SolveRequest request, int frozen) {
      order.ifPresent(start -> request.start(start.sequence()));
      return request.freeze(Replan.frozen(plan, frozen));
    }

    /** The start order, or else the file's order. */
    public Schedule baseline() {
      return order.orElseGet(() -> Schedule.inFileOrder(plan));
    }
  }

  private final Optional<Source> order;
  private final Optional<EarlierPlan> stored;
  private final Optional<String> now;
  private final Optional<String> remaining;
  private final ReadOptions options;
  private final Wording wording;
  private final List<String> warnings = new ArrayList<>();

  /**
   * Prepares one replan.
   *
   * @param order the file of the start order
   * @param formats those that may find times in it
   * @param given the value of an option of solving
   * @param options how the user has the plan read, and who gets the notices
   */
  public Replanning(
      Optional<Source> order,
      List<Format> formats,
      Function<RunOption, Optional<String>> given,
      ReadOptions options)
      throws InputException {
    this.order = order;
    now = given.apply(Options.NOW).map(String::strip);
    remaining = given.apply(Options.REMAINING);
    stored = order.isPresent() ? read(order.get(), formats) : Optional.empty();
    this.options = options;
    wording = Wording.of(options.settings());
  }

  /** Without a moment the times are only compared, so an order whose times are damaged will do. */
  private Optional<EarlierPlan> read(Source file, List<Format> formats) throws InputException {
    try {
      return EarlierPlan.read(file, formats);
    } catch (InputException damaged) {
      if (now.isPresent()) {
        throw damaged;
      }
      return Optional.empty();
    }
  }

  /**
   * Reads the plan with what it inherits. Setups from stars or from several tables have rows only
   * for the listed jobs, so they are read again if the machine is set up for something else.
   */
  public Instance read(Source file, Plan reader) throws InputException {
    Source successor = inherited().passedTo(file);
    Instance plan = reader.read(successor, options);
    if (now.isEmpty() || stored.isEmpty() || remaining.isPresent() || initial().isPresent()) {
      return plan;
    }
    try {
      Moment moment = Moment.parse(now.get(), plan, wording, warnings::add);
      EarlierPlan earlier = stored.get().inTermsOf(plan);
      ShopFloor floor = new ShopFloor(plan, wording, warnings::add);
      floor.follow(earlier, timeIn(earlier, plan, moment));
      if (!floor.lacksRow()) {
        return plan;
      }
      Map<String, String> settings = new HashMap<>(options.settings());
      settings.put(Options.INITIAL.key(), floor.machine().state());
      return reader.read(
          successor,
          new ReadOptions(
              options.format(), options.index(), options.setups(), settings, notice -> {}));
    } catch (InputException | IllegalArgumentException reportedWhenApplied) {
      return plan;
    } finally {
      warnings.clear();
    }
  }

  private Optional<String> initial() {
    return Optional.ofNullable(options.settings().get(Options.INITIAL.key()))
        .filter(it -> !it.isBlank());
  }

  private Inheritance inherited() {
    Map<String, String> calendar =
        stored.isPresent()
            ? stored.get().knownCalendar()
            : now.flatMap(Moment::wallClock)
                .map(at -> Map.of(Options.PLAN_START.key(), at.toString()))
                .orElse(Map.of());
    Set<String> ids =
        stored.stream()
            .flatMap(it -> Stream.concat(it.done().stream(), it.slots().stream().map(Slot::id)))
            .collect(Collectors.toSet());
    return new Inheritance(now.isPresent() ? calendar : Map.of(), ids);
  }

  /**
   * The plan from now on, with the earlier order for the jobs that are left.
   *
   * @throws IllegalArgumentException with a cause and remedy fit for users
   */
  public Start apply(Instance plan, Order reader) throws InputException {
    Optional<EarlierPlan> earlier = stored.map(it -> it.inTermsOf(plan));
    boolean allGone = earlier.filter(it -> gone(it, plan).size() == it.slots().size()).isPresent();
    Optional<int[]> sequence =
        order.isEmpty() || allGone && now.isPresent()
            ? Optional.empty()
            : Optional.of(reader.in(order.get()));
    if (now.isEmpty() && remaining.isPresent()) {
      throw new IllegalArgumentException(
          "A remaining time (%s) needs the moment from which it counts. Give that (%s)."
              .formatted(wording.name(Options.REMAINING), wording.name(Options.NOW)));
    }
    if (now.isPresent() && order.isPresent() && earlier.isEmpty() && remaining.isEmpty()) {
      warnings.add(
          "The start order has no times that can be used, so nothing is known of what the machine is doing now. Start from an unchanged JSON result, or name the job in progress (%s) or what the machine is set up for (%s)."
              .formatted(wording.name(Options.REMAINING), wording.name(Options.INITIAL)));
    }
    if (now.isEmpty() && earlier.isEmpty()) {
      return new Start(plan, sequence.map(jobs -> Schedule.of(plan, jobs)));
    }
    Instance next;
    try {
      Instance moved = now.isPresent() ? fromNow(plan, earlier) : fromStart(plan, earlier.get());
      next = moved.toBuilder().warn(warnings).build();
    } catch (ArithmeticException e) {
      throw new IllegalArgumentException(
          "The times are so large or so fine that they would overflow. Round the moment ("
              + wording.name(Options.NOW)
              + ").",
          e);
    }
    warnings.forEach(text -> options.notices().accept(Wording.warning(text)));
    return new Start(next, runningFirst(next, sequence).map(jobs -> Schedule.of(next, jobs)));
  }

  private static Optional<int[]> runningFirst(Instance plan, Optional<int[]> sequence) {
    OptionalInt running = plan.indexOf(Replan.of(plan).orElseThrow().machine().running());
    if (running.isEmpty()) {
      return sequence;
    }
    IntStream rest = sequence.map(IntStream::of).orElseGet(() -> IntStream.range(0, plan.size()));
    return Optional.of(IntStream.concat(running.stream(), rest).distinct().toArray());
  }

  /** Without a moment the plan stays as it is, which is suspect if its first jobs have gone. */
  private Instance fromStart(Instance plan, EarlierPlan earlier) {
    List<String> vanished =
        earlier.slots().stream().map(Slot::id).takeWhile(id -> plan.indexOf(id).isEmpty()).toList();
    BigDecimal start =
        plan.calendar()
            .filter(it -> earlier.isDated())
            .map(it -> new Replay(earlier, it).timeOf(it.start()))
            .orElse(BigDecimal.ZERO);
    String remedy = " If time has passed, say what time it is (" + wording.name(Options.NOW) + ").";
    if (!vanished.isEmpty() && start.compareTo(earlier.now()) <= 0) {
      warnings.add(
          "%s %s vanished from the front of the earlier plan, while the start has not moved."
                  .formatted(JobFinder.names(vanished), vanished.size() == 1 ? "has" : "have")
              + remedy);
    } else if (earlier.now().signum() > 0 && start.compareTo(earlier.now()) < 0) {
      warnings.add(
          "This plan starts before the moment from which the earlier one was made." + remedy);
    }
    return replan(plan, Optional.of(earlier), BigDecimal.ZERO, Machine.UNTOUCHED, Set.of())
        .attachedTo(plan);
  }

  private Instance fromNow(Instance plan, Optional<EarlierPlan> earlier) {
    Optional<PlanCalendar> calendar = plan.calendar();
    Moment moment = Moment.parse(now.orElseThrow(), plan, wording, warnings::add);
    BigDecimal time = moment.time();
    ShopFloor floor = new ShopFloor(plan, wording, warnings::add);
    Set<String> finished = new LinkedHashSet<>();
    if (earlier.isPresent()) {
      BigDecimal then = timeIn(earlier.get(), plan, moment);
      floor.follow(earlier.get(), then);
      earlier.get().slots().stream()
          .filter(slot -> ShopFloor.hasBegun(slot, then) && slot.end().compareTo(then) <= 0)
          .map(Slot::id)
          .filter(id -> plan.indexOf(id).isPresent())
          .forEach(finished::add);
    }
    remaining.ifPresentOrElse(floor::correct, floor::checkAgainstList);
    floor.settle(initial());
    finished.remove(floor.machine().running());
    warnOfLeftovers(plan, floor.machine(), finished);
    BigDecimal begin = time.max(BigDecimal.ZERO);
    Instance.Builder next = floor.planFrom(begin);
    if (time.signum() < 0) {
      warnings.add("The plan start is still to come, and nothing is planned before it.");
    } else if (calendar.isPresent()
        && moment.date().orElseThrow().isAfter(calendar.get().start())) {
      next.calendar(calendar.get().startingAt(moment.date().get()));
    }
    return replan(plan, earlier, begin, floor.machine(), finished).attachedTo(next.build());
  }

  /** The present on the axis of the earlier plan. */
  private BigDecimal timeIn(EarlierPlan earlier, Instance plan, Moment moment) {
    String unit = stored.orElseThrow().unit();
    if (!Times.converts(unit, plan)) {
      warnings.add(
          "The earlier plan counts in \"%.60s\" and this one in \"%.60s\". They are taken to be the same."
              .formatted(unit, plan.unit()));
    }
    BigDecimal then = moment.time();
    if (moment.date().isPresent() && earlier.isDated()) {
      Replay replay = new Replay(earlier, plan.calendar().orElseThrow());
      replay.compareCalendars(moment.date().get(), wording, warnings::add);
      then = replay.timeOf(moment.date().get());
    }
    // Both times may have been rounded to the second.
    BigDecimal second =
        Unit.named(plan.unit())
            .filter(it -> moment.date().isPresent())
            .map(it -> it.fromSeconds(BigDecimal.ONE))
            .orElse(BigDecimal.ZERO);
    if (earlier.now().signum() > 0 && then.add(second).compareTo(earlier.now()) < 0) {
      throw new IllegalArgumentException(
          "The earlier plan was made from a later moment than this (%s). Correct it, or start from the plan before that one."
              .formatted(wording.name(Options.NOW)));
    }
    return then.max(earlier.now());
  }

  private void warnOfLeftovers(Instance plan, Machine machine, Set<String> finished) {
    if (!finished.isEmpty()) {
      warnings.add(
          "The earlier plan had finished %s by now. Jobs that are still listed are planned again, in full: remove those that are done."
              .formatted(JobFinder.names(finished)));
    }
    List<String> overtaken =
        plan.indexOf(machine.running()).stream()
            .flatMap(job -> IntStream.of(plan.after(job)))
            .mapToObj(job -> plan.job(job).id())
            .toList();
    if (!overtaken.isEmpty()) {
      warnings.add(
          "%s is in progress, and so no longer waits for %s."
              .formatted(JobFinder.names(List.of(machine.running())), JobFinder.names(overtaken)));
    }
  }

  private Replan replan(
      Instance plan,
      Optional<EarlierPlan> earlier,
      BigDecimal time,
      Machine machine,
      Set<String> finished) {
    Map<String, Replan.Before> kept = new HashMap<>();
    for (Slot slot : earlier.map(EarlierPlan::slots).orElse(List.of())) {
      if (plan.indexOf(slot.id()).isPresent()) {
        kept.put(
            slot.id(),
            new Replan.Before(
                slot.start(),
                slot.startsAt().map(OffsetDateTime::toString).orElse(""),
                finished.contains(slot.id())));
      }
    }
    List<String> done = earlier.map(EarlierPlan::done).orElse(List.of());
    return new Replan(
        now.isPresent(),
        time,
        plan.calendar().map(it -> it.start().toString()).orElse(""),
        machine,
        kept,
        earlier.map(it -> gone(it, plan)).orElse(List.of()),
        done.subList(Math.max(0, done.size() - Instance.MAX_JOBS), done.size()));
  }

  private static List<String> gone(EarlierPlan earlier, Instance plan) {
    return earlier.slots().stream().map(Slot::id).filter(id -> plan.indexOf(id).isEmpty()).toList();
  }
}
