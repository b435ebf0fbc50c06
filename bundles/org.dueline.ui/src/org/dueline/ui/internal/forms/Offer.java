package org.dueline.ui.internal.forms;

import java.util.List;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A sentence with buttons that act on it. It takes no room while there is nothing to offer. */
public final class Offer extends Composite {
  /**
   * One button.
   *
   * @param text literal text
   */
  public record Choice(String text, Runnable action) {}

  /** An offer that is not shown yet, for a parent with a grid layout. The margin is in pixels. */
  public Offer(Composite parent, int margin) {
    super(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(margin, margin / 2).spacing(8, 0).applyTo(this);
    Controls.stretch(this);
    withdraw();
  }

  /** Shows a warning and its remedies. */
  public void show(String sentence, List<Choice> choices) {
    List.of(getChildren()).forEach(Control::dispose);
    ((GridLayout) getLayout()).numColumns = 2 + choices.size();
    Controls.label(this, "").setImage(Dialog.getImage(Dialog.DLG_IMG_MESSAGE_WARNING));
    Controls.note(this, sentence);
    for (Choice choice : choices) {
      // The action may well dispose of the button.
      Controls.button(
          this, Controls.literal(choice.text()), () -> getDisplay().asyncExec(() -> take(choice)));
    }
    Controls.setShown(this, true);
    layout();
  }

  /** Offers the file that seems to hold a table's setups. */
  public void setups(String name, Runnable use) {
    show(name + " lies beside the table.", List.of(new Choice("Use These Setups", use)));
  }

  /** Hides the offer. */
  public void withdraw() {
    Controls.setShown(this, false);
  }

  private void take(Choice choice) {
    if (!isDisposed() && getVisible()) {
      choice.action().run();
    }
  }
}
