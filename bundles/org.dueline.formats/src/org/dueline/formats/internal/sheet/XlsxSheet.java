package org.dueline.formats.internal.sheet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.dueline.model.format.InputException;
import org.dueline.model.format.Source;

/** A sheet of an xlsx workbook. */
final class XlsxSheet extends Sheet {
  private final org.dhatim.fastexcel.reader.Sheet sheet;
  private final XlsxCells cells;

  private XlsxSheet(Source source, org.dhatim.fastexcel.reader.Sheet sheet, XlsxCheck check) {
    super(
        source.name(),
        sheet.getName(),
        sheet.getVisibility() != SheetVisibility.VISIBLE,
        check.of(sheet.getId()).merges);
    this.sheet = sheet;
    this.cells = new XlsxCells(check, check.of(sheet.getId()));
  }

  static Book open(Source source, byte[] bytes, XlsxCheck check)
      throws IOException, XMLStreamException {
    byte[] plain = check.awkward.isEmpty() ? bytes : XlsxRewrite.of(bytes, check);
    ReadingOptions options = new ReadingOptions(check.styled, true);
    ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(plain), options);
    List<Sheet> sheets =
        workbook.getSheets().<Sheet>map(sheet -> new XlsxSheet(source, sheet, check)).toList();
    return Workbooks.book(source, sheets, workbook);
  }

  @Override
  public void rows(Visitor visitor) throws InputException {
    Visitor filling = merges.filling(visitor);
    try (var stream = sheet.openStream()) {
      Cursor cursor = new Cursor(stream.iterator());
      for (Optional<Row> row = cursor.next(); row.isPresent(); row = cursor.next()) {
        if (!filling.visit(row.get())) {
          return;
        }
      }
    } catch (IOException | org.dhatim.fastexcel.reader.ExcelReaderException e) {
      throw Workbooks.refusal(place(0), e);
    }
  }

  /** The library throws all kinds of unchecked exceptions for bad content; they end here. */
  private final class Cursor {
    private final Iterator<org.dhatim.fastexcel.reader.Row> rows;
    private int line;
    private long widest;
    private long passed;

    Cursor(Iterator<org.dhatim.fastexcel.reader.Row> rows) {
      this.rows = rows;
    }

    Optional<Row> next() throws InputException {
      try {
        while (rows.hasNext()) {
          var row = rows.next();
          line = Math.max(line + 1, row.getRowNum());
          widest = Math.max(widest, row.getCellCount());
          passed += 1 + widest;
          PastLimit.checkCells(passed);
          List<Cell> values = row.stream().map(cells::convert).toList();
          if (!values.stream().allMatch(Cell::isEmpty)) {
            return Optional.of(new Row(line, values, row.isHidden()));
          }
        }
        return Optional.empty();
      } catch (RuntimeException e) {
        throw Workbooks.refusal(place(line + 1), e);
      }
    }
  }
}
