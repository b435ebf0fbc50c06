package org.dueline.formats.internal.report;

import java.util.StringJoiner;
import org.dueline.common.internal.presentation.Figures;
import org.dueline.common.internal.presentation.Medium;
import org.dueline.common.internal.presentation.OrderVerdict;
import org.dueline.model.Schedule;
import org.dueline.model.solver.Result;

/** What stands above a printed table, so that it can be read without the other pages. */
final class Headings {
  private Headings() {}

  static String title(Schedule schedule) {
    return (schedule.isAllowed() ? "Order of work: " : "") + OrderVerdict.title(schedule);
  }

  /** Whole sentences; may be empty. */
  static String notes(Result result, Medium medium) {
    StringJoiner notes = new StringJoiner(" ");
    Figures.forTheShopFloor(result, medium)
        .forEach(figure -> notes.add(figure.name() + ": " + figure.sentence() + "."));
    if (result.schedule().lateJobs() > 0) {
      notes.add("Late jobs are in bold on orange.");
    }
    return notes.toString();
  }
}
