package org.dueline.ui.editor.internal.wizards;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dueline.formats.internal.preview.TablePreview;
import org.dueline.model.format.ReadSettings;
import org.dueline.ui.editor.internal.Controls;
import org.dueline.ui.editor.internal.document.JobTable;
import org.dueline.ui.editor.internal.wizards.ImportRequest.Outcome;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** Shows the top of the table, and lets the user say which sheet and which column holds what. */
final class ColumnsPage extends ImportPage {
  private static final String NONE = "(none)";
  private static final String AUTOMATIC = "(automatic)";

  /** By the name of their setting. */
  private final Map<String, Combo> combos = new LinkedHashMap<>();

  /** Only what the user chose; the reader finds the rest, and says what it found. */
  private final Map<String, String> choices = new HashMap<>();

  private Optional<PreviewTable> preview = Optional.empty();

  ColumnsPage(ImportWizard wizard) {
    super(wizard, "Columns", "Check which column holds what. Only the duration is required.");
  }

  @Override
  void createFields(Composite page) {
    Form sheets = new Form(page, 4, () -> {});
    add(sheets, "Sheet of &jobs:", ReadSettings.SHEET);
    add(sheets, "Sheet of &setups:", ReadSettings.SETUPS_SHEET);
    Form columns = new Form(Form.group(page, "Columns"), 6, () -> {});
    JobTable.KEYS.forEach(key -> add(columns, Form.label(key), ReadSettings.COLUMN + key));
    preview = Optional.of(new PreviewTable(page));
  }

  @Override
  void show(Outcome outcome) {
    outcome.table().ifPresent(this::show);
  }

  @Override
  Map<String, String> settings() {
    return choices;
  }

  /** Sheets and columns mean nothing for another file. */
  void forgetChoices() {
    choices.clear();
  }

  private void show(TablePreview table) {
    offer(ReadSettings.SHEET, List.of(), table.sheets(), table.sheet());
    String setups = choices.getOrDefault(ReadSettings.SETUPS_SHEET, AUTOMATIC);
    offer(ReadSettings.SETUPS_SHEET, List.of(AUTOMATIC, NONE), table.sheets(), setups);
    Controls.setShown(combo(ReadSettings.SHEET).getParent(), table.sheets().size() > 1);
    List<String> titles = new ArrayList<>(table.headers());
    for (String key : JobTable.KEYS) {
      String setting = ReadSettings.COLUMN + key;
      String header = table.mapping().getOrDefault(key, choices.getOrDefault(setting, AUTOMATIC));
      offer(setting, List.of(AUTOMATIC, NONE), table.headers(), header);
      int column = table.mapping().containsKey(key) ? table.headers().indexOf(header) : -1;
      if (column >= 0) {
        titles.set(column, titles.get(column) + " → " + key);
      }
    }
    preview.orElseThrow().show(titles, table.rows());
  }

  private void offer(String setting, List<String> special, List<String> names, String chosen) {
    List<String> items = new ArrayList<>(special);
    items.addAll(names);
    Combo combo = combo(setting);
    if (!items.equals(List.of(combo.getItems()))) {
      combo.setItems(items.toArray(String[]::new));
    }
    combo.select(items.indexOf(chosen.isEmpty() ? NONE : chosen));
  }

  private void add(Form form, String label, String setting) {
    Combo combo = form.choice(label, List.of());
    combo.addListener(SWT.Selection, event -> choose(setting, combo.getText()));
    combos.put(setting, combo);
  }

  private void choose(String setting, String item) {
    if (setting.equals(ReadSettings.SHEET)) {
      forgetChoices();
    }
    if (item.equals(AUTOMATIC)) {
      choices.remove(setting);
    } else {
      choices.put(setting, item.equals(NONE) ? "" : item);
    }
    wizard.changed();
  }

  private Combo combo(String setting) {
    return Optional.ofNullable(combos.get(setting)).orElseThrow();
  }
}
