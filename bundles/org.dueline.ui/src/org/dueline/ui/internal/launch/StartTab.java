package org.dueline.ui.internal.launch;

import org.dueline.launch.internal.settings.Setting;
import org.dueline.model.format.ReadSettings;
import org.dueline.ui.internal.Icon;
import org.eclipse.swt.widgets.Composite;

/** Replanning: the order to start from, and what is fixed already. */
final class StartTab extends SettingsTab {
  StartTab() {
    super("Start", Icon.START);
  }

  @Override
  void build(Form form) {
    Composite order = form.group("Start order", 3);
    Form.note(
        order,
        "The result is never worse than this order. Jobs may have been added or removed since.",
        3);
    form.file("&Order:", Setting.START, "An earlier result, an exported table or a list of ids");

    form.group("Already fixed", 3);
    form.number(
        "&Frozen jobs:",
        Setting.FREEZE,
        "0",
        "The first jobs of the start order, or else of the file, stay in place.");
    form.readingText(
        "Set &up for:", ReadSettings.INITIAL, "The family or job that is on the machine now");
    ReadingReport.addTo(form);
  }
}
