package org.dueline.ui.internal.results.compare;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.dueline.common.internal.planning.Pins;
import org.dueline.common.internal.planning.RunComparison;
import org.dueline.common.internal.planning.RunComparison.JobChange;
import org.dueline.common.internal.planning.RunComparison.Slot;
import org.dueline.common.internal.presentation.Comparisons;
import org.dueline.common.internal.presentation.Comparisons.Line;
import org.dueline.common.internal.presentation.Medium;
import org.dueline.common.internal.presentation.OrderVerdict;
import org.dueline.common.internal.presentation.Texts;
import org.dueline.launch.internal.history.Run;
import org.dueline.launch.internal.history.RunHistory;
import org.dueline.launch.internal.solve.PresentFiles;
import org.dueline.model.Instance;
import org.dueline.model.solver.Result;
import org.dueline.ui.internal.Background;
import org.dueline.ui.internal.HelpTopic;
import org.dueline.ui.internal.Messages;
import org.dueline.ui.internal.chart.GanttChart;
import org.dueline.ui.internal.forms.Fonts;
import org.dueline.ui.internal.forms.SortedTable;
import org.dueline.ui.internal.forms.WarningBox;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** Two runs: their charts on one axis, their figures, and what changed for each job. */
public final class CompareDialog extends Dialog {
  static final String TITLE = "Compare Runs";

  private final Run first;
  private final Run second;
  private final RunComparison comparison;

  private CompareDialog(Run first, Run second, RunComparison comparison) {
    super(Messages.shell());
    this.first = first;
    this.second = second;
    this.comparison = comparison;
    setShellStyle(SWT.SHELL_TRIM);
    setBlockOnOpen(false);
  }

  /** Reads two finished runs in the background, and then opens. */
  public static void open(List<Run> two) {
    List<Run> runs = two.stream().sorted(Comparator.comparing(Run::started)).toList();
    RunHistory history = RunHistory.get();
    Background.run(
        "Comparing runs",
        () -> new RunComparison(history.result(runs.get(0).id()), history.result(runs.get(1).id())),
        comparison -> new CompareDialog(runs.get(0), runs.get(1), comparison).open());
  }

  /** How good a run's order is known to be. */
  static String verdict(Run run, Result result) {
    return PresentFiles.get().known(run) == PresentFiles.State.SAME
            || !result.schedule().isAllowed()
        ? OrderVerdict.of(result, Medium.SCREEN).headline()
        : "Out of date";
  }

  static String noteOnInput(boolean same) {
    return same
        ? "The runs solved the same input."
        : "The runs solved different input, so their costs and bounds do not compare like for like.";
  }

  @Override
  @NonNullByDefault({})
  protected Control createDialogArea(Composite parent) {
    getShell().setText(TITLE);
    HelpTopic.HISTORY.attachTo(parent);
    Composite area = (Composite) super.createDialogArea(parent);
    GridLayoutFactory.swtDefaults().numColumns(2).margins(12, 12).spacing(10, 6).applyTo(area);
    GanttChart upper = chart(area, "A", first, comparison.first());
    GanttChart lower = chart(area, "B", second, comparison.second());
    Instance a = comparison.first().instance();
    Instance b = comparison.second().instance();
    if (a.unit().equals(b.unit())) {
      upper.alignWith(lower);
    }
    Label note = new Label(area, SWT.NONE);
    note.setText(
        !comparison.isBetweenPlans()
            ? "An order that breaks rules is no plan, so the figures do not compare."
            : noteOnInput(first.hasSameInputAs(second)));
    GridDataFactory.fillDefaults().span(2, 1).applyTo(note);
    figures(area);
    SortedTable<JobChange> jobs = jobs(area);
    jobs.listen(
        SWT.Selection,
        event -> {
          Set<String> ids = Set.copyOf(jobs.selection().stream().map(JobChange::id).toList());
          upper.show(comparison.first().schedule(), comparison.first().frozen(), ids);
          lower.show(comparison.second().schedule(), comparison.second().frozen(), ids);
          upper.revealSelection();
          lower.revealSelection();
        });
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(@Nullable Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, IDialogConstants.CLOSE_LABEL, true);
  }

  private GanttChart chart(Composite area, String letter, Run run, Result result) {
    Label title = new Label(area, SWT.NONE);
    title.setFont(Fonts.bold(area, 0));
    title.setText(
        LegacyActionTools.escapeMnemonics(
            "%s: %s, solver %s, %s. %s"
                .formatted(
                    letter,
                    run.title(),
                    result.solver(),
                    Texts.instant(run.started()),
                    verdict(run, result))));
    GridDataFactory.fillDefaults().span(2, 1).applyTo(title);
    if (!result.schedule().isAllowed()) {
      title.setForeground(WarningBox.color(title));
    }
    GanttChart chart = new GanttChart(area);
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .grab(true, false)
        .hint(convertWidthInCharsToPixels(130), convertHeightInCharsToPixels(11))
        .applyTo(chart);
    chart.show(result.schedule(), result.frozen(), Set.of());
    chart.mark(Pins.of(result.instance()));
    return chart;
  }

  private void figures(Composite area) {
    SortedTable<Line> table = new SortedTable<>(area, SWT.BORDER);
    table.column("Figure", SWT.LEFT, Line::name);
    table.column("A", SWT.RIGHT, Line::first);
    table.column("B", SWT.RIGHT, Line::second);
    table.column("Change", SWT.RIGHT, Line::change);
    table.setRows(Comparisons.lines(comparison));
    table.fitColumns(true);
    GridDataFactory.fillDefaults()
        .grab(false, true)
        .hint(SWT.DEFAULT, convertHeightInCharsToPixels(13))
        .applyTo(table.control());
  }

  private SortedTable<JobChange> jobs(Composite area) {
    SortedTable<JobChange> table = new SortedTable<>(area, SWT.BORDER);
    table.column("Job", SWT.LEFT, JobChange::id, Comparator.comparing(JobChange::id));
    amount(table, "Position A", job -> job.first().map(Slot::position));
    amount(table, "Position B", job -> job.second().map(Slot::position));
    amount(table, "Cost A", job -> job.first().map(Slot::cost));
    amount(table, "Cost B", job -> job.second().map(Slot::cost));
    table.column(
        "Change", SWT.RIGHT, job -> Optional.of(job.costChange()), Texts::signed, job -> "");
    table.setRows(comparison.jobs());
    table.fitColumns(true);
    GridDataFactory.fillDefaults().grab(true, true).hint(SWT.DEFAULT, 0).applyTo(table.control());
    return table;
  }

  private static void amount(
      SortedTable<JobChange> table, String title, Function<JobChange, Optional<BigDecimal>> value) {
    table.column(title, SWT.RIGHT, value, Texts::number, job -> "absent");
  }
}
