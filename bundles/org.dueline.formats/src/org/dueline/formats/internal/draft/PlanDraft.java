package org.dueline.formats.internal.draft;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.dueline.common.internal.input.FileNames;
import org.dueline.common.internal.input.Inheritance;
import org.dueline.common.internal.input.fields.Field;
import org.dueline.common.internal.input.options.Option;
import org.dueline.common.internal.input.options.Options;
import org.dueline.common.internal.input.options.Wording;
import org.dueline.model.Instance;
import org.dueline.model.PlanCalendar;
import org.dueline.model.PlanCalendar.Unit;
import org.dueline.model.Scale;
import org.dueline.model.Setups;
import org.dueline.model.format.InputException;
import org.dueline.model.format.ReadOptions;
import org.dueline.model.format.Source;

/** An instance while it is being read: exact decimals with their places, not yet scaled. */
public final class PlanDraft {
  private final List<String> warnings = new ArrayList<>();
  private final Problems problems = new Problems();
  private final List<JobDraft> jobs = new ArrayList<>();
  private final Set<String> noticed = new HashSet<>();
  private final Source source;
  private final InputPlace file;
  private final ReadOptions options;
  private final DraftSettings settings;
  private SetupDraft setups = new SetupDraft("setup", problems);
  private SetupDraft costs = new SetupDraft("cost", problems);
  private Optional<InputPlace> costsPlace = Optional.empty();
  private String name;
  private String unit = "";
  private boolean duelines;
  private boolean keepsUnit;
  private String repeatedIdRemedy = "Give each job an id of its own.";

  /** Starts an instance that is named after its file. */
  public PlanDraft(Source source, ReadOptions options) {
    this.source = source;
    this.options = options;
    settings = new DraftSettings(source, options.settings());
    file = InputPlace.of(source);

    name = FileNames.stem(source.name());
  }

  /** What is wrong so far. */
  public Problems problems() {
    return problems;
  }

  /** The files of setups that the user names, or else the saved settings. */
  public List<Source> setupsFiles() throws InputException {
    List<Source> files = new ArrayList<>(options.setups().stream().toList());
    for (SettingValue setting :
        files.isEmpty() || settings.isGiven(Options.SETUPS)
            ? settings.all(Options.SETUPS)
            : List.<SettingValue>of()) {
      for (String path : setting.value().lines().toList()) {
        files.add(
            source
                .sibling(path)
                .orElseThrow(
                    () ->
                        problems.fatal(
                            setting.place(),
                            "There is no file " + Problems.quote(path) + ".",
                            "Check the name of the setups file, which counts from the plan's folder.")));
      }
    }
    return files;
  }

  /** Names a way to tell apart the jobs that share an id. */
  public void offerForRepeatedIds(String option) {
    repeatedIdRemedy = "Give each job an id of its own, or join two columns (" + option + ").";
  }

  /** What the user and the file say about how to read it. */
  public DraftSettings settings() {
    return settings;
  }

  /** What a replan takes from the earlier plan. */
  Inheritance inheritance() {
    return Inheritance.of(source);
  }

  /** An option in brackets, as a message names it to this user. */
  public String mention(Option option) {
    return "(" + settings.wording().name(option) + ")";
  }

  /** Whether Dueline wrote the workbook, so that nothing in it is a slip to make up for. */
  public boolean isDuelines() {
    return duelines;
  }

  /** Notes that Dueline wrote the workbook. */
  public void markDuelines() {
    duelines = true;
  }

  /** Tells the user how the file is read. */
  public void notice(String text) {
    options.notices().accept(text);
  }

  /** Tells the user of the first case of a kind, as a thousand alike would hide the rest. */
  public void noticeOnce(String kind, Supplier<String> text) {
    if (noticed.add(kind)) {
      notice(text.get());
    }
  }

  /** Tells the user of something that may make the plan wrong, now and beside every result. */
  public void warn(String text) {
    warnings.add(text);
    notice(Wording.warning(text));
  }

