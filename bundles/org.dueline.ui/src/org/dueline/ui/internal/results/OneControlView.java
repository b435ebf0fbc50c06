package org.dueline.ui.internal.results;

import java.util.Optional;
import org.dueline.ui.internal.HelpTopic;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.part.ViewPart;

/** A view that one control fills. */
public abstract class OneControlView extends ViewPart {
  private final HelpTopic help;
  private Optional<Control> control = Optional.empty();

  public OneControlView(HelpTopic help) {
    this.help = help;
  }

  /** Creates the control, and makes it follow the shown run. */
  protected abstract Control create(Composite parent, ShownRun shown);

  @Override
  @NonNullByDefault({})
  public final void createPartControl(Composite parent) {
    control = Optional.of(create(parent, ShownRun.get()));
    help.attachTo(parent);
  }

  @Override
  public final void setFocus() {
    control.ifPresent(Control::setFocus);
  }
}
