package org.dueline.formats.internal.table.jobs;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dueline.common.internal.input.fields.Field;
import org.dueline.common.internal.input.fields.Role;
import org.dueline.common.internal.input.fields.TableField;
import org.dueline.common.internal.input.fields.Vocabulary;
import org.dueline.common.internal.input.options.Options;
import org.dueline.formats.internal.draft.PlanDraft;
import org.dueline.formats.internal.draft.Problems;
import org.dueline.formats.internal.draft.SettingValue;
import org.dueline.formats.internal.sheet.Cell;
import org.dueline.formats.internal.sheet.Row;
import org.dueline.formats.internal.table.header.ColumnCheck;
import org.dueline.formats.internal.table.header.ColumnGuess;
import org.dueline.formats.internal.table.header.Columns;
import org.dueline.formats.internal.table.value.Heading;
import org.dueline.formats.internal.table.value.QuantityUnit;
import org.dueline.formats.internal.table.value.RateUnit;
import org.dueline.formats.internal.table.value.StatedTime;
import org.dueline.formats.internal.table.value.Values;
import org.dueline.model.format.InputException;

/**
 * Finds each job's duration: in its cell, perhaps with a unit beside it, or from quantity and rate.
 */
final class Durations {
  /** A number, and what follows it, as in "500 pcs" and "766/h". */
  private static final Pattern MEASURED =
      Pattern.compile("([^\\p{L}/]*\\d)\\h*([\\p{L}/](?![-+\\d]).*)");

  private final Columns columns;
  private final PlanDraft draft;
  private final Values values;
  private final Optional<SettingValue> oneRate;
  private final Optional<RateUnit> headed;
  private final String headedGoods;
  private final Map<List<String>, Optional<BigDecimal>> factors = new HashMap<>();

  Durations(Columns columns, Values values, PlanDraft draft) {
    this.columns = columns;
    this.values = values;
    this.draft = draft;
    oneRate = columns.hasRates() ? draft.settings().get(Options.RATE) : Optional.empty();
    Heading quantity = columns.heading(TableField.QUANTITY);
    headedGoods =
        quantity.note().isEmpty()
            ? quantity.name().replaceAll("^.*?(?:(?:qty|quantity)(cases|kg|t|l|m))?$", "$1")
            : quantity.note();
    Heading rate = columns.heading(TableField.RATE);
    boolean perPiece = rate.means("time per piece");
    headed =
        oneRate.isPresent()
            ? Optional.empty()
            : ColumnGuess.rateUnit(columns.names(), columns.of(TableField.RATE))
                .or(
                    () ->
                        perPiece
                            ? Optional.of(new RateUnit(rate.unit(), true, BigDecimal.ONE, ""))
                            : Optional.empty());
  }

  /** The duration of each row. */
  List<StatedTime> of(List<Row> rows) throws InputException {
    List<Row> rated = rows.stream().filter(this::isRated).toList();
    for (Row row : rated) {
      values.learn(number(columns.cell(TableField.QUANTITY, row)));
      values.learn(number(columns.cell(TableField.RATE, row)));
    }
    if (!rated.isEmpty()) {
      checkRate();
      ColumnCheck.warnOfIgnored(
          columns, "rate factor", "Work it into the rate or the quantity if it counts.", draft);
    } else if (oneRate.isPresent()) {
      draft.warn(
          "The rate "
              + draft.mention(Options.RATE)
              + " has no effect, as every job has a duration.");
    }
    return rows.stream()
        .map(row -> isRated(row) ? byRate(row) : columns.time(Field.DURATION, row))
        .toList();
  }

  private boolean isRated(Row row) {
    return Values.isNothing(columns.cell(Field.DURATION, row))
        && columns.of(TableField.QUANTITY) >= 0
        && (oneRate.isPresent() || columns.of(TableField.RATE) >= 0);
  }

