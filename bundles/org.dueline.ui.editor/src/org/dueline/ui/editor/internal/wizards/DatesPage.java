package org.dueline.ui.editor.internal.wizards;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.dueline.common.internal.input.options.Option;
import org.dueline.common.internal.input.options.OptionGroup;
import org.dueline.common.internal.input.options.Options;
import org.dueline.ui.editor.internal.wizards.ImportRequest.Outcome;
import org.dueline.ui.internal.forms.Form;
import org.dueline.ui.internal.forms.OptionField;

/** What a table leaves open: the calendar that its dates lie in, and how it writes things. */
final class DatesPage extends ImportPage {
  private final Map<Option, OptionField> fields = new HashMap<>();
  private Optional<PreviewTable> preview = Optional.empty();

  DatesPage(ImportWizard wizard) {
    super(
        wizard,
        "Dates",
        "Dates need a plan start. Separate shifts by semicolons. All else may stay as it is.");
  }

  @Override
  void createFields(Form form) {
    form.section(4);
    Options.settings().stream()
        .filter(option -> !OptionField.namesPartOfFile(option))
        .sorted(Comparator.comparing(option -> option.group() != OptionGroup.CALENDAR))
        .forEach(option -> fields.put(option, new OptionField(form, option, false)));
    preview = Optional.of(new PreviewTable(form.page()));
  }

  @Override
  void show(Outcome outcome) {
    preview.orElseThrow().show(outcome.verdict().instance());
  }

  Map<String, String> settings() {
    Map<String, String> settings = new HashMap<>();
    fields.forEach(
        (option, field) -> field.value().ifPresent(it -> settings.put(option.key(), it)));
    return settings;
  }
}
