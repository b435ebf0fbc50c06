package org.dueline.ui.editor.internal.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dueline.common.internal.input.fields.Field;
import org.dueline.ui.editor.internal.document.EditedJobs;
import org.dueline.ui.editor.internal.document.EditedPlan;
import org.dueline.ui.editor.internal.document.JobKey;
import org.dueline.ui.editor.internal.document.JsonPath;
import org.dueline.ui.editor.internal.document.Refusal;
import org.dueline.ui.editor.internal.grid.GridContent;
import org.dueline.ui.internal.forms.Blocks;

/** One row for each job, and an empty one that becomes a job when it is typed into. */
final class JobsContent implements GridContent {
  private static final int NARROWEST = 8;
  private static final int NARROWEST_ID = 14;
  private static final int WIDEST = 40;
  private static final String INFO_HELP =
      "Your own text, shown with the schedule. It has no effect on the order.";

  private final JobsPage page;
  private EditedJobs jobs = EditedPlan.empty().jobs();
  private List<JobKey> keys = List.of();
  private List<Column> columns = List.of();

  JobsContent(JobsPage page) {
    this.page = page;
  }

  void load(EditedPlan draft) {
    jobs = draft.jobs();
    keys = jobs.keys();
    String unit = draft.text(JsonPath.of("unit"));
    columns = keys.stream().map(key -> column(key, unit)).toList();
  }

  EditedJobs jobs() {
    return jobs;
  }

  List<JobKey> keys() {
    return keys;
  }

  @Override
  public List<Column> columns() {
    return columns;
  }

  @Override
  public int rowCount() {
    return jobs.size() + 1;
  }

  @Override
  public int filledRowCount() {
    return jobs.size();
  }

  @Override
  public boolean namesRowsInFirstColumn() {
    return !columns.isEmpty();
  }

  @Override
  public Cell cell(int row, int column) {
    if (row == jobs.size()) {
      return new Cell("", column == 0 ? "Add a job" : "", 0, "", "");
    }
    JobKey key = keys.get(column);
    String problem = page.marks.within(key.place(row));
    if (problem.isEmpty() && column == 0) {
      problem = page.marks.at(JsonPath.of("jobs", row));
    }
    return new Cell(
        jobs.text(row, key), key.field().map(Field::byDefault).orElse(""), 0, problem, "");
  }

  /** A first row of column titles is skipped, and a job that is cleared whole is deleted. */
  @Override
  public void write(int row, int column, List<List<String>> block) {
    List<List<String>> rows = new ArrayList<>(block);
    if (rows.size() > 1 && isHeader(rows.get(0), column)) {
      rows.remove(0);
    }
    for (int i = rows.size() - 1; i >= 0 && row + i >= jobs.size(); i--) {
      if (isBlank(rows.get(i))) {
        rows.remove(i);
      }
    }
    List<Integer> cleared = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      if (rows.get(i).size() == keys.size() && isBlank(rows.get(i))) {
        cleared.add(row + i);
        rows.set(i, List.of());
      }
    }
    int width = Blocks.width(rows);
    page.editAndRemind(
        draft -> {
          if (column + width > keys.size()) {
            throw new Refusal(
                "The block has %d columns, and only %d fit from here. Paste further left, or copy fewer.",
                width, keys.size() - column);
          }
          draft.jobs().write(row, keys.subList(column, column + width), rows);
          if (!cleared.isEmpty()) {
            draft.jobs().delete(cleared);
          }
        });
  }

  private boolean isHeader(List<String> cells, int first) {
    for (int i = 0; i < cells.size(); i++) {
      String word = cells.get(i).strip().toLowerCase(Locale.ROOT);
      if (first + i >= keys.size()
          || !word.startsWith(keys.get(first + i).name().toLowerCase(Locale.ROOT))
              && !word.startsWith(keys.get(first + i).title().toLowerCase(Locale.ROOT))) {
        return false;
      }
    }
    // A lone name that merely begins like a key, such as "idler", is a value.
    return cells.size() > 1 || cells.get(0).equalsIgnoreCase(columns.get(first).title());
  }

  private Column column(JobKey key, String unit) {
    Optional<Field> field = key.field();
    boolean timed = !unit.isEmpty() && field.filter(it -> it.kind().isTime()).isPresent();
    String title = key.title() + (timed ? " (" + unit + ")" : "");
    int longest =
        IntStream.range(0, jobs.size())
            .map(job -> Math.min(WIDEST, jobs.text(job, key).length()))
            .max()
            .orElse(0);
    int narrowest = key.equals(JobKey.of(Field.ID)) ? NARROWEST_ID : NARROWEST;
    return new Column(
        title,
        Math.max(narrowest, Math.max(longest, title.length())),
        field.filter(it -> it.kind().isAmount()).isPresent(),
        field.map(Field::help).orElse(key.isInfo() ? INFO_HELP : "Dueline does not read this."));
  }

  private static boolean isBlank(List<String> cells) {
    return cells.stream().allMatch(String::isBlank);
  }
}
