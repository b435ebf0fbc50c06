package org.dueline.ui.study.internal;

import java.util.List;
import org.dueline.launch.study.internal.StudyConfiguration;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTab;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.PlatformUI;

/** A tab that edits some attributes of a study, and is valid if the whole study is. */
@NonNullByDefault({})
abstract class FormTab extends AbstractLaunchConfigurationTab {
  final @NonNull StudyForm form = new StudyForm(this::updateLaunchConfigurationDialog);

  /** Adds the groups of fields, from top to bottom. */
  abstract void createGroups(@NonNull Composite page);

  @Override
  public Image getImage() {
    return DebugUITools.getImage(StudyConfiguration.TYPE);
  }

  @Override
  public void createControl(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().applyTo(page);
    createGroups(page);
    setControl(page);
    setHelpContextId(StudyView.HELP);
    PlatformUI.getWorkbench().getHelpSystem().setHelp(page, StudyView.HELP);
  }

  @Override
  public void setDefaults(ILaunchConfigurationWorkingCopy configuration) {
    StudyShortcut.setDefaults(configuration, List.of());
  }

  @Override
  public void initializeFrom(ILaunchConfiguration configuration) {
    try {
      form.fill(StudyConfiguration.of(configuration));
    } catch (CoreException e) {
      setErrorMessage(e.getMessage());
    }
  }

  @Override
  public void performApply(ILaunchConfigurationWorkingCopy configuration) {
    form.store(configuration);
  }

  @Override
  public boolean isValid(ILaunchConfiguration configuration) {
    try {
      StudyConfiguration.of(configuration).check();
      setErrorMessage(null);
      return true;
    } catch (CoreException | IllegalArgumentException | IllegalStateException e) {
      setErrorMessage(e.getMessage());
      return false;
    }
  }
}