  private void checkRate() throws InputException {
    Heading heading = columns.heading(TableField.RATE);
    if (oneRate.isPresent()) {
      Cell rate = Cell.of(oneRate.get().value());
      if (!number(rate).text().matches("(?=.*[1-9])\\d{1,12}(\\.\\d{1,12})?")
          || !suffix(rate).isEmpty() && RateUnit.in(suffix(rate)).isEmpty()) {
        throw draft
            .problems()
            .fatal(
                oneRate.get().place(),
                Problems.quote(rate.text()) + " is not a rate.",
                "Write one such as 12.5, 766/h or 40 s/piece.");
      }
    } else if (headed.isEmpty() && !heading.note().isEmpty()) {
      throw draft
          .problems()
          .fatal(
              columns.place(TableField.RATE, columns.header()),
              Problems.quote(heading.note()) + " in the header is not a known unit of a rate.",
              "Write one such as pcs/h or min/piece.");
    }
  }

  /** A quantity in the goods of its rate. Its unit is in its cell, or else in its header. */
  private BigDecimal amount(Cell quantity, RateUnit rateUnit) {
    BigDecimal amount = values.exact(number(quantity));
    String counted = suffix(quantity).isEmpty() ? headedGoods : Vocabulary.plain(suffix(quantity));
    String made = rateUnit.countsPieces() ? rateUnit.goods() : "";
    Optional<BigDecimal> factor =
        factors.computeIfAbsent(
            List.of(counted, made), key -> QuantityUnit.of(counted).in(QuantityUnit.of(made)));
    if (factor.isEmpty()) {
      draft.warnOnce(
          "goods",
          () ->
              "The quantity is in %s and the rate in %s, which are taken to be the same."
                  .formatted(Problems.quote(counted), Problems.quote(made)));
    }
    return amount.multiply(factor.orElse(BigDecimal.ONE));
  }

  private StatedTime byRate(Row row) {
    Cell quantity = columns.cell(TableField.QUANTITY, row);
    Cell rate =
        oneRate.map(setting -> Cell.of(setting.value())).orElse(columns.cell(TableField.RATE, row));
    if (Values.isNothing(quantity) || Values.isNothing(rate)) {
      return StatedTime.refused(
          "The job has no duration, nor a quantity and a rate.",
          "Fill them in, or remove the row.");
    }
    Cell beside = oneRate.isPresent() ? Cell.EMPTY : row.cell(columns.unitOf(TableField.RATE));
    String stated = suffix(rate).isEmpty() ? beside.text() : suffix(rate);
    Optional<RateUnit> own = RateUnit.in(stated);
    if (own.isEmpty() && !stated.isEmpty()) {
      return StatedTime.refused(
          Problems.quote(number(rate).text() + " " + stated) + " is not a rate.",
          "Write one such as 766/h.");
    }
    RateUnit rateUnit = own.or(() -> headed).orElse(new RateUnit("", false, BigDecimal.ONE, ""));
    Role reading = TableField.RATE;
    try {
      BigDecimal speed =
          oneRate.isPresent() ? new BigDecimal(number(rate).text()) : values.exact(number(rate));
      if (speed.signum() <= 0) {
        return StatedTime.refused(
            "The rate at " + columns.place(TableField.RATE, row).brief() + " is not above 0.",
            "Correct it.");
      }
      reading = TableField.QUANTITY;
      String unit = rateUnit.unit().isEmpty() ? draft.unit() : rateUnit.unit();
      draft.noticeOnce(
          "rate",
          () ->
              "Durations are the quantity %s the rate, which is %s."
                  .formatted(
                      rateUnit.isTimePerPiece() ? "times" : "divided by",
                      (rateUnit.isTimePerPiece() ? "in " : "per ")
                          + (unit.isEmpty() ? "unit of time" : unit)));
      return new StatedTime(
          new Cell.Amount(rateUnit.time(amount(quantity, rateUnit), speed)), rateUnit.unit());
    } catch (IllegalArgumentException e) {
      draft.problems().add(columns.place(reading, row), e);
      return new StatedTime(new Cell.Amount(BigDecimal.ZERO), rateUnit.unit());
    }
  }

  private static Cell number(Cell cell) {
    Matcher parts = MEASURED.matcher(cell.text());
    return cell instanceof Cell.Words && parts.matches() ? Cell.of(parts.group(1)) : cell;
  }

  private static String suffix(Cell cell) {
    Matcher parts = MEASURED.matcher(cell.text());
    return cell instanceof Cell.Words && parts.matches() ? parts.group(2) : "";
  }
}
