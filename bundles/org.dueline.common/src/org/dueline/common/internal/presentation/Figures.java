package org.dueline.common.internal.presentation;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.dueline.common.internal.planning.Changeovers;
import org.dueline.common.internal.planning.Pins;
import org.dueline.common.internal.planning.replan.JobFinder;
import org.dueline.common.internal.planning.replan.Machine;
import org.dueline.common.internal.planning.replan.Move;
import org.dueline.common.internal.planning.replan.Replan;
import org.dueline.model.Instance;
import org.dueline.model.PlanCalendar;
import org.dueline.model.Schedule;
import org.dueline.model.Setups;
import org.dueline.model.Shift;
import org.dueline.model.solver.Result;

/** The figures of a result, each declared once for every summary, comparison and hand-out. */
public final class Figures {
  /** The name of the objective. */
  public static final String COST = "Cost";

  private static final String SAVING = "Saving";
  private static final String SETUP_SAVED = "Setup saved";

  /** The names of the figures that compare with the start order, or the file's. */
  public static final Set<String> SAVINGS = Set.of(SAVING, SETUP_SAVED);

  private static final String REPLANNED = "Replanned from";
  private static final String IN_PROGRESS = "In progress";
  private static final String PLAN_START = "Plan start";
  private static final String STOPS = "Next stops";

  private static final int MOST_STOPS = 5;
  private static final int LEAST_NAME_WIDTH = 12;

  private final Schedule schedule;
  private final Notation write;
  private final List<Figure> figures = new ArrayList<>();

  private Figures(Schedule schedule, Optional<Result> result, Medium medium) {
    this.schedule = schedule;
    write = new Notation(schedule.instance(), medium);
    addRules();
    addCost();
    Optional<Result> plan = result.filter(it -> schedule.isAllowed());
    plan.ifPresent(this::addBound);
    plan.ifPresent(this::addSaving);
    addLateJobs();
    addSetups(plan);
    addEnd();
    Replan.of(schedule.instance()).ifPresent(this::addReplan);
    schedule.instance().calendar().ifPresent(this::addCalendar);
    result.ifPresent(this::addRun);
  }

  /** What an order costs and, if it was searched for, how good that is and how it was found. */
  public static List<Figure> of(Result result, Medium medium) {
    Optional<Result> searched =
        Optional.of(result).filter(it -> !it.solver().equals(OrderVerdict.EVALUATED));
    return new Figures(result.schedule(), searched, medium).figures;
  }

  /** Sentences for each page of a list of jobs: from when it holds, and what stops it. */
  public static String forTheShopFloor(Result result, Medium medium) {
    boolean replanned = Replan.of(result.instance()).filter(Replan::fromNow).isPresent();
    List<String> names = List.of(replanned ? REPLANNED : PLAN_START, IN_PROGRESS, STOPS);
    StringJoiner notes = new StringJoiner(" ");
    of(result, medium).stream()
        .filter(figure -> names.contains(figure.name()))
        .forEach(figure -> notes.add(figure.name() + ": " + figure.sentence() + "."));
    boolean late = result.schedule().lateJobs() > 0;
    return (late ? notes.add("Late jobs are in bold on orange.") : notes).toString();
  }

  /** One figure to a line, aligned for a font of fixed width. */
  public static List<String> lines(List<Figure> figures) {
    int width =
        figures.stream().mapToInt(it -> it.name().length()).reduce(LEAST_NAME_WIDTH, Math::max);
    return figures.stream()
        .map(it -> ("%-" + width + "s %s").formatted(it.name(), it.sentence()))
        .toList();
  }

  private void addRules() {
    if (schedule.instance().hasRules()) {
      Value broken = write.count(schedule.violations().size());
      figures.add(new Figure(!schedule.isAllowed(), "Broken rules", broken, "", ""));
    }
  }

  private void addCost() {
    String counted = write.costUnit().isEmpty() ? "" : " in " + write.costUnit();
    if (Changeovers.areCosted(schedule.instance())) {
      key(COST, write.cost(schedule.cost()), counted, " (tardiness and changeovers)");
      key("Tardiness cost", write.cost(schedule.tardinessCost()), "", "");
      key("Changeover cost", write.cost(schedule.setupCost()), "", "");
    } else {
      key(COST, write.cost(schedule.cost()), counted, " (total weighted tardiness)");
    }
  }

  private void addBound(Result result) {
    Claims claims = new Claims(result);
    key("Lower bound", write.cost(result.lowerBound()), "", " (no " + claims.bound() + ")");
    key("Gap", Value.percent(result.gap()), "", " (" + claims.gap() + ")");
  }

  private void addSaving(Result result) {
    if (!result.baseline().isAllowed()) {
      Value breaks = Value.words(Texts.breaks(result.baseline()));
      key(
          result.warmStarted() ? "Start order" : "File order",
          breaks,
          "",
          ", so no saving is claimed");
      return;
    }
    long before = result.baseline().cost();
    Value saving = withShare(write.cost(before - schedule.cost()), before, schedule.cost());
    key(SAVING, saving, onBaseline(result), ", which costs " + write.cost(before).text());
  }

  private static Value withShare(Value saving, long before, long after) {
    String share = Texts.percent((double) (before - after) / before);
    return after < before ? saving.reading(saving.text() + " (" + share + ")") : saving;
  }

  private static String onBaseline(Result result) {
    return result.warmStarted() ? " on the start order" : " on the file order";
  }

