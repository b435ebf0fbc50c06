package org.dueline.ui.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dueline.common.internal.presentation.Markup;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.Platform;
import org.eclipse.help.IContext;
import org.eclipse.help.IHelpResource;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.help.AbstractHelpUI;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** Shows the manual in the system's web browser, for an Eclipse that has no help system. */
@NonNullByDefault({})
public final class BrowserHelp extends AbstractHelpUI {
  private static final String FOLDER = "/org.dueline.ui/help/";
  private static final String START = "workbench.html";

  /** The path under which Eclipse's help knows a page of the manual. */
  static String href(String page) {
    return FOLDER + page + ".html";
  }

  @Override
  public void displayHelp() {
    open(START);
  }

  @Override
  public void displaySearch() {
    displayHelp();
  }

  /** Asks the control that has the focus, or the nearest around it that offers help. */
  @Override
  public void displayDynamicHelp() {
    Control control = Display.getCurrent().getFocusControl();
    while (control != null && !control.isListening(SWT.Help)) {
      control = control.getParent();
    }
    if (control == null) {
      displayHelp();
    } else {
      control.notifyListeners(SWT.Help, new Event());
    }
  }

  @Override
  public void displayContext(IContext context, int x, int y) {
    IHelpResource[] topics = context.getRelatedTopics();
    displayHelpResource(topics == null || topics.length == 0 ? "" : topics[0].getHref());
  }

  @Override
  public void displayHelpResource(String href) {
    open(href.startsWith(FOLDER) ? href.substring(FOLDER.length()) : START);
  }

  @Override
  public boolean isContextHelpDisplayed() {
    return false;
  }

  /** Opens a page, whose name may be followed by # and a section. */
  private static void open(String link) {
    try {
      Bundle bundle = FrameworkUtil.getBundle(BrowserHelp.class);
      // Unpacks the whole folder, so that the links and the style sheet work too.
      String folder = FileLocator.toFileURL(bundle.getEntry("help/")).getPath();
      Path pages = new File(folder).toPath();
      // The system drops the section from the address of a file, but a page can forward to it.
      Path forward = Platform.getStateLocation(bundle).append("help.html").toPath();
      Files.writeString(
          forward,
          Markup.fill(
              "<!DOCTYPE html><meta charset=\"utf-8\"><meta http-equiv=\"refresh\" content=\"0; url=%s\">\n",
              pages.toUri() + link));
      if (!Program.launch(forward.toString())) {
        MessageDialog.openInformation(
            Messages.shell(),
            "Dueline Guide",
            "No web browser was found. Open this page in one:\n" + pages.toUri() + link);
      }
    } catch (IOException e) {
      Messages.showError("The help page cannot be opened", e);
    }
  }
}
