package org.dueline.common.internal.planning.replan;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.dueline.common.internal.input.DurationText;
import org.dueline.common.internal.input.Numbers;
import org.dueline.common.internal.input.options.Options;
import org.dueline.common.internal.input.options.Wording;
import org.dueline.common.internal.planning.replan.EarlierPlan.Slot;
import org.dueline.model.Instance;
import org.dueline.model.Scale;
import org.dueline.model.Setups;
import org.dueline.model.internal.Rebuild;

/** Works out what the machine is doing now, from the earlier plan and the planner's corrections. */
final class ShopFloor {
  private final Instance plan;
  private final Wording wording;
  private final Consumer<String> warnings;
  private Machine machine = Machine.UNTOUCHED;

  /** How long the job in progress still takes. */
  private BigDecimal remaining = BigDecimal.ZERO;

  /** The job that the earlier plan had begun last, if its label is not known. */
  private String unlabelled = "";

  ShopFloor(Instance plan, Wording wording, Consumer<String> warnings) {
    this.plan = plan;
    this.wording = wording;
    this.warnings = warnings;
  }

  Machine machine() {
    return machine;
  }

  /** Runs an earlier plan up to a time on its axis. A job that is to start just then has not. */
  void follow(EarlierPlan earlier, BigDecimal time) {
    Machine then = earlier.machine();
    machine =
        new Machine("", BigDecimal.ZERO, then.lastRun(), then.setUpFor(), then.changeoverLeft());
    BigDecimal free = earlier.now();
    for (Slot slot : earlier.slots()) {
      boolean resumed = slot.id().equals(then.running());
      if (!resumed && !hasBegun(slot, time)) {
        if (slot.setup().signum() > 0 && time.compareTo(free) > 0) {
          BigDecimal left = free.add(slot.setup()).subtract(time).max(BigDecimal.ZERO);
          machine = new Machine("", BigDecimal.ZERO, machine.lastRun(), label(slot), left);
        }
        return;
      }
      machine = Machine.after(label(slot));
      if (time.compareTo(slot.end()) < 0) {
        BigDecimal whole = resumed ? then.duration() : slot.end().subtract(slot.start());
        machine = new Machine(slot.id(), whole, machine.lastRun(), "", BigDecimal.ZERO);
        remaining = slot.end().subtract(time);
        return;
      }
      free = slot.end();
    }
  }

  static boolean hasBegun(Slot slot, BigDecimal time) {
    return slot.start().compareTo(time) < 0;
  }

  /** Takes the planner's word for the remaining time, and perhaps for the job: {@code B=90}. */
  void correct(String text) {
    int split = text.lastIndexOf('=');
    String id = split < 0 ? machine.running() : text.substring(0, split).strip();
    remaining =
        DurationText.amount(text.substring(split + 1), plan.unit())
            .orElseThrow(
                () ->
                    refusal(
                        "\"%.60s\" is no length of time in this plan.".formatted(text),
                        "Write it like " + Times.text(BigDecimal.valueOf(90), plan) + "."));
    if (id.isEmpty()) {
      throw refusal(
          "No job is known to be in progress.",
          "Name it, as in " + wording.with(Options.REMAINING, plan.job(0).id() + "=" + text) + ".");
    }
    int job =
        new JobFinder(plan)
            .find(id)
            .orElseThrow(
                () ->
                    refusal(
                        "The plan has no job " + quote(id) + ".",
                        "List the job in progress, too."));
    run(job);
  }

  /** Squares the job that the earlier plan has in progress with what the list says of it. */
  void checkAgainstList() {
    if (!machine.runs()) {
      return;
    }
    OptionalInt job = plan.indexOf(machine.running());
    if (job.isEmpty()) {
      warnings.accept(
          "%s was to run for another %s, but is no longer listed, so it is taken to be done, and to have run last. List it if it still runs."
              .formatted(quote(machine.running()), Times.text(remaining, plan)));
      machine = Machine.after(machine.lastRun());
      return;
    }
    BigDecimal before = machine.duration();
    run(job.getAsInt());
    BigDecimal more = machine.duration().subtract(before);
    // Less than before may be a smaller order, or just what is left of it.
    remaining = remaining.add(more.max(BigDecimal.ZERO)).min(machine.duration());
    if (more.signum() != 0) {
      warnings.accept(
          "%s is in progress, and its duration has changed from %s to %s. It is taken to need another %s; correct that if need be (%s)."
              .formatted(
                  quote(machine.running()),
                  Times.text(before, plan),
                  Times.text(machine.duration(), plan),
                  Times.text(remaining, plan),
                  wording.name(Options.REMAINING)));
    }
  }

