package org.dueline.ui.internal.launch;

import java.util.Optional;
import org.dueline.common.internal.input.options.Option;
import org.dueline.common.internal.input.options.OptionGroup;
import org.dueline.common.internal.input.options.Options;
import org.dueline.common.internal.input.options.ReadOption;
import org.dueline.core.Catalog;
import org.dueline.core.Contribution;
import org.dueline.launch.internal.settings.Configurations;
import org.dueline.launch.internal.settings.SolveSettings;
import org.dueline.launch.internal.settings.WorkspaceFiles;
import org.dueline.model.format.InstanceReader;
import org.dueline.ui.internal.HelpTopic;
import org.dueline.ui.internal.Icon;
import org.dueline.ui.internal.forms.Form;
import org.dueline.ui.internal.forms.FormTab;
import org.dueline.ui.internal.forms.OptionField;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.ElementTreeSelectionDialog;
import org.eclipse.ui.model.WorkbenchContentProvider;
import org.eclipse.ui.model.WorkbenchLabelProvider;

/** A tab of a solve, with a field for each option whose group names the tab. */
class SettingsTab extends FormTab<SolveSettings> {
  final ReadingReport report;
  private final Icon icon;

  SettingsTab(String name, Icon icon, ReadingReport report) {
    super(name, HelpTopic.LAUNCH.context());
    this.icon = icon;
    this.report = report;
  }

  @Override
  protected void build(Form form) {
    // The many options of a table go two to a row, with their help in tooltips.
    boolean dense = getName().equals(OptionGroup.COLUMNS.tab());
    boolean reads = false;
    for (OptionGroup group : OptionGroup.values()) {
      if (group.tab().equals(getName())) {
        form.group(group.title(), dense ? 4 : 3);
        Options.in(group).forEach(option -> add(form, option, dense));
        if (!group.note().isEmpty()) {
          form.note(group.note());
        }
        reads |= Options.in(group).stream().anyMatch(ReadOption.class::isInstance);
      }
    }
    check(report::request);
    if (reads) {
      addReport(form);
    }
  }

  /** Ends a tab on which something changes how the plan is read. */
  void addReport(Form form) {
    report.addTo(form);
  }

  /** Adds the field of an option, and gives it. */
  Control add(Form form, Option option, boolean dense) {
    OptionField field = new OptionField(form, option, false);
    bind(it -> field.show(it.value(option)), it -> it.with(option, field.value()));
    if (option.kind() == Option.Kind.FORMAT) {
      field.offer(
          Catalog.get().formats().all().stream()
              .filter(format -> format.create() instanceof InstanceReader)
              .map(Contribution::id)
              .toList());
    }
    check(it -> it.given(option));
    if (option.kind() == Option.Kind.FILE && field.control() instanceof Text path) {
      path.setMessage(option.help());
      form.button("Browse...", () -> browse(option, path.getText()).ifPresent(path::setText));
      check(it -> WorkspaceFiles.input(it, option));
    } else if (!dense && option.example().isEmpty()) {
      form.explain(field.control(), option.help());
    } else if (!dense) {
      form.endRow(field.control());
    }
    return field.control();
  }

  @Override
  protected final SolveSettings read(ILaunchConfiguration configuration) throws CoreException {
    return Configurations.read(configuration);
  }

  @Override
  protected final void write(
      SolveSettings settings, ILaunchConfigurationWorkingCopy configuration) {
    Configurations.write(settings, configuration);
  }

  @Override
  @NonNullByDefault({})
  public void setDefaults(ILaunchConfigurationWorkingCopy configuration) {}

  @Override
  public final Image getImage() {
    return icon.image();
  }

  private Optional<String> browse(Option option, String path) {
    ElementTreeSelectionDialog dialog =
        new ElementTreeSelectionDialog(
            getShell(), new WorkbenchLabelProvider(), new WorkbenchContentProvider());
    dialog.setTitle("Choose a File");
    dialog.setMessage("Choose the " + option.noun() + ":");
    dialog.setInput(ResourcesPlugin.getWorkspace().getRoot());
    dialog.setAllowMultiple(false);
    dialog.setValidator(
        chosen ->
            chosen.length == 1 && chosen[0] instanceof IFile ? Status.info("") : Status.error(""));
    WorkspaceFiles.at(path).ifPresent(dialog::setInitialSelection);
    return dialog.open() == Window.OK && dialog.getFirstResult() instanceof IFile file
        ? Optional.of(WorkspaceFiles.pathOf(file))
        : Optional.empty();
  }
}
