package org.dueline.ui.editor.internal.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.dueline.ui.editor.internal.document.Draft;
import org.dueline.ui.editor.internal.document.JobTable;
import org.dueline.ui.editor.internal.document.Place;
import org.dueline.ui.editor.internal.document.Refusal;
import org.dueline.ui.editor.internal.grid.Blocks;
import org.dueline.ui.editor.internal.grid.GridContent;

/** One row for each job, and an empty one that becomes a job when it is typed into. */
final class JobsContent implements GridContent {
  /** How a key of a job is shown. */
  private record Look(String title, int characters, boolean time, String absent, String meaning) {}

  private static final Map<String, Look> LOOKS =
      Map.of(
          "id", new Look("Job", 14, false, "", "The job's name, different from all others."),
          "duration", new Look("Duration", 10, true, "", "How long the job takes, setup apart."),
          "due",
              new Look(
                  "Due",
                  8,
                  true,
                  "none",
                  "When the job should end: a time, or with a calendar a date such as 2027-03-02 14:00."),
          "weight", new Look("Weight", 6, false, "1", "What one unit of lateness costs."),
          "release",
              new Look(
                  "Release",
                  10,
                  true,
                  "0",
                  "The earliest start: a time, or with a calendar a date."),
          "family", new Look("Family", 10, false, "", "Jobs of one family share their setups."));

  private final JobsPage page;
  private JobTable jobs = Draft.empty().jobs();
  private List<String> keys = List.of();
  private List<Column> columns = List.of();

  JobsContent(JobsPage page) {
    this.page = page;
  }

  void load(Draft draft) {
    jobs = draft.jobs();
    keys = jobs.keys();
    String unit = draft.settings().text(Place.of("unit"));
    columns = keys.stream().map(key -> column(key, unit)).toList();
  }

  JobTable jobs() {
    return jobs;
  }

  int columnOf(String key) {
    return keys.indexOf(key);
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
  public String rowTitle(int row) {
    return row < jobs.size() ? String.valueOf(row + 1) : "+";
  }

  @Override
  public Cell cell(int row, int column) {
    if (row == jobs.size()) {
      return new Cell("", column == 0 ? "Add a job" : "", 0, "", "");
    }
    String key = keys.get(column);
    String problem = page.marks.at(Place.of("jobs", row, key));
    if (problem.isEmpty() && column == 0) {
      problem = page.marks.at(Place.of("jobs", row));
    }
    return new Cell(jobs.text(row, key), look(key).absent(), 0, problem, "");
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
          || !word.startsWith(keys.get(first + i))
              && !word.equalsIgnoreCase(columns.get(first + i).title())) {
        return false;
      }
    }
    // A lone name that merely begins like a key, such as "idler", is a value.
    return cells.size() > 1 || cells.get(0).equalsIgnoreCase(columns.get(first).title());
  }

  private Column column(String key, String unit) {
    Look look = look(key);
    String title = look.title() + (look.time() && !unit.isEmpty() ? " (" + unit + ")" : "");
    int longest = jobs.column(key).stream().mapToInt(String::length).max().orElse(0);
    int characters = Math.max(look.characters(), Math.max(longest, title.length()));
    return new Column(title, characters, look.time() || key.equals("weight"), look.meaning());
  }

  private static Look look(String key) {
    return LOOKS.getOrDefault(key, new Look(key, 10, false, "", "Dueline does not read this."));
  }

  private static boolean isBlank(List<String> cells) {
    return cells.stream().allMatch(String::isBlank);
  }
}