  /** As {@link #noticeOnce}, for a warning. */
  public void warnOnce(String kind, Supplier<String> text) {
    if (noticed.add(kind)) {
      warn(text.get());
    }
  }

  /** The name of the instance. */
  public String name() {
    return name;
  }

  /** Renames the instance. */
  public void name(String value) {
    name = value;
  }

  /** Names the time unit. */
  public void unit(String value) {
    unit = value;
  }

  /** The name of the time unit; may be empty. */
  public String unit() {
    return unit.isEmpty() ? settings.value(Options.UNIT) : unit;
  }

  /** Notes that the unit must not become finer for the sake of a long fraction. */
  public void keepUnit() {
    keepsUnit = true;
  }

  /** Whether the unit means more than a way to count, as it does for days under shifts. */
  public boolean keepsUnit() {
    return keepsUnit
        || Unit.named(unit()).equals(Optional.of(Unit.DAYS))
            && settings.get(Options.SHIFTS).isPresent();
  }

  /** Counts in a finer unit from here on, and converts the jobs' times so far. */
  public void refine(Unit from, Unit to) {
    BigDecimal factor = from.seconds().divide(to.seconds());
    jobs.forEach(job -> job.multiplyTimes(factor));
    setups.replaceAll(time -> time.multiply(factor), file);
    unit = to.symbol();
  }

  /** Drops the setups so far, for others to be read. */
  public SetupDraft replaceSetups() {
    if (setups.hasBans()) {
      notice("The plan's own forbidden changeovers are dropped with the setups that are replaced.");
    }
    setups = new SetupDraft("setup", problems);
    return setups;
  }

  /** Takes the setups so far out of the plan. */
  SetupDraft takeSetups() {
    SetupDraft taken = setups;
    setups = new SetupDraft("setup", problems);
    return taken;
  }

  /** Drops the changeovers' costs so far, for those at a place to be read. */
  public SetupDraft replaceCosts(InputPlace place) {
    costsPlace = Optional.of(place);
    costs = new SetupDraft("cost", problems);
    return costs;
  }

  /** The jobs so far. */
  public List<JobDraft> jobs() {
    return Collections.unmodifiableList(jobs);
  }

  /** The setups so far. */
  public SetupDraft setups() {
    return setups;
  }

  /** Refuses the given number of jobs, if those are too many. */
  public void checkSize(long size, InputPlace place) throws InputException {
    if (size > Instance.MAX_JOBS) {
      throw problems.fatal(
          place,
          "The plan is past the limit of %d jobs.".formatted(Instance.MAX_JOBS),
          "Plan a shorter period.");
    }
  }

  /** Refuses an order of the given number of ids, if those are more than any plan has. */
  public static void checkOrderSize(int size, InputPlace place) throws InputException {
    if (size > Instance.MAX_JOBS) {
      throw place.refusal(
          "The order is past the limit of " + Instance.MAX_JOBS + " jobs.", "List each job once.");
    }
  }

  /** Adds a job for the caller to fill in. */
  public JobDraft addJob(InputPlace place) throws InputException {
    checkSize(jobs.size() + 1, place);
    JobDraft job = new JobDraft(place, problems);
    jobs.add(job);
    return job;
  }

