package org.dueline.ui.internal.results.history;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dueline.common.internal.input.options.Options;
import org.dueline.common.internal.presentation.Texts;
import org.dueline.launch.internal.history.FollowUp;
import org.dueline.launch.internal.history.Run;
import org.dueline.launch.internal.history.RunHistory;
import org.dueline.launch.internal.history.RunSummary;
import org.dueline.launch.internal.solve.PresentFiles;
import org.dueline.launch.internal.solve.Reruns;
import org.dueline.ui.internal.Background;
import org.dueline.ui.internal.HelpTopic;
import org.dueline.ui.internal.Icon;
import org.dueline.ui.internal.forms.Commands;
import org.dueline.ui.internal.forms.SortedTable;
import org.dueline.ui.internal.launch.Launching;
import org.dueline.ui.internal.results.BoardCommand;
import org.dueline.ui.internal.results.OneControlView;
import org.dueline.ui.internal.results.ShowRunHandler;
import org.dueline.ui.internal.results.ShownRun;
import org.dueline.ui.internal.results.ViewCommands;
import org.dueline.ui.internal.results.commands.ExportMenu;
import org.dueline.ui.internal.results.commands.RunCommands;
import org.dueline.ui.internal.results.compare.CompareDialog;
import org.dueline.ui.internal.results.compare.RunsDialog;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** The runs of the workspace, newest first. Selecting one shows it in the other views. */
public final class HistoryView extends OneControlView {
  /** The id of the view. */
  public static final String ID = "org.dueline.ui.views.history";

  /** A run as it was at one moment, since a sort needs figures that hold still. */
  private record Row(
      Run run,
      String title,
      Run.State state,
      Optional<RunSummary> summary,
      boolean outdated,
      boolean edited) {
    static Row of(Run run) {
      boolean outdated = PresentFiles.get().known(run) != PresentFiles.State.SAME;
      return new Row(
          run, run.title(), run.state(), run.summary(), outdated, ShownRun.get().isEdited(run));
    }

    /** The frozen jobs and pins that its figures hold under; may be empty. */
    String conditions() {
      String frozen = run.settings().text(Options.FREEZE);
      return Texts.pins(
          FollowUp.of(run.settings()).pins(),
          frozen.matches("\\d{1,9}") ? Integer.parseInt(frozen) : 0);
    }

    /** A replan may have a job in progress, which is as good as frozen. */
    boolean hasConditions() {
      return !conditions().isEmpty() || !run.settings().text(Options.NOW).isEmpty();
    }

    String notes() {
      return Stream.of(
              outdated ? "out of date" : "",
              conditions(),
              edited ? "has a what-if" : "",
              run.warnings().isEmpty() ? "" : Texts.count(run.warnings().size(), "warning"))
          .filter(note -> !note.isEmpty())
          .collect(Collectors.joining("; "));
    }
  }

  private static final Function<Row, String> BLANK = row -> "";

  private List<Row> rows = List.of();
  private Optional<Run> highlighted = Optional.empty();

  /** Called by the workbench. */
  public HistoryView() {
    super(HelpTopic.HISTORY);
  }

  @Override
  protected Control create(Composite parent, ShownRun shown) {
    SortedTable<Row> table = new SortedTable<>(parent, SWT.NONE);
    table.column("Run", SWT.LEFT, row -> Optional.of(row.title()), name -> name, BLANK);
    table.column("Solver", SWT.LEFT, figure(RunSummary::solver), id -> id, BLANK);
    table.column(
        "Cost",
        SWT.RIGHT,
        ofPlan(RunSummary::objective),
        Texts::number,
        row -> row.summary().isEmpty() ? "" : "no plan");
    table.column("Gap", SWT.RIGHT, ofPlan(RunSummary::gap), Texts::percent, HistoryView::whyNoPlan);
    table.column("Notes", SWT.LEFT, Row::notes, Comparator.comparing(Row::notes));
    table.column("Time", SWT.RIGHT, figure(RunSummary::seconds), Texts::seconds, BLANK);
    table.column(
        "Started", SWT.LEFT, row -> Optional.of(row.run().started()), Texts::instant, BLANK);
    table.icons(HistoryView::icon);

    Supplier<List<Run>> selection = () -> table.selection().stream().map(Row::run).toList();
    ViewCommands commands = new ViewCommands(getViewSite());
    contribute(commands, table, selection);
    table.listen(
        SWT.Selection,
        event -> {
          if (selection.get().size() == 1) {
            shown.show(selection.get().get(0));
          }
          commands.update();
        });
    table.listen(SWT.DefaultSelection, event -> shown.run().ifPresent(ShowRunHandler::show));
    shown.observe(
        table.control(),
        () -> {
          update(table, shown.run());
          commands.update();
        });
    return table.control();
  }

