package org.dueline.ui.driver.smoke;

import org.dueline.ui.driver.Screenshots;
import org.dueline.ui.driver.Ui;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;

/**
 * Plays the stage of releng/smoke that the property dueline.smoke names, and exits Eclipse. It
 * knows Dueline only by ids and labels, so it also starts after Dueline is uninstalled.
 */
public final class SmokeStartup implements IStartup {
  @Override
  public void earlyStartup() {
    String stage = System.getProperty("dueline.smoke");
    if (stage != null) {
      Display display = PlatformUI.getWorkbench().getDisplay();
      // A timer, unlike an async runnable, lets other runnables through while it waits.
      display.asyncExec(() -> display.timerExec(1, () -> play(stage)));
    }
  }

  private static void play(String stage) {
    Shell window = Ui.page().getWorkbenchWindow().getShell();
    window.setBounds(window.getDisplay().getBounds());
    try {
      SmokeStages stages = new SmokeStages(window);
      switch (stage) {
        case "installed" -> stages.installed();
        case "restarted" -> stages.restarted();
        case "uninstalled" -> stages.uninstalled();
        default -> throw new IllegalArgumentException("There is no stage " + stage);
      }
      System.out.println("PASSED " + stage);
    } catch (Exception | AssertionError failure) {
      failure.printStackTrace();
    }
    Screenshots.take(window, stage);
    Ui.page().closeAllEditors(false);
    PlatformUI.getWorkbench().close();
  }
}
