package org.dueline.ui.editor.internal.wizards;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.dueline.model.format.ReadSettings;
import org.dueline.ui.editor.internal.wizards.ImportRequest.Outcome;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** What a table leaves open: the calendar that its dates lie in, and how it writes things. */
final class DatesPage extends ImportPage {
  /** By the name of their setting; an empty value leaves it to the file. */
  private final Map<String, Supplier<String>> values = new HashMap<>();

  private Optional<PreviewTable> preview = Optional.empty();

  DatesPage(ImportWizard wizard) {
    super(
        wizard,
        "Dates",
        "Dates need a plan start. Separate shifts by semicolons. All else may stay as it is.");
  }

  @Override
  void createFields(Composite page) {
    Form form = new Form(page, 4, wizard::changed);
    text(form, "&Plan start:", ReadSettings.PLAN_START, "such as 2027-03-01 06:00");
    text(form, "Time &zone:", ReadSettings.ZONE, "such as Europe/Berlin");
    text(form, "&Shifts:", ReadSettings.SHIFTS, "such as Mon-Fri 06:00-22:00");
    text(form, "&Holidays:", ReadSettings.HOLIDAYS, "such as 2027-03-26, 2027-03-29");
    choice(
        form,
        "Time &unit:",
        ReadSettings.UNIT,
        List.of("", "s", "min", "h", "d"),
        List.of("(automatic)", "seconds", "minutes", "hours", "days"));
    choice(
        form,
        "&Date order:",
        ReadSettings.DATE_ORDER,
        List.of("", "dmy", "mdy"),
        List.of("(automatic)", "day/month/year", "month/day/year"));
    choice(
        form,
        "Decimal &mark:",
        ReadSettings.DECIMAL,
        List.of("", "point", "comma"),
        List.of("(automatic)", "point (13.75)", "comma (13,75)"));
    text(form, "&Encoding:", ReadSettings.ENCODING, "such as Shift_JIS");
    text(form, "M&achine is set up for:", ReadSettings.INITIAL, "a family or job");
    choice(
        form,
        "Setups are b&y:",
        ReadSettings.SETUPS_BY,
        List.of("", "family", "job"),
        List.of("(automatic)", "family", "job"));
    preview = Optional.of(new PreviewTable(page));
  }

  @Override
  void show(Outcome outcome) {
    preview.orElseThrow().show(outcome.verdict().instance());
  }

  @Override
  Map<String, String> settings() {
    Map<String, String> settings = new HashMap<>();
    values.forEach((name, value) -> settings.put(name, value.get()));
    settings.values().removeIf(String::isEmpty);
    return settings;
  }

  private void text(Form form, String label, String setting, String example) {
    Text text = form.text(label, "", example);
    values.put(setting, () -> text.getText().strip());
  }

  private void choice(
      Form form, String label, String setting, List<String> ids, List<String> names) {
    Combo combo = form.choice(label, names);
    values.put(setting, () -> ids.get(combo.getSelectionIndex()));
  }
}
