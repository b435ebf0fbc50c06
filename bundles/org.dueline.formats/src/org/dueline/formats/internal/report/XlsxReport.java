package org.dueline.formats.internal.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.dueline.formats.internal.sheet.Cell;
import org.dueline.formats.internal.sheet.XlsxWriter;
import org.dueline.model.format.ResultWriter;
import org.dueline.model.solver.Result;

/** The schedule and its summary as two sheets of a workbook. */
public final class XlsxReport implements ResultWriter {
  @Override
  public void write(Result result, OutputStream out) throws IOException {
    ScheduleTable table = new ScheduleTable(result.schedule());
    Summary summary = new Summary(result);
    List<Summary.Fact> facts = new ArrayList<>();
    facts.add(new Summary.Fact("Plan", new Cell.Words(summary.title())));
    facts.add(new Summary.Fact("Status", new Cell.Words(summary.verdict())));
    facts.addAll(summary.figures());
    facts.addAll(summary.details());
    XlsxWriter book = new XlsxWriter(out);
    book.table("Schedule", table.size(), table::row);
    book.list(
        "Summary",
        facts.stream().map(fact -> List.of(new Cell.Words(fact.name()), fact.value())).toList());
    book.finish();
  }
}
