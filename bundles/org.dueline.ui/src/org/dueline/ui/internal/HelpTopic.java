package org.dueline.ui.internal;

import java.io.IOException;
import java.net.URL;
import java.util.Locale;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.help.IWorkbenchHelpSystem;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** The help contexts of help/contexts.xml, and the page that each leads to. */
public enum HelpTopic {
  START,
  LAUNCH,
  SCHEDULE,
  HISTORY;

  /** The id of the help context. */
  public String context() {
    return "org.dueline.ui." + page();
  }

  /** Makes F1 on a control lead to this topic. */
  public void attachTo(Control control) {
    PlatformUI.getWorkbench().getHelpSystem().setHelp(control, context());
  }

  /** Shows the page in Eclipse's help or, in an Eclipse without one, in the system's browser. */
  public void open() {
    String path = "help/" + page() + ".html";
    IWorkbenchHelpSystem help = PlatformUI.getWorkbench().getHelpSystem();
    if (help.hasHelpUI()) {
      help.displayHelpResource("/org.dueline.ui/" + path);
      return;
    }
    try {
      Bundle bundle = FrameworkUtil.getBundle(HelpTopic.class);
      // Unpacks the whole folder, so that the links and the style sheet work too.
      FileLocator.toFileURL(bundle.getEntry("help/"));
      URL page = FileLocator.toFileURL(bundle.getEntry(path));
      PlatformUI.getWorkbench().getBrowserSupport().getExternalBrowser().openURL(page);
    } catch (IOException | PartInitException e) {
      Messages.showError("The help page cannot be opened", e);
    }
  }

  private String page() {
    return name().toLowerCase(Locale.ROOT);
  }
}
