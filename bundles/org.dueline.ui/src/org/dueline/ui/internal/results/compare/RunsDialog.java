package org.dueline.ui.internal.results.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.dueline.common.internal.presentation.Comparisons;
import org.dueline.common.internal.presentation.Figures;
import org.dueline.common.internal.presentation.Value;
import org.dueline.launch.internal.history.Run;
import org.dueline.launch.internal.history.RunHistory;
import org.dueline.launch.internal.history.RunSummary;
import org.dueline.model.format.InputException;
import org.dueline.model.solver.Result;
import org.dueline.ui.internal.Background;
import org.dueline.ui.internal.HelpTopic;
import org.dueline.ui.internal.Messages;
import org.dueline.ui.internal.forms.Controls;
import org.dueline.ui.internal.forms.SortedTable;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Any number of runs in one table, a row for each. */
public final class RunsDialog extends Dialog {
  /** The figures of a run, without its plan, which may be large. */
  private record Row(Run run, String verdict, boolean allowed, Map<String, Value> figures) {}

  private static final List<String> COMPARED =
      List.of(
          Figures.COST,
          "Lower bound",
          "Late jobs",
          Comparisons.LONGEST_LATENESS,
          "Total setup",
          "Changeovers",
          Comparisons.MAKESPAN);

  private final List<Row> rows;

  private RunsDialog(List<Row> rows) {
    super(Messages.shell());
    this.rows = rows;
    setShellStyle(SWT.SHELL_TRIM);
    setBlockOnOpen(false);
  }

  /** Reads finished runs in the background, and then opens. */
  public static void open(List<Run> runs) {
    Background.run("Comparing runs", () -> read(runs), rows -> new RunsDialog(rows).open());
  }

  private static List<Row> read(List<Run> runs) throws InputException {
    List<Row> rows = new ArrayList<>();
    for (Run run : runs.stream().sorted(Comparator.comparing(Run::started)).toList()) {
      Result result = RunHistory.get().result(run.id());
      Map<String, Value> figures = new HashMap<>();
      Comparisons.figures(result).forEach(figure -> figures.put(figure.name(), figure.value()));
      rows.add(
          new Row(run, CompareDialog.verdict(run, result), result.schedule().isAllowed(), figures));
    }
    return rows;
  }

  @Override
  @NonNullByDefault({})
  protected Control createDialogArea(Composite parent) {
    getShell().setText(CompareDialog.TITLE);
    HelpTopic.HISTORY.attachTo(parent);
    Composite area = (Composite) super.createDialogArea(parent);
    boolean sameInput = rows.stream().allMatch(row -> row.run().hasSameInputAs(rows.get(0).run()));
    Controls.note(area, CompareDialog.noteOnInput(sameInput));

    SortedTable<Row> table = new SortedTable<>(area, SWT.BORDER);
    Function<Row, String> title = row -> row.run().title();
    table.column("Run", SWT.LEFT, title, Comparator.comparing(title));
    for (String name : COMPARED) {
      // An order that breaks a rule is not ranked.
      Function<Row, Value> value =
          row -> row.allowed() ? row.figures().getOrDefault(name, Value.NONE) : Value.NONE;
      table.column(
          name,
          SWT.RIGHT,
          row -> value.apply(row).text(),
          Comparator.comparing(value, Value.ORDER));
    }
    table.column("Verdict", SWT.LEFT, Row::verdict, Comparator.comparing(Row::verdict));
    table.column(
        "Solver",
        SWT.LEFT,
        row -> row.run().summary().map(RunSummary::solver),
        id -> id,
        row -> "");
    table.setRows(rows);
    table.fitColumns(true);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(SWT.DEFAULT, convertHeightInCharsToPixels(14))
        .applyTo(table.control());

    Composite buttons = Controls.columns(area, 2);
    Button two =
        Controls.button(
            buttons,
            "Compare &Two Job by Job",
            () -> CompareDialog.open(table.selection().stream().map(Row::run).toList()));
    two.setEnabled(false);
    table.listen(SWT.Selection, event -> two.setEnabled(table.selection().size() == 2));
    Controls.button(buttons, "&Copy", table::copy);
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(@Nullable Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, IDialogConstants.CLOSE_LABEL, true);
  }
}
