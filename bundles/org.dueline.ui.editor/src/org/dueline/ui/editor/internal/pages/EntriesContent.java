package org.dueline.ui.editor.internal.pages;

import java.util.List;
import org.dueline.ui.editor.internal.document.Draft;
import org.dueline.ui.editor.internal.document.Place;
import org.dueline.ui.editor.internal.grid.GridContent;

/** The calendar's shifts or holidays, one to a row, and an empty row for another. */
final class EntriesContent implements GridContent {

  private final EditorPage page;
  private final String key;
  private final List<Column> columns;
  private final String example;

  private List<String> entries = List.of();

  EntriesContent(EditorPage page, String key, String title, String example, String help) {
    this.page = page;
    this.key = key;
    this.columns = List.of(new Column(title, Column.REST, false, help));
    this.example = example;
  }

  void load(Draft draft) {
    entries = draft.settings().entries(key);
  }

  @Override
  public List<Column> columns() {
    return columns;
  }

  @Override
  public int rowCount() {
    return entries.size() + 1;
  }

  @Override
  public int filledRowCount() {
    return entries.size();
  }

  @Override
  public String rowTitle(int row) {
    return row < entries.size() ? String.valueOf(row + 1) : "+";
  }

  @Override
  public Cell cell(int row, int column) {
    return row < entries.size()
        ? new Cell(entries.get(row), "", 0, page.marks.at(Place.of("calendar", key, row)), "")
        : new Cell("", "such as " + example, 0, "", "");
  }

  /** The cells of a pasted row are joined, so days and hours may come from two columns. */
  @Override
  public void write(int row, int column, List<List<String>> block) {
    List<String> typed = block.stream().map(cells -> String.join(" ", cells)).toList();
    page.host.edit(draft -> draft.settings().writeEntries(key, row, typed));
  }
}
