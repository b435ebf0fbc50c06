package org.dueline.formats.internal.table;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dueline.common.internal.input.fields.Field;
import org.dueline.common.internal.input.fields.FieldValue;
import org.dueline.common.internal.input.options.Option;
import org.dueline.common.internal.input.options.Options;
import org.dueline.formats.internal.draft.PlanVersion;
import org.dueline.formats.internal.sheet.Cell;
import org.dueline.formats.internal.sheet.XlsxCells;
import org.dueline.formats.internal.sheet.XlsxWriter;
import org.dueline.formats.internal.table.header.Columns;
import org.dueline.formats.internal.table.jobs.InfoColumns;
import org.dueline.formats.internal.table.setups.CostTableReader;
import org.dueline.formats.internal.table.value.Values;
import org.dueline.model.Instance;
import org.dueline.model.PlanCalendar;
import org.dueline.model.PlanDate;
import org.dueline.model.Setups;

/**
 * Writes an instance as sheets of jobs, setups, costs and settings, from which it reads back the
 * same.
 */
final class PlanWorkbook {
  /** A larger matrix would be past the size that is read. */
  private static final int MAX_LABELS = 2000;

  /** The most characters that spreadsheet programs take in a cell. */
  private static final int MAX_CELL = 32_767;

  private final Instance instance;
  private final Setups setups;
  private final List<Field> fields;
  private final List<String> info;

  PlanWorkbook(Instance instance) {
    this.instance = instance;
    this.setups = instance.setups();
    fields =
        Arrays.stream(Field.values())
            .filter(field -> !field.isRule() || values(field).findAny().isPresent())
            .toList();
    info = InfoColumns.of(instance);
  }

  void write(OutputStream out) throws IOException {
    if (setups.labels().size() > MAX_LABELS) {
      throw new IOException("a workbook holds a matrix of at most " + MAX_LABELS + " rows");
    }
    if (fields.size() + info.size() > Columns.MAX_COLUMNS) {
      throw new IOException("a sheet of jobs holds at most " + Columns.MAX_COLUMNS + " columns");
    }
    if (values(Field.AFTER).anyMatch(ids -> ids.text().length() > MAX_CELL)) {
      throw new IOException("a job comes after more jobs than a cell of a workbook can list");
    }
    XlsxWriter book = new XlsxWriter(out);
    book.table("Jobs", instance.size() + 1, row -> row == 0 ? header() : job(row - 1));
    if (setups.by() != Setups.By.NONE) {
      matrix(book, "Setups", this::setup);
    }
    if (setups.hasCosts()) {
      matrix(
          book,
          CostTableReader.NAME,
          (from, to) -> exact(instance.costScale().toDecimal(setups.cost(from, to))));
    }
    book.list(SavedSettings.NAME, settings(), List.of());
    book.finish();
  }

  private List<Cell> header() {
    String unit =
        PlanCalendar.Unit.named(instance.unit()).map(u -> " (" + u.symbol() + ")").orElse("");
    return Stream.concat(
            fields.stream().map(field -> field.title() + (field == Field.DURATION ? unit : "")),
            info.stream().map(InfoColumns::title))
        .<Cell>map(Cell.Words::new)
        .toList();
  }

  private List<Cell> job(int index) {
    return Stream.concat(
            fields.stream()
                .map(field -> field.of(instance, index).map(PlanWorkbook::cell).orElse(Cell.EMPTY)),
            info.stream()
                .map(header -> new Cell.Words(instance.info(index).getOrDefault(header, ""))))
        .toList();
  }

  private Stream<FieldValue> values(Field field) {
    return IntStream.range(0, instance.size())
        .boxed()
        .flatMap(job -> field.of(instance, job).stream());
  }

  private static Cell cell(FieldValue value) {
    if (value instanceof FieldValue.Amount amount) {
      return exact(amount.number());
    }
    return value instanceof FieldValue.Dated dated
        ? new Cell.Date(dated.date())
        : new Cell.Words(value.text());
  }

