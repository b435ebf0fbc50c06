package org.dueline.ui.internal.results.commands;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.dueline.common.internal.planning.EditedOrder;
import org.dueline.launch.internal.history.Run;
import org.dueline.launch.internal.history.RunHistory;
import org.dueline.launch.internal.settings.SolveSettings;
import org.dueline.launch.internal.solve.PresentFiles;
import org.dueline.launch.internal.solve.Reruns;
import org.dueline.launch.internal.solve.SolveJob;
import org.dueline.ui.internal.Background;
import org.dueline.ui.internal.Messages;
import org.dueline.ui.internal.forms.Controls;
import org.dueline.ui.internal.launch.Launching;
import org.dueline.ui.internal.launch.OptionHints;
import org.dueline.ui.internal.results.BoardCommand;
import org.dueline.ui.internal.results.ShownRun;
import org.dueline.ui.internal.results.ViewCommands;
import org.dueline.ui.internal.results.compare.CompareDialog;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.ide.IDE;

/** Stopping the shown run, and going on from it. */
public final class RunCommands {
  private final ShownRun shown = ShownRun.get();
  private final IWorkbenchPage page;
  private final UnaryOperator<SolveSettings> choice;
  private boolean preparing;

  /** The choice turns the settings of a run into those of the next. */
  public RunCommands(IWorkbenchPage page, UnaryOperator<SolveSettings> choice) {
    this.page = page;
    this.choice = choice;
  }

  /** In every view, Stop ends the run that is shown and no other. */
  public static void addStop(ViewCommands commands) {
    ShownRun shown = ShownRun.get();
    Predicate<Run> running = run -> run.state() == Run.State.RUNNING;
    commands.add(
        BoardCommand.STOP,
        () -> shown.run().filter(running).isPresent(),
        () -> shown.run().ifPresent(SolveJob::stop));
    commands.add(
        BoardCommand.STOP_ALL,
        () -> RunHistory.get().runs().stream().anyMatch(running),
        () -> RunHistory.get().runs().forEach(SolveJob::stop));
  }

  public void addTo(ViewCommands commands) {
    addStop(commands);
    BooleanSupplier ended = () -> shown.whatIf().isPresent();
    BooleanSupplier hasFile =
        () -> ended.getAsBoolean() && shown.run().flatMap(Run::file).isPresent();
    commands.add(BoardCommand.SOLVE_FROM_HERE, ended, () -> afterSaving(this::solve));
    commands.add(
        BoardCommand.REPLAN_PRESENT,
        () -> ended.getAsBoolean() && shown.input() == PresentFiles.State.CHANGED,
        () -> afterSaving(this::solve));
    commands.add(BoardCommand.REPLAN_FROM_NOW, hasFile, () -> afterSaving(this::replanFromNow));
    commands.add(
        BoardCommand.APPLY_ORDER,
        () -> hasFile.getAsBoolean() && shown.onScreen().orElseThrow().schedule().isAllowed(),
        () -> ApplyOrder.to(page, shown.run().orElseThrow(), shown.toHandOut()));
    commands.add(
        BoardCommand.COMPARE_EARLIER,
        () -> shown.earlierRun().isPresent(),
        () ->
            CompareDialog.open(
                List.of(shown.earlierRun().orElseThrow(), shown.run().orElseThrow())));
    commands.add(BoardCommand.NOTES, () -> !notices().isEmpty(), this::showNotes);
  }

  /** The launch would offer to save too, but only after the file has been judged unchanged. */
  private void afterSaving(BiConsumer<Run, EditedOrder> work) {
    Run run = shown.run().orElseThrow();
    EditedOrder edited = shown.edited().orElseThrow();
    IResource[] projects = run.file().map(IFile::getProject).stream().toArray(IResource[]::new);
    if (!preparing && IDE.saveAllEditors(projects, true)) {
      work.accept(run, edited);
    }
  }

  /** Solves the files as they are now, if that is not what the run solved. */
  private void solve(Run run, EditedOrder edited) {
    SolveSettings settings = choice.apply(run.settings());
    String name = "Solving " + run.title();
    preparing = true;
    Background.run(
        name,
        () ->
            PresentFiles.get().check(run) == PresentFiles.State.CHANGED
                ? Reruns.ofPresentFiles(run, settings, edited, Optional.empty())
                : Reruns.from(run, settings, edited),
        next -> {
          preparing = false;
          Launching.rerun(run, next);
        },
        refusal -> {
          preparing = false;
          Messages.showError(name, refusal);
        });
  }

  private void replanFromNow(Run run, EditedOrder edited) {
    new ReplanDialog(run, choice.apply(run.settings()), edited, shown.selected()).open();
  }

  private List<String> notices() {
    return shown.run().map(Run::notices).orElse(List.of());
  }

  private void showNotes() {
    MessageDialog.openInformation(
        Messages.shell(),
        BoardCommand.NOTES.title(),
        Controls.literal(OptionHints.addTo(String.join("\n\n", notices()))));
  }
}
