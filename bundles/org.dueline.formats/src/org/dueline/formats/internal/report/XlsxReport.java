package org.dueline.formats.internal.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.dueline.common.internal.presentation.Figure;
import org.dueline.common.internal.presentation.Figures;
import org.dueline.common.internal.presentation.Markup;
import org.dueline.common.internal.presentation.Medium;
import org.dueline.common.internal.presentation.OrderVerdict;
import org.dueline.common.internal.presentation.Value;
import org.dueline.formats.internal.sheet.Cell;
import org.dueline.formats.internal.sheet.XlsxWriter;
import org.dueline.model.format.ResultWriter;
import org.dueline.model.solver.Result;

/** The schedule and its summary as two sheets of a workbook. */
public final class XlsxReport implements ResultWriter {
  /** A cell holds 32,767 UTF-16 units, and a character may take two. */
  private static final int LONGEST_TEXT = 16_000;

  @Override
  public void write(Result result, OutputStream out) throws IOException {
    OrderVerdict verdict = OrderVerdict.of(result, Medium.WORKBOOK);
    XlsxWriter book = new XlsxWriter(out);
    if (!result.schedule().isAllowed()) {
      book.list("Not a plan", warning(verdict), List.of());
    }
    new XlsxSchedule(book.sheet("Schedule"), result).write();

    List<List<Cell>> summary = new ArrayList<>();
    summary.add(List.of(words("Plan"), words(OrderVerdict.title(result.schedule()))));
    summary.add(List.of(words("Status"), words(verdict.text())));
    result.instance().warnings().forEach(it -> summary.add(List.of(words("Warning"), words(it))));
    Figures.of(result, Medium.WORKBOOK).forEach(figure -> summary.add(row(figure)));
    List<List<Cell>> released = new ArrayList<>();
    ReleasedLabels.of(result)
        .forEach((label, value) -> released.add(List.of(words(label), cell(value))));
    book.list("Summary", summary, released);
    book.finish();
  }

  /** The sheet at which the workbook opens. */
  private static List<List<Cell>> warning(OrderVerdict verdict) {
    List<List<Cell>> rows = new ArrayList<>();
    rows.add(List.of(words(verdict.headline()), words(verdict.explanation())));
    for (OrderVerdict.RuleList list : verdict.lists()) {
      rows.add(List.of(words(list.heading())));
      list.sentences().forEach(sentence -> rows.add(List.of(Cell.EMPTY, words(sentence))));
    }
    return rows;
  }

  /** A number stands alone in its cell, and the label is constant, so all else follows them. */
  private static List<Cell> row(Figure figure) {
    Value value = figure.value();
    String rest = (value.unit() + figure.scope() + figure.note()).replaceFirst("^[, ]+", "");
    return value.number().isEmpty()
        ? List.of(words(figure.name()), words(figure.sentence()))
        : List.of(words(figure.name()), cell(value), words(rest));
  }

  static Cell cell(Value value) {
    if (value.date().isPresent()) {
      return new Cell.Date(value.date().get());
    }
    return value.number().isPresent() ? new Cell.Amount(value.number().get()) : words(value.text());
  }

  static Cell words(String text) {
    return new Cell.Words(Markup.shorten(text, LONGEST_TEXT));
  }
}
