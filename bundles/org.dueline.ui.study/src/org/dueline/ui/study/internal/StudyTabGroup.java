package org.dueline.ui.study.internal;

import org.eclipse.debug.ui.AbstractLaunchConfigurationTabGroup;
import org.eclipse.debug.ui.CommonTab;
import org.eclipse.debug.ui.ILaunchConfigurationDialog;
import org.eclipse.jdt.annotation.Nullable;

/** The tabs of a "Dueline Study" launch configuration. */
public final class StudyTabGroup extends AbstractLaunchConfigurationTabGroup {
  @Override
  public void createTabs(@Nullable ILaunchConfigurationDialog dialog, @Nullable String mode) {
    setTabs(new StudyTab(), new OptionsTab(), new CommonTab());
  }
}
