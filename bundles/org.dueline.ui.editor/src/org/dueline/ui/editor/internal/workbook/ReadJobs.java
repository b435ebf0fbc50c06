package org.dueline.ui.editor.internal.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dueline.model.Instance;
import org.dueline.ui.editor.internal.JobTable;
import org.dueline.ui.editor.internal.grid.GridContent;

/** The jobs that were read from a workbook, for a grid that cannot change them. */
final class ReadJobs implements GridContent {
  private static final int NARROWEST = 6;

  /** The columns' widths are judged by so many rows. */
  private static final int SAMPLED_ROWS = 200;

  private Optional<JobTable> jobs = Optional.empty();
  private List<Column> columns = List.of();

  void load(Optional<Instance> plan) {
    jobs = plan.map(JobTable::new);
    columns = jobs.map(ReadJobs::columns).orElse(List.of());
  }

  @Override
  public List<Column> columns() {
    return columns;
  }

  @Override
  public int rowCount() {
    return jobs.map(JobTable::size).orElse(0);
  }

  @Override
  public boolean isReadOnly() {
    return true;
  }

  @Override
  public Cell cell(int row, int column) {
    return new Cell(jobs.orElseThrow().text(row, column), "", 0, "", "");
  }

  /** Cut, Paste and Delete change nothing. */
  @Override
  public void write(int row, int column, List<List<String>> block) {}

  private static List<Column> columns(JobTable table) {
    List<Column> columns = new ArrayList<>();
    for (String title : table.titles()) {
      int column = columns.size();
      int characters =
          IntStream.range(0, Math.min(SAMPLED_ROWS, table.size()))
              .map(job -> table.text(job, column).length())
              .reduce(Math.max(NARROWEST, title.length()), Math::max);
      columns.add(new Column(title, characters, table.isNumeric(column), ""));
    }
    return columns;
  }
}
