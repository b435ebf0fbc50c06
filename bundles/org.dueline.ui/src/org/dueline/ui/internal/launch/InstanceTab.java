package org.dueline.ui.internal.launch;

import java.util.List;
import java.util.stream.Stream;
import org.dueline.core.Catalog;
import org.dueline.core.Contribution;
import org.dueline.launch.internal.settings.Configurations;
import org.dueline.launch.internal.settings.Setting;
import org.dueline.launch.internal.settings.SolveSettings;
import org.dueline.launch.internal.settings.WorkspaceFiles;
import org.dueline.model.format.InstanceReader;
import org.dueline.model.format.ReadSettings;
import org.dueline.ui.internal.Icon;
import org.dueline.ui.internal.Messages;
import org.dueline.ui.internal.Shells;
import org.eclipse.core.resources.IFile;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;

/** Which file to solve. */
final class InstanceTab extends SettingsTab {
  private static final int DIALOG_WIDTH = 1020;
  private static final int DIALOG_HEIGHT = 780;

  InstanceTab() {
    super("Instance", Icon.INSTANCE);
  }

  @Override
  void build(Form form) {
    Shell dialog = form.group("Files", 3).getShell();
    // Its first size would hide the last tabs and the report, and it grows for neither.
    Messages.later(() -> Shells.grow(dialog, DIALOG_WIDTH, DIALOG_HEIGHT));
    form.file("&Instance:", Setting.INSTANCE, "A plan, a spreadsheet or a benchmark file");
    form.file("&Setups:", Setting.SETUPS, "Only if a jobs table has its setups in a second file");

    form.group("Content", 3);
    List<String> ids =
        Catalog.get().formats().all().stream()
            .filter(format -> format.create() instanceof InstanceReader)
            .map(Contribution::id)
            .toList();
    Combo format = form.combo("&Format:", SWT.DROP_DOWN);
    format.setItems(Stream.concat(Stream.of(Form.AUTOMATIC), ids.stream()).toArray(String[]::new));
    form.note("Recognised by the content.");
    form.bind(
        new Form.Binding(
            it -> format.setText(it.given(Setting.INPUT_FORMAT).orElse(Form.AUTOMATIC)),
            it -> it.with(Setting.INPUT_FORMAT, format.getText().replace(Form.AUTOMATIC, "")),
            it -> {}));
    form.readingChoice("Setups &by:", ReadSettings.SETUPS_BY, "job", "family");
    form.note("If the labels could mean either.");
    form.number(
        "Instance n&umber:",
        Setting.INDEX,
        "the only one",
        "For a file with many, counted from 1.");
    ReadingReport.addTo(form);
  }

  @Override
  void check(SolveSettings settings) {
    WorkspaceFiles.instance(settings);
  }

  /** A new configuration solves the file that is selected, or open in the active editor. */
  @Override
  @NonNullByDefault({})
  public void setDefaults(ILaunchConfigurationWorkingCopy configuration) {
    SolveSettings settings = SolveSettings.DEFAULTS;
    if (DebugUITools.getSelectedResource() instanceof IFile file) {
      settings = settings.with(Setting.INSTANCE, WorkspaceFiles.pathOf(file));
      configuration.rename(getLaunchConfigurationDialog().generateName(Launching.nameFor(file)));
    }
    Configurations.write(settings, configuration);
  }
}
