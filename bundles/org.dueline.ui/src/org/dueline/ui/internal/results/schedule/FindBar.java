package org.dueline.ui.internal.results.schedule;

import java.util.List;
import java.util.stream.IntStream;
import org.dueline.common.internal.presentation.Texts;
import org.dueline.ui.internal.forms.Controls;
import org.dueline.ui.internal.results.ShownRun;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** Finds jobs by any words in their rows. Enter goes to the next, and Esc closes the bar. */
final class FindBar {
  private final ShownRun shown = ShownRun.get();
  private final ScheduleRows rows;
  private final Composite bar;
  private final Text words;
  private final Label count;

  /** Takes a row of a grid, once it is opened. */
  FindBar(Composite grid, ScheduleRows rows) {
    this.rows = rows;
    bar = Controls.columns(grid, 3);
    ((GridLayout) bar.getLayout()).marginWidth = 12;
    Controls.label(bar, "Find:");
    words = new Text(bar, SWT.BORDER);
    words.setMessage("job, family or your own columns");
    GridDataFactory.swtDefaults().hint(260, SWT.DEFAULT).applyTo(words);
    count = Controls.note(bar, "");
    words.addListener(SWT.Modify, event -> find(0));
    words.addListener(SWT.DefaultSelection, event -> find(1));
    words.addTraverseListener(
        event -> {
          if (event.detail == SWT.TRAVERSE_ESCAPE) {
            event.doit = false;
            rows.table().control().setFocus();
            Controls.setShown(bar, false);
          }
        });
    Controls.setShown(bar, false);
  }

  void open() {
    Controls.setShown(bar, true);
    words.setFocus();
    words.selectAll();
  }

  /** Selects the match that is some steps after the selected one, or else the first. */
  private void find(int steps) {
    String wanted = words.getText().strip();
    List<String> ids = wanted.isEmpty() ? List.of() : rows.idsWith(wanted);
    if (ids.isEmpty()) {
      count.setText(wanted.isEmpty() ? "" : "No job");
      return;
    }
    int index =
        IntStream.range(0, ids.size())
            .filter(at -> shown.selected().contains(ids.get(at)))
            .map(at -> (at + steps) % ids.size())
            .findFirst()
            .orElse(0);
    count.setText(Texts.number(index + 1) + " of " + Texts.number(ids.size()));
    shown.select(List.of(ids.get(index)));
  }
}
