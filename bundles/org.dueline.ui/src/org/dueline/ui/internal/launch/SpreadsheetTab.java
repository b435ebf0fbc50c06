package org.dueline.ui.internal.launch;

import org.dueline.model.format.ReadSettings;
import org.dueline.ui.internal.Icon;

/** How to read a table of jobs, where the file leaves that open. */
final class SpreadsheetTab extends SettingsTab {
  SpreadsheetTab() {
    super("Spreadsheet", Icon.TABLE);
  }

  @Override
  void build(Form form) {
    form.group("Columns: type a header or a column letter", 4);
    form.readingChoice("&Job id:", ReadSettings.COLUMN + "id");
    form.readingChoice("&Weight:", ReadSettings.COLUMN + "weight", Form.NONE);
    form.readingChoice("&Duration:", ReadSettings.COLUMN + "duration");
    form.readingChoice("Re&lease:", ReadSettings.COLUMN + "release", Form.NONE);
    form.readingChoice("D&ue:", ReadSettings.COLUMN + "due", Form.NONE);
    form.readingChoice("&Family:", ReadSettings.COLUMN + "family", Form.NONE);

    form.group("Sheets and notation", 4);
    form.readingChoice("J&obs sheet:", ReadSettings.SHEET);
    form.readingChoice("&Setups sheet:", ReadSettings.SETUPS_SHEET, Form.NONE);
    form.readingChoice("&Time unit:", ReadSettings.UNIT, "s", "min", "h", "d");
    form.readingChoice("D&ate order:", ReadSettings.DATE_ORDER, "dmy", "mdy");
    form.readingChoice("Decimal &mark:", ReadSettings.DECIMAL, "point", "comma");
    form.readingChoice("&Encoding:", ReadSettings.ENCODING, "UTF-8", "windows-1252");
    ReadingReport.addTo(form);
  }
}
