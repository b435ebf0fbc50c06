package org.dueline.ui.internal.launch;

import org.eclipse.debug.ui.AbstractLaunchConfigurationTabGroup;
import org.eclipse.debug.ui.CommonTab;
import org.eclipse.debug.ui.ILaunchConfigurationDialog;
import org.eclipse.jdt.annotation.Nullable;

/** The tabs of a "Dueline Solve" configuration. */
public final class SolveTabGroup extends AbstractLaunchConfigurationTabGroup {
  @Override
  public void createTabs(@Nullable ILaunchConfigurationDialog dialog, @Nullable String mode) {
    setTabs(
        new InstanceTab(),
        new SpreadsheetTab(),
        new CalendarTab(),
        new SolverTab(),
        new LimitsTab(),
        new StartTab(),
        new OutputTab(),
        new CommonTab());
  }
}
