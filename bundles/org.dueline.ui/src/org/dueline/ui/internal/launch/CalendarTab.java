package org.dueline.ui.internal.launch;

import org.dueline.model.format.ReadSettings;
import org.dueline.ui.internal.Icon;
import org.eclipse.swt.widgets.Composite;

/** What turns dates into working time. */
final class CalendarTab extends SettingsTab {
  CalendarTab() {
    super("Calendar", Icon.CALENDAR);
  }

  @Override
  void build(Form form) {
    Composite group = form.group("Dates and working time", 3);
    Form.note(
        group,
        "Due dates and releases that are dates need a plan start. Work pauses outside the shifts and on holidays. What you enter here overrides the file.",
        3);
    form.readingText("&Plan start:", ReadSettings.PLAN_START, "Such as 2027-03-01T06:00");
    form.readingText("&Time zone:", ReadSettings.ZONE, "Such as Europe/Berlin");
    form.readingText(
        "&Shifts:", ReadSettings.SHIFTS, "Such as Mon-Fri 06:00-22:00; Sat 06:00-14:00");
    form.readingText(
        "&Holidays:", ReadSettings.HOLIDAYS, "Such as 2027-03-26, 2027-12-24..2027-12-31");
    ReadingReport.addTo(form);
  }
}