  private void update(SortedTable<Row> table, Optional<Run> shown) {
    List<Run> selected =
        shown.equals(highlighted)
            ? table.selection().stream().map(Row::run).toList()
            : shown.stream().toList();
    highlighted = shown;
    List<Row> now = RunHistory.get().runs().stream().map(Row::of).toList();
    if (!now.equals(rows) || rows.isEmpty()) {
      table.setRows(now);
      table.fitColumns(now.size() != rows.size());
      rows = now;
    }
    if (table.select(row -> selected.contains(row.run()))) {
      table.revealSelection();
    }
  }

  private void contribute(
      ViewCommands commands, SortedTable<Row> table, Supplier<List<Run>> selection) {
    IntSupplier finished =
        () ->
            selection.get().stream().allMatch(run -> run.state() == Run.State.FINISHED)
                ? selection.get().size()
                : 0;
    RunCommands.addStop(commands);
    ExportMenu.addTo(commands, table.control());
    commands.add(
        BoardCommand.RUN_AGAIN,
        () -> finished.getAsInt() == 1,
        () -> runAgain(selection.get().get(0)));
    commands.add(
        BoardCommand.RENAME, () -> finished.getAsInt() == 1, () -> rename(selection.get().get(0)));
    commands.add(
        BoardCommand.COMPARE, () -> finished.getAsInt() > 1, () -> compare(selection.get()));
    commands.add(BoardCommand.COPY, () -> !rows.isEmpty(), table::copy);
    commands.add(
        BoardCommand.DELETE,
        () -> selection.get().stream().anyMatch(run -> run.state() != Run.State.RUNNING),
        () -> delete(selection.get()));
    Commands.fill(
        getViewSite().getActionBars().getToolBarManager(),
        List.of(
            commands.group(
                BoardCommand.RUN_AGAIN,
                BoardCommand.STOP,
                BoardCommand.COMPARE,
                BoardCommand.DELETE)));
    table.contextMenu(
        List.of(
            commands.group(BoardCommand.RUN_AGAIN, BoardCommand.STOP, BoardCommand.STOP_ALL),
            commands.group(BoardCommand.COMPARE, BoardCommand.EXPORT),
            commands.group(BoardCommand.COPY, BoardCommand.RENAME, BoardCommand.DELETE)));
  }

  private static void compare(List<Run> runs) {
    if (runs.size() == 2) {
      CompareDialog.open(runs);
    } else {
      RunsDialog.open(runs);
    }
  }

  private void rename(Run run) {
    InputDialog dialog =
        new InputDialog(getSite().getShell(), "Rename Run", "&Name:", run.title(), null);
    if (dialog.open() == Window.OK) {
      RunHistory.get().rename(run, dialog.getValue());
    }
  }

  private static void runAgain(Run run) {
    Background.run(
        "Reading the run " + run.title(),
        () -> Reruns.again(run, RunHistory.get().result(run.id())),
        settings -> Launching.rerun(run, settings));
  }

  private void delete(List<Run> runs) {
    String question =
        runs.size() == 1
            ? "Delete this run? This cannot be undone."
            : "Delete these " + runs.size() + " runs? This cannot be undone.";
    if (MessageDialog.open(
            MessageDialog.CONFIRM,
            getSite().getShell(),
            "Delete Runs",
            question,
            SWT.NONE,
            "&Delete",
            "Cancel")
        == 0) {
      RunHistory.get().delete(runs);
    }
  }

  private static <V> Function<Row, Optional<V>> figure(Function<RunSummary, V> value) {
    return row -> row.summary().map(value);
  }

  /** An order that breaks a rule has no cost to compare. */
  private static <V> Function<Row, Optional<V>> ofPlan(Function<RunSummary, V> value) {
    return row -> row.summary().filter(RunSummary::allowed).map(value);
  }

  private static String whyNoPlan(Row row) {
    return row.summary()
        .map(it -> it.status().equals("infeasible") ? "none exists" : "none found")
        .orElse("");
  }

  private static Icon icon(Row row) {
    if (row.outdated() && row.state() == Run.State.FINISHED) {
      return Icon.OUTDATED;
    }
    return switch (row.state()) {
      case RUNNING -> Icon.RUNNING;
      case FAILED -> Icon.FAILED;
      case FINISHED ->
          switch (row.summary().map(RunSummary::status).orElse("")) {
            case "optimal" -> row.hasConditions() ? Icon.OPTIMAL_PINNED : Icon.OPTIMAL;
            case "feasible" -> Icon.FEASIBLE;
            default -> Icon.FAILED;
          };
    };
  }
}
