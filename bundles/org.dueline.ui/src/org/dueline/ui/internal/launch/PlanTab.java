package org.dueline.ui.internal.launch;

import org.dueline.common.internal.input.options.LikelySetups;
import org.dueline.common.internal.input.options.Option;
import org.dueline.common.internal.input.options.OptionGroup;
import org.dueline.common.internal.input.options.Options;
import org.dueline.launch.internal.settings.Configurations;
import org.dueline.launch.internal.settings.OutsideFiles;
import org.dueline.launch.internal.settings.SolveSettings;
import org.dueline.launch.internal.settings.WorkspaceFiles;
import org.dueline.ui.internal.Icon;
import org.dueline.ui.internal.Messages;
import org.dueline.ui.internal.forms.Form;
import org.dueline.ui.internal.forms.Offer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;

/** Which file to solve. */
final class PlanTab extends SettingsTab {
  PlanTab(ReadingReport report) {
    super(OptionGroup.FILES.tab(), Icon.INSTANCE, report);
  }

  @Override
  protected void build(Form form) {
    super.build(form);
    check(WorkspaceFiles::instance);
  }

  /** Below the field for the setups, a link offers the file that seems to hold them. */
  @Override
  Control add(Form form, Option option, boolean dense) {
    Control field = super.add(form, option, dense);
    if (option.equals(Options.SETUPS) && field instanceof Text path) {
      Offer offer = form.endRow(new Offer(path.getParent(), 0));
      check(
          settings -> {
            offer.withdraw();
            WorkspaceFiles.at(settings.text(Options.PLAN))
                .filter(table -> path.getText().isBlank())
                .ifPresent(table -> offerSetups(offer, table, path));
          });
    }
    return field;
  }

  private static void offerSetups(Offer offer, IFile table, Text path) {
    if (!"dueline".equalsIgnoreCase(table.getFileExtension())) {
      LikelySetups.beside(WorkspaceFiles.source(table))
          .ifPresent(name -> offer.setups(name, () -> use(table, name, path)));
    }
  }

  private static void use(IFile table, String name, Text path) {
    try {
      path.setText(WorkspaceFiles.pathOf(OutsideFiles.beside(table, name)));
    } catch (CoreException e) {
      Messages.showError("The file cannot be linked into the workspace", e);
    }
  }

  /** A new configuration solves the file that is selected, or open in the active editor. */
  @Override
  @NonNullByDefault({})
  public void setDefaults(ILaunchConfigurationWorkingCopy configuration) {
    SolveSettings settings = SolveSettings.DEFAULTS;
    if (DebugUITools.getSelectedResource() instanceof IFile file) {
      settings = settings.with(Options.PLAN, WorkspaceFiles.pathOf(file));
      configuration.rename(
          getLaunchConfigurationDialog().generateName(Configurations.nameFor(file.getName())));
    }
    Configurations.write(settings, configuration);
  }
}
