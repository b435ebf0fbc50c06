package org.dueline.ui.study.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.dueline.launch.study.internal.StudySession;
import org.dueline.study.internal.report.Block;
import org.dueline.study.internal.report.StudyReport;
import org.dueline.study.internal.run.StudyProgress;
import org.dueline.ui.internal.forms.Controls;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Text;

/**
 * A study's progress and messages, above the list of its tables and charts and the one that is
 * chosen.
 */
final class StudyPane {
  private static final String HINT =
      "To compare solvers, select a folder of plans and choose Run As > Dueline Study. To see"
          + " an earlier study, open its study.json.";
  private static final int MESSAGE_LINES = 2;

  private final Composite pane;
  private final Label status;
  private final ProgressBar bar;
  private final Text messages;
  private final SashForm sash;
  private final org.eclipse.swt.widgets.List contents;
  private final BlockPane blockPane;
  private List<Block> blocks = List.of();

  StudyPane(Composite parent) {
    pane = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).applyTo(pane);
    status = new Label(pane, SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(status);
    bar = new ProgressBar(pane, SWT.NONE);
    GridDataFactory.swtDefaults().applyTo(bar);
    messages = new Text(pane, SWT.READ_ONLY | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER);
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .hint(1, MESSAGE_LINES * messages.getLineHeight())
        .applyTo(messages);
    sash = new SashForm(pane, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(1, 1).applyTo(sash);
    contents = new org.eclipse.swt.widgets.List(sash, SWT.SINGLE | SWT.V_SCROLL | SWT.BORDER);
    contents.addListener(SWT.Selection, event -> showChosen());
    blockPane = new BlockPane(sash);
    sash.setWeights(1, 4);
    sash.setSashWidth(8);
  }

  void update(Optional<StudySession> session) {
    Optional<StudyProgress> progress = session.flatMap(StudySession::progress);
    Optional<StudyReport> report = session.flatMap(StudySession::report);
    String headline = report.map(StudyReport::headline).orElse("");
    String standing = progress.map(StudyProgress::description).orElse(headline);
    Optional<String> line = session.map(it -> it.folder().path().getFileName() + ": " + standing);
    status.setText(line.map(Controls::literal).orElse(HINT));
    progress.ifPresent(
        state -> {
          bar.setMaximum(state.total());
          bar.setSelection(state.done());
        });
    String text =
        String.join(
            messages.getLineDelimiter(), session.map(StudySession::messages).orElse(List.of()));
    if (!text.equals(messages.getText())) {
      messages.setText(text);
    }
    Controls.setShown(bar, progress.isPresent());
    Controls.setShown(messages, !text.isEmpty());
    Controls.setShown(sash, report.isPresent());
    pane.layout();
    list(report.map(StudyReport::blocks).orElse(List.of()));
  }

  void copy() {
    if (messages.isFocusControl()) {
      messages.copy();
    } else {
      blockPane.copy();
    }
  }

  void setFocus() {
    if (!contents.setFocus()) {
      pane.setFocus();
    }
  }

  private void list(List<Block> latest) {
    blocks = latest;
    String[] titles = blocks.stream().map(Block::title).toArray(String[]::new);
    if (!Arrays.equals(titles, contents.getItems())) {
      String[] chosen = contents.getSelection();
      contents.setItems(titles);
      contents.select(chosen.length == 0 ? 0 : Math.max(0, contents.indexOf(chosen[0])));
    }
    showChosen();
  }

  private void showChosen() {
    int index = contents.getSelectionIndex();
    blockPane.show(index < 0 ? Optional.empty() : Optional.of(blocks.get(index)));
  }
}
