package org.dueline.formats.internal.table.header;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dueline.common.internal.input.fields.Field;
import org.dueline.common.internal.input.fields.Vocabulary;
import org.dueline.formats.internal.draft.DraftSettings;
import org.dueline.formats.internal.sheet.Row;
import org.dueline.formats.internal.sheet.Sheet;
import org.dueline.formats.internal.table.value.Heading;
import org.dueline.formats.internal.table.value.Values;
import org.dueline.model.format.InputException;

/** Finds the header among the top rows of a sheet, or down its side. */
public final class HeaderSearch {
  /** So many fields, with the duration, leave no doubt. */
  public static final int CERTAIN = 3;

  private HeaderSearch() {}

  public static Columns find(Sheet sheet, DraftSettings settings)
      throws IOException, InputException {
    Columns upright = inRows(sheet, settings);
    if (upright.hasDurations() && upright.score() >= 2 && !Header.hasData(upright.header())) {
      return upright;
    }
    Optional<Sheet> turned = SidewaysSheet.of(sheet);
    Columns sideways = turned.isEmpty() ? upright : inRows(turned.get(), settings);
    return sideways.score() >= 2 && sideways.score() > upright.score() ? sideways : upright;
  }

  /** Takes the first of the top rows that names the most fields; among equals, the fullest. */
  private static Columns inRows(Sheet sheet, DraftSettings settings)
      throws IOException, InputException {
    List<Row> head = sheet.head();
    Columns best = new Columns(sheet, Header.of(new Row(0, List.of(), false)), List.of(), settings);
    for (int top = 0;
        top < head.size() && !(best.score() >= CERTAIN && best.hasDurations());
        top++) {
      Columns next = at(top, sheet, settings);
      if (merit(next) > merit(best)
          || merit(best) < 2 && merit(next) == merit(best) && width(next) > width(best)) {
        best = next;
      }
    }
    return best;
  }

  /** The header that begins in a row. It goes on in the next if that adds to it. */
  private static Columns at(int top, Sheet sheet, DraftSettings settings)
      throws IOException, InputException {
    List<Row> head = sheet.head();
    Header header = Header.of(head.get(top));
    Columns single = new Columns(sheet, header, head.subList(top + 1, head.size()), settings);
    if (top + 1 == head.size() || head.get(top + 1).cells().stream().allMatch(Values::isRule)) {
      return single;
    }
    Row below = head.get(top + 1);
    String underDuration = below.cell(single.of(Field.DURATION)).text();
    boolean hasUnit = Heading.ofUnit(underDuration).namesUnit();
    if (!hasUnit
        && (Header.hasData(below)
            || below.line() > header.lastLine() + 1
            || below.filled().count() < 2 && !Header.isUnit(underDuration))) {
      return single;
    }
    List<Row> body = head.subList(top + 2, head.size());
    Columns both = new Columns(sheet, header.over(below), body, settings);
    boolean continues =
        single.hasDurations()
            && both.score() >= single.score()
            && Stream.of(Field.ID, Field.DURATION)
                .map(single::of)
                .allMatch(column -> addsNoValue(header, below, column));
    boolean completes =
        single.of(Field.DURATION) >= 0
            && !Vocabulary.name(underDuration).isEmpty()
            && both.score() >= single.score()
            && (Columns.isKnown(underDuration) && both.hasDurations()
                || Columns.isKnown(header.text(single.of(Field.DURATION)) + " " + underDuration));
    if (hasUnit || continues || completes) {
      return both;
    }
    int alone =
        Math.max(single.score(), new Columns(sheet, Header.of(below), body, settings).score());
    return both.score() > alone ? both : single;
  }

  private static boolean addsNoValue(Header header, Row below, int column) {
    String text = below.cell(column).text();
    return text.isEmpty() || text.equals(header.text(column)) || Header.isUnit(text);
  }

  /** One cell of a job may happen to read like a header. */
  private static int merit(Columns columns) {
    return columns.score() == 1
            && Header.hasData(columns.header())
            && columns.of(Field.DURATION) >= 0
            && Values.isTime(columns.header().cell(columns.of(Field.DURATION)))
        ? 0
        : columns.score();
  }

  /** The index that a program writes before each row has no header. */
  private static long width(Columns columns) {
    Row row = columns.header();
    long filled = row.filled().count();
    return filled > 1 && row.cell(0).isEmpty() && !Header.hasData(row) ? filled + 1 : filled;
  }
}