  /** Lets what the user says the machine is set up for, with which the plan was read, prevail. */
  void settle(Optional<String> initial) {
    String option = wording.name(Options.INITIAL);
    String state = machine.state();
    boolean differs =
        initial
            .filter(label -> !state.isEmpty() && !label.strip().equalsIgnoreCase(state))
            .isPresent();
    if (machine.runs()) {
      if (differs) {
        warnings.accept(
            "The option %s has no effect, as %s is in progress."
                .formatted(option, quote(machine.running())));
      }
    } else if (differs || initial.isPresent() && state.isEmpty()) {
      if (differs) {
        warnings.accept(
            "By the earlier plan, the machine is set up for %s. It is taken to be set up for %s, as %s says."
                .formatted(quote(state), quote(initial.get()), option));
      }
      machine =
          Machine.after(
              plan.setups().labels().stream()
                  .filter(initial.get().strip()::equalsIgnoreCase)
                  .findFirst()
                  .orElse(""));
    } else if (plan.setups().by() != Setups.By.NONE && !unlabelled.isEmpty() || lacksRow()) {
      warnings.accept(
          "The machine is set up for %s, of which the setups say nothing, so the first changeover may be wrong. Say what it is set up for (%s)."
              .formatted(quote(unlabelled.isEmpty() ? state : unlabelled), option));
      machine = new Machine("", BigDecimal.ZERO, "", "", machine.changeoverLeft());
    }
  }

  /** Whether the machine is set up for something that the plan's setups do not have. */
  boolean lacksRow() {
    return plan.setups().by() != Setups.By.NONE
        && !machine.state().isEmpty()
        && !plan.setups().labels().contains(machine.state());
  }

  /**
   * The plan with a time of it as its time 0, so that solvers need know nothing of the replan and
   * nothing can start in the past. That time may be finer than the plan's ticks.
   *
   * <p>A changeover that has begun is finished first. What must not follow the last job must not
   * follow it by way of a changeover to something that was never run, either.
   */
  Instance.Builder planFrom(BigDecimal now) {
    Scale scale =
        new Scale(
            Stream.of(now, remaining, machine.changeoverLeft())
                .mapToInt(amount -> Numbers.plain(amount).scale())
                .reduce(plan.timeScale().decimals(), Math::max));
    Rebuild next =
        new Rebuild(plan)
            .inTicksOf(scale)
            .from(scale.toTicks(now))
            .inProgress(machine.running(), scale.toTicks(remaining));
    Setups old = next.setups();
    // A label that is not there has the index of the start row.
    int state = old.labels().indexOf(machine.state());
    int last = old.labels().indexOf(machine.lastRun());
    long left = scale.toTicks(machine.changeoverLeft());
    // Ready for a job: the family's own setup between two jobs is made, or under way.
    int ready = machine.runs() || !machine.setUpFor().isEmpty() ? state : Setups.START;
    // Between jobs, the diagonal never applies.
    int free = old.by() == Setups.By.JOB ? state : ready;
    return next.firstChangeovers(
            to -> left + (to == free ? 0 : old.time(state, to)),
            to -> to == free ? 0 : old.cost(state, to),
            to -> to != ready && (old.isForbidden(state, to) || old.isForbidden(last, to)))
        .builder();
  }

  private void run(int job) {
    String label =
        plan.setups().by() == Setups.By.NONE
            ? ""
            : plan.setups().labels().get(plan.setupLabel(job));
    machine =
        new Machine(
            plan.job(job).id(),
            plan.timeScale().toDecimal(plan.job(job).duration()),
            label,
            "",
            BigDecimal.ZERO);
  }

  private String label(Slot slot) {
    String label = plan.setups().by() == Setups.By.JOB ? slot.id() : slot.family();
    unlabelled = label.isEmpty() ? slot.id() : "";
    return label;
  }

  private IllegalArgumentException refusal(String cause, String remedy) {
    return new IllegalArgumentException(
        "The remaining time (%s) cannot be used. %s %s"
            .formatted(wording.name(Options.REMAINING), cause, remedy));
  }

  private static String quote(String id) {
    return JobFinder.names(List.of(id));
  }
}
