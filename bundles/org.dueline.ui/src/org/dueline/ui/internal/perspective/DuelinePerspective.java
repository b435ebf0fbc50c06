package org.dueline.ui.internal.perspective;

import java.util.stream.Stream;
import org.dueline.ui.internal.Messages;
import org.dueline.ui.internal.Shells;
import org.dueline.ui.internal.results.history.HistoryView;
import org.dueline.ui.internal.results.schedule.ScheduleView;
import org.dueline.ui.internal.results.solver.ConvergenceView;
import org.dueline.ui.internal.results.solver.PricesView;
import org.dueline.ui.internal.results.tradeoff.TradeoffView;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;

/** The plan at the top, its schedule below, and the course of the run beside them. */
public final class DuelinePerspective implements IPerspectiveFactory {
  /** The id of the perspective. */
  public static final String ID = "org.dueline.ui.perspective";

  private static final String CONSOLE = "org.eclipse.ui.console.ConsoleView";

  /** The size of a new workspace's window, give or take its frame. */
  private static final Point FIRST_SIZE = new Point(1024, 768);

  private static final int FRAME = 60;
  private static final Point ROOMY_SIZE = new Point(1440, 940);

  @Override
  @NonNullByDefault({})
  public void createInitialLayout(IPageLayout layout) {
    String editors = layout.getEditorArea();
    layout.createFolder("schedule", IPageLayout.BOTTOM, 0.43f, editors).addView(ScheduleView.ID);
    IFolderLayout charts = layout.createFolder("charts", IPageLayout.RIGHT, 0.71f, "schedule");
    charts.addView(ConvergenceView.ID);
    charts.addView(PricesView.ID);
    layout.createFolder("history", IPageLayout.BOTTOM, 0.5f, "charts").addView(HistoryView.ID);
    IFolderLayout messages = layout.createFolder("messages", IPageLayout.RIGHT, 0.71f, editors);
    messages.addView(CONSOLE);
    messages.addView(IPageLayout.ID_PROBLEM_VIEW);
    messages.addView(IPageLayout.ID_PROGRESS_VIEW);
    messages.addPlaceholder(TradeoffView.ID);
    layout
        .createFolder("files", IPageLayout.LEFT, 0.25f, editors)
        .addView(IPageLayout.ID_PROJECT_EXPLORER);

    layout.addActionSet(IDebugUIConstants.LAUNCH_ACTION_SET);
    Stream.of(
            ScheduleView.ID,
            ConvergenceView.ID,
            PricesView.ID,
            HistoryView.ID,
            TradeoffView.ID,
            CONSOLE,
            IPageLayout.ID_PROBLEM_VIEW,
            IPageLayout.ID_PROGRESS_VIEW,
            IPageLayout.ID_PROJECT_EXPLORER)
        .forEach(layout::addShowViewShortcut);
    Messages.later(DuelinePerspective::growUntouchedWindows);
  }

  /** A window that the user has sized is left alone. */
  private static void growUntouchedWindows() {
    for (IWorkbenchWindow window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
      Point size = window.getShell().getSize();
      if (Math.abs(size.x - FIRST_SIZE.x) + Math.abs(size.y - FIRST_SIZE.y) <= FRAME) {
        Shells.grow(window.getShell(), ROOMY_SIZE.x, ROOMY_SIZE.y);
      }
    }
  }
}
