package org.dueline.ui.editor.internal.wizards;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dueline.common.internal.input.options.Option;
import org.dueline.common.internal.input.options.Options;
import org.dueline.formats.internal.preview.TablePreview;
import org.dueline.model.format.ReadSettings;
import org.dueline.ui.editor.internal.wizards.ImportRequest.Outcome;
import org.dueline.ui.internal.forms.Controls;
import org.dueline.ui.internal.forms.Form;
import org.dueline.ui.internal.forms.OptionField;
import org.eclipse.swt.SWT;

/** Shows the top of the table, and lets the user say which sheet and which column holds what. */
final class ColumnsPage extends ImportPage {
  private final Map<Option, OptionField> fields = new LinkedHashMap<>();

  /** Only what the user chose; the reader finds the rest, and says what it found. */
  private final Map<String, String> choices = new HashMap<>();

  private Optional<PreviewTable> preview = Optional.empty();

  ColumnsPage(ImportWizard wizard) {
    super(
        wizard,
        "Columns",
        "Check which column holds what. Only the duration is required; other columns are kept as text.");
  }

  @Override
  void createFields(Form form) {
    form.section(6);
    add(form, Option.Kind.SHEET);
    form.group("Columns", 6);
    add(form, Option.Kind.COLUMN);
    preview = Optional.of(new PreviewTable(form.page()));
  }

  @Override
  void show(Outcome outcome) {
    outcome.table().ifPresent(this::show);
  }

  Map<String, String> settings() {
    return choices;
  }

  /** Sheets and columns mean nothing for another file. */
  void forgetChoices() {
    choices.clear();
  }

  private void show(TablePreview table) {
    Map<String, String> found = new HashMap<>(choices);
    found.put(Options.SHEET.key(), table.sheet());
    List<String> titles = new ArrayList<>(table.headers());
    for (Map.Entry<String, String> mapped : table.mapping().entrySet()) {
      found.put(ReadSettings.COLUMN + mapped.getKey(), mapped.getValue());
      int column = table.headers().indexOf(mapped.getValue());
      if (column >= 0) {
        titles.set(column, titles.get(column) + " → " + mapped.getKey());
      }
    }
    fields.forEach(
        (option, field) -> {
          boolean sheet = option.kind() == Option.Kind.SHEET;
          field.offer(sheet ? table.sheets() : table.headers());
          field.show(Optional.ofNullable(found.get(option.key())));
          Controls.setShown(field.control().getParent(), !sheet || table.sheets().size() > 1);
        });
    preview.orElseThrow().show(titles, table.rows());
  }

  private void add(Form form, Option.Kind kind) {
    for (Option option : Options.settings()) {
      if (option.kind() == kind) {
        OptionField field = new OptionField(form, option, true);
        field.control().addListener(SWT.Selection, event -> choose(option, field.value()));
        fields.put(option, field);
      }
    }
  }

  private void choose(Option option, Optional<String> value) {
    if (option.equals(Options.SHEET)) {
      forgetChoices();
    }
    value.ifPresentOrElse(it -> choices.put(option.key(), it), () -> choices.remove(option.key()));
    changed();
  }
}
