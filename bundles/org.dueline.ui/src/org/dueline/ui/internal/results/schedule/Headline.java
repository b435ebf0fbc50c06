package org.dueline.ui.internal.results.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dueline.common.internal.input.options.Options;
import org.dueline.common.internal.planning.CostShift;
import org.dueline.common.internal.planning.EditedOrder;
import org.dueline.common.internal.planning.WhatIf;
import org.dueline.common.internal.presentation.Claims;
import org.dueline.common.internal.presentation.Comparisons;
import org.dueline.common.internal.presentation.Medium;
import org.dueline.common.internal.presentation.OrderVerdict;
import org.dueline.common.internal.presentation.Texts;
import org.dueline.launch.internal.history.Run;
import org.dueline.launch.internal.history.RunHistory;
import org.dueline.model.solver.Result;
import org.dueline.ui.internal.results.BoardCommand;
import org.dueline.ui.internal.results.ShownRun;
import org.eclipse.core.runtime.IPath;

/**
 * The first line of the summary.
 *
 * @param verdict a few words in bold
 * @param story the rest
 * @param choices the commands that are offered as links
 * @param alarming whether the order should not be run as it is
 */
record Headline(String verdict, String story, List<BoardCommand> choices, boolean alarming) {
  /** The line for the order that is on screen. */
  static Headline of(ShownRun shown) {
    Run run = shown.run().orElseThrow();
    Result solved = shown.result().orElseThrow();
    if (shown.whatIf().isEmpty()) {
      return solving(run, solved);
    }
    WhatIf whatIf = shown.whatIf().get();
    Headline own =
        whatIf.isChanged() ? whatIf(whatIf, shown.shift()) : ended(run, solved, shown.shift());
    String file = IPath.fromPortableString(run.settings().text(Options.PLAN)).lastSegment();
    return switch (shown.input()) {
      case SAME -> own;
      case CHANGED ->
          own.outdated(
              file + " has changed since this run. These are the earlier jobs and figures.",
              List.of(BoardCommand.REPLAN_PRESENT));
      case GONE ->
          own.outdated(file + " is no longer there. These are the jobs that it had.", List.of());
    };
  }

  private Headline outdated(String why, List<BoardCommand> offers) {
    return new Headline(alarming ? "Out of date. " + verdict : "Out of date", why, offers, true);
  }

  private static Headline solving(Run run, Result interim) {
    boolean allowed = interim.schedule().isAllowed();
    long others =
        RunHistory.get().runs().stream()
            .filter(it -> it != run && it.state() == Run.State.RUNNING)
            .count();
    return new Headline(
        allowed ? "Solving…" : "Solving… no allowed order yet",
        "%s, %s so far".formatted(who(run, interim), Texts.seconds(interim.progress().seconds()))
            + (others == 0 ? "" : ". Also solving: " + Texts.count(others, "other run")),
        others == 0
            ? List.of(BoardCommand.STOP)
            : List.of(BoardCommand.STOP, BoardCommand.STOP_ALL),
        !allowed);
  }

  private static Headline ended(Run run, Result solved, Optional<CostShift> shift) {
    Claims claims = new Claims(solved);
    List<BoardCommand> choices = new ArrayList<>();
    shift.ifPresent(it -> choices.add(BoardCommand.COMPARE_EARLIER));
    if (run.notices().size() > run.warnings().size()) {
      choices.add(BoardCommand.NOTES);
    }
    return new Headline(
        OrderVerdict.of(solved, Medium.SCREEN).headline(),
        shift.map(it -> Comparisons.describe(it, "before") + "  ·  ").orElse("")
            + "%s, stopped after %s"
                .formatted(who(run, solved), Texts.seconds(solved.progress().seconds()))
            + (claims.endedInProof() ? "" : ": " + claims.stop()),
        choices,
        !solved.schedule().isAllowed());
  }

  /** Broken rules stand here, since an alarm would shift the chart under a job that is dragged. */
  private static Headline whatIf(WhatIf whatIf, Optional<CostShift> shift) {
    List<BoardCommand> choices = List.of(BoardCommand.UNDO, BoardCommand.RESET);
    EditedOrder edited = whatIf.edited();
    if (!edited.order().isAllowed()) {
      OrderVerdict verdict = OrderVerdict.against(edited.order(), Medium.SCREEN);
      String broken = String.join(" ", verdict.lists().get(verdict.lists().size() - 1).sentences());
      return new Headline("What-if. " + verdict.headline(), broken, choices, true);
    }
    String asked = Texts.pins(edited.pins(), edited.frozenOnRequest());
    return new Headline(
        asked.isEmpty() ? "What-if" : "What-if with " + asked,
        edited.order() == whatIf.solved().schedule()
            ? "The order changes when you solve again."
            : shift
                .map(it -> Comparisons.describe(it, "the solver's order"))
                .orElse("It keeps every rule."),
        choices,
        false);
  }

  private static String who(Run run, Result result) {
    return "%s, solver %s".formatted(run.title(), result.solver());
  }
}