  /** Checks the parts against each other, and scales them to whole ticks. */
  public Instance build() throws InputException {
    DonePredecessors.drop(this);
    JobLinks links = new JobLinks(jobs);
    links.check(problems, repeatedIdRemedy);
    setups.checkLabelsOf(jobs);
    checkCosts();
    Rounding.apply(this);
    BigDecimal timeCost = timeCost();
    OptionalInt initial =
        settings.get(Options.INITIAL).map(setups::find).orElse(OptionalInt.empty());
    Optional<PlanCalendar> calendar = new CalendarDraft(this).resolve();
    problems.throwIfAny();
    for (Option option : settings.idle()) {
      warn("The option " + settings.wording().name(option) + " has no effect on this file.");
    }
    if (jobs.isEmpty()) {
      throw file.refusal("The plan has no jobs.", "Add at least one.");
    }
    Scale time = new Scale(Math.max(setups.decimals(), decimals(Field.Kind::isTime)));
    // A cost tick is a time tick times a weight tick, so fine costs need fine weights.
    int finestCost = Math.max(timeCost.scale(), costs.decimals() - time.decimals());
    Scale weight = new Scale(Math.max(finestCost, decimals(Field.Kind.NUMBER::equals)));
    Instance.Builder builder = builder(time, weight);
    calendar.ifPresent(builder::calendar);
    problems.throwIfAny();
    try {
      Setups matrix =
          costs
              .asCostsOf(setups.toSetups(time), new Scale(time.decimals() + weight.decimals()))
              .withTimeCost(weight.toTicks(timeCost));
      return builder
          .warn(warnings)
          .setups(initial.isPresent() ? matrix.startingFrom(initial.getAsInt()) : matrix)
          .build();
    } catch (ArithmeticException e) {
      throw file.refusal("The setups would overflow.", "Use a coarser unit or fewer decimals.");
    } catch (IllegalArgumentException e) {
      problems.add(links.cycle().orElse(file), e);
      throw problems.refusal();
    }
  }

  private Instance.Builder builder(Scale time, Scale weight) {
    return Instance.builder(jobs.stream().map(job -> job.toJob(time, weight)).toList())
        .name(name)
        .unit(unit())
        .scales(time, weight)
        .dates(byId(job -> job.date(Field.DUE)), byId(job -> job.date(Field.RELEASE)))
        .deadlines(byId(job -> job.stated(Field.DEADLINE, time)))
        .deadlineDates(byId(job -> job.date(Field.DEADLINE)))
        .after(byId(job -> Optional.of(job.after()).filter(ids -> !ids.isEmpty())))
        .info(byId(job -> Optional.of(job.info()).filter(cells -> !cells.isEmpty())));
  }

  private <T> Map<String, T> byId(Function<JobDraft, Optional<T>> value) {
    Map<String, T> byId = new HashMap<>();
    jobs.forEach(job -> value.apply(job).ifPresent(it -> byId.put(job.text(Field.ID), it)));
    return byId;
  }

  private void checkCosts() {
    String sheet = settings.value(Options.COSTS_SHEET);
    if (!sheet.isEmpty() && costsPlace.isEmpty()) {
      problems.add(
          file,
          "There is no sheet " + Problems.quote(sheet) + " to read costs from.",
          "Name a sheet that holds neither the jobs nor the setups "
              + mention(Options.COSTS_SHEET)
              + ".");
    }
    List<String> unknown = costs.labelsBeyond(setups);
    if (!unknown.isEmpty()) {
      problems.add(
          costsPlace.orElse(file),
          "There are changeover costs for " + Problems.quote(unknown) + ", but no setup times.",
          "Give the costs the labels that the setups have.");
    }
  }

  /** What one unit of setup time costs. */
  private BigDecimal timeCost() {
    Optional<SettingValue> cost = settings.get(Options.SETUP_COST);
    if (cost.isEmpty()) {
      return BigDecimal.ZERO;
    }
    try {
      Options.SETUP_COST.check(cost.get().value());
    } catch (IllegalArgumentException e) {
      problems.add(cost.get().place(), e);
      return BigDecimal.ZERO;
    }
    BigDecimal amount =
        Amounts.checked(new BigDecimal(cost.get().value()), cost.get()::place, problems);
    if (amount.signum() > 0 && setups.isEmpty()) {
      notice("The cost of setup time has no effect, as the plan has no setups.");
      return BigDecimal.ZERO;
    }
    return amount;
  }

  private int decimals(Predicate<Field.Kind> kinds) {
    List<Field> fields = Field.ofKind(kinds);
    return jobs.stream()
        .flatMap(job -> fields.stream().flatMap(field -> job.amount(field).stream()))
        .mapToInt(BigDecimal::scale)
        .max()
        .orElse(0);
  }
}
