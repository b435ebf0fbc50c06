package org.dueline.ui.editor.internal.pages;

import java.util.Collection;
import java.util.Locale;
import java.util.function.BiConsumer;
import org.dueline.ui.editor.internal.document.EditedPlan;
import org.dueline.ui.editor.internal.document.JsonPath;
import org.dueline.ui.internal.forms.Controls;
import org.eclipse.jface.fieldassist.ContentProposal;
import org.eclipse.jface.fieldassist.ContentProposalAdapter;
import org.eclipse.jface.fieldassist.ControlDecoration;
import org.eclipse.jface.fieldassist.FieldDecorationRegistry;
import org.eclipse.jface.fieldassist.IContentProposal;
import org.eclipse.jface.fieldassist.IContentProposalProvider;
import org.eclipse.jface.fieldassist.TextContentAdapter;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** A labelled field for one key. What is typed counts on Enter, or when the focus leaves. */
final class SettingField {
  /** Of the label and the field together, in pixels. */
  static final int WIDTH = 330;

  private static final int LABEL_WIDTH = 90;

  final JsonPath place;
  final Text text;

  private final EditorPage page;
  private final BiConsumer<EditedPlan, String> write;
  private final ControlDecoration problem;
  private String stored = "";

  SettingField(
      EditorPage page,
      Composite parent,
      String label,
      JsonPath place,
      BiConsumer<EditedPlan, String> write) {
    this.page = page;
    this.place = place;
    this.write = write;
    Composite row = Controls.columns(parent, 2);
    GridDataFactory.swtDefaults().hint(WIDTH, SWT.DEFAULT).applyTo(row);
    Label caption = Controls.label(row, label + ":");
    int width = Math.max(LABEL_WIDTH, caption.computeSize(SWT.DEFAULT, SWT.DEFAULT).x);
    GridDataFactory.swtDefaults().hint(width, SWT.DEFAULT).applyTo(caption);
    text = Controls.stretch(new Text(row, SWT.SINGLE | SWT.BORDER));

    text.addListener(SWT.Modify, event -> page.host.typingChanged());
    text.addListener(SWT.FocusOut, event -> finishTyping(true));
    text.addListener(SWT.DefaultSelection, event -> finishTyping(true));
    problem = new ControlDecoration(text, SWT.LEFT | SWT.TOP);
    problem.setImage(
        FieldDecorationRegistry.getDefault()
            .getFieldDecoration(FieldDecorationRegistry.DEC_ERROR)
            .getImage());
    problem.hide();
  }

  /** Offers the values that contain what is typed, so that "berl" finds Europe/Berlin. */
  void propose(Collection<String> values) {
    IContentProposalProvider provider =
        (typed, caret) -> {
          String part = typed.toLowerCase(Locale.ROOT);
          return values.stream()
              .filter(value -> isTyping() && value.toLowerCase(Locale.ROOT).contains(part))
              .sorted()
              .map(ContentProposal::new)
              .toArray(IContentProposal[]::new);
        };
    ContentProposalAdapter adapter =
        new ContentProposalAdapter(text, new TextContentAdapter(), provider, null, null);
    adapter.setProposalAcceptanceStyle(ContentProposalAdapter.PROPOSAL_REPLACE);
    adapter.addContentProposalListener(accepted -> finishTyping(true));
  }

  void load(EditedPlan draft) {
    stored = draft.text(place).replaceAll("\\R", " ");
    finishTyping(false);
  }

  void mark() {
    String message = page.marks.at(place);
    problem.setDescriptionText(message);
    if (message.isEmpty()) {
      problem.hide();
    } else {
      problem.show();
    }
  }

  boolean isTyping() {
    return !text.isDisposed() && !text.getText().equals(stored);
  }

  void finishTyping(boolean keep) {
    if (isTyping() && keep) {
      String typed = text.getText();
      stored = typed;
      page.host.edit(draft -> write.accept(draft, typed));
      page.host.typingChanged();
    } else if (isTyping()) {
      text.setText(stored);
    }
  }
}
