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
import org.dueline.common.internal.presentation.ScheduleColumns;
import org.dueline.common.internal.presentation.Texts;
import org.dueline.common.internal.presentation.Value;
import org.dueline.formats.internal.sheet.Cell;
import org.dueline.formats.internal.sheet.XlsxWriter;
import org.dueline.model.format.ResultWriter;
import org.dueline.model.solver.Result;

/** The schedule and its summary as two sheets of a workbook. */
public final class XlsxReport implements ResultWriter {
  /** A cell holds 32,767 UTF-16 units, and a character may take two. */
  private static final int LONGEST_TEXT = 16_000;

  /** Few and short lines stand above the header, so that it is found and fits the page. */
  private static final int MOST_NOTES = 6;

  private static final int LONGEST_NOTE = 120;

  @Override
  public void write(Result result, OutputStream out) throws IOException {
    ScheduleColumns table = ScheduleColumns.ofSheet(result, Medium.WORKBOOK);
    List<List<Cell>> summary = new ArrayList<>();
    summary.add(List.of(words("Plan"), words(OrderVerdict.title(result.schedule()))));
    OrderVerdict verdict = OrderVerdict.of(result, Medium.WORKBOOK);
    summary.add(List.of(words("Status"), words(verdict.text())));
    for (String warning : result.instance().warnings()) {
      summary.add(List.of(words("Warning"), words(warning)));
    }
    Figures.of(result, Medium.WORKBOOK).forEach(figure -> summary.add(row(figure)));

    XlsxWriter book = new XlsxWriter(out);
    if (!result.schedule().isAllowed()) {
      book.list("Not a plan", warning(verdict));
    }
    new XlsxSchedule(book.sheet("Schedule"), result.schedule(), table.list())
        .write(heading(result, verdict));
    book.list("Summary", summary);
    book.finish();
  }

  private static List<String> heading(Result result, OrderVerdict verdict) {
    List<String> notes = new ArrayList<>();
    notes.add(Markup.shorten(Headings.title(result.schedule()), LONGEST_NOTE));
    notes.add(verdict.headline() + ". " + Headings.notes(result, Medium.WORKBOOK));
    List<String> warnings =
        Texts.warnings(result.instance()).stream()
            .flatMap(it -> Texts.wrap(it, LONGEST_NOTE).stream())
            .toList();
    warnings.stream()
        .limit(MOST_NOTES)
        .map(line -> Markup.shorten(line, LONGEST_NOTE))
        .forEach(notes::add);
    if (warnings.size() > MOST_NOTES) {
      notes.add("The sheet Summary has all warnings in full.");
    }
    return notes;
  }

  /** The sheet at which the workbook opens. */
  private static List<List<Cell>> warning(OrderVerdict verdict) {
    List<List<Cell>> rows = new ArrayList<>();
    rows.add(List.of(words(verdict.headline()), words(verdict.explanation())));
    for (OrderVerdict.RuleList list : verdict.lists()) {
      rows.add(List.of(words(list.heading()), Cell.EMPTY));
      list.sentences().forEach(sentence -> rows.add(List.of(Cell.EMPTY, words(sentence))));
    }
    return rows;
  }

  /** A number stands alone in its cell, so its unit goes with its name. */
  private static List<Cell> row(Figure figure) {
    Value value = figure.value();
    if (value.number().isEmpty()) {
      return List.of(words(figure.name()), words(figure.sentence()));
    }
    String unit = value.unit().isEmpty() ? "" : " (" + value.unit() + ")";
    return List.of(words(figure.name() + unit + figure.scope()), cell(value));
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
