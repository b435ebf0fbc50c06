package org.dueline.ui.editor.internal.pages;

import java.util.List;
import org.dueline.common.internal.input.options.Option;
import org.dueline.ui.editor.internal.document.EditedPlan;
import org.dueline.ui.editor.internal.document.JsonPath;
import org.dueline.ui.editor.internal.grid.GridContent;

/** The calendar's shifts or holidays, one to a row, and an empty row for another. */
final class EntriesContent implements GridContent {

  private final EditorPage page;
  private final String key;
  private final List<Column> columns;
  private final String example;

  private List<String> entries = List.of();

  EntriesContent(EditorPage page, Option option) {
    this.page = page;
    key = option.key();
    columns =
        List.of(
            new Column(option.label(), Column.REST, false, option.help() + " " + option.hint()));
    example = option.example().split("[;,]")[0];
  }

  void load(EditedPlan draft) {
    entries = draft.calendar().entries(key);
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
  public Cell cell(int row, int column) {
    return row < entries.size()
        ? new Cell(entries.get(row), "", 0, page.marks.at(JsonPath.of("calendar", key, row)), "")
        : new Cell("", "such as " + example, 0, "", "");
  }

  /** The cells of a pasted row are joined, so days and hours may come from two columns. */
  @Override
  public void write(int row, int column, List<List<String>> block) {
    List<String> typed = block.stream().map(cells -> String.join(" ", cells)).toList();
    page.host.edit(draft -> draft.calendar().writeEntries(key, row, typed));
  }
}
