package org.dueline.ui.editor.internal.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.dueline.common.internal.input.options.Wording;
import org.dueline.model.Instance;
import org.dueline.ui.editor.internal.PlanSummary;
import org.dueline.ui.editor.internal.SolveButton;
import org.dueline.ui.editor.internal.grid.CellGrid;
import org.dueline.ui.internal.forms.Controls;
import org.dueline.ui.internal.forms.Offer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** A workbook's plan in brief, its warnings, its jobs, and the notes on how it was read. */
final class WorkbookPane {
  private static final int MARGIN = 8;
  private static final int MOST_WARNINGS = 3;
  private static final int NOTE_LINES = 4;

  private final ReadJobs jobs = new ReadJobs();
  private final Label summary;
  private final Offer warnings;
  private final CellGrid grid;
  private final Text notes;

  WorkbookPane(Composite parent, WorkbookViewer viewer) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    Composite header = Controls.columns(parent, 5);
    GridLayoutFactory.fillDefaults()
        .numColumns(5)
        .margins(MARGIN, 4)
        .spacing(MARGIN, 0)
        .applyTo(header);
    SolveButton.create(header, viewer, () -> {});
    summary = Controls.note(header, "Reading...");
    button(
        header,
        "Settings...",
        "Choose sheets, columns, setups and the calendar",
        viewer::configure);
    button(header, "Import...", "Make a Dueline plan of it, to edit here", viewer::importAsPlan);
    button(header, "Open", "Open it in your spreadsheet program", viewer::openOutside);
    warnings = new Offer(parent, MARGIN);
    Controls.stretch(new Label(parent, SWT.SEPARATOR | SWT.HORIZONTAL));
    grid = Controls.fill(new CellGrid(parent, jobs));
    notes = new Text(parent, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER);
    GridDataFactory.fillDefaults().hint(0, NOTE_LINES * notes.getLineHeight()).applyTo(notes);
  }

  void show(WorkbookReading reading) {
    Optional<Instance> plan = reading.plan();
    summary.setText(
        Controls.literal(
            plan.map(it -> PlanSummary.of(it).line()).orElse("No plan can be read from it.")));
    List<String> doubts =
        plan.map(Instance::warnings)
            .orElse(List.of("Mend what is listed below, in the workbook or under Settings."));
    if (doubts.isEmpty()) {
      warnings.withdraw();
    } else {
      int more = doubts.size() - MOST_WARNINGS;
      warnings.show(
          doubts.stream().limit(MOST_WARNINGS).collect(Collectors.joining("\n"))
              + (more > 0 ? "\nThe notes below have " + more + " more." : ""),
          List.of());
    }
    jobs.load(plan);
    grid.reload();
    Controls.setShown(grid, plan.isPresent());
    List<String> others = new ArrayList<>(reading.notices());
    doubts.stream().limit(MOST_WARNINGS).map(Wording::warning).forEach(others::remove);
    notes.setText((reading.refusal() + "\n" + String.join("\n", others)).strip());
    ((GridData) notes.getLayoutData()).grabExcessVerticalSpace = plan.isEmpty();
    notes.getParent().layout(true, true);
  }

  void setFocus() {
    if (!grid.setFocus()) {
      notes.setFocus();
    }
  }

  private static void button(Composite parent, String text, String tip, Runnable action) {
    Controls.button(parent, text, action).setToolTipText(tip);
  }
}
