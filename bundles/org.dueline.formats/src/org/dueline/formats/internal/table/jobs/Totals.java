package org.dueline.formats.internal.table.jobs;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dueline.common.internal.input.fields.Field;
import org.dueline.common.internal.input.fields.Vocabulary;
import org.dueline.formats.internal.sheet.Cell;
import org.dueline.formats.internal.sheet.Row;
import org.dueline.formats.internal.table.header.Columns;
import org.dueline.formats.internal.table.value.Heading;
import org.dueline.formats.internal.table.value.Values;

/** Tells rows of totals from jobs, by their labels and by the sums of the rows above them. */
final class Totals {
  /** A total is shown with fewer decimals than it has. */
  private static final double ROUNDING = 0.005;

  private static final Pattern STARS = Pattern.compile("\\*+");
  private static final Vocabulary WORDS = Vocabulary.of("total");

  /** What a row is. */
  enum Verdict {
    JOB,
    /** A total if it is the last row. */
    DOUBTFUL,
    TOTAL
  }

  /** The sum of some rows, with a point and with a comma as the decimal mark. */
  private static final class Sum {
    private final double[] byMark = new double[2];
    private int rows;

    void add(double[] amounts) {
      Arrays.setAll(byMark, mark -> byMark[mark] + amounts[mark]);
      rows++;
    }

    boolean is(double[] amounts, double tolerance) {
      return Math.abs(byMark[0] - amounts[0]) < tolerance * byMark[0]
          || Math.abs(byMark[1] - amounts[1]) < tolerance * byMark[1];
    }
  }

  private final Columns columns;
  private final Sum all = new Sum();
  private Sum group = new Sum();

  Totals(Columns columns) {
    this.columns = columns;
  }

  /** Judges the next row. */
  Verdict judge(Row row) {
    Cell id = row.cell(columns.of(Field.ID));
    boolean nameless = id.isEmpty() && columns.of(Field.ID) >= 0;
    boolean undated = Values.isNothing(columns.cell(Field.DUE, row));
    List<String> labels =
        (id.isEmpty() ? row.cells().stream().limit(Columns.MAX_COLUMNS) : Stream.of(id))
            .map(Cell::text)
            .toList();
    boolean labelled =
        labels.stream()
            .anyMatch(text -> STARS.matcher(text).matches() || WORDS.has(Vocabulary.name(text)));
    boolean isStatistic =
        undated
            && all.rows > 1
            && labels.stream().map(Vocabulary::name).anyMatch(Vocabulary.of("statistic")::has);
    boolean hinted =
        undated
            && labels.stream().flatMap(text -> Heading.words(text).stream()).anyMatch(WORDS::has);
    double[] amounts = amounts(columns.cell(columns.measure(), row));
    boolean addsUp = group.is(amounts, ROUNDING) || all.is(amounts, ROUNDING);
    boolean addsUpMany =
        group.rows > 1 && group.is(amounts, 1e-6) || all.rows > 1 && all.is(amounts, 1e-6);
    boolean bare = undated && columns.cell(Field.FAMILY, row).isEmpty();
    if ((labelled || hinted) && addsUp && (undated || addsUpMany)
        || nameless && undated && (addsUpMany || hinted)
        || (labelled || isStatistic) && bare && columns.of(Field.DUE) >= 0) {
      group = new Sum();
      return Verdict.TOTAL;
    }
    all.add(amounts);
    group.add(amounts);
    return (labelled || isStatistic) && bare || nameless && addsUpMany
        ? Verdict.DOUBTFUL
        : Verdict.JOB;
  }

  private static double[] amounts(Cell cell) {
    return new double[] {Values.roughly(cell, '.'), Values.roughly(cell, ',')};
  }
}