  private List<Cell> labels() {
    return Stream.concat(Stream.of("From \\ To"), setups.labels().stream())
        .<Cell>map(Cell.Words::new)
        .toList();
  }

  private void matrix(XlsxWriter book, String name, BiFunction<Integer, Integer, Cell> cells)
      throws IOException {
    book.table(name, setups.labels().size() + 2, row -> row == 0 ? labels() : row(row - 2, cells));
  }

  private Cell setup(int from, int to) {
    if (setups.isForbidden(from, to)) {
      return new Cell.Words(from == to ? Values.FORBIDDEN : Values.CROSS);
    }
    return exact(instance.timeScale().toDecimal(setups.time(from, to)));
  }

  private List<Cell> row(int from, BiFunction<Integer, Integer, Cell> cells) {
    List<Cell> row = new ArrayList<>();
    row.add(new Cell.Words(from == Setups.START ? startName() : setups.labels().get(from)));
    for (int to = 0; to < setups.labels().size(); to++) {
      row.add(cells.apply(from, to));
    }
    return row;
  }

  /** "start", in as many brackets as set it apart from every job, family and label. */
  private String startName() {
    Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    taken.addAll(setups.labels());
    instance.jobs().forEach(job -> taken.addAll(List.of(job.id(), job.family())));
    String name = "start";
    while (taken.contains(name)) {
      name = "(" + name + ")";
    }
    return name;
  }

  private List<List<Cell>> settings() {
    List<List<Cell>> rows = new ArrayList<>();
    rows.add(
        List.of(
            new Cell.Words(SavedSettings.FORMAT),
            new Cell.Amount(BigDecimal.valueOf(PlanVersion.of(instance)))));
    rows.add(List.of(new Cell.Words(SavedSettings.PLAN_NAME), new Cell.Words(instance.name())));
    BiConsumer<Option, Cell> add =
        (option, value) -> rows.add(List.of(new Cell.Words(option.label()), value));
    add.accept(Options.UNIT, new Cell.Words(instance.unit()));
    if (setups.by() != Setups.By.NONE) {
      add.accept(Options.SETUPS_BY, new Cell.Words(setups.by().name().toLowerCase(Locale.ROOT)));
    }
    if (setups.timeCost() > 0) {
      add.accept(Options.SETUP_COST, exact(instance.weightScale().toDecimal(setups.timeCost())));
    }
    if (instance.calendar().isPresent()) {
      PlanCalendar calendar = instance.calendar().get();

      add.accept(Options.PLAN_START, Cell.Date.of(calendar.start()));
      add.accept(Options.ZONE, new Cell.Words(calendar.zone().getId()));
      calendar
          .shifts()
          .forEach(shift -> add.accept(Options.SHIFTS, new Cell.Words(shift.toString())));
      calendar
          .holidays()
          .forEach(
              day ->
                  add.accept(Options.HOLIDAYS, new Cell.Date(new PlanDate(day, Optional.empty()))));
      calendar
          .stops()
          .forEach(stop -> add.accept(Options.HOLIDAYS, new Cell.Words(stop.toString())));
    }
    // Scripts for 0.1.0 know these two by other labels.
    rows.add(repeated("Unit", instance.unit(), Options.UNIT));
    instance
        .calendar()
        .ifPresent(it -> rows.add(repeated("Zone", it.zone().getId(), Options.ZONE)));
    return rows;
  }

  private static List<Cell> repeated(String label, String value, Option option) {
    String note = "The same as " + option.label() + ". Change both, or delete this row.";
    return Stream.of(label, value, note).<Cell>map(Cell.Words::new).toList();
  }

  /** A number cell, or text where a number cell would lose digits. */
  private static Cell exact(BigDecimal number) {
    return number.precision() > XlsxCells.DIGITS.getPrecision() || Values.isEndless(number)
        ? new Cell.Words(number.toPlainString())
        : new Cell.Amount(number);
  }
}
