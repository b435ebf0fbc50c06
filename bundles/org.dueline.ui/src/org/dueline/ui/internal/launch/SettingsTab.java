package org.dueline.ui.internal.launch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dueline.launch.internal.settings.Configurations;
import org.dueline.launch.internal.settings.SolveSettings;
import org.dueline.ui.internal.HelpTopic;
import org.dueline.ui.internal.Icon;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTab;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;

/** A launch tab whose controls are bound to {@link SolveSettings}. */
abstract class SettingsTab extends AbstractLaunchConfigurationTab {
  private final String name;
  private final Icon icon;
  private final List<Form.Binding> bindings = new ArrayList<>();
  private boolean loading;

  SettingsTab(String name, Icon icon) {
    this.name = name;
    this.icon = icon;
    setHelpContextId(HelpTopic.LAUNCH.context());
  }

  /** Adds the controls. */
  abstract void build(Form form);

  /**
   * Checks what the fields' own checks do not.
   *
   * @throws IllegalArgumentException with a cause and remedy fit for users
   */
  void check(SolveSettings settings) {}

  @Override
  @NonNullByDefault({})
  public final void createControl(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().margins(8, 8).spacing(0, 8).applyTo(page);
    build(
        new Form(
            page,
            bindings::add,
            () -> {
              if (!loading) {
                updateLaunchConfigurationDialog();
              }
            }));
    setControl(page);
    HelpTopic.LAUNCH.attachTo(page);
  }

  @Override
  @NonNullByDefault({})
  public void setDefaults(ILaunchConfigurationWorkingCopy configuration) {}

  @Override
  @NonNullByDefault({})
  public final void initializeFrom(ILaunchConfiguration configuration) {
    loading = true;
    try {
      SolveSettings settings = read(configuration).orElse(SolveSettings.DEFAULTS);
      bindings.forEach(binding -> binding.load().accept(settings));
    } finally {
      loading = false;
    }
  }

  @Override
  @NonNullByDefault({})
  public final void performApply(ILaunchConfigurationWorkingCopy configuration) {
    read(configuration).map(this::edited).ifPresent(it -> Configurations.write(it, configuration));
  }

  @Override
  @NonNullByDefault({})
  public final boolean isValid(ILaunchConfiguration configuration) {
    try {
      SolveSettings settings = Configurations.read(configuration);
      bindings.forEach(binding -> binding.check().accept(settings));
      check(settings);
      setErrorMessage(null);
      return true;
    } catch (CoreException | RuntimeException refused) {
      setErrorMessage(refused.getMessage());
      return false;
    }
  }

  @Override
  public final String getName() {
    return name;
  }

  @Override
  public final Image getImage() {
    return icon.image();
  }

  private SolveSettings edited(SolveSettings before) {
    SolveSettings settings = before;
    for (Form.Binding binding : bindings) {
      settings = binding.store().apply(settings);
    }
    return settings;
  }

  /** Empty for a configuration that must be left as it is; {@link #isValid} says why. */
  private static Optional<SolveSettings> read(ILaunchConfiguration configuration) {
    try {
      return Optional.of(Configurations.read(configuration));
    } catch (CoreException unreadable) {
      return Optional.empty();
    }
  }
}
