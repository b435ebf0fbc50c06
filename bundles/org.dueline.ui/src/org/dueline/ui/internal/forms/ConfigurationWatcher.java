package org.dueline.ui.internal.forms;

import org.dueline.ui.internal.Messages;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationListener;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Control;

/** Tells the UI thread that a launch configuration has been added, saved or removed. */
public record ConfigurationWatcher(Runnable listener) implements ILaunchConfigurationListener {
  /** Listens for as long as a control exists. */
  public void watchWhile(Control owner) {
    ILaunchManager manager = DebugPlugin.getDefault().getLaunchManager();
    manager.addLaunchConfigurationListener(this);
    owner.addDisposeListener(event -> manager.removeLaunchConfigurationListener(this));
  }

  @Override
  public void launchConfigurationAdded(@Nullable ILaunchConfiguration configuration) {
    launchConfigurationChanged(configuration);
  }

  @Override
  public void launchConfigurationRemoved(@Nullable ILaunchConfiguration configuration) {
    launchConfigurationChanged(configuration);
  }

  @Override
  public void launchConfigurationChanged(@Nullable ILaunchConfiguration configuration) {
    if (configuration != null && !configuration.isWorkingCopy()) {
      Messages.later(listener);
    }
  }
}
