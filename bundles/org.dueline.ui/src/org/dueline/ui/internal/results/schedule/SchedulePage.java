package org.dueline.ui.internal.results.schedule;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.dueline.common.internal.planning.EditedOrder;
import org.dueline.launch.internal.history.Run;
import org.dueline.model.Schedule;
import org.dueline.ui.internal.chart.GanttChart;
import org.dueline.ui.internal.forms.Commands;
import org.dueline.ui.internal.results.BoardCommand;
import org.dueline.ui.internal.results.EditorLink;
import org.dueline.ui.internal.results.ShownRun;
import org.dueline.ui.internal.results.ViewCommands;
import org.dueline.ui.internal.results.commands.ExportMenu;
import org.dueline.ui.internal.results.commands.RunCommands;
import org.dueline.ui.internal.results.tradeoff.TradeoffView;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IViewSite;

/** Summary, Gantt chart and table of the shown run. */
final class SchedulePage {
  /** Its keys need no modifier, so it must not be active in a text field. */
  private static final String JOBS_CONTEXT = "org.dueline.ui.contexts.jobs";

  private final ShownRun shown = ShownRun.get();
  private final ViewCommands commands;
  private final Composite page;
  private final SummaryBar summary;
  private final GanttChart chart;
  private final ScheduleRows rows;
  private final EditorLink editors;

  private Optional<Run> opened = Optional.empty();
  private Set<String> revealed = Set.of();
  private Optional<Schedule> drawn = Optional.empty();

  SchedulePage(Composite parent, IViewSite site) {
    commands = new ViewCommands(site);
    page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(page);
    summary = new SummaryBar(page, commands::run);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(summary.control());

    SashForm sash = new SashForm(page, SWT.VERTICAL);
    GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(sash);
    chart = new GanttChart(sash);
    rows = new ScheduleRows(sash);
    sash.setWeights(50, 50);
    editors = new EditorLink(site.getPage(), page);

    new JobCommands().addTo(commands);
    new RunCommands(site.getPage(), summary.solver()::applyTo).addTo(commands);
    addOwnCommands(new FindBar(page, rows));
    contribute(site.getActionBars().getToolBarManager());
    listen();
  }

  Control control() {
    return page;
  }

  void setFocus() {
    chart.setFocus();
  }

  void update() {
    shown.edited().ifPresent(this::show);
    commands.update();
  }

  private void addOwnCommands(FindBar find) {
    BooleanSupplier hasSchedule = () -> shown.result().isPresent();
    commands.add(BoardCommand.ZOOM_IN, hasSchedule, chart::zoomIn);
    commands.add(BoardCommand.ZOOM_OUT, hasSchedule, chart::zoomOut);
    commands.add(BoardCommand.ZOOM_TO_FIT, hasSchedule, chart::zoomToFit);
    commands.add(BoardCommand.FIND, hasSchedule, find::open);
    commands.add(BoardCommand.COPY, hasSchedule, this::copy);
    commands.add(
        BoardCommand.SHOW_IN_EDITOR,
        () -> shown.run().flatMap(Run::file).isPresent(),
        editors::openSelection);
    TradeoffView.addFind(commands);
    ExportMenu.addTo(commands, page);
  }

  private void contribute(IContributionManager bar) {
    Commands.fill(
        bar,
        List.of(
            commands.group(BoardCommand.ZOOM_IN, BoardCommand.ZOOM_OUT, BoardCommand.ZOOM_TO_FIT),
            commands.group(BoardCommand.PIN, BoardCommand.FREEZE, BoardCommand.ON_TIME)));
    List<IAction> goingOn =
        commands.group(
            BoardCommand.REPLAN_FROM_NOW,
            BoardCommand.APPLY_ORDER,
            BoardCommand.TRADEOFF,
            BoardCommand.EXPORT);
    Commands.fill(
        bar, List.of(commands.group(BoardCommand.SOLVE_FROM_HERE, BoardCommand.STOP), goingOn));

    List<List<IAction>> menu =
        List.of(
            commands.group(
                BoardCommand.PIN,
                BoardCommand.FREEZE,
                BoardCommand.ON_TIME,
                BoardCommand.RELEASE_ALL),
            commands.group(
                BoardCommand.MOVE_EARLIER,
                BoardCommand.MOVE_LATER,
                BoardCommand.MOVE_TO_FRONT,
                BoardCommand.MOVE_TO_END),
            commands.group(BoardCommand.UNDO, BoardCommand.REDO, BoardCommand.RESET),
            commands.group(BoardCommand.COPY, BoardCommand.FIND, BoardCommand.SHOW_IN_EDITOR),
            commands.group(BoardCommand.SOLVE_FROM_HERE),
            goingOn);
    Commands.contextMenu(chart, menu);
    rows.table().contextMenu(menu);
  }

  private void listen() {
    new GanttGestures(chart).install();
    Listener focus = commands.whileFocused(JOBS_CONTEXT);
    for (int type : new int[] {SWT.FocusIn, SWT.FocusOut}) {
      chart.addListener(type, focus);
      rows.table().listen(type, focus);
    }
    rows.table().listen(SWT.Selection, event -> shown.select(rows.selectedIds()));
    rows.table().listen(SWT.DefaultSelection, event -> editors.openSelection());
    chart.addListener(SWT.MouseDoubleClick, event -> editors.openSelection());
  }

  private void copy() {
    if (page.getDisplay().getFocusControl() instanceof Text text) {
      text.copy();
    } else {
      rows.table().copy();
    }
  }

  private void show(EditedOrder edited) {
    boolean running = shown.whatIf().isEmpty();
    Set<String> selected = shown.selected();
    summary.show(shown);
    chart.show(edited.order(), edited.frozen(), selected);
    chart.mark(edited.pins());
    boolean tableWasBehind = rows.show(edited, shown.shift(), selected);
    if (!opened.equals(shown.run())) {
      opened = shown.run();
      summary.solver().startFrom(shown.run().orElseThrow().settings());
      chart.zoomToFit();
      rows.table().showTop();
    }
    boolean newSelection = !selected.equals(revealed);
    // A solver's changes must not scroll what the user is looking at; the user's own should.
    boolean moved = !running && !drawn.equals(Optional.of(edited.order()));
    if (!selected.isEmpty() && (newSelection || moved)) {
      chart.revealSelection();
      if (tableWasBehind) {
        rows.table().revealSelection();
      }
    }
    revealed = selected;
    drawn = Optional.of(edited.order());
    if (newSelection && !selected.isEmpty()) {
      editors.pushSelection();
    }
  }
}