  private void addLateJobs() {
    String jobs = write.count(schedule.instance().size()).text();
    key("Late jobs", write.count(schedule.lateJobs()).in("of " + jobs), "", "");
  }

  private void addSetups(Optional<Result> plan) {
    long total = schedule.totalSetup();
    long bound = schedule.setupBound();
    Optional<Claims> claims = plan.filter(it -> total > 0).map(Claims::new);
    String proof = claims.map(it -> ", " + it.leastSetup()).orElse("");
    key("Total setup", write.lengthWithUnit(total), proof, "");
    // A script finds the same rows in a workbook however the search went.
    if (claims.isPresent() && (bound > 0 && bound < total || write.medium().isData())) {
      detail("Setup bound", write.lengthWithUnit(bound), " (no " + claims.get().setupBound() + ")");
    }
    if (schedule.instance().setups().by() != Setups.By.NONE) {
      plan.filter(it -> it.baseline().isAllowed()).ifPresent(this::addSetupSaved);
      key("Changeovers", write.count(Changeovers.count(schedule)), "", "");
    }
  }

  private void addSetupSaved(Result result) {
    long before = result.baseline().totalSetup();
    long after = schedule.totalSetup();
    key(
        SETUP_SAVED,
        withShare(write.lengthWithUnit(before - after), before, after),
        "",
        onBaseline(result) + ", which needs " + write.lengthWithUnit(before).text());
  }

  /** On screen, the chart's axis shows it. */
  private void addEnd() {
    Value end = write.withUnit(write.end(schedule.entries().get(schedule.instance().size() - 1)));
    figures.add(new Figure(write.medium() != Medium.SCREEN, "Ends at", end, "", ""));
  }

  private void addReplan(Replan replan) {
    Instance plan = schedule.instance();
    if (replan.fromNow()) {
      key(REPLANNED, write.origin(), "", "");
    }
    plan.indexOf(replan.machine().running())
        .ifPresent(
            job ->
                detail(
                    IN_PROGRESS,
                    Value.words(plan.job(job).id()),
                    ", for another " + write.lengthWithUnit(plan.job(job).duration()).text()));
    Machine machine = replan.machine();
    if (!machine.runs() && !machine.state().isEmpty()) {
      String left = write.length(machine.changeoverLeft()).in(write.unit()).text();
      detail(
          "Set up for",
          Value.words(machine.state()),
          machine.changeoverLeft().signum() > 0 ? ", in another " + left : "");
    }
    if (!replan.compares()) {
      return;
    }
    Map<Move.Kind, Integer> counts = new EnumMap<>(Move.Kind.class);
    schedule
        .entries()
        .forEach(
            entry ->
                Move.of(plan, entry).ifPresent(move -> counts.merge(move.kind(), 1, Integer::sum)));
    counts.keySet().removeAll(List.of(Move.Kind.IN_PROGRESS, Move.Kind.UNCHANGED));
    StringJoiner moves = new StringJoiner(", ").setEmptyValue("nothing");
    counts.forEach((kind, count) -> moves.add(Texts.number(count) + " " + kind.words()));
    key("Moved", Value.words(moves.toString()), "", " (against the earlier plan)");
    if (!replan.gone().isEmpty()) {
      detail("Gone", Value.words(JobFinder.names(replan.gone())), "");
    }
  }

  /** A terminal has these above its table. */
  private void addCalendar(PlanCalendar calendar) {
    if (write.medium() != Medium.TERMINAL) {
      List<String> shifts = calendar.shifts().stream().map(Shift::toString).toList();
      String start =
          Replan.of(schedule.instance()).map(Replan::planStart).orElse(calendar.start().toString());
      detail(PLAN_START, write.date(LocalDateTime.parse(start)), "");
      detail("Zone", Value.words(calendar.zone().getId()), "");
      detail(
          "Shifts",
          Value.words(shifts.isEmpty() ? "around the clock" : String.join("; ", shifts)),
          "");
      List<String> stops =
          calendar.stops().stream()
              .filter(stop -> stop.to().isAfter(calendar.start()))
              .limit(MOST_STOPS)
              .map(stop -> write.date(stop.from()).text() + " to " + write.date(stop.to()).text())
              .toList();
      if (!stops.isEmpty()) {
        detail(STOPS, Value.words(String.join("; ", stops)), "");
      }
    }
  }

  private void addRun(Result result) {
    Claims claims = new Claims(result);
    if (claims.frozen() > 0) {
      detail("Frozen", Value.words("the first " + Texts.jobs(result.frozen())), "");
    }
    Pins pins = Pins.of(result.instance());
    if (!pins.pinned().isEmpty()) {
      detail("Pinned", Value.words(JobFinder.names(pins.pinned())), "");
    }
    if (!pins.onTime().isEmpty()) {
      detail("Held on time", Value.words(JobFinder.names(pins.onTime())), "");
    }
    detail("Solver", Value.words(result.solver() + ", seed " + result.seed()), "");
    detail("Time to best", Value.words(Texts.seconds(result.progress().secondsToBest())), "");
    detail(
        "Stopped",
        Value.words("after " + Texts.seconds(result.progress().seconds())),
        ", because " + claims.stop());
  }

  private void key(String name, Value value, String scope, String note) {
    figures.add(new Figure(true, name, value, scope, note));
  }

  private void detail(String name, Value value, String note) {
    figures.add(new Figure(false, name, value, "", note));
  }
}
