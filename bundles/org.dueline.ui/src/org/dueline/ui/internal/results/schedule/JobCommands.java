package org.dueline.ui.internal.results.schedule;

import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.dueline.common.internal.planning.Pins;
import org.dueline.common.internal.planning.WhatIf;
import org.dueline.common.internal.planning.replan.Replan;
import org.dueline.model.Instance;
import org.dueline.model.Job;
import org.dueline.model.Schedule;
import org.dueline.model.solver.Result;
import org.dueline.ui.internal.results.BoardCommand;
import org.dueline.ui.internal.results.ShownRun;
import org.dueline.ui.internal.results.ViewCommands;

/** Selecting and moving jobs, and saying what the next run is to keep. */
final class JobCommands {
  private final ShownRun shown = ShownRun.get();

  void addTo(ViewCommands commands) {
    BooleanSupplier hasSchedule = () -> shown.result().isPresent();
    commands.add(BoardCommand.PREVIOUS_JOB, hasSchedule, () -> selectNeighbour(-1));
    commands.add(BoardCommand.NEXT_JOB, hasSchedule, () -> selectNeighbour(1));

    BooleanSupplier movable = when(it -> shown.selected().size() == 1 && it.canMove(position()));
    commands.add(BoardCommand.MOVE_EARLIER, movable, move(-1));
    commands.add(BoardCommand.MOVE_LATER, movable, move(1));
    commands.add(BoardCommand.MOVE_TO_FRONT, movable, move(-Instance.MAX_JOBS));
    commands.add(BoardCommand.MOVE_TO_END, movable, move(Instance.MAX_JOBS));

    commands.add(BoardCommand.UNDO, when(WhatIf::canUndo), edit(WhatIf::undo));
    commands.add(BoardCommand.REDO, when(WhatIf::canRedo), edit(WhatIf::redo));
    commands.add(BoardCommand.RESET, when(WhatIf::isChanged), edit(WhatIf::reset));
    addPins(commands);
  }

  private void addPins(ViewCommands commands) {
    commands.toggle(
        BoardCommand.PIN,
        when(it -> position() >= 0),
        allIn(Pins::pinned, job -> true),
        on -> pin(pins -> pins.withPinned(selected(job -> true), on)));
    Predicate<Job> isDue = job -> job.due().isPresent();
    commands.toggle(
        BoardCommand.ON_TIME,
        when(it -> !selected(isDue).isEmpty()),
        allIn(Pins::onTime, isDue),
        on -> pin(pins -> pins.withOnTime(selected(isDue), on)));
    commands.toggle(
        BoardCommand.FREEZE,
        when(it -> position() >= Replan.frozen(it.schedule().instance(), 0)),
        when(it -> position() >= 0 && it.edited().frozen() == position() + 1),
        on -> edit(it -> it.ask(on ? position() + 1 : 0, it.edited().pins())).run());
    commands.add(
        BoardCommand.RELEASE_ALL,
        when(it -> it.edited().frozenOnRequest() > 0 || !it.edited().pins().areNone()),
        edit(it -> it.ask(0, Pins.NONE)));
  }

  private BooleanSupplier when(Predicate<WhatIf> condition) {
    return () -> shown.whatIf().filter(condition).isPresent();
  }

  private Runnable edit(Consumer<WhatIf> change) {
    return () -> shown.whatIf().ifPresent(change);
  }

  private void pin(UnaryOperator<Pins> change) {
    shown.whatIf().ifPresent(it -> it.ask(it.edited().frozen(), change.apply(it.edited().pins())));
  }

  /** Whether some of the selected jobs are of a kind, and a list of the pins has all those. */
  private BooleanSupplier allIn(Function<Pins, List<String>> list, Predicate<Job> kind) {
    return when(
        it -> {
          List<String> ids = selected(kind);
          return !ids.isEmpty() && Set.copyOf(list.apply(it.edited().pins())).containsAll(ids);
        });
  }

  private List<String> selected(Predicate<Job> kind) {
    return shown.result().map(Result::instance).stream()
        .flatMap(
            plan ->
                shown.selected().stream()
                    .flatMapToInt(id -> plan.indexOf(id).stream())
                    .mapToObj(plan::job))
        .filter(kind)
        .map(Job::id)
        .toList();
  }

  private Runnable move(int steps) {
    return edit(
        whatIf -> {
          whatIf.preview(position(), position() + steps);
          whatIf.settle();
        });
  }

  private void selectNeighbour(int step) {
    List<Schedule.Entry> entries = entries();
    int position = Math.max(0, Math.min(entries.size() - 1, position() + step));
    shown.select(List.of(entries.get(position).job().id()));
  }

  /** The position of the last selected job, or -1. */
  private int position() {
    List<Schedule.Entry> entries = entries();
    int position = entries.size() - 1;
    while (position >= 0 && !shown.selected().contains(entries.get(position).job().id())) {
      position--;
    }
    return position;
  }

  private List<Schedule.Entry> entries() {
    return shown.edited().map(it -> it.order().entries()).orElse(List.of());
  }
}
