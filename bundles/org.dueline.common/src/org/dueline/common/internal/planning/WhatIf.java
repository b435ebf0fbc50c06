package org.dueline.common.internal.planning;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.dueline.common.internal.planning.replan.Replan;
import org.dueline.model.Schedule;
import org.dueline.model.solver.Progress;
import org.dueline.model.solver.Result;
import org.dueline.model.solver.StopReason;

/** The user's changes to a finished run: another order, and what the next run is to keep. */
public final class WhatIf {
  /** Stands for the solver in a result whose order the user has changed by hand. */
  public static final String SOLVER = "what-if";

  /** An order, not a schedule: a held key makes thousands of steps. */
  private record Step(int[] order, int frozen, Pins pins) {
    static Step of(EditedOrder edited) {
      return new Step(edited.order().sequence(), edited.frozen(), edited.pins());
    }

    boolean is(EditedOrder edited) {
      return frozen == edited.frozen()
          && pins.equals(edited.pins())
          && Arrays.equals(order, edited.order().sequence());
    }
  }

  private final Result solved;
  private final Runnable onChange;
  private final EditedOrder original;
  private final Deque<Step> earlier = new ArrayDeque<>();
  private final Deque<Step> undone = new ArrayDeque<>();
  private EditedOrder settled;
  private EditedOrder shown;
  private Result result;

  public WhatIf(Result solved, Runnable onChange) {
    this.solved = solved;
    this.onChange = onChange;
    Pins kept = Pins.of(solved.instance());
    original =
        new EditedOrder(
            solved.schedule(), solved.frozen(), new Pins(kept.pinned(), kept.onTime(), List.of()));
    settled = original;
    shown = original;
    result = solved;
  }

  /** The order on screen, also in the middle of a drag. */
  public Schedule schedule() {
    return shown.order();
  }

  /** The order on screen, with the frozen jobs and the pins. */
  public EditedOrder edited() {
    return shown;
  }

  /** Whether the order or the pins differ from the run's. */
  public boolean isChanged() {
    return !shown.equals(original);
  }

  public Result solved() {
    return solved;
  }

  /** The solver's result or, for another order, one that does not name the solver as its author. */
  public Result result() {
    return result;
  }

  public boolean canUndo() {
    return !earlier.isEmpty();
  }

  public boolean canRedo() {
    return !undone.isEmpty();
  }

  /** Whether the job in a position may be moved. */
  public boolean canMove(int position) {
    return position >= settled.frozen();
  }

  /**
   * Shows the last settled order with one job moved, as near to its goal as is allowed. The job is
   * pinned there, unless that is where the solver had it.
   */
  public void preview(int from, int to) {
    List<Integer> jobs =
        new ArrayList<>(Arrays.stream(settled.order().sequence()).boxed().toList());
    int goal = canMove(from) ? Math.max(settled.frozen(), Math.min(jobs.size() - 1, to)) : from;
    jobs.add(goal, jobs.remove(from));
    int[] order = jobs.stream().mapToInt(Integer::intValue).toArray();
    String id = solved.instance().job(order[goal]).id();
    boolean pinned =
        !Arrays.equals(order, original.order().sequence()) || original.pins().pinned().contains(id);
    Pins pins = settled.pins();
    show(
        new Step(
            order, settled.frozen(), goal == from ? pins : pins.withPinned(List.of(id), pinned)));
  }

  /** Makes what is on screen a step that can be undone. */
  public void settle() {
    Step before = Step.of(settled);
    if (!before.is(shown)) {
      earlier.push(before);
      undone.clear();
    }
    settled = shown;
    onChange.run();
  }

  /** Asks the next run to keep so many jobs at the front, and some pins. */
  public void ask(int frozen, Pins pins) {
    show(new Step(schedule().sequence(), Replan.frozen(solved.instance(), frozen), pins));
    settle();
  }

  public void undo() {
    travel(earlier, undone);
  }

  public void redo() {
    travel(undone, earlier);
  }

  /** Returns to the run's order and pins, as a step that can be undone. */
  public void reset() {
    show(Step.of(original));
    settle();
  }

  private void travel(Deque<Step> from, Deque<Step> to) {
    if (!from.isEmpty()) {
      to.push(Step.of(settled));
      show(from.pop());
      settled = shown;
    }
  }

  private void show(Step step) {
    boolean same = Arrays.equals(step.order(), original.order().sequence());
    Schedule order = same ? original.order() : Schedule.of(solved.instance(), step.order());
    shown = new EditedOrder(order, step.frozen(), step.pins());
    result = same ? solved : judge(order);
    onChange.run();
  }

  /** What the run proved holds only of the orders that keep its frozen jobs and its pins. */
  private Result judge(Schedule order) {
    Schedule best = solved.schedule();
    int frozen = solved.frozen();
    if (!Arrays.equals(order.sequence(), 0, frozen, best.sequence(), 0, frozen)
        || !Pins.of(solved.instance()).areKeptBy(order, solved.baseline())) {
      Result unproved = byHand(order, 0, false, Replan.frozen(solved.instance(), 0));
      return Results.on(Pins.NONE.attachedTo(solved.instance()), unproved);
    }
    if (!order.isAllowed()) {
      boolean noneExists = solved.stopReason() == StopReason.INFEASIBLE;
      return byHand(order.withProof(0, best.conflict()), 0, noneExists, frozen);
    }
    boolean sameCost = order.cost() == best.cost() && best.setupBound() <= order.totalSetup();
    long bound = solved.lowerBound() <= order.cost() ? solved.lowerBound() : 0;
    return byHand(
        order.withProof(sameCost ? best.setupBound() : 0, List.of()), bound, false, frozen);
  }

  private Result byHand(Schedule order, long bound, boolean noneExists, int frozen) {
    StopReason reason = noneExists ? StopReason.INFEASIBLE : StopReason.COMPLETED;
    return new Result(
        SOLVER,
        solved.seed(),
        order.isAllowed() && bound == order.cost() ? StopReason.PROVED : reason,
        new Progress(order, bound, 0, 0, List.of(), solved.progress().prices()),
        solved.baseline(),
        solved.warmStarted(),
        frozen);
  }
}
